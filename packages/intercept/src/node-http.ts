import http, { type ClientRequest, type ClientRequestArgs } from 'node:http'
import https from 'node:https'
import { syncBuiltinESMExports } from 'node:module'
import type { Socket } from 'node:net'
import { nodeHttpCode } from '@swetch/client/errors'
import { OWN_TRAFFIC, withoutBrackets } from '@swetch/core/upstream'
import { settingsOfAgent, withCredentials } from './client-settings'
import { emitConnecting } from './client-socket'
import { connect, urlOf } from './connection'
import { type Interception, plainHeaders } from './interception'
import { patch, type Undo, undoAll } from './patch'

/** All that Node asks of an agent. Its types leave `addRequest` out. */
interface Agent {
  addRequest(request: ClientRequest, options: ClientRequestArgs): void
  options?: { timeout?: number }
}

/** Intercepts node:http and node:https, and with them axios, got, node-fetch and the like. */
export function interceptNodeHttp(interception: Interception): Undo {
  const intercepting = (below: Agent['addRequest'], isActive: () => boolean): Agent['addRequest'] =>
    function (this: Agent, ...call) {
      if (!isActive() || !take(interception, this, ...call)) below.apply(this, call)
    }

  const undo = undoAll([
    // On the prototype, since apps keep `http.request` in a variable, perhaps from before this patch.
    patch(http.Agent.prototype as unknown as Agent, 'addRequest', intercepting),
    ...[http, https].flatMap((module) =>
      (['request', 'get'] as const).map((name) =>
        patch(module as typeof http, name, (below, isActive) => (...call: unknown[]): ClientRequest => {
          const adapted = isActive() ? call.map((value) => withPatchedAgent(value, module, isActive)) : call
          return Reflect.apply(below, module, adapted)
        }),
      ),
    ),
  ])

  /** Covers the requests that no `http.Agent` would see: those of tunnelling agents, and of the `ws` package. */
  function withPatchedAgent(value: unknown, module: typeof http | typeof https, isActive: () => boolean): unknown {
    const { agent, createConnection } = (value ?? {}) as ClientRequestArgs
    if (createConnection && agent == null)
      return { ...(value as object), agent: Object.assign(new module.Agent(), { createConnection }) }

    const foreign = agent as Agent | undefined
    if (agent instanceof http.Agent || typeof foreign?.addRequest !== 'function') return value
    const addRequest = intercepting(foreign.addRequest.bind(foreign), isActive)
    return { ...(value as object), agent: Object.create(foreign, { addRequest: { value: addRequest } }) }
  }

  syncBuiltinESMExports()
  return () => {
    undo()
    syncBuiltinESMExports()
  }
}

function take(interception: Interception, agent: Agent, request: ClientRequest, options: ClientRequestArgs): boolean {
  if (OWN_TRAFFIC in agent || options.socketPath || request.method === 'CONNECT') return false

  const host = withoutBrackets(request.host)
  const address = `${request.protocol}//${host.includes(':') ? `[${host}]` : host}:${options.port}`
  if (!URL.canParse(address)) return false
  const { origin } = new URL(address)
  const url = urlOf(origin, request.path)
  if (!URL.canParse(url) || !interception.takes(url, plainHeaders(request.getHeaders()))) return false

  const isToProxy = new URL(url).origin !== origin
  const proxy = isToProxy ? withCredentials(new URL(origin), request.getHeader('proxy-authorization')) : undefined
  const connection = connect(interception, origin, {
    settings: settingsOfAgent(agent, request, options, url, proxy),
    codeOf: nodeHttpCode,
  })
  const socket = connection as unknown as Socket
  // nock and MSW come first: they answer what they mock, and ask this agent to connect the rest.
  if ('customAgent' in agent) {
    agent.customAgent = Object.assign(new http.Agent(), { createConnection: () => socket })
    return false
  }

  emitConnecting(connection, new URL(origin))
  socket.setTimeout(options.timeout ?? agent.options?.timeout ?? 0).once('free', () => socket.destroy())
  request.onSocket(socket)
  return true
}
