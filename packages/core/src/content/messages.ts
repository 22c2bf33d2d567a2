import { createHash } from 'node:crypto'
import { createReadStream, readFileSync } from 'node:fs'
import type { StreamEvent } from './events'
import type { RequestHeaders, ResponseHeaders } from './headers'
import { rewriteBytes } from './text'
import type { RecordedMessage } from './transcript'

export interface PlainRequest {
  method: string
  /** Absolute, with no fragment and no user name. */
  url: string
  headers: RequestHeaders
  /** Undefined rather than empty. */
  body?: Buffer
  /** Whether the app itself set Accept-Language, where the way in can tell. */
  choseLanguage?: boolean
  /** Whether it was sent to swetch's own address, so that its cookies are that host's and not only the upstream's. */
  hasHostCookies?: boolean
  /** The validators that a browser's cache added. They are not in `headers`, but an old recording may hold them. */
  cacheValidators?: RequestHeaders
}

export type RecordedBody =
  | { kind: 'bytes'; bytes: Buffer }
  /** Too large to hold in memory. `path` is absolute. */
  | { kind: 'file'; path: string; size: number }
  /** `open`: the app closed the stream before the upstream ended it. */
  | { kind: 'events'; events: StreamEvent[]; open: boolean }

/** A value in a request that the app makes anew on every run. */
export interface FreshMark {
  /** Named as a miss names it, such as `body.id`. */
  field: string
  /** The whole of that field, or a part of it. */
  value: string
  /** For a time: its distance from the present, such as `now`, `now-7d` or `today+1d`. */
  time?: string
  /** Whether any value will do, since `match.fresh` names the field. Otherwise it must have the same form. */
  any?: boolean
  /** `first`: later exchanges have it too. `again`: an earlier request had it. */
  use?: 'first' | 'again'
}

/** What decides which request gets a response, where its recording has several. docs/file-format.md explains each. */
export interface Circumstances {
  after?: string
  waitsFor?: string
  times?: number
  skipped?: number
  for?: string[]
  /** Default: those of the recording's request. */
  fresh?: FreshMark[]
  /** Whether replay signs its tokens, or adds the key to its set of keys. */
  signed?: boolean
}

export interface RecordedResponse extends Circumstances {
  status: number
  statusText: string
  headers: ResponseHeaders
  /** Milliseconds until the headers came. */
  delay: number
  body: RecordedBody
  /** There where no response came. The status is then 0. */
  failure?: { code: string; message: string }
  /** Whether the upstream broke the connection after this much of the body. */
  cutOff?: boolean
  /** Whether its Access-Control-Allow-Origin was the Origin of the request. */
  echoesOrigin?: boolean
  /** The Content-Encoding that the upstream used, where the body is saved without it. */
  coding?: string
  /** The headers that followed the body. */
  trailers?: ResponseHeaders
  /** The transcript of a conversation. The body is then empty. */
  messages?: RecordedMessage[]
  /** When it was recorded, in ISO 8601. There only where it holds a token or a cookie that expires. */
  recordedAt?: string
}

export interface BodyStream {
  /** Can be read once. Throws where the body is cut off. */
  pieces: AsyncIterable<Buffer>
  /** Says that nobody will read on. A way in that does not read to the end must call it. */
  cancel(): void
}

export const EMPTY_BODY: RecordedBody = { kind: 'bytes', bytes: Buffer.alloc(0) }

export function sizeOfBody(body: RecordedBody): number {
  if (body.kind === 'events') return body.events.reduce((size, { text }) => size + text.length, 0)
  return body.kind === 'file' ? body.size : body.bytes.length
}

/** With a body that is in a file read into memory. */
export function loadedBody(body: RecordedBody): RecordedBody {
  return body.kind === 'file' ? { kind: 'bytes', bytes: readFileSync(body.path) } : body
}

export function piecesOfFile(path: string): AsyncIterable<Buffer> {
  return createReadStream(path, { highWaterMark: 1 << 20 })
}

export async function digestOfPieces(pieces: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const piece of pieces) hash.update(piece)
  return hash.digest('hex')
}

/** A body that has arrived, unmasked. One too large for memory can be read again and again. */
export type CapturedBody = RecordedBody | { kind: 'large'; pieces(): AsyncIterable<Buffer> }

export type CapturedResponse = Omit<RecordedResponse, 'body'> & { body: CapturedBody }

/** The code of the failure where the app stopped waiting. */
export const GAVE_UP = 'ABORT_ERR'

export const gaveUp = ({ failure }: Pick<RecordedResponse, 'failure'>): boolean => failure?.code === GAVE_UP

/** A body's text, as far as it is in memory and up to `limit` bytes, with one character for each byte. */
export function searchableText(
  { headers, body, messages = [] }: Pick<CapturedResponse, 'headers' | 'body' | 'messages'>,
  limit = 4 << 20,
): string {
  const parts = Object.values(headers).flat()
  if (body.kind === 'bytes') parts.push(body.bytes.toString('latin1', 0, limit))
  if (body.kind === 'events')
    parts.push(
      body.events
        .map(({ text }) => text)
        .join('')
        .slice(0, limit),
    )
  for (const { from, bytes } of messages) if (from === 'upstream') parts.push(bytes.toString('latin1', 0, limit))
  return parts.join('\n')
}

/** A request with the text of its URL, headers and body changed. */
export function withText(request: PlainRequest, change: (text: string) => string): PlainRequest {
  const { url, headers, body } = request
  return {
    ...request,
    url: change(url),
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, change(value)])),
    body: body && rewriteBytes(body, change),
  }
}
