import { nextTurn, now, sleep } from '../base/clock'
import { EXPIRES_ATTRIBUTE, hasExpired, splitSetCookie } from '../content/cookies'
import { filterHeaders, isConnectionHeader, mayHaveBody, type ResponseHeaders } from '../content/headers'
import { type BodyStream, EMPTY_BODY, type RecordedBody, type RecordedResponse, sizeOfBody } from '../content/messages'
import { cutOffBody, fileStream } from '../exchange/body-streams'
import { type Answer, failedAnswer } from '../exchange/exchange'
import type { Candidate } from '../history/candidates'
import { PLACEHOLDER } from '../secrets/stand-ins'

const NO_BYTES = Buffer.alloc(0)

export interface Replaying {
  pace: number
  /** Ends a stream that would otherwise stay open. */
  closing: AbortSignal
  /** Puts this run's values into a response. */
  adapt(response: RecordedResponse): Promise<RecordedResponse>
  /** Waits until a write has been sent, but not much longer than `time`. */
  waitFor(write: string, time: number, signal: AbortSignal): Promise<void>
}

/** The answer that a recorded response gives. */
export async function replayAnswer(
  { recording, index, response: saved }: Candidate,
  method: string,
  replaying: Replaying,
): Promise<Answer> {
  const file = recording.path
  if (saved.failure) return { ...failedAnswer('hit', saved.failure), file, responseIndex: index }

  // Each event is adapted when it is due, since a write that it waits for may bring values of its own.
  const response = await replaying.adapt(saved.body.kind === 'events' ? { ...saved, body: EMPTY_BODY } : saved)
  const { status, statusText, body, cutOff, trailers, coding } = response
  const hasBody = mayHaveBody(method, status)
  const headers = replayHeaders(response, hasBody)
  const answer: Answer = {
    outcome: 'hit',
    status,
    statusText,
    headers,
    body: NO_BYTES,
    file,
    responseIndex: index,
    ownText: recording.ownText,
  }
  if (trailers) answer.trailers = trailers
  if (!hasBody) return answer
  if (coding) answer.coding = coding

  if (saved.body.kind === 'events') answer.body = eventStream(saved, saved.body, replaying)
  else if (body.kind !== 'events') {
    if (!cutOff) headers['content-length'] = String(sizeOfBody(body))
    answer.body = body.kind === 'file' ? fileStream(body.path, body.size) : body.bytes
  }
  if (cutOff) answer.body = cutOffBody(answer.body)
  return answer
}

function replayHeaders({ status, headers, recordedAt }: RecordedResponse, hasBody: boolean): ResponseHeaders {
  // The length in an answer to HEAD, or in a 204 or a 304, is that of a body which is not sent.
  const keepsLength = !hasBody && status !== 205
  const replayed = filterHeaders(
    headers,
    (name) => name !== 'date' && !isConnectionHeader(name) && (name !== 'content-length' || keepsLength),
  )
  if (replayed['set-cookie'] && !recordedAt) replayed['set-cookie'] = [replayed['set-cookie']].flat().map(keptAlive)
  return replayed
}

/** Where a file does not say when it was recorded, a credential cookie loses a date that would sign the app out. */
function keptAlive(line: string): string {
  const cookie = splitSetCookie(line)
  return cookie.value.includes(PLACEHOLDER) && hasExpired(cookie) ? line.replace(EXPIRES_ATTRIBUTE, '') : line
}

function eventStream(
  response: RecordedResponse,
  { events, open }: Extract<RecordedBody, { kind: 'events' }>,
  { pace, closing, adapt, waitFor }: Replaying,
): BodyStream {
  const cancelled = new AbortController()

  async function* pieces(): AsyncGenerator<Buffer> {
    const stop = (): void => cancelled.abort()
    closing.addEventListener('abort', stop)
    try {
      let due = now()
      for (const { delay, waitsFor, text } of events) {
        if (waitsFor) await waitFor(waitsFor, delay, cancelled.signal)
        due += delay * pace
        // Each event gets a turn of its own, so that it is sent as its own piece.
        await (due > now() ? sleep(due - now(), cancelled.signal) : nextTurn())
        if (cancelled.signal.aborted) break
        const { body } = await adapt({
          ...response,
          headers: filterHeaders(response.headers, (name) => name === 'content-type'),
          body: { kind: 'bytes', bytes: Buffer.from(text) },
        })
        if (body.kind === 'bytes') yield body.bytes
      }
      if (open && !closing.aborted) await sleep(2 ** 31 - 1, cancelled.signal)
      if (open || cancelled.signal.aborted) throw new Error('swetch closed while it replayed a stream.')
    } finally {
      closing.removeEventListener('abort', stop)
    }
  }
  return { pieces: pieces(), cancel: () => cancelled.abort() }
}
