import { statSync } from 'node:fs'
import { STATUS_CODES, validateHeaderName, validateHeaderValue } from 'node:http'
import { extname, resolve } from 'node:path'
import type * as MimeTypes from 'mime-types'
import { displayPath } from '../base/display-path'
import { messageOf } from '../base/errors'
import { lazyRequire } from '../base/lazy'
import { filterHeaders, headersFromPairs, isConnectionHeader, type ResponseHeaders } from '../content/headers'
import type { BodyStream } from '../content/messages'
import { fileStream } from '../exchange/body-streams'
import type { ReplyObject, ReplyStream, StubCall } from '../options/stub-types'
import { stringifyExactly } from './exact-numbers'
import { Hold } from './hold'
import { isStream, streamForEachCall, streamOnce } from './reply-stream'
import { compileSocketScript, type SocketScript } from './socket-script'
import { checkNumber, checkRecord, checkText, isRecord, type Location, StubError } from './stub-error'

const mimeTypes = lazyRequire<typeof MimeTypes>('mime-types')

/** A reply that has been checked. */
export interface CompiledReply {
  status: number
  statusText: string
  headers: ResponseHeaders
  /** A body for one call, with its length where that is known. */
  body(): { content: Buffer | BodyStream; length?: number }
  delay: number
  error?: ReplyObject['error']
  socket?: SocketScript
}

export type ReplyStep = CompiledReply | Hold | ((call: StubCall) => Promise<CompiledReply>)

/** The defaults that a reply inherits from its stub's group or file. */
export interface ReplyDefaults {
  headers: ResponseHeaders
  /** What `file` is relative to. Undefined where files may not be sent. */
  folder: string | undefined
}

const MEMBERS = ['status', 'statusText', 'headers', 'json', 'body', 'file', 'delay', 'error', 'socket']
const ERRORS = ['reset', 'hang', 'cut-off']

/** Throws a StubError if `reply` is not a valid `Reply`. */
export function compileReplies(reply: unknown, location: Location, defaults: ReplyDefaults): ReplyStep[] {
  if (!Array.isArray(reply)) return [compileStep(reply, location, defaults)]
  if (reply.length === 0)
    throw new StubError(location, 'must not be an empty list. For an empty JSON list, use { json: [] }')
  return reply.map((step, index) => compileStep(step, [...location, index], defaults))
}

function compileStep(reply: unknown, location: Location, defaults: ReplyDefaults): ReplyStep {
  if (reply instanceof Hold) return reply
  if (typeof reply !== 'function') return compileReply(reply, location, defaults, streamForEachCall)
  return async (call) =>
    compileReply(await reply(call), [...location, '(its result)'], defaults, (stream) => () => streamOnce(stream))
}

type StreamReader = (stream: ReplyStream) => () => BodyStream

function compileReply(
  given: unknown,
  location: Location,
  defaults: ReplyDefaults,
  readStream: StreamReader,
): CompiledReply {
  const reply = asObject(given, location)
  checkRecord(reply, location, MEMBERS)

  const { status = 200, delay = 0, error } = reply
  checkNumber(status, typeof given === 'number' ? location : [...location, 'status'], 200, 999)
  if (typeof delay !== 'number' || !(delay >= 0 && delay < 2 ** 31))
    throw new StubError([...location, 'delay'], 'must be a number of milliseconds')
  if (error !== undefined && !ERRORS.includes(error as string))
    throw new StubError([...location, 'error'], `must be one of ${ERRORS.join(', ')}`)

  const { statusText = STATUS_CODES[status] ?? '' } = reply
  if (typeof statusText !== 'string' || /\p{Cc}/u.test(statusText))
    throw new StubError([...location, 'statusText'], 'must be one line of text')

  const { body, type } = compileBody(reply, location, defaults, readStream)
  const headers = {
    ...(type ? { 'content-type': type } : {}),
    ...defaults.headers,
    ...compileHeaders(reply.headers, [...location, 'headers']),
  }
  const socket = reply.socket === undefined ? undefined : compileSocketScript(reply.socket, [...location, 'socket'])
  return { status, statusText, headers, body, socket, delay, error: error as ReplyObject['error'] }
}

function asObject(reply: unknown, location: Location): unknown {
  if (typeof reply === 'number') return { status: reply }
  if (isStream(reply)) return { body: reply }
  if (isResponse(reply)) return fromResponse(reply, location)
  if (isRecord(reply)) return reply
  throw new StubError(
    location,
    'must be a status, an object such as { json } or { body }, a Response, a stream, a function or a list',
  )
}

