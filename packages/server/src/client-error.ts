import type { Duplex } from 'node:stream'
import { OUTCOME_HEADER } from '@swetch/client/protocol'
import { codeOf, SwetchError } from '@swetch/core/base'
import { answerToError } from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'

/** Answers what Node's HTTP parser refused, which Node would do with an empty body. */
export function answerClientError(error: Error, socket: Duplex, { headerSize }: Limits): void {
  if (!socket.writable || !codeOf(error)?.startsWith('HPE_')) return void socket.destroy()

  const refusal =
    codeOf(error) === 'HPE_HEADER_OVERFLOW'
      ? new SwetchError(
          'SWETCH_LIMIT',
          `The request's headers are larger than ${headerSize} bytes. Raise limits.headerSize to allow them.`,
          { status: 431 },
        )
      : new SwetchError(
          'SWETCH_BAD_REQUEST',
          `That is not valid HTTP/1.1 (${error.message}). swetch itself is reached over http://.`,
          { status: 400 },
        )
  writeRawAnswer(socket, refusal)
}

/** Answers with an error on a socket that has no ServerResponse, and closes it. */
export function writeRawAnswer(socket: Duplex, error: unknown): void {
  const { status, statusText, headers, body } = answerToError(error)
  const lines = Object.entries({ ...headers, [OUTCOME_HEADER]: 'error', connection: 'close' }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  )
  // Read on, or the client's own closing would go unseen.
  socket.resume().end(`HTTP/1.1 ${status} ${statusText}\r\n${lines.join('')}\r\n${body}`)
}
