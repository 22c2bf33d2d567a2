import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { type Answer, answerToError, type ClientSettings, readBody, type Steering } from '@swetch/core/exchange'
import { engineRequestOf, Incoming, sendAnswer } from '@swetch/server'
import { presentAsConnectedTo, socketError } from './client-socket'
import { type Interception, mergeSteering } from './interception'
import { MemorySocket } from './memory-socket'

interface Client {
  settings?: ClientSettings
  /** This client's code for a failure, given that of fetch. */
  codeOf?(code: string): string
}

/** What the server's end of one connection knows of its client. */
interface Connection extends Client {
  origin: string
  steering: Steering
}

const connections = new WeakMap<object, Connection>()
const servers = new WeakMap<Interception, Server>()

/**
 * A socket on which a client can send one request for `origin`, as if to the real server. Node's own HTTP server is
 * at the other end, so that 100 Continue, back-pressure and cut-off bodies are as they are on a network.
 */
export function connect(interception: Interception, origin: string, { settings, codeOf }: Client = {}): MemorySocket {
  const [client, served] = MemorySocket.pair()
  connections.set(served, { origin, steering: interception.steer(), settings, codeOf })

  const server = servers.get(interception) ?? serverFor(interception)
  servers.set(interception, server)
  server.emit('connection', served)
  return presentAsConnectedTo(client, new URL(origin))
}

function serverFor(interception: Interception): Server {
  const options = { maxHeaderSize: interception.limits.headerSize, requireHostHeader: false, keepAliveTimeout: 0 }
  const server = createServer({ ...options, IncomingMessage: Incoming }, (incoming, response) => {
    void respond(interception, incoming, response)
  })
  return server.on('upgrade', (incoming) => {
    const { origin, steering, settings } = connections.get(incoming.socket) as Connection
    interception.upgrade?.(incoming, urlOf(origin, incoming.url as string), steering, settings)
  }) as Server
}

async function respond(interception: Interception, incoming: IncomingMessage, response: ServerResponse): Promise<void> {
  const served = incoming.socket as unknown as MemorySocket
  const { origin, steering, settings, codeOf } = connections.get(served) as Connection
  const route = { url: urlOf(origin, incoming.url as string), isTransparent: true }
  const ask = async (): Promise<Answer> => {
    const request = engineRequestOf(incoming, response, route, await readBody(incoming, interception.limits))
    return interception.send(Object.assign(request, mergeSteering(request, steering), { clientSettings: settings }))
  }

  const answer = await ask().catch(answerToError)
  const { failure } = answer
  if (!failure) return sendAnswer(incoming, response, answer, route)
  // Each client has its own error for a connection that the other side closed.
  if (failure.code === 'UND_ERR_SOCKET') return void served.destroy()
  served.failPeer(socketError(failure.message, codeOf?.(failure.code) ?? failure.code, new URL(origin)))
}

/** A client that means to talk to a proxy sends the whole URL as the path. */
export function urlOf(origin: string, path: string): string {
  return /^https?:\/\//i.test(path) ? path : origin + (path.startsWith('/') ? path : `/${path}`)
}
