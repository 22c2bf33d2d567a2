import { type IncomingMessage, ServerResponse } from 'node:http'
import type * as Http2 from 'node:http2'
import type { Duplex } from 'node:stream'
import { lazyRequire } from '@swetch/core/base'
import { filterHeaders, type RequestHeaders, streamMethodOf } from '@swetch/core/content'
import {
  type Answer,
  APP_LEFT,
  answerToError,
  checkRequestSize,
  type EngineRequest,
  HTTP2_HEADER,
  headersOfHttp2,
  isFramed,
  isMessageCodingHeader,
  messagesOfStream,
  UpstreamFailure,
} from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'
import { answerStream } from './answer-stream'
import { engineRequestOf, type Route } from './wire/incoming'

export const nodeHttp2: () => typeof Http2 = lazyRequire<typeof Http2>('node:http2')

/** Milliseconds. A request that has no length, and pauses this long without ending, is a two-way stream. */
const PAUSE = 250

/** What one way in does with the requests of an HTTP/2 connection. */
export interface Http2Way {
  limits: Limits
  /** Gets each stream's headers as an HTTP/1.1 request has them. Throws to refuse it. */
  routeOf(incoming: IncomingMessage): Route
  ask(request: EngineRequest, incoming: IncomingMessage, streamId?: number): Promise<Answer>
  /** Told of a request that failed before it was asked. */
  onFailure?(error: unknown): void
}

/** Speaks HTTP/2 on a client's connection. */
export function acceptHttp2(socket: Duplex, way: Http2Way): void {
  const settings = { maxHeaderListSize: way.limits.headerSize }
  nodeHttp2()
    .createServer({ settings, maxSessionMemory: 1024, maxSendHeaderBlockLength: way.limits.headerSize })
    .on('sessionError', () => socket.destroy())
    .on('stream', (stream: Http2.ServerHttp2Stream, given: Http2.IncomingHttpHeaders) => {
      stream.on('error', () => {})
      const headers = { host: given[':authority'], ...headersOfHttp2(given) }
      const incoming = { method: given[':method'], url: given[':path'], headers, rawHeaders: [], socket }
      void serveStream(stream, incoming as unknown as IncomingMessage, way)
    })
    .emit('connection', socket)
}

async function serveStream(stream: Http2.ServerHttp2Stream, incoming: IncomingMessage, way: Http2Way): Promise<void> {
  let answer: Answer
  try {
    answer = await way.ask(await requestOfStream(stream, incoming, way), incoming, stream.id)
  } catch (error) {
    way.onFailure?.(error)
    answer = answerToError(error)
  }
  await answerStream(stream, incoming, answer)
}

async function requestOfStream(
  stream: Http2.ServerHttp2Stream,
  incoming: IncomingMessage,
  { routeOf, limits }: Http2Way,
): Promise<EngineRequest> {
  const left = new AbortController()
  stream.once('close', () => left.abort())
  const request: EngineRequest = {
    ...engineRequestOf(incoming, new ServerResponse(incoming), routeOf(incoming), undefined),
    abortSignal: () => left.signal,
  }

  const { headers } = request
  const { pieces, hasEnded } = isFramed(headers)
    ? { pieces: [], hasEnded: false }
    : await start(stream, headers, limits)
  if (hasEnded) {
    const body = Buffer.concat(pieces)
    return { ...request, headers: { ...headers, [HTTP2_HEADER]: '1' }, body: body.length > 0 ? body : undefined }
  }
  return {
    ...request,
    method: streamMethodOf(request.method),
    headers: filterHeaders(headers, (name) => !isMessageCodingHeader(name) && name !== 'content-length'),
    conversation: { messages: messagesOfStream(stream, headers, limits, pieces) },
  }
}

/** Reads a request's body until it ends, or pauses. */
function start(
  stream: Http2.ServerHttp2Stream,
  headers: RequestHeaders,
  limits: Limits,
): Promise<{ pieces: Buffer[]; hasEnded: boolean }> {
  return new Promise((resolve, reject) => {
    const pieces: Buffer[] = []
    let size = 0
    const stop = (): void => {
      clearTimeout(timer)
      stream.off('data', take).off('end', end).pause()
    }
    const finish = (hasEnded: boolean): void => {
      stop()
      resolve({ pieces, hasEnded })
    }
    // A body that the app broke off must not go upstream as if it were whole.
    const end = (): void =>
      stream.aborted || stream.rstCode ? fail(new UpstreamFailure('http://app', APP_LEFT)) : finish(true)
    const fail = (error: unknown): void => {
      stop()
      reject(error)
    }
    const take = (piece: Buffer): void => {
      timer?.refresh()
      pieces.push(piece)
      size += piece.length
      try {
        checkRequestSize(size, limits)
      } catch (error) {
        fail(error)
      }
    }
    // On a busy machine the timer may fire first, with the rest of the body waiting to be read.
    const paused = (before = size): unknown => setImmediate(() => size === before && finish(false))
    const timer = headers['content-length'] ? undefined : setTimeout(() => paused(), PAUSE)
    stream.on('data', take).once('end', end)
  })
}
