import { once } from 'node:events'
import type { Server as HttpServer } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { UpstreamFailure } from '@swetch/core/exchange'
import { acceptHttp2 } from './accept-http2'
import { admittedRoute, askAdmitted } from './admit-conversation'
import type { Gateway } from './gateway'

/** Waits for a client's first bytes, and leaves them to be read. Undefined where it sends none. */
export async function firstBytes(socket: Socket): Promise<Buffer | undefined> {
  await once(socket, 'readable')
  const piece: Buffer | null = socket.read()
  if (piece) socket.unshift(piece)
  else socket.destroy()
  return piece ?? undefined
}

/** HTTP/2 in clear text starts with `PRI * HTTP/2.0`. */
export const startsHttp2 = (bytes: Buffer | undefined): boolean => bytes?.toString('latin1', 0, 4) === 'PRI '

/** Serves HTTP/2 in a tunnel, or on swetch's own address. */
export function proxyHttp2(gateway: Gateway, socket: Duplex): void {
  acceptHttp2(socket, {
    limits: gateway.engine.settings.limits,
    routeOf: (incoming) => admittedRoute(gateway, incoming),
    ask: (request, incoming) => askAdmitted(gateway, incoming, request),
    onFailure: (error) => error instanceof UpstreamFailure || gateway.report(error),
  })
}

/** Has a listener take HTTP/2 in clear text too. `keep` is given each socket that the listener does not know of. */
export function alsoAcceptHttp2(gateway: Gateway, listener: HttpServer, keep: (socket: Duplex) => void): void {
  const acceptors = listener.listeners('connection')
  const asHttp1 = (socket: Socket): void => {
    for (const accept of acceptors) accept.call(listener, socket)
    socket.resume()
  }

  listener.removeAllListeners('connection').on('connection', (socket: Socket) => {
    if (gateway.tunnels.has(socket)) return asHttp1(socket)
    keep(socket)
    firstBytes(socket).then(
      (bytes) => (startsHttp2(bytes) ? proxyHttp2(gateway, socket) : bytes && asHttp1(socket)),
      () => socket.destroy(),
    )
  })
}
