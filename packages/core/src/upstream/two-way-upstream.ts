import type { Duplex } from 'node:stream'
import { SwetchError } from '../base/errors'
import { lazy } from '../base/lazy'
import { WEBSOCKET } from '../content/transcript'
import type { EngineRequest } from '../exchange/exchange'
import { HTTP2_HEADER } from '../exchange/http2-streams'
import { UpstreamFailure } from '../exchange/upstream-failure'
import type { Settings } from '../options/settings'
import { noteHttpAddress } from './http-addresses'
import { openSocket } from './open-socket'
import type { OpenedResponse } from './opened-response'
import { Upstream, type UpstreamResponse } from './upstream'

/** The way to the real APIs, also for WebSockets and HTTP/2. */
export class TwoWayUpstream extends Upstream {
  private readonly opened = new WeakMap<EngineRequest, Promise<OpenedResponse>>()
  private readonly connections = new Set<Duplex>()
  private readonly http2 = lazy(
    async () => new (await import('./http2-sessions')).Http2Sessions((request) => this.connectTo(request), this.given),
  )

  constructor(private readonly given: Settings) {
    super(given)
  }

  override async send(request: EngineRequest): Promise<UpstreamResponse> {
    if (request.conversation) return this.open(request)
    noteHttpAddress(request.url)
    if (!request.headers[HTTP2_HEADER]) return super.send(request)
    return (await (await this.http2()).send(request)) ?? super.send(request)
  }

  /** Opens a conversation. Asked again for the same request, it gives the same response. */
  open(request: EngineRequest): Promise<OpenedResponse> {
    const opening = async (): Promise<OpenedResponse> => {
      if (request.method !== WEBSOCKET) return (await this.http2()).open(request)
      return openSocket(request, await this.connectTo(request), this.given)
    }
    const response =
      this.opened.get(request) ??
      opening().catch((cause) =>
        Promise.reject(cause instanceof SwetchError ? cause : new UpstreamFailure(request.url, cause)),
      )
    this.opened.set(request, response)
    return response
  }

  override close(): Promise<void> {
    for (const connection of this.connections) connection.destroy()
    return super.close()
  }

  /** For HTTP/2 it is a bare connection, since TLS must then offer that protocol. */
  private async connectTo(request: EngineRequest): Promise<Duplex> {
    noteHttpAddress(request.url)
    const connection = await (request.method === WEBSOCKET ? this.connect(request) : this.tunnel(request))
    this.connections.add(connection)
    return connection.once('close', () => this.connections.delete(connection))
  }
}
