import { MODES } from '@swetch/client/protocol'
import * as v from 'valibot'
import { SwetchError } from '../base/errors'
import type { ClientCertificate, ServerOptions } from './options'

// Each message completes the sentence 'The option "x" must be …'.
const text = v.pipe(v.string('a string'), v.nonEmpty('a string that is not empty'))
const flag = v.boolean('true or false')
const hook = v.function('a function')
const names = v.array(text, 'a list of strings')
// Not `instanceof`: a config file or a test may run in another realm.
const pattern = v.custom<RegExp>((value) => Object.prototype.toString.call(value) === '[object RegExp]', 'a RegExp')
const textOrPattern = v.union([text, pattern], 'a string or a RegExp')

function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> {
  const message = `a whole number ${most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`}`
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message))
}

function group(entries: v.ObjectEntries): v.GenericSchema {
  const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value)
  const optionalEntries = Object.fromEntries(
    Object.entries(entries).map(([name, schema]) => [name, v.optional(schema)]),
  )
  return v.pipe(
    v.custom<object>(isObject, 'an object'),
    v.any(),
    v.strictObject(optionalEntries, Object.keys(entries).join(', ')),
  )
}

const oneOrMany = (schema: v.GenericSchema): v.GenericSchema =>
  v.lazy((value) => (Array.isArray(value) ? v.array(schema) : schema))

const milliseconds = wholeNumber(1, 2 ** 31 - 1)
const rewrite = v.strictObject({ from: textOrPattern, to: v.string() })

const urlPattern = v.union([text, pattern, hook], 'a string, a RegExp or a function')

const clientCertificate = v.pipe(
  group({ url: urlPattern, cert: text, key: text, pfx: text, passphrase: text }),
  v.check((value) => {
    const { url, cert, key, pfx } = value as Partial<ClientCertificate>
    return !!url && !!(pfx || (cert && key))
  }, '{ url, cert, key } or { url, pfx }'),
)

const matchRule = group({
  url: urlPattern,
  ignoreRequestHeaders: names,
  countRequestHeaders: names,
  ignoreCookies: names,
  ignoreQuery: names,
  ignoreBody: names,
  fresh: v.union(
    [v.literal(false), v.array(v.pipe(text, v.regex(/^(body|query|header)\..|^path\.\d+$/)))],
    "false, or a list of fields such as 'body.id', 'query.state', 'header.x-visit' and 'path.2'",
  ),
  rewriteUrl: v.union([hook, rewrite, v.array(rewrite)], 'a function, { from, to }, or a list of those pairs'),
  credentials: v.union([flag, names], 'a list of names, or true'),
})

const secretRules = v.array(textOrPattern, 'a list of names and RegExps')

const optionsSchema = group({
  config: v.union([text, v.literal(false)], 'a path, or false'),
  port: wholeNumber(0, 65535),
  host: text,
  dataDirectory: text,
  mode: v.picklist(MODES, `one of ${MODES.join(', ')}`),
  frozen: flag,
  offline: flag,
  scope: v.string('a string'),
  repeats: v.picklist(['ordered', 'latest'], 'ordered or latest'),
  ignoreHeaders: names,
  match: oneOrMany(matchRule),
  secrets: group({ mask: secretRules, keep: secretRules }),
  pace: v.pipe(v.number('a number'), v.finite('a finite number'), v.minValue(0, 'a number of 0 or more')),
  limits: group({
    requestBody: wholeNumber(1),
    responseBody: wholeNumber(1),
    decompressedBody: wholeNumber(1),
    headerSize: wholeNumber(1024, 2 ** 30),
    jsonDepth: wholeNumber(1, 1000),
    sequenceLength: wholeNumber(1),
    messageSize: wholeNumber(1),
    conversationLength: wholeNumber(1),
  }),
  upstream: group({
    proxy: v.union([text, v.literal(false)], 'a URL, or false'),
    noProxy: v.string('a string'),
    ca: oneOrMany(text),
    clientCertificates: v.array(clientCertificate, 'a list'),
    rejectUnauthorized: flag,
    connectTimeout: milliseconds,
    headersTimeout: milliseconds,
    bodyTimeout: milliseconds,
    drainTimeout: milliseconds,
    connections: wholeNumber(1),
  }),
  bypass: oneOrMany(textOrPattern),
  // Checked where they are compiled, which can name a file's line.
  stubs: v.unknown(),
  target: oneOrMany(text),
  rewriteBodyUrls: flag,
  allowOrigins: v.array(
    v.pipe(text, v.regex(/^(\*|[\w*+.-]+:\/\/[^/]+\/?)$/, 'an origin, such as https://app.example.com')),
    'a list of strings',
  ),
  allowUpstreams: names,
  token: v.pipe(text, v.regex(/^[!-~]+$/, 'printable ASCII with no spaces')),
  check: group({ headers: v.record(text, v.optional(v.string('a string')), 'an object') }),
  quiet: flag,
  getRequestHash: hook,
  getRelativeResourceDirectory: hook,
  serializeResponse: hook,
  respond: hook,
})

/** Throws unless every option is known and well-typed. `source` says where they come from, such as "in x.json". */
export function checkOptions(options: unknown, source = ''): asserts options is ServerOptions {
  const issue = v.safeParse(optionsSchema, options, { abortEarly: true }).issues?.[0]
  if (!issue) return

  const path = v.getDotPath(issue)
  const where = source && ` ${source}`
  // A string that stands in the wrong place may be a secret.
  const received = /token|check|secrets|upstream/.test(path ?? '') ? typeof issue.input : issue.received
  const message =
    issue.expected === 'never'
      ? `Unknown option "${path}"${where}. The options there are: ${issue.message}.`
      : `The ${path ? `option "${path}"` : 'options'}${where} must be ${issue.message}, not ${received}.`
  throw new SwetchError('SWETCH_BAD_OPTION', message)
}
