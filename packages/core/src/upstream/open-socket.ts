import { Agent, type ClientRequest, type IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { now } from '../base/clock'
import type { Opening } from '../content/conversation'
import { filterHeaders, isConnectionHeader } from '../content/headers'
import { headersFromRaw } from '../content/raw-headers'
import type { EngineRequest } from '../exchange/exchange'
import { messagesOfSocket, protocolsOf, sendToSocket, ws } from '../exchange/sockets'
import type { Settings } from '../options/settings'
import { NO_BODY, type OpenedResponse } from './opened-response'

/** Each side of swetch has a handshake of its own. */
const OF_ONE_HANDSHAKE = /^(sec-websocket-(key|accept|version|extensions)|content-length)$/

/** Opens a WebSocket on a connection to the upstream. A refused handshake is a response with no messages. */
export function openSocket(request: EngineRequest, connection: Duplex, settings: Settings): Promise<OpenedResponse> {
  const { url, headers, conversation } = request
  const started = now()
  const isPassedOn = (name: string): boolean => !isConnectionHeader(name) && !OF_ONE_HANDSHAKE.test(name)
  const headOf = ({ statusCode, statusMessage, rawHeaders }: IncomingMessage): Omit<OpenedResponse, 'body'> => ({
    status: statusCode as number,
    statusText: statusMessage ?? '',
    headers: filterHeaders(headersFromRaw(rawHeaders), isPassedOn),
    trailers: {},
    delay: now() - started,
  })

  // Its own `addRequest` keeps the handshake from being intercepted, where the app is in the same process.
  const agent = Object.assign(new Agent(), {
    protocol: new URL(url).protocol,
    addRequest: (handshake: ClientRequest) => handshake.onSocket(connection as Socket),
  })

  return new Promise((resolve, reject) => {
    const sent = filterHeaders(headers, (name) => isPassedOn(name) && !/^(accept-encoding|sec-websocket-)/.test(name))
    const socket = new (ws().WebSocket)(url.replace(/^http/, 'ws'), protocolsOf(headers), {
      headers: sent,
      agent,
      handshakeTimeout: settings.upstream.headersTimeout,
      maxPayload: settings.limits.requestBody,
      perMessageDeflate: !!headers['sec-websocket-extensions'],
    })
    const messages = messagesOfSocket(socket)

    socket.once('error', reject)
    socket.once('unexpected-response', (_, response) => {
      const body = { pieces: response, cancel: (): void => void connection.destroy() }
      response.once('end', body.cancel)
      resolve({ ...headOf(response), body })
    })
    socket.once('upgrade', (response) =>
      socket.once('open', () => {
        void sendToSocket(socket, (conversation as Opening).messages)
        const head = headOf(response)
        // Only whether there is compression is passed on, since each side agrees on its parameters by itself.
        if (socket.extensions) head.headers['sec-websocket-extensions'] = 'permessage-deflate'
        resolve({ ...head, body: NO_BODY, messages })
      }),
    )
  })
}
