import type { PlainRequest, RecordedResponse } from '../content/messages'

export const FORMAT_VERSION = 1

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
