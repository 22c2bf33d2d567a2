import type { IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { messageOf, now, sleep } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import type { EngineRequest, LeftAlone } from '@swetch/core/exchange'
import { unpackClientSettings } from '@swetch/core/run'
import { compileLeftAlone, isLoopback, isThisMachine, type LeftAloneTest, pathOf, portOf } from '@swetch/core/upstream'
import { CONTROL_PATH, Guards } from './guards'
import { routeToTarget } from './target'
import { isProxied, type Route, routeInPath } from './wire/incoming'

/** What `swetch run` adds to a server. */
export interface RunWatch {
  /** What the run's own processes show to set their TLS and proxy settings. */
  key: string
  isOwnPort(port: number): boolean
  onLeftAlone(url: string, reason: LeftAlone): void
  /** Told of a failure that the journal does not have. `message` is masked. */
  onFailure(message: string): void
}

/** What a CONNECT request settled for the requests inside its tunnel. */
export interface Tunnel {
  origin: string
  proxyAuthorization?: string
}

/** Milliseconds that a miss waits for a server of the run to start. */
const TIME_TO_LISTEN = 2000

/** What every way in over HTTP shares. */
export class Gateway {
  readonly guards: Guards
  readonly leftAlone: LeftAloneTest
  readonly tunnels = new WeakMap<object, Tunnel>()
  private readonly deadlines = new Map<string, number>()

  constructor(
    readonly engine: Engine,
    private readonly address: AddressInfo,
    private readonly watch?: RunWatch,
  ) {
    this.guards = new Guards(engine.settings, isLoopback(address.address))
    this.leftAlone = compileLeftAlone(engine.settings.bypass, watch?.isOwnPort)
  }

  /** Gives a proxy client's request its whole URL, unless that is swetch's own: then it is like any direct one. */
  normalise(incoming: IncomingMessage): void {
    const tunnel = this.tunnels.get(incoming.socket)
    if (tunnel) {
      if (!isProxied(incoming)) incoming.url = tunnel.origin + incoming.url
      incoming.headers['proxy-authorization'] ??= tunnel.proxyAuthorization
    }

    const typed = incoming.url as string
    if (!isProxied(incoming) || !URL.canParse(typed)) return
    const url = new URL(typed)
    if (portOf(url) === this.address.port && isThisMachine(url.hostname)) incoming.url = pathOf(typed)
  }

  /** Undefined where the request is for swetch itself. */
  routeOf(incoming: IncomingMessage): Route | undefined {
    const url = incoming.url as string
    if (isProxied(incoming)) return { url, isTransparent: true }
    return (
      routeInPath(incoming) ??
      (CONTROL_PATH.test(url) ? undefined : routeToTarget(this.engine.settings.targets, incoming))
    )
  }

  /** Adds what decides whether, and how, a request may go upstream. */
  admit<Request extends Pick<EngineRequest, 'url' | 'headers' | 'body' | 'isStranger' | 'leftAlone' | 'seesCodings'>>(
    incoming: IncomingMessage,
    request: Request,
  ): Request {
    unpackClientSettings(request, this.watch?.key)
    // The hook is given a body as text.
    if (this.engine.settings.respond) request.seesCodings = false
    request.isStranger = this.guards.isStranger(incoming)
    request.leftAlone = this.leftAlone(request.url, request.headers)
    if (request.leftAlone) this.watch?.onLeftAlone(request.url, request.leftAlone)
    return request
  }

  get isRun(): boolean {
    return this.watch !== undefined
  }

  /** Whether a process of the run soon listens where this request goes. Waits once for each origin on this machine. */
  async becomesOwnServer({ url, headers }: EngineRequest): Promise<boolean> {
    const { origin, hostname } = new URL(url)
    if (!isThisMachine(hostname)) return false

    const deadline = this.deadlines.get(origin) ?? now() + TIME_TO_LISTEN
    this.deadlines.set(origin, deadline)
    while (this.leftAlone(url, headers) !== 'own server') {
      if (now() > deadline) return false
      await sleep(25)
    }
    this.noteOwnServer(url)
    return true
  }

  /** Has the run's summary name a server of the run that was asked for. */
  noteOwnServer(url: string): void {
    this.watch?.onLeftAlone(url, 'own server')
  }

  /** Tells the user of a request that failed before it reached the engine. */
  report(error: unknown): void {
    const message = this.engine.maskText(messageOf(error))
    if (this.watch) this.watch.onFailure(message)
    else this.engine.log.warnOnce(message, message)
  }
}
