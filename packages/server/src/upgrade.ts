import { request as httpRequest, IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { filterHeaders, isConnectionHeader, type RequestHeaders } from '@swetch/core/content'
import { CONVERSATION_HEADER, UpstreamFailure } from '@swetch/core/exchange'
import { isWebSocket, pathOf } from '@swetch/core/upstream'
import { acceptHop } from './accept-hop'
import { type Ask, acceptSocket, refuseSocket, requestOfHandshake } from './accept-socket'
import { admittedRoute, askAdmitted } from './admit-conversation'
import { writeRawAnswer } from './client-error'
import type { Gateway } from './gateway'
import { takeShimSteering } from './shim-socket'

/** Has Node hand over only tunnels and WebSockets. Java and curl offer an upgrade to h2c on ordinary requests. */
export class Incoming extends IncomingMessage {
  declare private asksForUpgrade: boolean

  get upgrade(): boolean {
    return this.asksForUpgrade && (this.method === 'CONNECT' || isWebSocket(this.headers as RequestHeaders))
  }

  set upgrade(value: boolean) {
    this.asksForUpgrade = value
  }
}

/** Records or replays a WebSocket. One that is left alone is passed through byte for byte. */
export async function serveWebSocket(gateway: Gateway, incoming: IncomingMessage): Promise<void> {
  const usesCookieJar = takeShimSteering(incoming)
  const route = admittedRoute(gateway, incoming)
  const ask: Ask = (request) => askAdmitted(gateway, incoming, { ...request, usesCookieJar })
  if (CONVERSATION_HEADER in incoming.headers) return acceptHop(incoming, route, ask)

  const request = gateway.admit(incoming, requestOfHandshake(incoming, route))
  if (request.leftAlone)
    return relayHandshake(incoming, await gateway.engine.upstream.connect(request), request.url, request.headers)
  const refusal = await acceptSocket(incoming, route, ask)
  if (refusal) refuseSocket(incoming, refusal, route)
}

function relayHandshake(
  { socket, method }: IncomingMessage,
  upstream: Duplex,
  url: string,
  headers: RequestHeaders,
): void {
  if (socket.destroyed) return void upstream.destroy()
  socket.once('close', () => upstream.destroy())

  const sent = { host: new URL(url).host, ...filterHeaders(headers, (name) => !isConnectionHeader(name)) }
  httpRequest({
    method,
    path: pathOf(url),
    headers: { ...sent, connection: 'Upgrade', upgrade: 'websocket' },
    createConnection: () => upstream,
  })
    .on('upgrade', (response, _, rest) => {
      socket.write(headOf(response), 'latin1')
      socket.write(rest)
      joinSockets(socket, upstream)
    })
    .on('response', (response) => {
      // Its body comes unframed, and ends with the connection.
      socket.write(headOf(response, /^transfer-encoding$/i), 'latin1')
      response.on('error', () => socket.destroy()).pipe(socket)
    })
    .on('error', (cause) => writeRawAnswer(socket, new UpstreamFailure(url, cause)))
    .end()
}

function headOf({ statusCode, statusMessage, rawHeaders }: IncomingMessage, leftOut?: RegExp): string {
  const lines = rawHeaders.map((name, index) =>
    index % 2 || leftOut?.test(name) ? '' : `${name}: ${rawHeaders[index + 1]}\r\n`,
  )
  return `HTTP/1.1 ${statusCode} ${statusMessage}\r\n${lines.join('')}\r\n`
}

/** Copies bytes both ways until either side is gone. */
export function joinSockets(left: Duplex, right: Duplex): void {
  for (const [from, to] of [
    [left, right],
    [right, left],
  ] as const) {
    const finish = (): void => void to.end(() => to.destroy())
    if (from.destroyed) to.destroy()
    from
      .on('error', () => to.destroy())
      .once('close', finish)
      .pipe(to)
  }
}
