import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { type Answer, answerToError, readBody } from '@swetch/core/exchange'
import { engineRequestOf, type Route, sendAnswer } from '@swetch/server'
import { type Interception, mergeSteering } from './interception'
import { MemorySocket } from './memory-socket'

/**
 * A socket on which a client can send one request for `origin`, as if to the real server. Node's own HTTP server is
 * at the other end, so that 100 Continue, back-pressure and cut-off bodies are as they are on a network.
 */
export function connect(interception: Interception, origin: string): MemorySocket {
  const [client, served] = MemorySocket.pair()
  const steering = interception.steer()

  const ask = async (incoming: IncomingMessage, response: ServerResponse, route: Route): Promise<Answer> => {
    const request = engineRequestOf(incoming, response, route, await readBody(incoming, interception.limits))
    return interception.send({ ...request, ...mergeSteering(request, steering) })
  }
  const options = { maxHeaderSize: interception.limits.headerSize, requireHostHeader: false, keepAliveTimeout: 0 }
  const server = createServer(options, async (incoming, response) => {
    const route = { url: urlOf(origin, incoming.url as string), isTransparent: true }
    const answer = await ask(incoming, response, route).catch(answerToError)
    if (answer.failure) served.failPeer(Object.assign(new Error(answer.failure.message), { code: answer.failure.code }))
    else sendAnswer(incoming, response, answer, route)
  })
  server.emit('connection', served)

  return origin.startsWith('https:') ? Object.assign(client, TLS_MEMBERS) : client
}

/** A client that means to talk to a proxy sends the whole URL as the path. */
export function urlOf(origin: string, path: string): string {
  return /^https?:\/\//i.test(path) ? path : origin + (path.startsWith('/') ? path : `/${path}`)
}

const TLS_MEMBERS = {
  encrypted: true,
  authorized: true,
  getProtocol: (): string => 'TLSv1.3',
  getPeerCertificate: (): object => ({}),
  isSessionReused: (): boolean => false,
}
