import { once } from 'node:events'
import { STATUS_CODES } from 'node:http'
import http2, { type ClientHttp2Session, type ClientHttp2Stream, type IncomingHttpHeaders } from 'node:http2'
import { isIP, type Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import tls from 'node:tls'
import { now } from '../base/clock'
import { SwetchError } from '../base/errors'
import type { Message, Opening } from '../content/conversation'
import { digest } from '../content/digest'
import { filterHeaders, isConnectionHeader, type ResponseHeaders } from '../content/headers'
import { methodOfStream, NOTHING } from '../content/transcript'
import type { EngineRequest } from '../exchange/exchange'
import {
  headersOfHttp2,
  isFramed,
  isMessageCodingHeader,
  messagesOfStream,
  writeToStream,
} from '../exchange/http2-streams'
import { APP_LEFT, UpstreamFailure } from '../exchange/upstream-failure'
import type { Settings } from '../options/settings'
import { compileUrlPattern } from '../options/url-pattern'
import { pathOf, withoutBrackets } from './addresses'
import { compileForwardingRule } from './forwarding-rule'
import { NO_BODY, type OpenedResponse } from './opened-response'
import { tlsOptionsOf, withClientTls } from './tls-options'
import { OWN_TRAFFIC } from './undici'
import type { UpstreamResponse } from './upstream'

const { NGHTTP2_CANCEL, NGHTTP2_INTERNAL_ERROR } = http2.constants

/** Speaks HTTP/2 to upstreams, on one session for each. */
export class Http2Sessions {
  /** Undefined stands for an upstream that has chosen HTTP/1.1. */
  private readonly sessions = new Map<string, Promise<ClientHttp2Session | undefined>>()
  private readonly streamCounts = new WeakMap<ClientHttp2Session, number>()
  private readonly checkRule: ReturnType<typeof compileForwardingRule>

  constructor(
    private readonly dial: (request: EngineRequest) => Promise<Duplex>,
    private readonly settings: Settings,
  ) {
    this.checkRule = compileForwardingRule(settings)
  }

  /** An ordinary request. Undefined where the upstream does not speak HTTP/2. */
  async send(request: EngineRequest): Promise<UpstreamResponse | undefined> {
    const failureOf = (cause: unknown): Error =>
      cause instanceof SwetchError ? cause : new UpstreamFailure(request.url, cause)
    try {
      const stream = await this.streamFor(request, request.method)
      if (!stream) return undefined
      if (stream.writable) stream.end(request.body)

      const trailers: ResponseHeaders = {}
      stream.once('trailers', (given) => Object.assign(trailers, headersOfHttp2(given)))
      async function* pieces(source: ClientHttp2Stream): AsyncGenerator<Buffer> {
        try {
          yield* source
          if (source.rstCode) throw new Error(`the stream was reset with code ${source.rstCode}`)
        } catch (cause) {
          throw failureOf(cause)
        }
      }
      const body = { pieces: pieces(stream), cancel: (): void => void stream.close(NGHTTP2_CANCEL) }
      return { ...(await this.headOf(stream, request)), body, trailers }
    } catch (cause) {
      throw failureOf(cause)
    }
  }

  /** A two-way stream. */
  async open(request: EngineRequest): Promise<OpenedResponse> {
    const stream = await this.streamFor(request, methodOfStream(request.method))
    if (!stream) throw new Error('it does not speak HTTP/2')
    void sendAll(stream, request)

    let received: AsyncIterable<Message> = (async function* (): AsyncGenerator<Message> {})()
    // At once, since the trailers may follow in the same turn.
    stream.once('response', (headers) => {
      received = messagesOfStream(stream, headersOfHttp2(headers), this.settings.limits)
    })
    const head = await this.headOf(stream, request)

    async function* messages(source: ClientHttp2Stream): AsyncGenerator<Message> {
      for await (const message of received) {
        yield message
        if (message.kind === 'end') return
      }
      if (!request.abortSignal?.()?.aborted)
        yield { kind: 'end', bytes: NOTHING, code: source.rstCode || NGHTTP2_INTERNAL_ERROR }
    }
    const headers = filterHeaders(head.headers, (name) => !isMessageCodingHeader(name) && name !== 'content-length')
    return { ...head, headers, body: NO_BODY, messages: messages(stream) }
  }

  private headOf(stream: ClientHttp2Stream, request: EngineRequest): Promise<Omit<UpstreamResponse, 'body'>> {
    const started = now()
    const signal = request.abortSignal?.()

    return new Promise<IncomingHttpHeaders>((resolve, reject) => {
      const giveUp = (cause: unknown): void => {
        reject(cause)
        stream.close(NGHTTP2_CANCEL)
      }
      const leave = (): void => giveUp(APP_LEFT)
      const timeout = { code: 'UND_ERR_HEADERS_TIMEOUT', message: 'no headers came in time' }
      const timer = setTimeout(() => giveUp(timeout), this.settings.upstream.headersTimeout).unref()
      const stopWaiting = (): void => {
        clearTimeout(timer)
        signal?.removeEventListener('abort', leave)
      }
      if (signal?.aborted) leave()
      signal?.addEventListener('abort', leave)
      stream.once('response', stopWaiting).once('close', stopWaiting).once('response', resolve).on('error', reject)
      stream.once('close', () => reject(signal?.aborted ? APP_LEFT : new Error('the stream was closed')))
    }).then((headers) => {
      const status = Number(headers[':status'])
      const statusText = STATUS_CODES[status] ?? ''
      return { status, statusText, headers: headersOfHttp2(headers), trailers: {}, delay: now() - started }
    })
  }

  private async streamFor(request: EngineRequest, method: string): Promise<ClientHttp2Stream | undefined> {
    // A session that is open already must not take a request past the rule.
    this.checkRule(request)
    const session = await this.sessionFor(request)
    if (!session) return undefined

    const { url, headers, body, conversation } = request
    // With no offer of a coding the body comes as it is, and so can be masked.
    const isPassedOn = (name: string): boolean =>
      !isConnectionHeader(name) && !/^(host|content-length|accept-encoding)$/.test(name)
    const sent = {
      ...filterHeaders(headers, isPassedOn),
      ...(headers.te === 'trailers' && { te: 'trailers' }),
      ...(body && { 'content-length': body.length }),
      ':method': method,
      ':path': pathOf(url),
      ':authority': headers.host ?? new URL(url).host,
    }
    const stream = session.request(sent, { endStream: !body && !conversation }).on('error', () => {})

    // An idle session must not keep the process alive.
    const count = (change: number): void => {
      this.streamCounts.set(session, (this.streamCounts.get(session) ?? 0) + change)
      if (!session.destroyed) session[this.streamCounts.get(session) ? 'ref' : 'unref']()
    }
    count(1)
    return stream.once('close', () => count(-1))
  }

  private sessionFor(request: EngineRequest): Promise<ClientHttp2Session | undefined> {
    // A client's certificate is for its own requests alone.
    const key = `${new URL(request.url).origin} ${digest(JSON.stringify(request.clientSettings ?? {}), 32)}`
    const known = this.sessions.get(key)
    if (known) return known

    const opening = this.openSession(request)
    const forget = (): void => void (this.sessions.get(key) === opening && this.sessions.delete(key))
    this.sessions.set(key, opening)
    opening.then((session) => session?.on('error', forget).once('goaway', forget).once('close', forget), forget)
    return opening
  }

  private async openSession(request: EngineRequest): Promise<ClientHttp2Session | undefined> {
    const { origin, hostname, protocol } = new URL(request.url)
    const { upstream } = this.settings
    let socket = (await this.dial(request)) as Socket

    if (protocol === 'https:') {
      const host = withoutBrackets(hostname)
      const certificate = upstream.clientCertificates?.find(({ url }) => compileUrlPattern(url)(request.url))
      const secure = tls.connect({
        ...(!isIP(host) && { servername: host }),
        ...withClientTls(tlsOptionsOf(upstream, certificate), request.clientSettings?.tls),
        host,
        socket,
        ALPNProtocols: ['h2', 'http/1.1'],
      })
      await once(secure, 'secureConnect')
      if (secure.alpnProtocol !== 'h2') return void secure.destroy()
      socket = secure
    }
    return http2.connect(origin, { createConnection: () => socket, [OWN_TRAFFIC]: true } as object)
  }
}

async function sendAll(stream: ClientHttp2Stream, { conversation, headers }: EngineRequest): Promise<void> {
  try {
    for await (const message of (conversation as Opening).messages) {
      if (message.kind === 'end') stream.end()
      else await writeToStream(stream, message, isFramed(headers))
    }
    stream.close(NGHTTP2_CANCEL)
  } catch (error) {
    stream.destroy(error as Error)
  }
}
