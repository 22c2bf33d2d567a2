import { createHash } from 'node:crypto'
import { createReadStream, readFileSync } from 'node:fs'
import type { StreamEvent } from './events'
import type { RequestHeaders, ResponseHeaders } from './headers'

export interface PlainRequest {
  method: string
  /** Absolute, with no fragment and no user name. */
  url: string
  headers: RequestHeaders
  /** Undefined rather than empty. */
  body?: Buffer
  /** Whether the app itself set Accept-Language, where the way in can tell. */
  choseLanguage?: boolean
}

export type RecordedBody =
  | { kind: 'bytes'; bytes: Buffer }
  /** Too large to hold in memory. `path` is absolute. */
  | { kind: 'file'; path: string; size: number }
  /** `open`: the app closed the stream before the upstream ended it. */
  | { kind: 'events'; events: StreamEvent[]; open: boolean }

export interface RecordedResponse {
  status: number
  statusText: string
  headers: ResponseHeaders
  /** Milliseconds until the headers came. */
  delay: number
  body: RecordedBody
}

export interface BodyStream {
  /** Can be read once. Throws where the body is cut off. */
  pieces: AsyncIterable<Buffer>
  /** Says that nobody will read on. A way in that does not read to the end must call it. */
  cancel(): void
}

export const EMPTY_BODY: RecordedBody = { kind: 'bytes', bytes: Buffer.alloc(0) }

export function sizeOfBody(body: RecordedBody): number {
  if (body.kind === 'events') return body.events.reduce((size, { text }) => size + text.length, 0)
  return body.kind === 'file' ? body.size : body.bytes.length
}

/** With a body that is in a file read into memory. */
export function loadedBody(body: RecordedBody): RecordedBody {
  return body.kind === 'file' ? { kind: 'bytes', bytes: readFileSync(body.path) } : body
}

export function piecesOfFile(path: string): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark: 1 << 20 })
}

export async function digestOfPieces(pieces: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const piece of pieces) hash.update(piece)
  return hash.digest('hex')
}

/** A body that has arrived, unmasked. One too large for memory can be read again and again. */
export type CapturedBody = RecordedBody | { kind: 'large'; pieces(): AsyncIterable<Buffer> }

export type CapturedResponse = Omit<RecordedResponse, 'body'> & { body: CapturedBody }
