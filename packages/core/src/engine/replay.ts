import { nextTurn, now, sleep } from '../base/clock'
import { EXPIRES_ATTRIBUTE, hasExpired, splitSetCookie } from '../content/cookies'
import type { StreamEvent } from '../content/events'
import { filterHeaders, isConnectionHeader, mayHaveBody, type ResponseHeaders } from '../content/headers'
import type { BodyStream, RecordedResponse } from '../content/messages'
import type { Answer } from '../exchange/exchange'
import { fileStream } from '../exchange/file-stream'
import type { StoredRecording } from '../library/recording'
import { PLACEHOLDER } from '../secrets/stand-ins'

const NO_BYTES = Buffer.alloc(0)

/** The answer that a recorded response gives. `closing` ends a stream that would otherwise stay open. */
export function replayAnswer(
  recording: StoredRecording,
  index: number,
  method: string,
  pace: number,
  closing: AbortSignal,
): Answer {
  const response = recording.responses[index] as RecordedResponse
  const { status, statusText, body } = response
  const hasBody = mayHaveBody(method, status)
  const headers = replayHeaders(response, hasBody)
  const answer: Answer = {
    outcome: 'hit',
    status,
    statusText,
    headers,
    body: NO_BYTES,
    file: recording.path,
    responseIndex: index,
    ownText: recording.ownText,
  }
  if (!hasBody) return answer

  if (body.kind === 'events') return { ...answer, body: eventStream(body.events, body.open, pace, closing) }
  headers['content-length'] = String(body.kind === 'file' ? body.size : body.bytes.length)
  answer.body = body.kind === 'file' ? fileStream(body.path, body.size) : body.bytes
  return answer
}

function replayHeaders({ status, headers }: RecordedResponse, hasBody: boolean): ResponseHeaders {
  // The length in an answer to HEAD, or in a 304, is that of a body which is not sent.
  const keepsLength = !hasBody && status !== 204 && status !== 205
  const replayed = filterHeaders(
    headers,
    (name) => name !== 'date' && !isConnectionHeader(name) && (name !== 'content-length' || keepsLength),
  )
  if (replayed['set-cookie']) replayed['set-cookie'] = [replayed['set-cookie']].flat().map(keptAlive)
  return replayed
}

/** A credential cookie whose date has passed since it was recorded would sign the app out. */
function keptAlive(line: string): string {
  const cookie = splitSetCookie(line)
  return cookie.value.includes(PLACEHOLDER) && hasExpired(cookie) ? line.replace(EXPIRES_ATTRIBUTE, '') : line
}

function eventStream(events: StreamEvent[], open: boolean, pace: number, closing: AbortSignal): BodyStream {
  const cancelled = new AbortController()

  async function* pieces(): AsyncGenerator<Buffer> {
    const stop = (): void => cancelled.abort()
    closing.addEventListener('abort', stop)
    try {
      let due = now()
      for (const { delay, text } of events) {
        due += delay * pace
        // Each event gets a turn of its own, so that it is sent as its own piece.
        await (due > now() ? sleep(due - now(), cancelled.signal) : nextTurn())
        if (cancelled.signal.aborted) break
        yield Buffer.from(text)
      }
      if (open && !closing.aborted) await sleep(2 ** 31 - 1, cancelled.signal)
      if (open || cancelled.signal.aborted) throw new Error('swetch closed while it replayed a stream.')
    } finally {
      closing.removeEventListener('abort', stop)
    }
  }
  return { pieces: pieces(), cancel: () => cancelled.abort() }
}
