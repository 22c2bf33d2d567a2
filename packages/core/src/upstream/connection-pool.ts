// Requests go upstream through node:http. undici refuses answers that are legal, such as a 100 that nobody asked for,
// and waits on the global timers, which a test may have faked.
import type { EventEmitter } from 'node:events'
import http, { type IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { clearTimeout, nextTurn, setTimeout } from '../base/clock'
import type { RequestHeaders } from '../content/headers'
import type { Settings } from '../options/settings'
import { portOf, withoutBrackets } from './addresses'
import { OWN_TRAFFIC } from './undici'

type Open = () => Promise<Duplex>

export interface OwnRequest {
  method: string
  /** Their names are sent as they are spelled here. */
  headers: RequestHeaders
  body?: Buffer
  /** Emits `abort` to give the request up. An emitter is much cheaper to make than an AbortSignal. */
  signal: EventEmitter & { aborted?: boolean }
  /** Opens a connection for this request alone, in a pool that opens none. */
  open?: Open
}

/** Milliseconds that an idle connection is kept. Node's own servers close one after five seconds. */
const IDLE_TIME = 4000

const EXPECTS_BODY = /^(POST|PUT|PATCH|QUERY|PROPFIND|PROPPATCH)$/

/** Node's own class, from under any wrapper that nock or MSW has put in its place. */
function nativeClientRequest(): typeof http.ClientRequest {
  let { prototype } = http.ClientRequest
  while (Object.getPrototypeOf(prototype) instanceof http.OutgoingMessage) prototype = Object.getPrototypeOf(prototype)
  return prototype.constructor as typeof http.ClientRequest
}

/**
 * The connections to one origin. `open` makes a new one, with TLS on it where the origin needs that. Without it, each
 * request opens its own, which no other request may use.
 */
export class ConnectionPool {
  private readonly agent: http.Agent
  /** For each request that has no response yet: what makes it fail. */
  private readonly waiting = new Set<(error: Error) => void>()
  private readonly queue: (() => void)[] = []
  private freePlaces: number
  private isClosed = false

  constructor(
    private readonly origin: URL,
    private readonly settings: Settings,
    private readonly open: Open | undefined,
  ) {
    this.freePlaces = settings.upstream.connections || Number.POSITIVE_INFINITY
    this.agent = Object.assign(new http.Agent({ keepAlive: !!open, timeout: IDLE_TIME }), {
      [OWN_TRAFFIC]: true,
      protocol: origin.protocol,
      createConnection: (options: { open: Open }, done: (error: unknown, socket?: Duplex) => void): undefined =>
        void options.open().then((socket) => done(null, this.isClosed ? socket.destroy() : socket), done),
    })
  }

  /** Resolves when the final headers have come. `path` is a whole URL where the origin is a proxy. */
  async send(path: string, own: OwnRequest): Promise<IncomingMessage> {
    await this.takePlace()
    let request: http.ClientRequest
    try {
      // The upstream may have closed an idle connection while this process was busy.
      if (Object.keys(this.agent.freeSockets).length > 0) await nextTurn()
      if (own.signal.aborted || this.isClosed) throw new Error('aborted')
      request = this.start(path, own)
    } catch (error) {
      this.leavePlace()
      throw error
    }
    request.once('close', () => this.leavePlace())
    return this.responseTo(request, own)
  }

  close(): void {
    this.isClosed = true
    for (const fail of this.waiting) fail(new Error('aborted'))
    this.agent.destroy()
  }

  private start(path: string, { method, headers, body, open = this.open }: OwnRequest): http.ClientRequest {
    const { origin, agent } = this
    const request = new (nativeClientRequest())({
      agent,
      protocol: origin.protocol,
      host: withoutBrackets(origin.hostname),
      port: portOf(origin),
      method,
      path,
      headers: body ? { ...headers, [lengthName(headers)]: body.length } : headers,
      maxHeaderSize: this.settings.limits.headerSize,
      open,
    } as http.ClientRequestArgs)
    // Node puts a method in upper case, and drops the headers past the first thousand.
    Object.assign(request, { method, maxHeadersCount: 0 })
    // With no body, Node would send a length of 0 for every method that it does not know.
    if (!body && !EXPECTS_BODY.test(method)) request.useChunkedEncodingByDefault = false
    return request
  }

  private responseTo(request: http.ClientRequest, { body, signal }: OwnRequest): Promise<IncomingMessage> {
    const { headersTimeout } = this.settings.upstream

    return new Promise((resolve, reject) => {
      let timer: NodeJS.Timeout | undefined
      const stopWaiting = (): boolean => {
        clearTimeout(timer)
        return this.waiting.delete(fail)
      }
      const fail = (error: Error): void => {
        if (!stopWaiting()) return
        reject(error)
        request.destroy()
      }
      this.waiting.add(fail)

      signal.once('abort', () => fail(new Error('aborted')))
      request.once('socket', () => {
        if (headersTimeout > 0 && this.waiting.has(fail))
          timer = setTimeout(() => fail(timeoutError('Headers')), headersTimeout)
      })
      request.on('response', (response) => {
        stopWaiting()
        // A failure surfaces where the body is read, which may be later or never.
        resolve(response.on('error', () => {}))
        request.on('error', (error) => response.complete || response.destroy(error))
      })
      request.on('error', fail).on('close', () => this.waiting.has(fail) && fail(hangUp()))

      // Not `end(body)`, with which Node would re-encode a Content-Disposition.
      if (body) request.write(body)
      request.end()
    })
  }

  /** Node's agent counts a connection only once it is open, so it cannot hold back a burst of requests. */
  private async takePlace(): Promise<void> {
    if (this.freePlaces > 0) this.freePlaces--
    else await new Promise<void>((resolve) => this.queue.push(resolve))
  }

  private leavePlace(): void {
    const next = this.queue.shift()
    if (next) next()
    else this.freePlaces++
  }
}

const hangUp = (): Error => Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' })

function lengthName(headers: RequestHeaders): string {
  return 'Host' in headers ? 'Content-Length' : 'content-length'
}

/** Recordings and the shims know failures by the codes that Node's fetch gives them. */
function timeoutError(phase: 'Headers' | 'Body'): Error {
  return Object.assign(new Error(`${phase} Timeout Error`), { code: `UND_ERR_${phase.toUpperCase()}_TIMEOUT` })
}

/** A response's body as it came. It fails where the upstream is silent for `timeout` milliseconds while it is read. */
export async function* piecesOf(response: IncomingMessage, timeout: number): AsyncGenerator<Buffer> {
  const watch = (): NodeJS.Timeout | undefined =>
    timeout > 0 && !response.complete ? setTimeout(() => response.destroy(timeoutError('Body')), timeout) : undefined
  let timer = watch()
  try {
    for await (const piece of response) {
      clearTimeout(timer)
      yield piece
      timer = watch()
    }
  } catch (error) {
    // Node drops what it had buffered, and the app would have got that before the failure.
    for (const piece of unread(response)) yield piece
    throw error
  } finally {
    clearTimeout(timer)
  }
}

function* unread(response: IncomingMessage): Generator<Buffer> {
  for (let piece = response.read(); piece !== null; piece = response.read()) yield piece
}
