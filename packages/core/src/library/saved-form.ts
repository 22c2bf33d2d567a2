import { hookError, runHook } from '../base/errors'
import { withoutChecksums } from '../content/checksums'
import { codingMark, decodedPieces, withoutCoding } from '../content/coded-body'
import { codingsOfBody } from '../content/compression'
import { filterHeaders, headerPairs, headerValue, mayHaveBody } from '../content/headers'
import type { CapturedResponse, RecordedResponse } from '../content/messages'
import type { Settings } from '../options/settings'
import { definedIn } from './recording'

/** A shorter wait is noise, and would make two recordings of one API differ. */
const SHORTEST_SAVED_DELAY = 150

/** Prepares a response for saving: drops the ignored headers and rounds the delay. It does not mask. */
export function savedFormOf(captured: CapturedResponse, method: string, { ignoreHeaders }: Settings): CapturedResponse {
  const { status, statusText, body, failure, cutOff, recordedAt, coding, echoesOrigin } = captured
  const hasBody = mayHaveBody(method, status)
  const headers = filterHeaders(captured.headers, (name) => {
    // If this header is still present, the body was not decoded and cannot be read without it.
    if (name === 'content-encoding') return true
    return !ignoreHeaders.includes(name) && (name !== 'content-length' || !hasBody)
  })
  const delay = captured.delay < SHORTEST_SAVED_DELAY ? 0 : Math.round(captured.delay / 10) * 10
  const kept = filterHeaders(captured.trailers ?? {}, (name) => !ignoreHeaders.includes(name))
  const trailers = Object.keys(kept).length > 0 ? kept : undefined
  const form = {
    status,
    statusText,
    headers,
    delay,
    body,
    ...definedIn({ failure, cutOff, recordedAt, coding, trailers, echoesOrigin }),
  }
  return withLargeBodyDecoded(form)
}

/** Masking a compressed body needs all of it in memory, so a larger one is saved decompressed. */
function withLargeBodyDecoded(response: CapturedResponse): CapturedResponse {
  const { headers, body, trailers } = response
  if (body.kind !== 'large' || codingsOfBody(headers).length === 0) return response
  return {
    ...response,
    headers: withoutChecksums(withoutCoding(headers)),
    body: { kind: 'large', pieces: () => decodedPieces(headers, body.pieces()) },
    coding: codingMark(headerValue(headers, 'content-encoding') as string, undefined),
    ...(trailers && { trailers: withoutChecksums(trailers) }),
  }
}

/** The text that the `serializeResponse` hook makes of a masked response. */
export async function serializedByHook(settings: Settings, response: RecordedResponse): Promise<string> {
  const { status, statusText, headers, body } = response
  const content =
    body.kind === 'events'
      ? body.events.map(({ text }) => text).join('')
      : body.kind === 'bytes' && new Uint8Array(body.bytes)
  const given = new Response(mayHaveBody('GET', status) ? content || '' : null, {
    status: Math.min(status, 599),
    statusText,
    headers: headerPairs(headers),
  })

  const text = await runHook('serializeResponse', () => settings.serializeResponse?.(settings, given))
  if (typeof text === 'string') return text
  throw hookError('serializeResponse', `must return the file's text, and returned ${typeof text}`)
}
