import { recordingMarks, responseMarks } from '@swetch/core/library'
import * as v from 'valibot'

// This checks only the members that an import uses, and leniently, since programs omit much that HAR 1.2 requires.

const text = v.nullish(v.string())
const numeric = v.union([v.number(), v.pipe(v.string(), v.decimal(), v.transform(Number))])
const number = v.fallback(v.optional(numeric), undefined)
const value = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String))
/** Polly.JS 1 wrote node-fetch's headers as lists. A line break is how browsers write a repeated header. */
const values = v.pipe(
  v.array(value),
  v.transform((items) => items.join('\n')),
)
const headers = v.nullish(v.array(v.object({ name: v.string(), value: v.nullish(v.union([value, values])) })), [])

const body = {
  mimeType: text,
  text,
  encoding: text,
  /** Playwright: the name of an attached file. Its traces call that `_sha1`. */
  _file: text,
  _sha1: text,
}

const request = v.object({
  method: v.pipe(v.string(), v.regex(/^[\w-]+$/), v.toUpperCase()),
  url: v.string(),
  headers,
  bodySize: number,
  postData: v.nullish(
    v.object({
      ...body,
      /** swetch: HAR 1.2 has no `encoding` for a request's body. */
      _encoding: text,
      params: v.nullish(
        v.array(v.object({ name: v.string(), value: v.nullish(value), fileName: text, contentType: text })),
        [],
      ),
    }),
  ),
})

const response = v.object({
  status: v.nullish(v.pipe(numeric, v.integer(), v.maxValue(999)), 0),
  statusText: text,
  headers,
  /** `_isBinary`: Polly.JS 5, which wrote such bodies in hex. */
  content: v.nullish(v.object({ ...body, size: number, _isBinary: v.nullish(v.boolean()) }), {}),
  /** Chrome, and Playwright. */
  _error: v.optional(v.unknown()),
  _failureText: v.optional(v.unknown()),
})

export const entrySchema = v.object({
  request,
  response: v.nullish(response, {}),
  startedDateTime: v.optional(v.unknown()),
  timings: v.nullish(v.object({ wait: number })),
  /** swetch. */
  _scope: text,
  /** swetch: what format version 2 adds to the recording and to the response. */
  _swetch: v.optional(v.object({ recording: v.object(recordingMarks), response: v.object(responseMarks) })),
})

export type HarEntry = v.InferOutput<typeof entrySchema>
export type HarRequest = HarEntry['request']
export type HarResponse = HarEntry['response']

/** Thrown where an entry cannot become a recording. Its message is the reason that is counted. */
export class Unimportable extends Error {}
