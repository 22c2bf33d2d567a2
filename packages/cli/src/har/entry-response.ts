import { isAscii, isUtf8 } from 'node:buffer'
import { STATUS_CODES } from 'node:http'
import {
  codingsOf,
  eventEndOf,
  headerValue,
  mayHaveBody,
  type PlainRequest,
  type RecordedBody,
  type RecordedResponse,
  type ResponseHeaders,
  splitEvents,
  textOf,
} from '@swetch/core/content'
import type { Limits } from '@swetch/core/options'
import { asSent, responseHeadersOf } from './entry-headers'
import { attachedBody, isFromBrowser } from './entry-request'
import { type HarEntry, type HarResponse, Unimportable } from './entry-schema'
import type { HarFile } from './har-file'

/** A response whose body is in memory. */
export type ImportedResponse = RecordedResponse & { body: Exclude<RecordedBody, { kind: 'file' }> }

export const OTHER_CHARSET = /(?<=;\s*charset=)(?!"?utf-?8)[^;]+/i

/** Firefox keeps no more of a body than this, unless told to. */
const FIREFOX_LIMIT = 1 << 20
const LONGEST_DELAY = 2 ** 30

export function responseOf(entry: HarEntry, request: PlainRequest, har: HarFile, limits: Limits): ImportedResponse {
  const { response, _swetch: marks } = entry
  if (marks?.response.failure)
    return {
      status: 0,
      statusText: '',
      headers: {},
      delay: entry.timings?.wait ?? 0,
      body: { kind: 'bytes', bytes: Buffer.alloc(0) },
      ...marks.response,
    }
  const { mimeType } = response.content
  const headers = responseHeadersOf(response.headers)
  // The app got the browser's copy with status 200, and never saw the 304.
  const isCached = response.status === 304 && isFromBrowser(request)
  const status = isCached ? 200 : response.status
  const hasBody = mayHaveBody(request.method, status)

  if (status === 101) throw new Unimportable('a WebSocket')
  // Chrome calls it aborted when a response has no body to read.
  if (status < 200 || (hasBody && (response._error || response._failureText)))
    throw new Unimportable('the request failed or was aborted')
  if (headers['non-authoritative-reason']) throw new Unimportable("a redirect of the browser's own")

  const bytes = hasBody ? bodyOf(response, headers, har, limits) : Buffer.alloc(0)
  if (isCached && !bytes?.length) throw new Unimportable("answered from the browser's cache, whose copy the HAR lacks")
  if (!bytes) throw new Unimportable("the HAR lacks the response's body")
  if (!hasBody) delete headers['content-encoding']
  if (isCached && mimeType) headers['content-type'] ??= asSent(mimeType)

  return {
    status,
    statusText: (!isCached && response.statusText?.replace(/\p{Cc}/gu, '')) || (STATUS_CODES[status] ?? ''),
    headers,
    delay: Math.min(entry.timings?.wait ?? 0, LONGEST_DELAY),
    body: asRecorded(bytes, headers),
    // An entry that swetch exported has a placeholder time, so use its marks instead.
    ...(har.creator === 'swetch' ? marks?.response : sentAt(entry)),
  }
}

/** The decoded bytes, with `headers` changed to fit them. Undefined where the HAR does not have them all. */
function bodyOf(response: HarResponse, headers: ResponseHeaders, har: HarFile, limits: Limits): Buffer | undefined {
  const { text, encoding, size = -1, _file, _sha1, _isBinary } = response.content
  const file = _file ?? _sha1
  const coding = headerValue(headers, 'content-encoding')
  // A HAR's bodies are decoded, except where swetch exported one that it had saved with its Content-Encoding.
  if (har.creator !== 'swetch') delete headers['content-encoding']

  if (file) return relabelled(attachedBody(file, har), headers)
  if (!text) return isEmpty(response, headers) ? Buffer.alloc(0) : undefined

  const pieces = har.creator === 'Polly.JS' && coding ? piecesIn(text) : undefined
  if (pieces) {
    const coded = Buffer.concat(pieces.map((piece) => Buffer.from(piece, encoding === 'base64' ? 'base64' : 'hex')))
    const decoded = decompressed(coded, coding, limits)
    if (decoded) return decoded
    if (encoding) throw new Unimportable("the response's body cannot be decompressed")
  }
  if (_isBinary) return Buffer.from(text, 'hex')

  const bytes = Buffer.from(text, encoding === 'base64' ? 'base64' : 'utf8')
  if (size > bytes.length && [text.length, bytes.length].includes(FIREFOX_LIMIT)) return undefined
  return encoding === 'base64' ? bytes : relabelled(bytes, headers)
}

function isEmpty({ status, content }: HarResponse, headers: ResponseHeaders): boolean {
  // Browsers do not keep the body of a redirect, and no client reads it.
  if (status >= 300 && status < 400 && headers.location) return true
  if (headers['content-length'] !== undefined) return headers['content-length'] === '0'
  if (eventEndOf(headerValue(headers, 'content-type'))) return false
  return content.size === 0 || (content.text === '' && (content.size ?? 0) <= 0)
}

/** Polly.JS saves a compressed body as it came, in a JSON list of its pieces. */
function piecesIn(text: string): string[] | undefined {
  return /^\["[\w+/=",]*"\]$/.test(text) ? text.slice(2, -2).split('","') : undefined
}

function decompressed(bytes: Buffer, contentEncoding: string | undefined, limits: Limits): Buffer | undefined {
  try {
    const options = { maxOutputLength: limits.decompressedBody }
    return codingsOf(contentEncoding)?.reduce((coded, coding) => coding.whole(coded, options), bytes)
  } catch {
    return undefined
  }
}

/** Changes the Content-Type's charset to UTF-8 where needed, since a HAR stores all text that way. */
function relabelled(bytes: Buffer, headers: ResponseHeaders): Buffer {
  const type = headerValue(headers, 'content-type')
  const isRecoded = isUtf8(bytes) && (!isAscii(bytes) || (/utf-16/i.test(type ?? '') && !bytes.includes(0)))
  if (type && isRecoded) headers['content-type'] = type.replace(OTHER_CHARSET, 'utf-8')
  return bytes
}

function asRecorded(bytes: Buffer, headers: ResponseHeaders): ImportedResponse['body'] {
  const eventEnd = headers['content-encoding'] ? undefined : eventEndOf(headerValue(headers, 'content-type'))
  const text = eventEnd && textOf(bytes)
  if (!eventEnd || !text) return { kind: 'bytes', bytes }

  const { events, rest } = splitEvents(text, eventEnd)
  const texts = rest ? [...events, rest] : events
  return { kind: 'events', events: texts.map((event) => ({ delay: 0, text: event })), open: false }
}

function sentAt({ startedDateTime }: HarEntry): Pick<RecordedResponse, 'recordedAt'> {
  const time = Date.parse(String(startedDateTime))
  return time > 0 ? { recordedAt: new Date(time).toISOString() } : {}
}
