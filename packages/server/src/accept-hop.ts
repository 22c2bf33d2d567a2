import type { IncomingMessage } from 'node:http'
import { filterHeaders, isConversation, type Message, NOTHING } from '@swetch/core/content'
import {
  badRequest,
  CONVERSATION_HEADER,
  type HopOpening,
  messagesOfSocket,
  type Parcel,
  packed,
  packedMessages,
  readWhole,
  sendToSocket,
  unpackedMessages,
} from '@swetch/core/exchange'
import { type Ask, requestOfHandshake, upgraded } from './accept-socket'
import type { Route } from './wire/incoming'

/** Takes a conversation that the preload has intercepted in another process. */
export async function acceptHop(incoming: IncomingMessage, route: Route, ask: Ask): Promise<void> {
  const request = requestOfHandshake(incoming, route)
  const { method, headers, mayPass } = openingIn(request.headers[CONVERSATION_HEADER])
  const socket = await upgraded(incoming)
  if (!socket) return
  const received = messagesOfSocket(socket)[Symbol.asyncIterator]()
  const { kind, bytes }: Message = (await received.next()).value
  if (kind === 'end') return
  const first: Parcel = JSON.parse(bytes.toString())

  const { messages, ...answer } = await ask({
    ...request,
    method,
    body: first.body === undefined ? undefined : Buffer.from(first.body, 'base64'),
    headers: { ...filterHeaders(request.headers, (name) => !/^(sec-websocket-|upgrade$)/.test(name)), ...headers },
    conversation: { messages: unpackedMessages({ [Symbol.asyncIterator]: () => received }), mayPass },
  })
  async function* parcels(): AsyncGenerator<Message> {
    const body = (await readWhole(answer.body)).toString('base64')
    yield packed({ answer: { ...answer, body, isOpen: !!messages } })
    yield* messages ? packedMessages(messages) : [{ kind: 'end', bytes: NOTHING } as const]
  }
  await sendToSocket(socket, parcels())
}

function openingIn(header = ''): HopOpening {
  try {
    const opening: HopOpening = JSON.parse(header)
    if (isConversation(opening.method) && Object.values(opening.headers).every((value) => typeof value === 'string'))
      return opening
  } catch {
    // It is refused below.
  }
  throw badRequest(`${CONVERSATION_HEADER} is for swetch's preload, which must be of the same version as the server.`)
}
