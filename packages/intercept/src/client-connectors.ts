// Connectors for the settings of a client that are code, and so cannot be handed to swetch as data.
import { once } from 'node:events'
import type { ClientRequest } from 'node:http'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'
import { codeOf, messageOf } from '@swetch/core/base'
import type { ConnectionPlan, Connector, SocketOptions } from '@swetch/core/exchange'
import { connectWith, noteHttpAddress, openerOf, portOf, withoutBrackets } from '@swetch/core/upstream'
import type * as Undici from 'undici'

/** An agent that is built on the agent-base package. Before its version 7, `connect` was named `callback`. */
type ConnectingAgent = Partial<
  Record<'connect' | 'callback', (request: ClientRequest, options: object) => Promise<Socket | ConnectingAgent>>
>

/** Connects as swetch would, with these options added. */
export function connectorWithOptions(options: SocketOptions): Connector {
  return connectorOf(!!options.path, (plan) => openerOf({ ...plan, options: { ...plan.options, ...options } })())
}

/** Has an agent connect through its SOCKS proxy. */
export function connectorOfAgent(agent: object, request: ClientRequest, options: object, proxy: URL): Connector {
  // Such an agent destroys the request where the handshake fails, which would hide the failure's cause.
  const standIn: ClientRequest = Object.create(request, { destroy: { value: () => {} } })

  return connectorOf(true, async ({ origin, isSecure }) => {
    noteHttpAddress(`http://${proxy.host}`)
    // The request's own options may name swetch, as a proxy.
    const url = new URL(origin)
    const target = { ...options, host: withoutBrackets(url.hostname), port: portOf(url), secureEndpoint: isSecure }

    let made: Socket | ConnectingAgent | undefined = agent as ConnectingAgent
    // An agent may hand the request on to another.
    while (made && 'addRequest' in made) {
      const through = made as ConnectingAgent
      made = await (through.connect ?? through.callback)?.call(through, standIn, target)
    }
    if (!made) throw new Error(`the client's agent has no \`connect\` with which to reach its proxy, ${proxy.host}`)
    return made as Socket
  })
}

/** Calls the function that an app gave undici as `connect`. */
export function connectorOfFunction(connect: Undici.buildConnector.connector): Connector {
  return connectorOf(true, async ({ origin, isSecure }) => {
    const socket = await connectWith(connect, new URL(origin), { protocol: isSecure ? 'https:' : 'http:' })
    if ((socket as TLSSocket).alpnProtocol !== 'h2') return socket
    socket.destroy()
    throw new Error("the client's `connect` agreed on HTTP/2, and swetch needs HTTP/1.1 there. Set `allowH2: false`")
  })
}

function connectorOf(hasOwnRoute: boolean, connect: (plan: ConnectionPlan) => Promise<Socket>): Connector {
  async function open(plan: ConnectionPlan): Promise<Socket> {
    noteHttpAddress(plan.proxy?.url ?? plan.origin)
    try {
      const socket = await connect(plan)
      if ((socket as { secureConnecting?: boolean }).secureConnecting) await once(socket, 'secureConnect')
      return socket
    } catch (cause) {
      // A failure with no code would count as a reset, which clients retry and a history keeps.
      throw codeOf(cause)
        ? cause
        : Object.assign(new Error(messageOf(cause), { cause }), { code: 'SWETCH_UPSTREAM_FAILED' })
    }
  }
  return { hasOwnRoute, open }
}
