import { hasExpired, splitCookieHeader, splitSetCookie } from '../content/cookies'
import { decodeFormText, splitQuery } from '../content/form'
import type { ResponseHeaders } from '../content/headers'
import { readForm } from '../content/read-form'
import { compareText } from '../content/text'
import { maskDocument } from './mask-document'
import type { Masker } from './masker'
import { isBystanderCookie } from './names'
import type { Verdict } from './secret-rules'
import { isSecretValue } from './shapes'
import { MASKED_VALUE, PLACEHOLDER } from './stand-ins'

export const AUTHORIZATION_SCHEME =
  /^(bearer|basic|token|digest|bot|apikey|oauth|dpop|negotiate|ntlm|aws4-hmac-sha256) +/i

export function maskUrl(masker: Masker, url: string, depthLimit: number): string {
  const { base, query } = splitQuery(url)
  const pathStart = base.indexOf('/', base.indexOf('//') + 2)
  // The host is never masked, because recordings are filed under it.
  const maskedBase = pathStart < 0 ? base : base.slice(0, pathStart) + masker.text(base.slice(pathStart))
  if (query === undefined) return maskedBase
  return `${maskedBase}?${maskDocument(masker, readForm(query), depthLimit, 'query') ?? query}`
}

export function maskHeader(masker: Masker, name: string, value: string): string {
  const verdict = masker.secrets.rules.verdictOn(name, 'header')
  const scheme = AUTHORIZATION_SCHEME.exec(value)?.[0] ?? ''
  const isSecret =
    masker.isSecret(verdict, value, name) ||
    (verdict !== 'kept' && /^bearer +\S+$/i.test(value) && !/authenticate$/.test(name))
  if (!isSecret) return masker.value(name, verdict, value)

  const credential = value.slice(scheme.length)
  if (/^basic/i.test(scheme)) {
    // Remember the decoded secret, since an API may echo it. It is the password or, if that is empty, the user name.
    const halves = Buffer.from(credential, 'base64').toString().split(/:(.*)/s, 2)
    for (const half of halves[1] ? halves.slice(1) : halves) masker.secrets.seen.add(half)
  }
  return scheme + masker.hide(credential, name)
}

/** Returns the credential cookies of a Cookie header, masked and sorted. Other cookies are not part of the key. */
export function maskCookieHeader(masker: Masker, header: string): string {
  const keepsAll = masker.secrets.rules.verdictOn('cookie', 'header') === 'kept'
  const credentials = splitCookieHeader(header).flatMap(({ name, value }) => {
    const verdict = keepsAll ? 'kept' : masker.secrets.verdictOnCookie(name)
    const masked = maskCookieValue(masker, name, verdict, value)
    const counts = verdict === 'kept' || (masked.includes(PLACEHOLDER) && !isBystanderCookie(name))
    return counts ? [`${name}=${masked}`] : []
  })
  return credentials.sort(compareText).join('; ')
}

function maskCookieValue(masker: Masker, name: string, verdict: Verdict, value: string): string {
  // Use the stricter rule for requests on both sides, so that Set-Cookie and Cookie mask the same values.
  const isSecret = verdict === 'sure' && isSecretValue(verdict, name, value, 'request')
  const masked = isSecret ? masker.hide(value, name) : masker.value(name, verdict, value)
  // Also remember the unquoted, decoded value, since apps copy a cookie into other places, such as a CSRF header.
  if (MASKED_VALUE.test(masked))
    masker.secrets.seen.add(decodeFormText(value.replace(/^"|"$/g, '').replaceAll('+', '%2B')))
  return masked
}

function maskSetCookie(masker: Masker, line: string): string {
  const cookie = splitSetCookie(line)
  const verdict = masker.secrets.verdictOnCookie(cookie.name, /;\s*httponly/i.test(cookie.attributes))
  const masked = maskCookieValue(masker, cookie.name, verdict, cookie.value)
  if (masked === cookie.value) return line
  // Replay extends the expiry of masked cookies. A cookie that is being deleted gets an empty value to prevent that.
  return `${cookie.name}=${hasExpired(cookie) ? '' : masked}${cookie.attributes}`
}

export function maskResponseHeaders(masker: Masker, headers: ResponseHeaders): ResponseHeaders {
  const keepsCookies = masker.secrets.rules.verdictOn('set-cookie', 'header') === 'kept'
  const mask = (name: string, value: string): string => {
    if (name !== 'set-cookie') return maskHeader(masker, name, value)
    return keepsCookies ? value : maskSetCookie(masker, value)
  }
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map((one) => mask(name, one)) : mask(name, value),
    ]),
  )
}
