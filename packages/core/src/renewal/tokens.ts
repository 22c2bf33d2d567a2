import { createHash, type JsonWebKey } from 'node:crypto'
import type * as Jose from 'jose'
import { lazyRequire } from '../base/lazy'
import { DEFAULT_JSON_DEPTH, parseJsonDocument } from '../content/json-tokens'
import { type RecordedResponse, searchableText } from '../content/messages'
import { fromBase64url, MASKED_JWT, rewriteResponse } from '../content/rewrite-response'
import { rewriteValues } from '../content/values'
import { keyIdOf, kindOfAlgorithm, kindOfKey, privateKeyOf, publicKeyOf } from './throwaway-keys'

const jose = lazyRequire<typeof Jose>('jose')

const objectIn = (part: string): Record<string, unknown> =>
  (parseJsonDocument(fromBase64url(part), DEFAULT_JSON_DEPTH) as Record<string, unknown> | undefined) ?? {}

function maskedTokensIn(response: RecordedResponse): RegExpExecArray[] {
  const text = searchableText(response)
  return text.includes('.REDACTED') ? [...text.matchAll(MASKED_JWT)] : []
}

export function holdsExpiringToken(response: RecordedResponse): boolean {
  return maskedTokensIn(response).some(([, , claims = '']) => typeof objectIn(claims).exp === 'number')
}

export function holdsSignableToken(response: RecordedResponse): boolean {
  return maskedTokensIn(response).some(([, header = '']) => kindOfAlgorithm(objectIn(header).alg))
}

/** The keys of a response that is a JSON Web Key Set. */
export function keysIn({ body }: RecordedResponse): JsonWebKey[] | undefined {
  if (body.kind !== 'bytes' || !body.bytes.includes('"kty"')) return undefined
  const { keys } = (parseJsonDocument(body.bytes.toString(), DEFAULT_JSON_DEPTH) ?? {}) as { keys?: unknown }
  return Array.isArray(keys) && keys.some((key) => key?.kty) ? keys.filter((key) => key?.kty) : undefined
}

/** Adds `seconds` to the named claims of each masked JWT in a text. The other claims stay byte for byte. */
export function withLaterTokens(text: string, seconds: number, claimNames: string[]): string {
  return text.replace(MASKED_JWT, (_, header: string, claims: string, standIn: string) => {
    const moved = rewriteValues(
      'application/json',
      Buffer.from(claims, 'base64url'),
      DEFAULT_JSON_DEPTH,
      ({ path, text: time }) =>
        path.length === 1 && claimNames.includes(path[0] as string) && /^[\d.]+$/.test(time)
          ? String(Number(time) + seconds)
          : undefined,
    )
    return `${header}.${moved.toString('base64url')}.${standIn}`
  })
}

/**
 * Signs a response's masked JWTs with throwaway keys. If the response is a key set (JWKS), adds the public keys to it.
 */
export async function withSignatures(response: RecordedResponse, depthLimit: number): Promise<RecordedResponse> {
  const accessToken = /"access_token"\s*:\s*"([^"]+)"/.exec(searchableText(response))?.[1]
  const signed = new Map<string, string>()
  // An ID token holds a hash of the access token, so that one is signed first.
  for (const found of maskedTokensIn(response).sort(
    (left, right) => Number(right[0] === accessToken) - Number(left[0] === accessToken),
  )) {
    signed.set(found[0], await sign(found, accessToken && (signed.get(accessToken) ?? accessToken)))
  }

  const keys = keysIn(response)?.filter(({ use }) => use !== 'enc') ?? []
  const added = [...new Set(keys.flatMap((key) => kindOfKey(key) ?? []))].map((kind) => {
    const algorithms = new Set(keys.filter((key) => kindOfKey(key) === kind).map(({ alg }) => alg))
    return JSON.stringify({ ...publicKeyOf(kind), alg: algorithms.size === 1 ? [...algorithms][0] : undefined })
  })
  const withKeys = (text: string): string =>
    added.length > 0 ? text.replace(/"keys"\s*:\s*\[/, (start) => `${start}${added.join()},`) : text
  return rewriteResponse(
    response,
    (text) => withKeys(text.replace(MASKED_JWT, (token) => signed.get(token) ?? token)),
    depthLimit,
  )
}

async function sign(
  [token, header = '', claims = '', standIn]: RegExpExecArray,
  accessToken: string | undefined,
): Promise<string> {
  // Drop the header parameters that refer to the issuer's real key.
  const { x5t, x5c, x5u, 'x5t#S256': thumbprint, jwk, crit, ...rest } = objectIn(header)
  const kind = kindOfAlgorithm(rest.alg)
  if (!kind) return token

  const hash = createHash(`sha${/\d{3}$/.exec(kind === 'Ed25519' ? '512' : String(rest.alg))?.[0]}`)
    .update(accessToken ?? '')
    .digest()
  const payload = rewriteValues('application/json', Buffer.from(claims, 'base64url'), DEFAULT_JSON_DEPTH, ({ path }) =>
    accessToken && path.join() === 'at_hash' ? hash.subarray(0, hash.length / 2).toString('base64url') : undefined,
  )
  // Put the stand-in in the header, so that swetch can tell which recorded token this is when the app sends it back.
  const protectedHeader = { ...rest, alg: String(rest.alg), kid: keyIdOf(kind), swetch: standIn }
  const { CompactSign } = jose()
  return new CompactSign(new Uint8Array(payload)).setProtectedHeader(protectedHeader).sign(privateKeyOf(kind))
}
