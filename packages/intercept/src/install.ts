import { MODE_HEADER, type Mode, SHIM_HEADER } from '@swetch/client/protocol'
import { createLog } from '@swetch/core/base'
import type { RequestHeaders } from '@swetch/core/content'
import { type Answer, answerToError, type EngineRequest, type LeftAlone, type Steering } from '@swetch/core/exchange'
import type { OwnPorts } from '@swetch/core/run'
import { compileLeftAlone, isWebSocket, webSocketRefusal } from '@swetch/core/upstream'
import { goesToMock, interceptUndici } from './dispatcher'
import { interceptedFetch } from './engine-fetch'
import { type Destination, type Interception, mergeSteering } from './interception'
import { watchMadeValues, withEvidence } from './made-values'
import { interceptNodeHttp } from './node-http'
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
  /** Told of a WebSocket that a replay refuses. Default: a warning. */
  onRefusal?: (error: Error) => void
}

/** Sends the traffic of fetch, node:http, node:https and undici to a destination, until it is undone. */
export function installInterception(options: InstallOptions): Undo {
  const { ownPorts = new Set(), onLeftAlone, onRefusal = (error): void => createLog().warn(error.message) } = options
  const servers = watchOwnServers(ownPorts)
  const leftAlone = compileLeftAlone(options.bypass, (port) => ownPorts.has(port))
  const steer = (): Steering => mergeSteering(servers.steering() ?? {}, options.steer?.() ?? {})

  function takes(url: string, headers: RequestHeaders): boolean {
    if (SHIM_HEADER in headers || isForServer(url)) return false

    const reason = leftAlone(url, headers)
    // A run's server passes these on. Left alone here, they would reach it all the same, through HTTPS_PROXY.
    if (reason === 'package manager' && options.isRemote) return true
    if (reason) onLeftAlone?.(url, reason)
    if (reason || !isWebSocket(headers)) return !reason
    return options.replays(mergeSteering({ mode: headers[MODE_HEADER] as Mode | undefined }, steer()))
  }

  async function send(request: EngineRequest): Promise<Answer> {
    if (!isWebSocket(request.headers)) return options.send(withEvidence(request, options.realm?.()))
    const refusal = webSocketRefusal(request.url)
    onRefusal(refusal)
    return answerToError(refusal)
  }

  const interception: Interception = { send, takes, steer, limits: options.limits }
  const undos = [servers.undo, interceptFetch(interception)]
  if (!options.replays({})) undos.push(watchMadeValues(options.realm?.().Math))
  // Bun has its own undici, which has no global dispatcher, and sends through fetch.
  if (!process.versions.bun) undos.push(interceptUndici(interception))
  return undoAll([...undos, interceptNodeHttp(interception)])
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
