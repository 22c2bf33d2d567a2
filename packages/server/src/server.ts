import { once } from 'node:events'
import { createServer, type Server as HttpServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { clearTimeout, codeOf, lazy, messageOf, SwetchError, setTimeout, sleep } from '@swetch/core/base'
import { createApi, Engine } from '@swetch/core/engine'
import { answerToError } from '@swetch/core/exchange'
import { type Api, resolveSettings, type ServerOptions, type Settings } from '@swetch/core/options'
import { answerClientError } from './client-error'
import { Gateway, type RunWatch } from './gateway'
import { acceptHandovers } from './handover'
import type { LocalCa } from './local-ca'
import { takeShortcut } from './shortcut'
import { Incoming } from './upgrade'
import { sendRefusal } from './wire/outgoing'

export interface Server extends Api {
  /** Such as `http://127.0.0.1:8008`. */
  url: string
  port: number
  /** Finishes the writes, and stops listening. */
  close(): Promise<void>
}

/** Longer than any client keeps an idle connection, so that the server never closes one that is about to be used. */
const KEEP_ALIVE = 120_000
/** Milliseconds that closing gives clients to take their last bytes. */
const LAST_BYTES = 500
const ON_THE_WIRE = 25

/**
 * Starts a swetch server.
 *
 * ```ts
 * const proxy = await server({ port: 0 })
 * const fetch = swetch({ server: proxy.url })
 * ```
 */
export async function server(options?: ServerOptions): Promise<Server> {
  return serve(new Engine(resolveSettings(options)))
}

/** Puts an engine on its port. Closing the server closes the engine. */
export async function serve(engine: Engine, run?: RunWatch & { ca: LocalCa }): Promise<Server> {
  const { settings } = engine
  const listener = createServer({
    IncomingMessage: Incoming,
    maxHeaderSize: settings.limits.headerSize,
    keepAliveTimeout: KEEP_ALIVE,
  }) as HttpServer
  listener.on('clientError', (error, socket) => answerClientError(error, socket, settings.limits))
  await listen(listener, settings)

  const ownAddress = listener.address() as AddressInfo
  engine.upstream.ownAddress = ownAddress
  const gateway = new Gateway(engine, ownAddress, run)
  listener.on('request', requestListener(gateway))
  const endHandovers = acceptHandovers(gateway, listener, run?.ca)

  const { address, port } = ownAddress
  const host = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : address
  return {
    ...createApi(engine),
    // A request that the app has only just sent is still on the wire.
    flush: () => sleep(ON_THE_WIRE).then(() => engine.flush()),
    url: `http://${host.includes(':') ? `[${host}]` : host}:${port}`,
    port,
    close: lazy(() => stop(listener, engine, endHandovers)),
  }
}

function requestListener(gateway: Gateway): RequestListener {
  const app = lazy(async () => (await import('./app')).createApp(gateway))

  return (incoming, response) => {
    gateway.normalise(incoming)
    const refusal = gateway.guards.refusalOf(incoming)
    if (refusal) {
      gateway.report(refusal)
      return sendRefusal(response, answerToError(refusal))
    }

    if (takeShortcut(gateway, incoming, response)) return
    app().then(
      (handle) => handle(incoming, response),
      (error) => failToLoad(gateway.engine, response, error),
    )
  }
}

function failToLoad(engine: Engine, response: ServerResponse, error: unknown): void {
  engine.log.warn(`Could not load the Koa app: ${messageOf(error)}. Install swetch again.`)
  response.destroy()
}

async function listen(listener: HttpServer, { host, port }: Settings): Promise<void> {
  try {
    // The default backlog of 511 would drop connections when thousands come at once.
    await once(listener.listen({ host, port, backlog: 4096 }), 'listening')
  } catch (cause) {
    if (codeOf(cause) === 'EADDRINUSE') {
      const message = `Port ${port} is in use, perhaps by another swetch. Stop that, or choose another port (--port 0 takes a free one).`
      throw new SwetchError('SWETCH_PORT_IN_USE', message, { cause })
    }
    throw new SwetchError(
      'SWETCH_CANNOT_LISTEN',
      `Cannot listen on ${host}:${port} (${messageOf(cause)}). Choose another host or port.`,
      { cause },
    )
  }
}

async function stop(listener: HttpServer, engine: Engine, endHandovers: () => void): Promise<void> {
  const stopped = new Promise((resolve) => listener.close(resolve))
  await engine.close()

  listener.closeIdleConnections()
  const timer = setTimeout(() => {
    listener.closeAllConnections()
    endHandovers()
  }, LAST_BYTES)
  await stopped
  clearTimeout(timer)
}
