import { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { spelledAs } from '@swetch/client/hop'
import { RUN_HEADER, SCOPE_HEADER } from '@swetch/client/protocol'
import { now, settlesWithin } from '../base/clock'
import { SwetchError } from '../base/errors'
import { lazy } from '../base/lazy'
import { codingMark, decodedPieces, needsExactBytes, startsAsCoded, withoutCoding } from '../content/coded-body'
import { codingsOfBody, decodableOffers } from '../content/compression'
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
import { piecesOf } from './connection-pool'
import type { Dialer } from './dialer'
import type { Forwarded } from './forwarding-rule'

export interface UpstreamResponse {
  status: number
  statusText: string
  /** They fit `body`: without a coding that was undone, and with a length only where it still holds. */
  headers: ResponseHeaders
  /** Milliseconds until the headers came. */
  delay: number
  /** Decoded, unless `headers` name a coding. Throws an `UpstreamFailure` where the upstream cuts it off. */
  body: BodyStream
  /** Empty until the body has been read to its end. */
  trailers: ResponseHeaders
  /** The coding that was undone, where the app would have seen it. */
  coding?: string
}

/** Milliseconds that headers wait for the start of a coded body, which shows whether it can be decoded. */
const TIME_TO_START = 200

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
      })
      return await this.responseOf(request, response, now() - started)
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

  private async responseOf(request: EngineRequest, raw: IncomingMessage, delay: number): Promise<UpstreamResponse> {
    const { upstream, limits } = this.settings
    const status = raw.statusCode as number
    const statusText = Buffer.from(raw.statusMessage ?? '', 'latin1').toString()
    const sent = headersFromRaw(raw.rawHeaders)
    const headers = endToEnd(sent)
    const trailers: ResponseHeaders = {}

    const coded = piecesOf(raw, upstream.bodyTimeout)
    const isCoded = mayHaveBody(request.method, status) && codingsOfBody(headers).length > 0
    const mayDecode = isCoded && !(request.seesCodings && passesAsItCame(request, sent))
    const first = mayDecode && request.seesCodings ? coded.next() : undefined
    const decodes = mayDecode && (!first || (await mayBeCoded(headers, first)))

    async function* asItCame(): AsyncGenerator<Buffer> {
      const start = await first
      if (start && !start.done) yield start.value
      yield* coded
    }
    async function* pieces(): AsyncGenerator<Buffer> {
      try {
        yield* decodes ? capped(decodedPieces(headers, asItCame()), limits.decompressedBody) : asItCame()
        Object.assign(trailers, endToEnd(headersFromRaw(raw.rawTrailers)))
      } catch (cause) {
        throw failureOf(request, cause)
      } finally {
        raw.destroy()
      }
    }

    // Where all has arrived, the connection can serve another request.
    const cancel = (): void => void (raw.complete && !raw.readableDidRead ? raw.resume() : raw.destroy())
    const response = { status, statusText, headers, delay, trailers, body: { pieces: pieces(), cancel } }
    if (!decodes) return response

    const mark = codingMark(headerValue(headers, 'content-encoding') as string, request.headers['accept-encoding'])
    return { ...response, headers: withoutCoding(headers), coding: request.seesCodings ? mark : undefined }
  }
}

const endToEnd = (headers: ResponseHeaders): ResponseHeaders =>
  filterHeaders(headers, (name) => !isConnectionHeader(name))

function passesAsItCame({ leftAlone, headers }: EngineRequest, sent: ResponseHeaders): boolean {
  return leftAlone !== undefined || needsExactBytes(sent, headers['accept-encoding'])
}

/** False of a body that is not in the coding which it claims. The app's own client is the judge of that one. */
async function mayBeCoded(headers: ResponseHeaders, first: Promise<IteratorResult<Buffer>>): Promise<boolean> {
  if (!(await settlesWithin(TIME_TO_START, first))) return true
  return first.then(
    ({ done, value }) => !done && startsAsCoded(headers, value),
    () => true,
  )
}

function failureOf({ url }: Forwarded, cause: unknown): SwetchError {
  return cause instanceof SwetchError ? cause : new UpstreamFailure(url, cause)
}

function outgoingHeaders({ url, headers, headerNames = [], leftAlone }: EngineRequest): RequestHeaders {
  // The app's own server passes the scope on to the calls that it makes.
  const isForApp = (name: string): boolean =>
    leftAlone === 'own server' && (name === SCOPE_HEADER || name === RUN_HEADER)
  const outgoing = filterHeaders<string>(
    { host: new URL(url).host, ...headers },
    (name) => isForApp(name) || (!isConnectionHeader(name) && name !== 'content-length'),
  )
  if (outgoing['accept-encoding']) outgoing['accept-encoding'] = decodableOffers(outgoing['accept-encoding'])
  // Some servers send trailers only to a client that says it takes them.
  if (/\btrailers\b/i.test(headers.te ?? '')) outgoing.te = 'trailers'
  return spelledAs(headerNames, outgoing)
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
