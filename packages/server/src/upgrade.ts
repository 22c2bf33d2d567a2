import { request as httpRequest, IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { SwetchError } from '@swetch/core/base'
import { filterHeaders, isConnectionHeader, type RequestHeaders } from '@swetch/core/content'
import { steeringOf, UpstreamFailure } from '@swetch/core/exchange'
import { isWebSocket, pathOf, webSocketRefusal } from '@swetch/core/upstream'
import { writeRawAnswer } from './client-error'
import type { Gateway } from './gateway'
import { checkedUrl, requestHeadersOf } from './wire/incoming'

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

/** Passes a WebSocket through, unrecorded. A replay refuses it. */
export async function passWebSocket(gateway: Gateway, incoming: IncomingMessage): Promise<void> {
  const { engine, guards } = gateway
  gateway.normalise(incoming)
  const refusal = guards.refusalOf(incoming)
  if (refusal) throw refusal

  const route = gateway.routeOf(incoming)
  if (!route)
    throw new SwetchError(
      'SWETCH_NO_ROUTE',
      'This is swetch. Ask for a whole URL, as in /wss://api.example.com/live.',
      { status: 404 },
    )
  const headers = requestHeadersOf(incoming, route)
  const url = checkedUrl(route.url.replace(/^ws/i, 'http'), headers)
  const request = gateway.admit(incoming, { url, headers, leftAlone: undefined })
  if (!request.leftAlone && engine.modeOf(steeringOf(headers)) === 'replay') throw webSocketRefusal(url)

  const upstream = await engine.upstream.connect(request)
  relayHandshake(incoming, upstream, url, headers)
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
