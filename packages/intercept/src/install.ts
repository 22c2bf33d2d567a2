import type { IncomingMessage } from 'node:http'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { createLog } from '@swetch/core/base'
import { type Message, type RequestHeaders, WEBSOCKET } from '@swetch/core/content'
import {
  type Answer,
  answerToError,
  type ClientSettings,
  type EngineRequest,
  type LeftAlone,
  type Steering,
} from '@swetch/core/exchange'
import type { OwnPorts } from '@swetch/core/run'
import { compileLeftAlone, isHttpAddress, mayPassUnrecorded, noteHttpAddress } from '@swetch/core/upstream'
import { acceptSocket, refuseSocket } from '@swetch/server'
import { socketError } from './client-socket'
import { goesToMock, interceptUndici } from './dispatcher'
import { interceptedFetch } from './engine-fetch'
import { type Destination, type Interception, mergeSteering } from './interception'
import { addEvidence, watchMadeValues } from './made-values'
import type { MemorySocket } from './memory-socket'
import { interceptNodeHttp } from './node-http'
import { interceptNodeHttp2 } from './node-http2'
import { isRefusedOffline, watchOtherConnections } from './other-connections'
import { watchOwnServers } from './own-servers'
import { patch, type Undo, undoAll } from './patch'

export interface InstallOptions extends Destination {
  /** Asked for each request, in the app's async context. */
  steer?: () => Steering
  /** Default: those of the servers that start in this process from now on. */
  ownPorts?: OwnPorts
  /** The global object of the app's code, where that runs in a sandbox. A test may have frozen its clock. */
  realm?: () => typeof globalThis
  /** Whether `send` leads to a server. */
  isRemote?: boolean
  /** Told of a request that is left alone. */
  onLeftAlone?: (url: string, reason: LeftAlone) => void
  /** Told of a connection that is not HTTP, by its `host:port`. */
  onConnection?: (address: string) => void
  /** Told of one that is refused, since the replay is offline. Default: a warning. */
  onRefusal?: (error: Error) => void
}

/** Sends the traffic of fetch, node:http, node:https, node:http2 and undici to a destination, until it is undone. */
export function installInterception(options: InstallOptions): Undo {
  const { ownPorts = new Set(), onLeftAlone, onRefusal = (error): void => createLog().warn(error.message) } = options
  const servers = watchOwnServers(ownPorts)
  const leftAlone = compileLeftAlone(options.bypass, (port) => ownPorts.has(port))
  const steer = (): Steering => mergeSteering(servers.steering() ?? {}, options.steer?.() ?? {})

  function takes(url: string, headers: RequestHeaders): boolean {
    if (SHIM_HEADER in headers || isForServer(url)) {
      noteHttpAddress(url)
      return false
    }

    const reason = leftAlone(url, headers)
    // A run's server passes these on. Left alone here, they would reach it all the same, through HTTPS_PROXY.
    if (reason === 'package manager' && options.isRemote) return true
    if (reason) onLeftAlone?.(url, reason)
    if (reason) noteHttpAddress(url)
    return !reason
  }

  function send(request: EngineRequest): Promise<Answer> {
    const { conversation, method, url } = request
    const sent = addEvidence(request, options.realm?.())
    if (!conversation) return options.send(sent)

    async function* messages(given: AsyncIterable<Message>): AsyncGenerator<Message> {
      for await (const message of given)
        yield { ...message, made: addEvidence({ method, url, headers: {}, body: message.bytes }).made }
    }
    const mayPass = method === WEBSOCKET && mayPassUnrecorded(url, options.bypass)
    return options.send({ ...sent, conversation: { messages: messages(conversation.messages), mayPass } })
  }

  function upgrade(incoming: IncomingMessage, url: string, steering: Steering, clientSettings?: ClientSettings): void {
    const socket = incoming.socket.on('error', () => {}) as unknown as MemorySocket
    const route = { url, isTransparent: true }
    acceptSocket(incoming, route, (request) =>
      send({ ...request, ...mergeSteering(request, steering), clientSettings }),
    )
      .catch(answerToError)
      .then((refusal) => {
        const { failure } = refusal ?? {}
        if (failure) socket.failPeer(socketError(failure.message, failure.code, new URL(url)))
        else if (refusal) refuseSocket(incoming, refusal, route)
      })
  }

  const interception: Interception = { send, takes, steer, upgrade, limits: options.limits }
  const undos = [servers.undo, interceptFetch(interception)]
  if (!options.replays({})) undos.push(watchMadeValues(options.realm?.().Math))
  // Bun has its own undici, which has no global dispatcher, and sends through fetch.
  if (!process.versions.bun) undos.push(interceptUndici(interception))
  if (options.onConnection || options.offline) {
    const isOwn = (address: URL): boolean => isForServer(address.origin) || leftAlone(address.href, {}) === 'own server'
    undos.push(
      watchOtherConnections({
        isKnown: (address) => isHttpAddress(address) || isOwn(address),
        isRefused: (address) =>
          !!options.offline && options.replays(steer()) && isRefusedOffline(address, options.bypass),
        onConnection: (address) => options.onConnection?.(address),
        onRefusal,
      }),
    )
  }
  return undoAll([...undos, interceptNodeHttp(interception), interceptNodeHttp2(interception)])
}

function isForServer(url: string): boolean {
  const server = process.env.SWETCH_SERVER
  return !!server && `${url}/`.startsWith(server.replace(/\/*$/, '/'))
}

function interceptFetch(interception: Interception): Undo {
  if (!globalThis.fetch) return () => {}

  return patch(globalThis, 'fetch', (below, isActive) => {
    const intercepted = interceptedFetch(interception, below)
    const fetch: typeof below = (input, init) => (isActive() && !goesToMock(init) ? intercepted : below)(input, init)
    return Object.assign(fetch, below)
  })
}
