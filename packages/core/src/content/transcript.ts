import type { Message } from './conversation'
import { digest } from './digest'
import { isJsonDocument } from './json-tokens'
import type { FreshMark } from './messages'

/** One line of a conversation's transcript. docs/conversations.md explains each member. */
export interface RecordedMessage {
  from: 'app' | 'upstream'
  /** `headers` marks where an HTTP/2 response began, and `limit` where a limit stopped the recording. */
  kind: Message['kind'] | 'headers' | 'limit'
  bytes: Buffer
  code?: number
  /** Milliseconds since the message before it. */
  delay: number
  /** A write that the app sent after the upstream's previous message, and before this one. */
  waitsFor?: string
  fresh?: FreshMark[]
  /** As a recording's `secrets`. */
  secrets?: string[]
}

type Payload = Pick<RecordedMessage, 'kind' | 'bytes'>

/** A conversation's recording has one of these methods, so that it never shares a key with an ordinary request. */
export const WEBSOCKET = 'WEBSOCKET'
export const STREAM = 'STREAM'

export const isConversation = (method: string): boolean => method === WEBSOCKET || method.split('-')[0] === STREAM

/** Nearly every two-way stream is a POST, so only another method is named. */
export const streamMethodOf = (method: string): string => (method === 'POST' ? STREAM : `${STREAM}-${method}`)
export const methodOfStream = (method: string): string => method.slice(STREAM.length + 1) || 'POST'

export const NOTHING: Buffer = Buffer.alloc(0)

export const hasPayload = ({ kind }: Pick<Payload, 'kind'>): boolean =>
  kind === 'text' || kind === 'binary' || kind === 'protobuf'

/** A message split into a body that `readDocument` can parse, and the protocol's text before and after it. */
export interface MessageParts {
  type: string
  before: string
  body: Buffer
  after: string
}

/** Socket.IO puts a packet's type before its JSON, and SignalR a separator after it. */
export function partsOfMessage({ kind, bytes }: Payload, depthLimit: number): MessageParts {
  const whole = { before: '', body: bytes, after: '' }
  if (kind === 'protobuf') return { ...whole, type: 'application/protobuf' }
  if (kind === 'binary') return { ...whole, type: 'application/octet-stream' }

  const text = bytes.toString()
  const start = text.search(/[{[]/)
  const end = Math.max(text.lastIndexOf('}'), text.lastIndexOf(']')) + 1
  const json = start < 0 ? '' : text.slice(start, end)
  if (!json || !isJsonDocument(json, depthLimit))
    return { ...whole, type: /^\s*</.test(text) ? 'text/xml' : 'text/plain' }
  return { type: 'application/json', before: text.slice(0, start), body: Buffer.from(json), after: text.slice(end) }
}

/** A message with its body, and the text around that, changed. Returns the same object where nothing changes. */
export function withPayload<Kind extends Payload>(
  message: Kind,
  depthLimit: number,
  changeBody: (body: Buffer, type: string) => Buffer,
  changeText: (text: string) => string = (text) => text,
): Kind {
  if (message.bytes.length === 0) return message
  const { type, before, body, after } = partsOfMessage(message, depthLimit)
  const bytes = Buffer.concat([Buffer.from(changeText(before)), changeBody(body, type), Buffer.from(changeText(after))])
  return bytes.equals(message.bytes) ? message : { ...message, bytes }
}

/** A hash of a transcript that ignores timing, so it is stable while the API does not change. */
export function digestOfMessages(messages: RecordedMessage[]): string {
  const lines = messages.map(({ from, kind, code, waitsFor, bytes }) => [from, kind, code, waitsFor, digest(bytes)])
  return digest(JSON.stringify(lines), 32)
}
