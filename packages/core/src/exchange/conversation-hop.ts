// The preload carries a conversation to the server on a WebSocket, whichever protocol the app speaks.
// Each of its messages is one `Parcel` in JSON. The preload's first holds the request's body, in which the client's
// settings travel, and the server's first holds the answer.

import type { Message } from '../content/conversation'
import type { RequestHeaders } from '../content/headers'
import { NOTHING } from '../content/transcript'
import type { ErrorEntry } from '../options/options'
import { type Answer, answerToError } from './exchange'
import { errorOfAnswer } from './sockets'

/** Its value is a `HopOpening` in JSON. */
export const CONVERSATION_HEADER = 'x-swetch-conversation'

export interface HopOpening {
  method: string
  /** The app's headers that the hop's own handshake has no room for. */
  headers: RequestHeaders
  mayPass?: boolean
}

type InBase64<Value, Name extends keyof Value> = Omit<Value, Name> & Record<Name, string>

export interface Parcel {
  body?: string
  answer?: InBase64<Omit<Answer, 'messages'>, 'body'> & { isOpen: boolean }
  message?: InBase64<Message, 'bytes'>
  error?: ErrorEntry
}

export const packed = (parcel: Parcel): Message => ({ kind: 'text', bytes: Buffer.from(JSON.stringify(parcel)) })

export async function* packedMessages(messages: AsyncIterable<Message>): AsyncGenerator<Message> {
  try {
    for await (const message of messages)
      yield packed({ message: { ...message, bytes: message.bytes.toString('base64') } })
  } catch (error) {
    yield packed({ error: answerToError(error).errors?.[0] })
  }
  yield { kind: 'end', bytes: NOTHING }
}

export async function* unpackedMessages(parcels: AsyncIterable<Message>): AsyncGenerator<Message> {
  for await (const { kind, bytes } of parcels) {
    const { message, error }: Parcel = kind === 'end' ? {} : JSON.parse(bytes.toString())
    if (error) throw errorOfAnswer({ status: 500, errors: [error] })
    if (message) yield { ...message, bytes: Buffer.from(message.bytes, 'base64') }
  }
}
