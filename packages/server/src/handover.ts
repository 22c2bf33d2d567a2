import type { Server as HttpServer, IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { codeOf } from '@swetch/core/base'
import { NOTHING } from '@swetch/core/content'
import { writeRawAnswer } from './client-error'
import type { Gateway } from './gateway'
import type { LocalCa } from './local-ca'
import { alsoAcceptHttp2 } from './proxy-http2'
import { serveWebSocket } from './upgrade'

/** Takes the sockets that Node's server hands over: tunnels and WebSockets. Returns the function that ends them. */
export function acceptHandovers(gateway: Gateway, listener: HttpServer, givenCa?: LocalCa): () => void {
  const sockets = new Set<Duplex>()
  let opening = givenCa && Promise.resolve(givenCa)

  // A failure is not kept, so that mending the folder needs no restart.
  const ca = (): Promise<LocalCa> => {
    opening ??= import('./local-ca').then(({ LocalCa }) => LocalCa.open(gateway.engine.settings.dataDirectory))
    opening.catch(() => (opening = undefined))
    return opening
  }

  const take = (socket: Duplex, head: Buffer): void => {
    sockets.add(socket)
    socket.on('error', () => socket.destroy()).once('close', () => sockets.delete(socket))
    if (head.length > 0) socket.unshift(head)
  }
  const report = (error: unknown): void => {
    if (codeOf(error)?.startsWith('SWETCH_')) gateway.report(error)
  }

  // A client that takes swetch's own address for its API may speak HTTP/2 from the first byte.
  if (gateway.engine.settings.targets.length > 0) alsoAcceptHttp2(gateway, listener, (socket) => take(socket, NOTHING))
  listener.on('upgrade', (incoming: IncomingMessage, socket: Duplex, head: Buffer) => {
    take(socket, head)
    serveWebSocket(gateway, incoming).catch((error) => {
      report(error)
      writeRawAnswer(socket, error)
    })
  })
  listener.on('connect', (incoming: IncomingMessage, socket: Duplex, head: Buffer) => {
    take(socket, head)
    import('./tunnel')
      .then(({ openTunnel }) => openTunnel(gateway, listener, ca, incoming))
      .catch((error) => {
        report(error)
        socket.destroy()
      })
  })

  return () => {
    for (const socket of sockets) socket.destroy()
  }
}
