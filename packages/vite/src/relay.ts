import { Agent, type ClientRequest, type IncomingMessage, request, type ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import { type Duplex, pipeline } from 'node:stream'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { STEERING_PARAMETER } from '@swetch/client/websocket'
import { filterHeaders, type ResponseHeaders } from '@swetch/core/content'
import { OWN_TRAFFIC } from '@swetch/core/upstream'
import type { Connect, ViteDevServer } from 'vite'
import type { HeldBackend } from './backend'
import { SCRIPT_PATH } from './page-script'
import { isFromThisMachine, relayedHeaders } from './relayed-request'

/** The first three describe one connection. The browser would apply the others to the dev server's host. */
const NOT_FOR_THE_PAGE =
  /^(connection|keep-alive|transfer-encoding|set-cookie|strict-transport-security|alt-svc|clear-site-data)$/
const URL_IN_PATH = /^\/(http|ws)s?:\//i
const INSPECTOR_PATH = /^\/__swetch\/?$/

const agent = Object.assign(new Agent({ keepAlive: true }), { [OWN_TRAFFIC]: true })

/**
 * Lets pages reach swetch at the dev server's own address, as in /https://api.example.com/users. That works wherever
 * the page itself does: on https, by another host name, through a forwarded port, and under a Content-Security-Policy.
 */
export function addRelay(server: ViteDevServer, held: HeldBackend, script: () => Promise<string>): void {
  const { config } = server
  // Where Vite is mounted inside another server, that may have taken the base off already.
  const pathOf = ({ url = '' }: IncomingMessage): string =>
    url.startsWith(config.base) ? url.slice(config.base.length - 1) : url

  async function open(incoming: IncomingMessage): Promise<ClientRequest> {
    const { url, token } = await held.current()
    const headers = relayedHeaders(incoming, config, token)
    return request(url, { agent, method: incoming.method, path: pathOf(incoming), headers, maxHeaderSize: 1 << 20 })
  }

  async function leadToInspector(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url, token } = await held.current()
    const query = token && isFromThisMachine(incoming) ? `?token=${encodeURIComponent(token)}` : ''
    response.writeHead(302, { location: `${url}/__swetch/${query}`, 'cache-control': 'no-store' }).end()
  }

  const listeners = new WeakSet<Server>()
  function acceptSocketsOn(listener: Server | null | undefined): void {
    if (!listener || listeners.has(listener)) return
    listeners.add(listener)
    listener.on('upgrade', onUpgrade)
  }
  function onUpgrade(incoming: IncomingMessage, socket: Duplex, head: Buffer): void {
    // After a restart inside another server, the earlier relay is still listening there too.
    if (!URL_IN_PATH.test(pathOf(incoming)) || !incoming.url?.includes(STEERING_PARAMETER) || taken.has(socket)) return
    taken.add(socket)
    socket.on('error', () => socket.destroy()).unshift(head)
    open(incoming).then(
      (hop) => relaySocket(hop, socket),
      () => socket.destroy(),
    )
  }

  const handle: Connect.NextHandleFunction = (incoming, response, next) => {
    const path = pathOf(incoming)
    // A server that has Vite as its middleware shows itself only in its requests.
    acceptSocketsOn(server.httpServer ?? Reflect.get(incoming.socket, 'server'))
    if (!server.httpServer && incoming.socket.localPort) held.ownPorts.add(incoming.socket.localPort)

    if (URL_IN_PATH.test(path) && isFromShim(incoming))
      open(incoming).then((hop) => relayRequest(hop, incoming, response), next)
    else if (INSPECTOR_PATH.test(path)) leadToInspector(incoming, response).catch(next)
    else if (path === `/${SCRIPT_PATH}`) script().then((text) => sendScript(response, text), next)
    else next()
  }

  acceptSocketsOn(server.httpServer)
  // Before Vite's own CORS middleware, which would answer an app's OPTIONS request itself.
  server.middlewares.stack.unshift({ route: '', handle })
}

const taken = new WeakSet<Duplex>()

/** Nothing else is relayed, so an upstream's HTML can never be opened as a page of the app's origin. */
function isFromShim({ method, headers }: IncomingMessage): boolean {
  const isPreflight = method === 'OPTIONS' && !!headers['access-control-request-headers']?.includes(SHIM_HEADER)
  return isPreflight || SHIM_HEADER in headers
}

function sendScript(response: ServerResponse, text: string): void {
  response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': 'no-store' }).end(text)
}

function relayRequest(hop: ClientRequest, incoming: IncomingMessage, response: ServerResponse): void {
  response.once('close', () => hop.destroy())
  hop.on('error', () => response.destroy())
  hop.on('response', (answer) => {
    const headers = filterHeaders(answer.headers as ResponseHeaders, (name) => !NOT_FOR_THE_PAGE.test(name))
    // HTTP/2 has no status text.
    if (incoming.httpVersionMajor < 2) response.statusMessage = answer.statusMessage as string
    response.writeHead(answer.statusCode as number, headers).write(Buffer.alloc(0))
    // What has been written must still arrive, so that the page fails in mid-body as it would have.
    answer.on('error', () => response.write(Buffer.alloc(0), () => response.destroy())).pipe(response)
  })
  incoming.on('error', () => hop.destroy()).pipe(hop)
}

function relaySocket(hop: ClientRequest, socket: Duplex): void {
  const writeHead = ({ statusCode, statusMessage, headers }: IncomingMessage, more: string): void => {
    const lines = Object.entries(headers).filter(([name]) => !NOT_FOR_THE_PAGE.test(name))
    const text = lines.map(([name, value]) => `${name}: ${value}\r\n`).join('')
    socket.write(`HTTP/1.1 ${statusCode} ${statusMessage}\r\n${text}${more}\r\n\r\n`, 'latin1')
  }

  socket.once('close', () => hop.destroy())
  hop.on('error', () => socket.destroy())
  hop.on('response', (answer) => {
    writeHead(answer, 'connection: close')
    pipeline(answer, socket, () => socket.destroy())
  })
  hop.on('upgrade', (answer, other, head) => {
    writeHead(answer, 'connection: upgrade')
    other.unshift(head)
    pipeline(socket, other, socket, () => {
      other.destroy()
      socket.destroy()
    })
  })
  hop.end()
}
