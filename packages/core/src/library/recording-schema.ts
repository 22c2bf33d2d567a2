import * as v from 'valibot'
import { DISTANCE } from '../matching/times'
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
  /** Parsing may have changed its numbers, so its text must come from `RecordingText`. */
  json: v.optional(v.unknown()),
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

const count = (least: number): v.GenericSchema<number> =>
  v.pipe(v.number('a number'), v.integer('a whole number'), v.minValue(least, `at least ${least}`))
const flag = v.optional(v.boolean('true or false'))
const write = v.optional(
  v.pipe(text, v.regex(/^\S+#[1-9]\d*$/, "a write's name and its number, as in post-0123456789abcdef#1")),
)
const fresh = v.optional(
  v.array(
    object({
      field: text,
      value: v.pipe(text, v.nonEmpty('a string that is not empty')),
      time: v.optional(v.pipe(text, v.regex(DISTANCE, 'a distance such as now, now-7d or today+1d'))),
      any: flag,
      use: v.optional(v.picklist(['first', 'again'], 'first or again')),
    }),
    'a list',
  ),
)

/** What version 2 adds to a recording, and to a response. A HAR that swetch exports carries them too. */
export const recordingMarks = {
  fresh,
  order: v.optional(count(1)),
  secrets: v.optional(
    v.array(
      v.pipe(
        text,
        v.check((one) => SECRET_DIGEST.test(one) || one.startsWith('env:'), 'a digest, or env:NAME'),
      ),
      'a list',
    ),
  ),
}
export const responseMarks = {
  after: write,
  waitsFor: write,
  times: v.optional(count(1)),
  skipped: v.optional(count(0)),
  for: v.optional(v.array(text, 'a list')),
  fresh,
  signed: flag,
  recordedAt: v.optional(
    v.pipe(
      text,
      v.check((time) => !Number.isNaN(Date.parse(time)), 'a time in ISO 8601'),
    ),
  ),
  failure: v.optional(object({ code: text, message: text })),
  cutOff: flag,
  echoesOrigin: flag,
  coding: v.optional(headerText),
  trailers: v.optional(responseHeadersSchema),
}

const event = object({
  delay,
  waitsFor: write,
  text: v.optional(text),
  before: v.optional(text),
  ...jsonBody,
  after: v.optional(text),
})

const base64 = v.pipe(text, v.regex(/^[\w+/-]*={0,2}$/, 'base64'))
const present = v.optional(v.literal(true, 'true'))

const message = object({
  ...event.entries,
  from: v.picklist(['app', 'upstream'], 'app or upstream'),
  binary: flag,
  base64: v.optional(base64),
  protobuf: v.optional(v.union([base64, v.record(text, v.unknown())], 'an object of fields by number, or base64')),
  flags: v.optional(count(0)),
  headers: present,
  end: present,
  limit: present,
  code: v.optional(count(0)),
  reason: v.optional(text),
  fresh,
  secrets: recordingMarks.secrets,
})

const responseMembers = object({
  ...responseMarks,
  // 101 accepts a WebSocket.
  status: v.optional(v.lazy((status) => (status === 101 ? v.number() : statusSchema))),
  messages: v.optional(v.array(message, 'a list')),
  statusText: v.optional(v.pipe(text, v.regex(/^(\t|\P{Cc})*$/u, 'one line'))),
  delay,
  headers: v.optional(responseHeadersSchema, {}),
  ...body,
  events: v.optional(v.array(event, 'a list')),
  open: v.optional(v.boolean('true or false'), false),
})

const response = v.pipe(
  responseMembers,
  v.forward(
    v.check(({ status, failure }) => status !== undefined || failure !== undefined),
    ['status'],
  ),
)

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
    ...recordingMarks,
    responses: v.pipe(v.array(response, 'a list'), v.minLength(1, 'a list of at least one response')),
  },
  'an object',
)

export type RecordingFile = v.InferOutput<typeof recordingSchema>
