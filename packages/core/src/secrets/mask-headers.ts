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
  // The host is left alone: a recording must stay findable by it.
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
    // Either half may be the secret, and an API may echo it decoded. An address is only a user name.
    const halves = Buffer.from(credential, 'base64').toString().split(/:(.*)/s, 2)
    for (const half of halves[1] ? halves.slice(1) : halves) masker.secrets.seen.add(half)
  }
  return scheme + masker.hide(credential, name)
}

/** The credentials of a Cookie header, masked and in order of name. Other cookies do not count, and are left out. */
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
  // A request masks this cookie whatever its value looks like, so the response that sets it does too.
  const isSecret = verdict === 'sure' && isSecretValue(verdict, name, value, 'request')
  const masked = isSecret ? masker.hide(value, name) : masker.value(name, verdict, value)
  // Apps send a cookie on in other places, unquoted and decoded.
  if (MASKED_VALUE.test(masked))
    masker.secrets.seen.add(decodeFormText(value.replace(/^"|"$/g, '').replaceAll('+', '%2B')))
  return masked
}

function maskSetCookie(masker: Masker, line: string): string {
  const cookie = splitSetCookie(line)
  const verdict = masker.secrets.verdictOnCookie(cookie.name, /;\s*httponly/i.test(cookie.attributes))
  const masked = maskCookieValue(masker, cookie.name, verdict, cookie.value)
  if (masked === cookie.value) return line
  // Replay keeps a masked cookie alive past its date, so one that is being deleted must not look like one.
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
