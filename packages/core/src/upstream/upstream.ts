import { EventEmitter } from 'node:events'
import type { AddressInfo } from 'node:net'
import { type Duplex, pipeline, Readable } from 'node:stream'
import { RUN_HEADER, SCOPE_HEADER } from '@swetch/client/protocol'
import type * as Undici from 'undici'
import { now } from '../base/clock'
import { SwetchError } from '../base/errors'
import { lazy } from '../base/lazy'
import { codingsOf, decodableOffers } from '../content/compression'
import {
  filterHeaders,
  headerValue,
  isConnectionHeader,
  mayHaveBody,
  type RequestHeaders,
  type ResponseHeaders,
} from '../content/headers'
import type { BodyStream } from '../content/messages'
import { headersFromRaw } from '../content/raw-headers'
import type { EngineRequest } from '../exchange/exchange'
import { APP_LEFT, UpstreamFailure } from '../exchange/upstream-failure'
import type { Settings } from '../options/settings'
import type { Dialer } from './dialer'
import type { Forwarded } from './forwarding-rule'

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
  /** Where the engine's server listens, if it has one. No request may lead back there. */
  ownAddress: AddressInfo | undefined
  private dialer: Dialer | undefined
  private readonly dial = lazy(async () => {
    this.dialer = new (await import('./dialer')).Dialer(this.settings, this.ownAddress)
    return this.dialer
  })

  constructor(private readonly settings: Settings) {}

  /** Follows no redirect. Once the headers are in, only `body.cancel()` ends the request. */
  async send(request: EngineRequest): Promise<UpstreamResponse> {
    const dialer = this.dialer ?? (await this.dial())
    const signal = request.abortSignal?.()
    // undici takes an emitter for a signal, and that is much cheaper to make.
    const untilHeaders = Object.assign(new EventEmitter(), { aborted: signal?.aborted })
    const abort = (): void => {
      untilHeaders.aborted = true
      untilHeaders.emit('abort')
    }
    signal?.addEventListener('abort', abort)

    const started = now()
    try {
      const response = await dialer.request(request, {
        method: request.method,
        headers: outgoingHeaders(request),
        body: request.body,
        signal: untilHeaders,
        responseHeaders: 'raw',
      })
      return this.decoded(request, response, now() - started)
    } catch (cause) {
      throw failureOf(request, signal?.aborted ? APP_LEFT : cause)
    } finally {
      signal?.removeEventListener('abort', abort)
    }
  }

  /** A bare TCP connection to the URL's host and port. */
  tunnel(request: Forwarded): Promise<Duplex> {
    return this.socketTo(request, false)
  }

  /** A connection on which HTTP can be spoken to the URL's origin. */
  connect(request: Forwarded): Promise<Duplex> {
    return this.socketTo(request, request.url.startsWith('https:'))
  }

  async close(): Promise<void> {
    this.dialer?.close()
  }

  private socketTo(request: Forwarded, secure: boolean): Promise<Duplex> {
    return this.dial()
      .then((dialer) => dialer.socketTo(request, secure))
      .catch((cause) => Promise.reject(failureOf(request, cause)))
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
        throw failureOf(request, cause)
      } finally {
        raw.destroy()
      }
    }

    // A failure surfaces where the pieces are read, which may be later or never.
    raw.on('error', () => {})
    return { status, statusText, headers, delay, body: { pieces: pieces(), cancel: () => void raw.destroy() } }
  }
}

function failureOf({ url }: Forwarded, cause: unknown): SwetchError {
  return cause instanceof SwetchError ? cause : new UpstreamFailure(url, cause)
}

function outgoingHeaders({ headers, leftAlone }: EngineRequest): RequestHeaders {
  // The app's own server passes the scope on to the calls that it makes.
  const isForApp = (name: string): boolean =>
    leftAlone === 'own server' && (name === SCOPE_HEADER || name === RUN_HEADER)
  const outgoing = filterHeaders(
    headers,
    (name) => isForApp(name) || (!isConnectionHeader(name) && name !== 'content-length'),
  )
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
