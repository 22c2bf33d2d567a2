import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { type Answer, answerToError, type ClientSettings, readBody } from '@swetch/core/exchange'
import { engineRequestOf, Incoming, type Route, sendAnswer } from '@swetch/server'
import { presentAsConnectedTo, socketError } from './client-socket'
import { type Interception, mergeSteering } from './interception'
import { MemorySocket } from './memory-socket'

interface Client {
  settings?: ClientSettings
  /** This client's code for a failure, given that of fetch. */
  codeOf?(code: string): string
}

/**
 * A socket on which a client can send one request for `origin`, as if to the real server. Node's own HTTP server is
 * at the other end, so that 100 Continue, back-pressure and cut-off bodies are as they are on a network.
 */
export function connect(interception: Interception, origin: string, { settings, codeOf }: Client = {}): MemorySocket {
  const [client, served] = MemorySocket.pair()
  const steering = interception.steer()

  const ask = async (incoming: IncomingMessage, response: ServerResponse, route: Route): Promise<Answer> => {
    const request = engineRequestOf(incoming, response, route, await readBody(incoming, interception.limits))
    return interception.send({ ...request, ...mergeSteering(request, steering), clientSettings: settings })
  }
  const options = { maxHeaderSize: interception.limits.headerSize, requireHostHeader: false, keepAliveTimeout: 0 }
  const server = createServer({ ...options, IncomingMessage: Incoming }, async (incoming, response) => {
    const route = { url: urlOf(origin, incoming.url as string), isTransparent: true }
    const answer = await ask(incoming, response, route).catch(answerToError)
    const { failure } = answer
    if (!failure) return sendAnswer(incoming, response, answer, route)
    // Each client has its own error for a connection that the other side closed.
    if (failure.code === 'UND_ERR_SOCKET') return void served.destroy()
    served.failPeer(socketError(failure.message, codeOf?.(failure.code) ?? failure.code, new URL(origin)))
  })
  server.on('upgrade', (incoming) =>
    interception.upgrade?.(incoming, urlOf(origin, incoming.url as string), steering, settings),
  )
  server.emit('connection', served)

  return presentAsConnectedTo(client, new URL(origin))
}

/** A client that means to talk to a proxy sends the whole URL as the path. */
export function urlOf(origin: string, path: string): string {
  return /^https?:\/\//i.test(path) ? path : origin + (path.startsWith('/') ? path : `/${path}`)
}