function isResponse(value: unknown): value is Response {
  return typeof (value as Response | undefined)?.arrayBuffer === 'function' && 'status' in (value as object)
}

/** Stubs that are given the same Response share one reply, because its body can be read only once. */
const responseReplies = new WeakMap<Response, ReplyObject>()

function fromResponse(response: Response, location: Location): ReplyObject {
  if (response.type === 'error') return { error: 'reset' }

  const isDeclared = location.at(-1) !== '(its result)'
  const known = isDeclared ? responseReplies.get(response) : undefined
  if (known) return known
  if (response.bodyUsed)
    throw new StubError(location, 'is a Response whose body has been read. Give a new one, or a clone')

  // fetch decompresses a body but leaves its Content-Encoding, which would make the app decompress it again.
  const headers = [...response.headers].filter(([name]) => name !== 'content-encoding' || !response.url)
  const reply = { status: response.status, statusText: response.statusText, headers, body: response.body ?? undefined }
  responseReplies.set(response, reply)
  return reply
}

export function compileHeaders(headers: unknown, location: Location): ResponseHeaders {
  if (headers === undefined) return {}
  if (typeof headers !== 'object' || headers === null) throw new StubError(location, 'must be an object')

  const entries = Symbol.iterator in headers ? [...(headers as Iterable<unknown>)] : Object.entries(headers)
  const pairs = entries.flatMap((entry) => {
    const [name, values] = Array.isArray(entry) ? entry : []
    return [values].flat().map((value): [string, string] => {
      try {
        if (!/^(string|number|boolean)$/.test(typeof value)) throw new Error('not text')
        validateHeaderName(name)
        validateHeaderValue(name, String(value))
        return [name, String(value)]
      } catch {
        throw new StubError([...location, String(name)], 'must be a header name, with one line of Latin-1 text')
      }
    })
  })
  return filterHeaders(headersFromPairs(pairs), (name) => !isConnectionHeader(name))
}

function compileBody(
  reply: Record<string, unknown>,
  location: Location,
  { folder }: ReplyDefaults,
  readStream: StreamReader,
): { body: CompiledReply['body']; type?: string } {
  const [first, second] = ['json', 'body', 'file'].filter((name) => reply[name] !== undefined)
  if (second) throw new StubError([...location, second], `cannot stand beside "${first}"`)

  const whole =
    (bytes: Buffer): CompiledReply['body'] =>
    () => ({ content: bytes, length: bytes.length })
  const { json, body, file } = reply

  if (json !== undefined)
    return { body: whole(Buffer.from(jsonText(json, [...location, 'json']))), type: 'application/json' }
  if (file !== undefined) return fileBody(file, [...location, 'file'], folder)
  if (body === undefined || body === null) return { body: whole(Buffer.alloc(0)) }
  if (typeof body === 'string') return { body: whole(Buffer.from(body)), type: 'text/plain; charset=utf-8' }
  if (ArrayBuffer.isView(body))
    return { body: whole(Buffer.from(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))) }
  if (!isStream(body))
    throw new StubError([...location, 'body'], 'must be a string, bytes or a stream. For JSON, use "json"')

  const next = readStream(body)
  return { body: () => ({ content: next() }) }
}

function jsonText(json: unknown, location: Location): string {
  try {
    const text = stringifyExactly(json)
    if (text === undefined) throw new Error(`it is a ${typeof json}`)
    return text
  } catch (error) {
    throw new StubError(location, `cannot be written as JSON (${messageOf(error).split('\n')[0]})`)
  }
}

function fileBody(
  file: unknown,
  location: Location,
  folder: string | undefined,
): { body: CompiledReply['body']; type?: string } {
  checkText(file, location)
  if (folder === undefined)
    throw new StubError(location, 'is not allowed over HTTP, where it could read any file. Send "body" or "json"')

  const path = resolve(folder, file)
  const sizeNow = (): number => {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats?.isFile()) throw new StubError(location, `names ${displayPath(path)}, which is no file`)
    return stats.size
  }
  sizeNow()

  const body = (): ReturnType<CompiledReply['body']> => {
    const length = sizeNow()
    return { content: fileStream(path, length), length }
  }
  return { body, type: mimeTypes().contentType(extname(path)) || undefined }
}
