import type { FreshMark, PlainRequest, RecordedResponse } from '../content/messages'

/** The newest format that this release reads. A recording that uses none of its features is written as version 1. */
export const FORMAT_VERSION = 2

export interface Recording {
  scope?: string
  /** Missing in a file of swetch 3 or of `serializeResponse`. */
  request?: PlainRequest
  /** The values in `request` that the app makes anew on every run. */
  fresh?: FreshMark[]
  /**
   * Its position among requests that differ only in a value that may be fresh. The first has none, so it starts at 2.
   */
  order?: number
  /** Lets replay recognise the app's own secrets in `request` that no rule finds. Each is a digest or `env:NAME`. */
  secrets?: string[]
  /** At least one. */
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

/** Picks the members of `value` that `schema` lists and that are not undefined. */
export function marksOf<Value extends object, Name extends keyof Value>(
  value: Value,
  schema: Record<Name, unknown>,
): Pick<Value, Name> {
  const marks = {} as Pick<Value, Name>
  for (const name in schema) if (value[name] !== undefined) marks[name] = value[name]
  return marks
}

/** Without the members that are undefined, so that it equals what is read back from a file. */
export const definedIn = <Value extends object>(value: Value): Value =>
  marksOf(value, value as Record<keyof Value, unknown>) as Value
