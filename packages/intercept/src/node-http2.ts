import type * as Http2 from 'node:http2'
import { syncBuiltinESMExports } from 'node:module'
import type { Socket } from 'node:net'
import { promisify } from 'node:util'
import type { Steering } from '@swetch/core/exchange'
import { definedIn } from '@swetch/core/library'
import { OWN_TRAFFIC } from '@swetch/core/upstream'
import { acceptHttp2, nodeHttp2 } from '@swetch/server'
import { urlOf } from './connection'
import { type Interception, mergeSteering } from './interception'
import { MemorySocket } from './memory-socket'
import { patch, type Undo } from './patch'

/** Intercepts node:http2, and with it gRPC and the AWS clients that speak HTTP/2. */
export function interceptNodeHttp2(interception: Interception): Undo {
  const undo = patch(nodeHttp2(), 'connect', (below, isActive) => {
    const connect = (authority: string | URL, given?: object, listener?: () => void): Http2.ClientHttp2Session => {
      const options = (typeof given === 'function' ? {} : { ...given }) as Http2.SecureClientSessionOptions
      const origin = URL.canParse(String(authority)) ? new URL(authority).origin : 'null'
      if (!isActive() || OWN_TRAFFIC in options || origin === 'null' || !interception.takes(`${origin}/`, {}))
        return below(authority, given, listener)

        // gRPC has made a connection of its own by now, which would keep the process alive.
      ;(options.createConnection?.(new URL(origin), options) as Socket | undefined)?.on('error', () => {}).destroy()
      const onConnect = typeof given === 'function' ? (given as () => void) : listener
      return connectInMemory(interception, origin, options, (own) => below(authority, own, onConnect))
    }
    const promised = (authority: string | URL, options?: object): Promise<Http2.ClientHttp2Session> =>
      new Promise((resolve, reject) => {
        const session = connect(authority, options, () => resolve(session.off('error', reject))).once('error', reject)
      })
    return Object.assign(connect, { [promisify.custom]: promised })
  })

  syncBuiltinESMExports()
  return () => {
    undo()
    syncBuiltinESMExports()
  }
}

function connectInMemory(
  interception: Interception,
  origin: string,
  options: Http2.SecureClientSessionOptions,
  open: (options: object) => Http2.ClientHttp2Session,
): Http2.ClientHttp2Session {
  const [client, served] = MemorySocket.pair()
  const { ca, cert, key, pfx, passphrase, rejectUnauthorized } = options
  const tls = definedIn({ ca, cert, key, pfx, passphrase, rejectUnauthorized })
  // A session outlives a test, so each stream is steered as the code that opened it.
  const steerings = new Map<Http2.ClientHttp2Stream, Steering>()
  const steeringOfId = (id: number | undefined): Steering =>
    [...steerings].find(([stream]) => stream.id === id)?.[1] ?? {}

  acceptHttp2(served, {
    limits: interception.limits,
    routeOf: (incoming) => ({ url: urlOf(origin, incoming.url as string), isTransparent: true }),
    ask: (request, _, id) =>
      interception.send({
        ...request,
        ...mergeSteering(request, steeringOfId(id)),
        clientSettings: Object.keys(tls).length > 0 ? { tls } : undefined,
      }),
  })

  const session = open({ ...options, createConnection: () => client })
  const { request } = session
  session.request = (...values): Http2.ClientHttp2Stream => {
    const stream = request.apply(session, values)
    steerings.set(stream, interception.steer())
    return stream.once('close', () => steerings.delete(stream))
  }
  return session
}
