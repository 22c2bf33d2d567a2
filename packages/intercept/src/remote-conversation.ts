import { once } from 'node:events'
import { hopHeaders, serverDownError } from '@swetch/client/hop'
import type { ShimSettings } from '@swetch/client/options'
import { RUN_HEADER, toHeaderJson } from '@swetch/client/protocol'
import { filterHeaders, type Opening } from '@swetch/core/content'
import {
  type Answer,
  answerToError,
  answerWithErrors,
  CONVERSATION_HEADER,
  type EngineRequest,
  type HopOpening,
  messagesOfSocket,
  type Parcel,
  packed,
  packedMessages,
  sendToSocket,
  unpackedMessages,
  ws,
} from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'
import { packClientSettings } from '@swetch/core/run'
import { lendConnector } from '@swetch/core/upstream'
import { sendingTo } from './remote'

/** Sends requests and conversations to a swetch server. */
export function conversingWith(shim: ShimSettings, limits: Limits): (request: EngineRequest) => Promise<Answer> {
  const send = sendingTo(shim, limits)
  const sendEither = (request: EngineRequest): Promise<Answer> =>
    request.conversation
      ? converse(shim, packClientSettings(request, shim.server), request.conversation).catch(() => {
          const { code, message } = serverDownError(shim.server)
          return { ...answerWithErrors('error', 502, [{ code, message }]), failure: { code, message } }
        })
      : send(request)

  return (request) => {
    const { clientSettings } = request
    if (!clientSettings?.connector) return sendEither(request)
    return lendConnector(clientSettings.connector, (connector) =>
      sendEither({ ...request, clientSettings: { ...clientSettings, connector } }),
    ).catch(answerToError)
  }
}

async function converse(shim: ShimSettings, request: EngineRequest, { messages, mayPass }: Opening): Promise<Answer> {
  const { method, url, mode = shim.mode, scope = shim.scope, run, clock, made, testFile } = request
  const isOfHandshake = (name: string): boolean => /^(sec-websocket-|upgrade$|te$)/.test(name)
  const opening: HopOpening = { method, headers: filterHeaders(request.headers, isOfHandshake), mayPass }
  const headers = {
    ...filterHeaders(request.headers, (name) => !isOfHandshake(name)),
    ...(run && { [RUN_HEADER]: run }),
    [CONVERSATION_HEADER]: toHeaderJson(opening),
  }

  const socket = new (ws().WebSocket)(`${shim.server.replace(/^http/, 'ws').replace(/\/$/, '')}/${url}`, {
    headers: hopHeaders({ ...shim, mode, scope }, headers, { clock, made, testFile }),
    perMessageDeflate: false,
    maxPayload: 2 ** 29,
  })
  const parcels = messagesOfSocket(socket)[Symbol.asyncIterator]()
  await once(socket, 'open')
  socket.send(packed({ body: request.body?.toString('base64') }).bytes, { binary: false })
  void sendToSocket(socket, packedMessages(messages))

  const { answer }: Parcel = JSON.parse((await parcels.next()).value.bytes.toString())
  const { isOpen, body, ...head } = answer as NonNullable<Parcel['answer']>
  const rest = isOpen ? unpackedMessages({ [Symbol.asyncIterator]: () => parcels }) : undefined
  return { ...head, body: Buffer.from(body, 'base64'), messages: rest }
}
