import { abortReason } from '@swetch/client/errors'
import { presentAs } from '@swetch/client/follow'
import { OUTCOME_HEADER } from '@swetch/client/protocol'
import { headerPairs, mayHaveBody } from '../content/headers'
import type { BodyStream } from '../content/messages'
import { decodedAnswer } from './body-streams'
import type { Answer } from './exchange'
import { UpstreamFailure } from './upstream-failure'

/** An answer as a fetch Response. `signal` aborts the reading of its body. */
export function responseOf(given: Answer, method: string, signal?: AbortSignal | null): Response {
  const answer = decodedAnswer(given, method)
  const { status, statusText, body } = answer
  const headers = headerPairs(answer.headers)
  headers.push([OUTCOME_HEADER, answer.outcome])
  if (!answer.headers.date) headers.push(['date', new Date().toUTCString()])

  let content: BodyInit | null = null
  if (!mayHaveBody(method, status)) {
    if (!Buffer.isBuffer(body)) body.cancel()
  } else content = Buffer.isBuffer(body) && !signal ? (body as Uint8Array<ArrayBuffer>) : webStreamOf(body, signal)

  // The constructor refuses what a server may well send.
  const isConstructible = status < 600 && !/[^\t -~]/.test(statusText)
  if (isConstructible) return new Response(content, { status, statusText, headers })
  return presentAs(new Response(content, { status: Math.min(status, 599), headers }), { status, statusText })
}

function webStreamOf(body: Buffer | BodyStream, signal: AbortSignal | null | undefined): ReadableStream<Uint8Array> {
  const pieces = Buffer.isBuffer(body) ? [body].values() : body.pieces[Symbol.asyncIterator]()
  let abort = (): void => {}
  let isOver = false

  const end = (): void => {
    isOver = true
    signal?.removeEventListener('abort', abort)
    if (!Buffer.isBuffer(body)) body.cancel()
  }

  return new ReadableStream({
    type: 'bytes',
    start(controller): void {
      abort = (): void => {
        end()
        controller.error(signal && abortReason(signal))
      }
      signal?.addEventListener('abort', abort)
    },
    async pull(controller): Promise<void> {
      try {
        let next = await pieces.next()
        while (!next.done && next.value.length === 0) next = await pieces.next()
        if (isOver) return

        // Copied, since a byte stream takes the memory that it is given.
        if (!next.done) return controller.enqueue(new Uint8Array(next.value))
        end()
        controller.close()
        controller.byobRequest?.respond(0)
      } catch (error) {
        end()
        // Apps tell by the cause's code whether to try again.
        const cause = error instanceof UpstreamFailure ? Object.assign(new Error(error.message), error.failure) : error
        controller.error(new TypeError('terminated', { cause }))
      }
    },
    cancel: end,
  })
}
