import { codeOf, SwetchError } from '../base/errors'
import { codingsOf } from '../content/compression'
import { filterHeaders, isConnectionHeader } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import { splitMultipart, withFixedBoundary } from '../content/multipart'
import { compareText } from '../content/text'
import { MOST_NESTED_DOCUMENTS } from '../content/values'
import type { Limits } from '../options/options'
import { maskBody } from '../secrets/mask-body'
import { maskCookieHeader, maskHeader, maskUrl } from '../secrets/mask-headers'
import type { Masker } from '../secrets/masker'
import { isDefaultLanguage, isDefaultValue, isOwnHost, isUnaskedName } from './unasked'

/**
 * A request as it is saved: secrets masked, the body decompressed, any multipart boundary fixed, and only the headers
 * that the app chose. Keys are made from this form alone, so the key of a saved request can always be recomputed.
 */
export function maskRequest(
  masker: Masker,
  request: PlainRequest,
  limits: Limits,
  alsoKeeps: (header: string) => boolean = () => false,
): PlainRequest {
  const whole = withPlainBody(request, limits)
  const keeps = (name: string, value: string): boolean => isChosen(whole, name, value) || alsoKeeps(name)
  const plain = { ...whole, headers: filterHeaders(whole.headers, keeps) }
  const known = masker.version
  const masked = maskOnce(masker, plain, limits)
  // If masking learned a new secret, mask again: the same value may appear earlier under an ordinary name.
  return masker.version === known ? masked : maskOnce(masker, plain, limits)
}

function maskOnce(masker: Masker, request: PlainRequest, { jsonDepth }: Limits): PlainRequest {
  const headers = Object.entries(request.headers)
    .map(
      ([name, value]) =>
        [name, name === 'cookie' ? maskCookieHeader(masker, value) : maskHeader(masker, name, value)] as const,
    )
    .filter(([name, value]) => name !== 'cookie' || value !== '')
    .sort(([left], [right]) => compareText(left, right))

  return {
    method: request.method,
    url: maskUrl(masker, request.url, jsonDepth),
    headers: Object.fromEntries(headers),
    body: request.body && maskBody(masker, request.headers['content-type'], request.body, jsonDepth),
  }
}

/** Whether the app, rather than its runtime, set this header. */
export function isChosen(request: PlainRequest, name: string, value: string): boolean {
  if (name === 'accept-language')
    return request.choseLanguage ?? !isDefaultLanguage(value, request.headers['user-agent'])
  // Clients disagree on whether a request with no body has a type.
  if (name === 'content-type') return request.body !== undefined
  if (name === 'host' && isOwnHost(value, request.url)) return false
  return !isConnectionHeader(name) && !isUnaskedName(name) && !isDefaultValue(name, value)
}

/** With its body decompressed, and a multipart one under a fixed boundary. */
export function withPlainBody(request: PlainRequest, limits: Limits): PlainRequest {
  if (!request.body) return request

  const headers = { ...request.headers }
  const decompressed = decompress(request.body, headers['content-encoding'], limits)
  if (decompressed) delete headers['content-encoding']
  const body = decompressed ?? request.body

  const multipart = splitMultipart(headers['content-type'], body)
  if (!multipart) return { ...request, headers, body: body.length > 0 ? body : undefined }

  const fixed = withFixedBoundary(headers['content-type'] as string, multipart, MOST_NESTED_DOCUMENTS)
  return { ...request, headers: { ...headers, 'content-type': fixed.contentType }, body: fixed.body }
}

/** Returns undefined if the coding is unknown or the body is not valid for it. The raw bytes are then used. */
function decompress(body: Buffer, contentEncoding: string | undefined, limits: Limits): Buffer | undefined {
  const limit = limits.decompressedBody < limits.requestBody ? 'decompressedBody' : 'requestBody'
  try {
    return codingsOf(contentEncoding)?.reduce(
      (bytes, coding) => coding.whole(bytes, { maxOutputLength: limits[limit] }),
      body,
    )
  } catch (cause) {
    if (codeOf(cause) !== 'ERR_BUFFER_TOO_LARGE') return undefined
    const message = `The request's body decompresses to more than ${limits[limit]} bytes. Raise limits.${limit} to allow it.`
    throw new SwetchError('SWETCH_LIMIT', message, { cause, status: 413 })
  }
}

/**
 * Masks a saved request, and keeps all its headers and digests. One that the current settings would drop may come from
 * settings given in code, and may be all that tells this recording from another.
 */
export function maskSavedRequest(masker: Masker, request: PlainRequest, limits: Limits): PlainRequest {
  const url = request.url.replace(/^(\w+:\/\/)[^/?]*@/, '$1')
  return maskRequest(masker, { ...request, url }, limits, () => true)
}

/** A saved request has only headers that the app chose, so its Accept-Language always counts. */
export const asSaved = (request: PlainRequest): PlainRequest => ({ ...request, choseLanguage: true })
