import type { StreamEvent } from '../content/events'
import type { ResponseHeaders } from '../content/headers'
import type { PlainRequest } from '../matching/masked-request'

export const FORMAT_VERSION = 1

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

export interface Recording {
  scope?: string
  /** Missing in a file of swetch 3 or of `serializeResponse`. */
  request?: PlainRequest
  /** At least one. More only in a scope. */
  responses: RecordedResponse[]
  /** The whole text of a file that is not in swetch's format, for the `respond` hook. */
  ownText?: string
}

/** A recording as it was read. */
export interface StoredRecording extends Recording {
  /** Absolute. */
  path: string
  /** The files beside it that it names, by absolute path. */
  bodyFiles: string[]
}

export const EMPTY_BODY: RecordedBody = { kind: 'bytes', bytes: Buffer.alloc(0) }
