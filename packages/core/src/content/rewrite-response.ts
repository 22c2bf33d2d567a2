import { isDeepStrictEqual } from 'node:util'
import { withFittingChecksums } from './checksums'
import { rewriteDecoded } from './compression'
import { headerValue, type ResponseHeaders } from './headers'
import type { RecordedResponse } from './messages'
import { rewriteBytes } from './text'
import { type RecordedMessage, withPayload } from './transcript'
import { rewriteValues } from './values'

/** A JWT whose signature is a stand-in. The groups are its header, its claims and that stand-in. */
export const MASKED_JWT = /(eyJ[\w-]+)\.(eyJ[\w-]*)\.(REDACTED[\w-]*)/g

export const fromBase64url = (text: string): string => Buffer.from(text, 'base64url').toString()
export const toBase64url = (text: string): string => Buffer.from(text).toString('base64url')

/**
 * Rewrites the text of a response's headers, body and events, and keeps its checksums right.
 * Returns the same object where nothing changes. A body that is too large for memory is left alone.
 */
export function rewriteResponse(
  response: RecordedResponse,
  rewrite: (text: string) => string,
  depthLimit: number,
): RecordedResponse {
  const inHeaders = (headers: ResponseHeaders): ResponseHeaders =>
    Object.fromEntries(
      Object.entries(headers).map(([name, value]) => [
        name,
        Array.isArray(value) ? value.map((one) => rewrite(one)) : rewrite(value),
      ]),
    )
  const { headers, trailers } = response
  const withHeaders = { ...response, headers: inHeaders(headers), ...(trailers && { trailers: inHeaders(trailers) }) }
  // Protobuf stores the length of each value, so it is rewritten field by field. Other binary bodies must keep their
  // length.
  const inBody = (bytes: Buffer, contentType: string | undefined): Buffer =>
    /proto|grpc/.test(contentType ?? '')
      ? rewriteValues(contentType, bytes, depthLimit, ({ text }) => rewrite(text))
      : keepingBinaryLength(bytes, rewrite)
  const inMessage = (message: RecordedMessage): RecordedMessage => ({
    ...withPayload(message, depthLimit, inBody),
    ...(message.fresh && { fresh: message.fresh.map((mark) => ({ ...mark, value: rewrite(mark.value) })) }),
  })

  const rewritten = withBody(withHeaders, inBody)
  if (response.messages) return { ...rewritten, messages: response.messages.map(inMessage) }
  const hasSameHeaders = isDeepStrictEqual([rewritten.headers, rewritten.trailers], [headers, trailers])
  return rewritten.body === response.body && hasSameHeaders ? response : rewritten
}

/** A response with its body, or each of its events, changed. `change` returns the same buffer to change nothing. */
export function withBody(
  response: RecordedResponse,
  change: (bytes: Buffer, contentType: string | undefined) => Buffer,
): RecordedResponse {
  const { headers, body } = response
  const contentType = headerValue(headers, 'content-type')
  if (body.kind === 'file') return response

  if (body.kind === 'events') {
    const events = body.events.map((event) => ({
      ...event,
      text: change(Buffer.from(event.text), contentType).toString(),
    }))
    return events.every(({ text }, index) => text === body.events[index]?.text)
      ? response
      : { ...response, body: { ...body, events } }
  }
  const bytes = rewriteDecoded(headers, body.bytes, (plain) => change(plain, contentType))
  if (bytes === body.bytes) return response
  // Keep the ETag, since recorded requests send that value back.
  const fitting = { ...withFittingChecksums(headers, body.bytes, bytes), ...(headers.etag && { etag: headers.etag }) }
  const trailers = response.trailers && { trailers: withFittingChecksums(response.trailers, body.bytes, bytes) }
  return { ...response, ...trailers, headers: fitting, body: { kind: 'bytes', bytes } }
}

/** Extends `rewrite` to the claims of masked JWTs, since an ID token echoes the request's nonce there. */
export function alsoInClaims(rewrite: (text: string) => string): (text: string) => string {
  const inClaims = (whole: string, header: string, claims: string, standIn: string): string => {
    const rewritten = rewrite(fromBase64url(claims))
    return rewritten === fromBase64url(claims) ? whole : `${header}.${toBase64url(rewritten)}.${standIn}`
  }
  return (text) => rewrite(text.includes('.REDACTED') ? text.replace(MASKED_JWT, inClaims) : text)
}

function keepingBinaryLength(bytes: Buffer, rewrite: (text: string) => string): Buffer {
  const rewritten = rewriteBytes(bytes, rewrite)
  return rewritten.length === bytes.length || !bytes.includes(0) ? rewritten : bytes
}
