import { STATUS_CODES } from 'node:http'
import {
  MODE_HEADER,
  MODES,
  type Mode,
  type NetworkFailure,
  type Outcome,
  RUN_HEADER,
  SCOPE_HEADER,
  type ShimNote,
  type TypedArguments,
} from '@swetch/client/protocol'
import { messageOf, SwetchError } from '../base/errors'
import type { Message, Opening } from '../content/conversation'
import type { RequestHeaders, ResponseHeaders } from '../content/headers'
import type { BodyStream, PlainRequest } from '../content/messages'
import type { ErrorEntry } from '../options/options'
import type { ClientSettings } from './client-settings'
import { UpstreamFailure } from './upstream-failure'

/** Why a request is neither recorded nor replayed. */
export type LeftAlone = 'bypass' | 'own server' | 'local WebSocket' | 'package manager' | 'development tool'

/** What one request may say about how it is handled. Each wins over the engine's own. */
export interface Steering {
  mode?: Mode
  scope?: string
  /** A new one starts the scope over. */
  run?: string
}

/** A request as the app made it. Every way in translates to this. */
export interface EngineRequest extends PlainRequest, Steering, Pick<ShimNote, 'clock' | 'made' | 'testFile'> {
  /** Aborts when the app stops waiting. A function, since a signal is costly to make and a hit needs none. */
  abortSignal?: () => AbortSignal | undefined
  /** Whether the engine keeps this client's cookies for it, as it must for a web page. */
  usesCookieJar?: boolean
  /** The connection that it came on, if any. */
  socket?: { remoteAddress?: string }
  /** Its URL is on swetch's own address, where there is no upstream and nothing to record. */
  isForStubsOnly?: boolean
  /** For finding a file of swetch 3. */
  typed?: TypedArguments
  /** From a client without the token, where one is needed. It is forwarded only to what is listed. */
  isStranger?: boolean
  /** Set on a request that goes straight upstream, past the engine. */
  leftAlone?: LeftAlone
  /** The names of its headers as the app spelled them, where the way in can tell. */
  headerNames?: string[]
  /** Whether the app may see a compressed body as it came. It cannot through fetch, or in a browser. */
  seesCodings?: boolean
  clientSettings?: ClientSettings
  /** There where the request opens a WebSocket or a two-way HTTP/2 stream. */
  conversation?: Opening
}

/** What the app is to get. A way in adds `x-swetch` and, where it is missing, the Date; it changes nothing in here. */
export interface Answer {
  outcome: Outcome
  status: number
  statusText: string
  /** With a Content-Length wherever one is known. */
  headers: ResponseHeaders
  body: Buffer | BodyStream
  /** The headers that follow the body. Those of a streamed body may be filled in only when it has been read. */
  trailers?: ResponseHeaders
  /** The coding that the upstream used and `body` is without, as a recording names it. */
  coding?: string
  /** The recording's absolute path. */
  file?: string
  /** Which of that recording's responses a hit is. */
  responseIndex?: number
  /** The request's fresh values that differ from the recorded ones, each with the one that it stands for. */
  paired?: { field: string; recorded: string; live: string }[]
  /** The text of a file that is not in swetch's format. While recording, it is there once the body has been read. */
  ownText?: string
  /** The upstream's side of a conversation that was opened. It throws where the conversation fails, as on a miss. */
  messages?: AsyncIterable<Message>
  /** Why it is a miss or an error. */
  errors?: ErrorEntry[]
  /** The app is to get a network error rather than this answer, wherever the way in can raise one. */
  failure?: NetworkFailure
}

/** True also of a stub's answer, where the stub asked what would have been answered and that was a miss. */
export function isMiss({ errors }: Pick<Answer, 'errors'>): boolean {
  return errors?.[0]?.code === 'SWETCH_MISS'
}

export function answerWithErrors(outcome: 'miss' | 'error', status: number, errors: ErrorEntry[]): Answer {
  const body = Buffer.from(`${JSON.stringify({ errors }, null, 2)}\n`)
  const headers = {
    'content-type': 'application/json; charset=utf-8',
    'content-length': String(body.length),
    'cache-control': 'no-store',
  }
  return { outcome, status, statusText: STATUS_CODES[status] ?? '', headers, body, errors }
}

/** `mask` is given the message, which may quote what a hook or a library said. */
export function answerToError(error: unknown, mask: (text: string) => string = (text) => text): Answer {
  const { status, code } = error instanceof SwetchError ? error : { status: 500, code: 'SWETCH_INTERNAL' }
  const answer = answerWithErrors('error', status, [{ message: mask(messageOf(error)), code }])
  return error instanceof UpstreamFailure ? { ...answer, failure: error.failure } : answer
}

export async function readWhole(body: Answer['body']): Promise<Buffer> {
  if (Buffer.isBuffer(body)) return body
  const pieces: Buffer[] = []
  for await (const piece of body.pieces) pieces.push(piece)
  return Buffer.concat(pieces)
}

export function steeringOf(headers: RequestHeaders): Steering {
  const mode = headers[MODE_HEADER] || undefined
  if (mode !== undefined && !MODES.includes(mode as Mode)) {
    throw new SwetchError('SWETCH_BAD_REQUEST', `${MODE_HEADER} must be one of ${MODES.join(', ')}.`, { status: 400 })
  }
  const scope = headers[SCOPE_HEADER]
  return {
    mode: mode as Mode | undefined,
    scope: scope ? decodeScope(scope) : undefined,
    run: headers[RUN_HEADER] || undefined,
  }
}

/** Shims percent-encode a scope. Plain clients may send it as it is, in UTF-8. */
export function decodeScope(header: string): string {
  const text = /[\x80-\xff]/.test(header) ? Buffer.from(header, 'latin1').toString() : header
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

export function badRequest(message: string): SwetchError {
  return new SwetchError('SWETCH_BAD_REQUEST', message, { status: 400 })
}

/** A recorded failure. A client that cannot be given a network error gets a 502. */
export function failedAnswer(outcome: 'hit' | 'recorded', failure: NetworkFailure): Answer {
  const { errors, ...answer } = answerWithErrors('error', 502, [
    { code: 'SWETCH_UPSTREAM_FAILED', message: failure.message },
  ])
  return { ...answer, outcome, failure }
}
