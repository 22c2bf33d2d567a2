import { Readable } from 'node:stream'
import type * as Ws from 'ws'
import { messageOf, SwetchError } from '../base/errors'
import { lazyRequire } from '../base/lazy'
import type { Message } from '../content/conversation'
import type { RequestHeaders } from '../content/headers'
import type { Answer } from './exchange'

export const ws: () => typeof Ws = lazyRequire<typeof Ws>('ws')

/** The close code of a connection that broke, and that of one which was closed with no code. Neither can be sent. */
export const [BROKEN_SOCKET, NO_CLOSE_CODE] = [1006, 1005]
/** What a WebSocket is closed with where swetch cannot go on, as after a miss. */
export const FAULT_CODE = 1011
const LONGEST_REASON = 123

/** What a WebSocket receives, ending with how it was closed. The socket is paused while nobody reads. */
export function messagesOfSocket(socket: Ws.WebSocket): AsyncIterable<Message> {
  const messages = new Readable({ objectMode: true, read: () => socket.resume() })
  socket.on('message', (bytes: Buffer, isBinary) => {
    if (!messages.push({ kind: isBinary ? 'binary' : 'text', bytes } satisfies Message)) socket.pause()
  })
  // An error is followed by `close`.
  socket.on('error', () => {})
  socket.once('close', (code, bytes) => {
    messages.push({ kind: 'end', bytes, code } satisfies Message)
    messages.push(null)
  })
  return messages
}

/** Sends each message once the one before it has left, and then closes the socket. Never rejects. */
export async function sendToSocket(socket: Ws.WebSocket, messages: AsyncIterable<Message>): Promise<void> {
  const close = (code?: number, reason?: Buffer | string): void => {
    // A paused socket would not see the other side's answer.
    socket.resume()
    if (code === BROKEN_SOCKET) socket.terminate()
    else if (code === undefined || code === NO_CLOSE_CODE) socket.close()
    else socket.close(code, reason)
  }

  try {
    for await (const { kind, bytes, code } of messages) {
      if (kind === 'end') close(code, bytes)
      else await new Promise((resolve) => socket.send(bytes, { binary: kind !== 'text' }, resolve))
    }
    if (socket.readyState === socket.OPEN) close(BROKEN_SOCKET)
  } catch (error) {
    close(FAULT_CODE, closeReasonOf(error))
  }
}

export const closeReasonOf = (error: unknown): string =>
  `swetch: ${messageOf(error)}`.replace(/[^ -~]+/g, ' ').slice(0, LONGEST_REASON)

/** The subprotocols that a handshake offers. */
export function protocolsOf(headers: RequestHeaders): string[] {
  return headers['sec-websocket-protocol']?.match(/[^\s,]+/g) ?? []
}

/** What a conversation fails with, where it is answered so after it has opened. */
export function errorOfAnswer({ errors, status }: Pick<Answer, 'errors' | 'status'>): SwetchError {
  const [{ code = 'SWETCH_INTERNAL', message = '' } = {}] = errors ?? []
  return new SwetchError(code as `SWETCH_${string}`, message, { status })
}
