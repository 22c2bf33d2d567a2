import { pipeline, Readable } from 'node:stream'
import type * as Undici from 'undici'
import { now } from '../clock'
import { codingsOf, decodableOffers } from '../content/compression'
import {
  filterHeaders,
  headerValue,
  isConnectionHeader,
  mayHaveBody,
  type RequestHeaders,
  type ResponseHeaders,
} from '../content/headers'
import type { BodyStream, EngineRequest } from '../engine/exchange'
import { SwetchError } from '../errors'
import type { Settings } from '../options/settings'
import { headersFromRaw } from './raw-headers'
import { undici } from './undici'
import { UpstreamFailure } from './upstream-failure'

export interface UpstreamResponse {
  status: number
  statusText: string
  /** They fit `body`: without a coding that was undone, and with a length only where it still holds. */
  headers: ResponseHeaders
  /** Milliseconds until the headers came. */
  delay: number
  /** Decoded. Throws an `UpstreamFailure` where the upstream cuts it off. */
  body: BodyStream
}

/** The way to the real APIs. Nothing of it is loaded until the first request. */
export class Upstream {
  private agent: Undici.Dispatcher | undefined

  constructor(private readonly settings: Settings) {}

  /** Follows no redirect. Once the headers are in, only `body.cancel()` ends the request. */
  async send(request: EngineRequest): Promise<UpstreamResponse> {
    const dispatcher = this.dispatcher()
    const controller = new AbortController()
    const abort = (): void => controller.abort()
    const signal = request.abortSignal?.()
    if (signal?.aborted) abort()
    signal?.addEventListener('abort', abort)

    const started = now()
    try {
      const response = await dispatcher.request({
        origin: new URL(request.url).origin,
        // Cut from the text, since a parsed URL would re-escape it.
        path: request.url.replace(/^\w+:\/\/[^/?]*\/?/, '/'),
        method: request.method,
        headers: outgoingHeaders(request.headers),
        body: request.body,
        signal: controller.signal,
        responseHeaders: 'raw',
      })
      return this.decoded(request, response, now() - started)
    } catch (cause) {
      throw new UpstreamFailure(request.url, cause)
    } finally {
      signal?.removeEventListener('abort', abort)
    }
  }

  async close(): Promise<void> {
    // The sockets close at once. The promise waits on queueMicrotask, which Jest's fake timers stop.
    void this.agent?.destroy()
  }

  private dispatcher(): Undici.Dispatcher {
    const { connectTimeout, headersTimeout, bodyTimeout } = this.settings.upstream
    this.agent ??= new (undici().Agent)({
      connectTimeout,
      headersTimeout,
      bodyTimeout,
      maxHeaderSize: this.settings.limits.headerSize,
    })
    return this.agent
  }

  private decoded(request: EngineRequest, response: Undici.Dispatcher.ResponseData, delay: number): UpstreamResponse {
    const { statusCode: status, statusText, body: raw } = response
    const flat = response.headers as unknown as string[]
    const headers = filterHeaders(headersFromRaw(flat), (name) => !isConnectionHeader(name))

    const codings = codingsOf(headerValue(headers, 'content-encoding'))
    const decodes = !!codings?.length && mayHaveBody(request.method, status)
    if (codings) delete headers['content-encoding']
    if (decodes) delete headers['content-length']

    const { decompressedBody } = this.settings.limits
    async function* pieces(): AsyncGenerator<Buffer> {
      try {
        if (!decodes) return yield* raw
        yield* capped(
          (codings ?? []).reduce<AsyncIterable<Buffer>>((coded, coding) => undo(coded, coding.stream), raw),
          decompressedBody,
        )
      } catch (cause) {
        throw cause instanceof SwetchError ? cause : new UpstreamFailure(request.url, cause)
      } finally {
        raw.destroy()
      }
    }

    // A failure surfaces where the pieces are read, which may be later or never.
    raw.on('error', () => {})
    return { status, statusText, headers, delay, body: { pieces: pieces(), cancel: () => void raw.destroy() } }
  }
}

function outgoingHeaders(headers: RequestHeaders): RequestHeaders {
  const outgoing = filterHeaders(headers, (name) => !isConnectionHeader(name) && name !== 'content-length')
  if (outgoing['accept-encoding']) outgoing['accept-encoding'] = decodableOffers(outgoing['accept-encoding'])
  return outgoing
}

async function* undo(
  coded: AsyncIterable<Buffer>,
  decoderFor: (first: Buffer) => NodeJS.ReadWriteStream,
): AsyncGenerator<Buffer> {
  const iterator = coded[Symbol.asyncIterator]()
  const first = await iterator.next()
  // An empty body is no fault, whatever coding it claims.
  if (first.done) return

  async function* all(): AsyncGenerator<Buffer> {
    yield first.value
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  yield* pipeline(Readable.from(all()), decoderFor(first.value), () => {}) as AsyncIterable<Buffer>
}

async function* capped(pieces: AsyncIterable<Buffer>, limit: number): AsyncGenerator<Buffer> {
  let size = 0
  for await (const piece of pieces) {
    size += piece.length
    if (size > limit) {
      const message = `The response's body decompresses to more than ${limit} bytes. Raise limits.decompressedBody to allow it.`
      throw new SwetchError('SWETCH_LIMIT', message, { status: 502 })
    }
    yield piece
  }
}
