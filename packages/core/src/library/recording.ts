import type { PlainRequest, RecordedResponse } from '../content/messages'

/** The newest that this release reads. A recording that needs nothing of it is written as version 1. */
export const FORMAT_VERSION = 2

export interface Recording {
  scope?: string
  /** Missing in a file of swetch 3 or of `serializeResponse`. */
  request?: PlainRequest
  /** Digests of the secrets in `request` that no rule finds, and that the app has of its own. */
  secrets?: string[]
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
