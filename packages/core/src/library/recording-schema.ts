import type { Node } from 'jsonc-parser'
import * as v from 'valibot'
import { SECRET_DIGEST } from '../secrets/secret-digest'
import { FORMAT_VERSION } from './recording'

// docs/recording.schema.json says the same for editors. Each message completes 'x must be …'.

const object = <Entries extends v.ObjectEntries>(entries: Entries): v.StrictObjectSchema<Entries, string> =>
  v.strictObject(entries, 'an object')
const text = v.string('a string')
const whiteSpace = v.optional(v.pipe(text, v.regex(/^\ufeff?[ \t\r\n]*$/, 'white space')))
const delay = v.optional(
  v.pipe(v.number('a number'), v.minValue(0, 'at least 0'), v.maxValue(2 ** 31 - 1, 'under 24 days')),
  0,
)
const headerText = v.pipe(text, v.regex(/^[\t\x20-\x7e\x80-\xff]*$/, 'one line of Latin-1 text'))
const headerValue = v.union([headerText, v.pipe(v.number(), v.transform(String))], 'one line of Latin-1 text')
const headerName = v.pipe(text, v.regex(/^[\w!#$%&'*+.^`|~-]+$/, 'named without spaces or separators'), v.toLowerCase())

/** Not `v.record`, which silently drops a name such as `constructor`. */
function headersOf<Value>(value: v.GenericSchema<unknown, Value>): v.GenericSchema<unknown, Record<string, Value>> {
  return v.pipe(
    v.custom<object>((headers) => typeof headers === 'object' && !!headers && !Array.isArray(headers), 'an object'),
    v.transform((headers) => new Map(Object.entries(headers))),
    v.map(headerName, value),
    v.transform((headers) => Object.fromEntries(headers)),
  )
}

export const responseHeadersSchema = headersOf(
  v.union([headerValue, v.array(headerValue)], 'one line of Latin-1 text, or a list'),
)
export const statusSchema = v.pipe(
  v.number('a number'),
  v.integer('a whole number'),
  v.minValue(200, 'from 200 to 999'),
  v.maxValue(999, 'from 200 to 999'),
)

const jsonBody = {
  /** Stays a syntax node, so that its tokens can be copied as they are. */
  json: v.optional(v.custom<Node>(() => true)),
  spacing: v.optional(
    object({
      indent: whiteSpace,
      newline: whiteSpace,
      colon: whiteSpace,
      comma: whiteSpace,
      start: whiteSpace,
      end: whiteSpace,
      gaps: v.optional(v.record(text, v.unwrap(whiteSpace), 'an object')),
      numbers: v.optional(v.record(text, text, 'an object')),
    }),
  ),
}

const body = {
  ...jsonBody,
  text: v.optional(v.union([text, v.array(text)], 'a string, or a list of lines')),
  file: v.optional(v.pipe(text, v.regex(/^[^./\\:][^/\\:]*$/, 'the name of a file beside this one'))),
}

const event = object({ delay, text: v.optional(text), before: v.optional(text), ...jsonBody, after: v.optional(text) })

const response = object({
  status: statusSchema,
  statusText: v.optional(v.pipe(text, v.regex(/^(\t|\P{Cc})*$/u, 'one line'))),
  delay,
  headers: v.optional(responseHeadersSchema, {}),
  ...body,
  events: v.optional(v.array(event, 'a list')),
  open: v.optional(v.boolean('true or false'), false),
})

export const recordingSchema = v.object(
  {
    version: v.picklist([1, FORMAT_VERSION], `1 or ${FORMAT_VERSION}`),
    scope: v.optional(text),
    request: object({
      method: v.pipe(text, v.nonEmpty('a method')),
      url: v.pipe(
        text,
        v.check((url) => /^https?:\/\//i.test(url) && URL.canParse(url), 'an absolute URL'),
      ),
      headers: v.optional(headersOf(text), {}),
      ...body,
    }),
    secrets: v.optional(v.array(v.pipe(text, v.regex(SECRET_DIGEST, 'a digest as swetch writes it')), 'a list')),
    responses: v.pipe(v.array(response, 'a list'), v.minLength(1, 'a list of at least one response')),
  },
  'an object',
)

export type RecordingFile = v.InferOutput<typeof recordingSchema>
