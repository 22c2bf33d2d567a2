import { hookError, runHook } from '../base/errors'
import { filterHeaders, headerPairs, mayHaveBody } from '../content/headers'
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
  return {
    status,
    statusText,
    headers,
    delay,
    body,
    ...definedIn({ failure, cutOff, recordedAt, coding, trailers, echoesOrigin }),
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
