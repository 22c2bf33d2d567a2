import { withFittingChecksums } from '../content/checksums'
import { rewriteDecoded } from '../content/compression'
import { headerValue } from '../content/headers'
import type { RecordedBody, RecordedResponse } from '../content/messages'
import { maskBody, maskEvent } from './mask-body'
import { maskResponseHeaders } from './mask-headers'
import { maskTranscript } from './mask-message'
import type { Masker } from './masker'

/** Masks a response's headers, and its body unless that is a file: see `maskPieces` for those. */
export function maskResponse(masker: Masker, response: RecordedResponse, depthLimit: number): RecordedResponse {
  const { secrets } = masker

  const maskedBody = (body: RecordedBody): RecordedBody => {
    if (body.kind === 'file') return body
    if (body.kind === 'bytes') {
      const type = headerValue(response.headers, 'content-type')
      const mask = (plain: Buffer): Buffer => maskBody(masker, type, plain, depthLimit)
      return { kind: 'bytes', bytes: rewriteDecoded(response.headers, body.bytes, mask) }
    }
    return {
      ...body,
      events: body.events.map((event) => ({ ...event, text: maskEvent(masker, event.text, depthLimit) })),
    }
  }
  const maskOnce = (): RecordedResponse => ({
    ...response,
    statusText: masker.text(response.statusText),
    headers: maskResponseHeaders(masker, response.headers),
    body: maskedBody(response.body),
    ...(response.messages && { messages: maskTranscript(masker, response.messages, depthLimit) }),
    ...(response.trailers && { trailers: maskResponseHeaders(masker, response.trailers) }),
  })

  const known = secrets.seen.version
  const first = maskOnce()
  // If masking learned a new secret, mask again: the same value may appear earlier under an ordinary name.
  const masked = secrets.seen.version === known ? first : maskOnce()
  const [before, after] = [bytesIn(response.body), bytesIn(masked.body)]
  return {
    ...masked,
    headers: withFittingChecksums(masked.headers, before, after),
    ...(masked.trailers && { trailers: withFittingChecksums(masked.trailers, before, after) }),
  }
}

/** Empty for a file, which is not masked here. */
function bytesIn(body: RecordedBody): Buffer {
  if (body.kind === 'bytes') return body.bytes
  return Buffer.from(body.kind === 'file' ? '' : body.events.map(({ text }) => text).join(''))
}
