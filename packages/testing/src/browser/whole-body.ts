import { settlesWithin } from '@swetch/core/base'
import { eventEndOf, headerValue } from '@swetch/core/content'
import { type Answer, readWhole } from '@swetch/core/exchange'

/** Milliseconds of silence after which an event stream counts as one that stays open. */
const QUIET = 3000
/** A recording's events come with no waiting, so its silence is certain much sooner. */
const QUIET_IN_REPLAY = 100

/**
 * A browser takes an answer in one piece. Of an event stream that stays open, that is what came before it fell
 * silent, or before `leaving` aborted. Rejects where the body is cut off.
 */
export async function wholeBody(answer: Answer, pace: number, leaving: AbortSignal): Promise<Buffer> {
  const { body, headers, outcome } = answer
  if (Buffer.isBuffer(body) || !eventEndOf(headerValue(headers, 'content-type'))) return readWhole(body)

  const quiet = outcome === 'hit' && pace === 0 ? QUIET_IN_REPLAY : QUIET
  const pieces: Buffer[] = []
  const iterator = body.pieces[Symbol.asyncIterator]()
  const cancel = (): void => body.cancel()
  leaving.addEventListener('abort', cancel)

  try {
    while (!leaving.aborted) {
      const next = iterator.next()
      // A busy process runs a timer that is due before it runs the I/O that is waiting.
      if (!(await settlesWithin(quiet, next)) && !(await settlesWithin(10, next))) break
      const { done, value } = await next
      if (done) break
      pieces.push(value)
    }
    return Buffer.concat(pieces)
  } finally {
    leaving.removeEventListener('abort', cancel)
    cancel()
  }
}
