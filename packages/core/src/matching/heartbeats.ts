import type { RecordedMessage } from '../content/transcript'

type Payload = Pick<RecordedMessage, 'kind' | 'bytes'>

const WORD = '(?:ping|pong|heart[_-]?beat|keep[_-]?alive|ka|hb)'
const LONGEST_HEARTBEAT = 300

/** Messages that only keep a connection open, so that their number depends on how long it lasts. */
const HEARTBEATS = [
  new RegExp(`^\\s*"?${WORD}"?\\s*$`, 'i'),
  new RegExp(`"(?:type|event|op|action|method|cmd|msg)": ?"(?:\\w+[:./])?${WORD}"`, 'i'),
  new RegExp(`^\\{ ?"${WORD}": ?[^,]*\\}$`, 'i'),
  /^\r?\n$/, // STOMP
  /^\{"type":6\}.$/s, // SignalR
  /^\[null,"\d+","phoenix",|"topic":"phoenix"/, // Phoenix
  /^[\xc0\xd0]\0$/, // MQTT
]
/** Engine.IO's heartbeats are single digits, which other protocols use as data. So the URL must match too. */
const ENGINE_IO_HEARTBEAT = /^[23]$/

/** Whether a URL belongs to Engine.IO, the transport of Socket.IO. */
export const isEngineIo = (url: string): boolean => /[?&]EIO=\d/.test(url)

const textIn = ({ kind, bytes }: Payload): string =>
  (kind === 'text' || kind === 'binary') && bytes.length <= LONGEST_HEARTBEAT ? bytes.toString('latin1') : ''

export function isHeartbeat(message: Payload, url: string): boolean {
  const text = textIn(message)
  return HEARTBEATS.some((pattern) => pattern.test(text)) || (ENGINE_IO_HEARTBEAT.test(text) && isEngineIo(url))
}

/** Whether the sender of a heartbeat waits for an answer to it. */
export function asksForAnswer(heartbeat: Payload): boolean {
  return !/pong|^3$|^\r?\n$|"type":6/i.test(textIn(heartbeat))
}

/** Whether a message that follows a heartbeat may be the answer to it. */
export function mayAnswerHeartbeat(message: Payload, url: string): boolean {
  return isHeartbeat(message, url) || /p[io]ng\b|heart[_-]?beat|alive/i.test(textIn(message))
}
