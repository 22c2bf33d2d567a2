import { type IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { PassThrough, pipeline } from 'node:stream'
import { OUTCOME_HEADER } from '@swetch/client/protocol'
import { filterHeaders, headerPairs, headerValue, NOTHING, type ResponseHeaders, WEBSOCKET } from '@swetch/core/content'
import { type Answer, type EngineRequest, messagesOfSocket, protocolsOf, sendToSocket, ws } from '@swetch/core/exchange'
import type * as Ws from 'ws'
import { engineRequestOf, type Route } from './wire/incoming'
import { sendAnswer } from './wire/outgoing'

/** Never rejects. */
export type Ask = (request: EngineRequest) => Promise<Answer>

/** The request that a handshake stands for. It counts as given up once its socket has closed. */
export function requestOfHandshake(incoming: IncomingMessage, route: Route): EngineRequest {
  const left = new AbortController()
  incoming.socket.once('close', () => left.abort())
  const toHttp = { ...route, url: route.url.replace(/^ws/i, 'http') }
  const request = engineRequestOf(incoming, new ServerResponse(incoming), toHttp, undefined)
  return { ...request, abortSignal: () => left.signal }
}

/** Has the engine answer a WebSocket's handshake, and then carries its messages. */
export async function acceptSocket(incoming: IncomingMessage, route: Route, ask: Ask): Promise<Answer | undefined> {
  const { socket } = incoming
  const request = requestOfHandshake(incoming, route)
  const offered = protocolsOf(request.headers)
  if (offered.length > 0) request.headers['sec-websocket-protocol'] = offered.join(', ')

  const messages = new PassThrough({ objectMode: true })
  const answer = await ask({ ...request, method: WEBSOCKET, conversation: { messages } })
  if (!answer.messages) {
    messages.end()
    return answer
  }

  // A subprotocol that carries a token is saved masked.
  const chosen = headerValue(answer.headers, 'sec-websocket-protocol')
  const protocol = chosen && (offered.includes(chosen) ? chosen : offered.at(-1))
  const headers = filterHeaders(answer.headers, (name) => name !== 'sec-websocket-protocol')
  if (route.cookieFor && headers['set-cookie'])
    headers['set-cookie'] = [headers['set-cookie']].flat().map(route.cookieFor)

  const accepted = await upgraded(incoming, { ...headers, [OUTCOME_HEADER]: answer.outcome }, protocol)
  if (!accepted) return void messages.end()
  pipeline(messagesOfSocket(accepted), messages, () => socket.destroy())
  void sendToSocket(accepted, answer.messages)
  return undefined
}

/** Answers a handshake with an ordinary response, and closes its socket. */
export function refuseSocket(incoming: IncomingMessage, answer: Answer, route: Route): void {
  const socket: Socket = incoming.socket
  const response = new ServerResponse(incoming)
  response.shouldKeepAlive = false
  response.assignSocket(socket)
  response.once('finish', () => socket.resume().end())
  socket.on('drain', () => response.emit('drain'))
  sendAnswer(incoming, response, answer, route)
}

/** Completes a handshake. Undefined where it is not a valid one, or the client has gone. */
export function upgraded(
  incoming: IncomingMessage,
  { 'sec-websocket-extensions': extensions, ...headers }: ResponseHeaders = {},
  protocol?: string,
): Promise<Ws.WebSocket | undefined> {
  const { socket } = incoming
  const server = new (ws().WebSocketServer)({
    noServer: true,
    clientTracking: false,
    handleProtocols: () => protocol ?? false,
    // The client may compress where the upstream allowed that. Compressing for it, on one machine, would gain nothing.
    perMessageDeflate: !!extensions && { threshold: Number.MAX_SAFE_INTEGER },
    maxPayload: 2 ** 29,
  })
  server.on('headers', (lines) => lines.push(...headerPairs(headers).map(([name, value]) => `${name}: ${value}`)))

  return new Promise((resolve) => {
    if (socket.destroyed) return resolve(undefined)
    socket.once('close', () => resolve(undefined))
    server.handleUpgrade(incoming, socket, NOTHING, resolve)
  })
}
