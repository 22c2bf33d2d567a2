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
