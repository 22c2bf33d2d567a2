// A WebSocket API and a client for it.
import { on, once } from 'node:events'
import { onTestFinished } from 'vitest'
import WebSocket, { WebSocketServer } from 'ws'
import { sendJson, startSwetch, startUpstream, temporaryFolder } from '../support/world'

const parse = (data) => (/^[{["]/.test(data) ? JSON.parse(data) : data)
const senderOn = (socket) => (value) =>
  socket.send(typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value))

/** `answer(message, send, socket)` gets each message. A POST's body goes to every socket. */
export async function startSocketApi(answer, options = {}) {
  const upstream = await startUpstream((response, { body }) => {
    for (const client of server.clients) client.send(body.toString())
    sendJson(response, {})
  })
  const server = new WebSocketServer({ server: upstream.listener, ...options })
  server.on('connection', (socket) =>
    socket.on('message', (data, isBinary) => answer(isBinary ? data : parse(String(data)), senderOn(socket), socket)),
  )
  const disconnect = () => {
    for (const client of server.clients) client.terminate()
  }
  onTestFinished(disconnect)
  return { ...upstream, server, close: () => Promise.all([upstream.close(), disconnect()]) }
}

export async function connect(url, ...rest) {
  const socket = new WebSocket(url, ...rest)
  const messages = on(socket, 'message')
  const closed = new Promise((resolve) => socket.on('close', (code, reason) => resolve([code, String(reason)])))
  await once(socket, 'open')

  const send = senderOn(socket)
  async function next() {
    const [data, isBinary] = (await messages.next()).value
    return isBinary ? data : parse(String(data))
  }
  function ask(value) {
    send(value)
    return next()
  }
  function close() {
    socket.close(1000)
    return closed
  }
  return { socket, send, next, ask, close, closed }
}

/** Records `app(url)` through a server. `replay()` stops the API, and starts another server on those files. */
export async function recorded(api, app, options = {}) {
  const dataDirectory = temporaryFolder()
  const start = async (mode) => {
    const proxy = await startSwetch({ dataDirectory, mode, repeats: 'ordered', ...options })
    return { proxy, url: `${proxy.url}/${api.url}` }
  }
  const record = async () => {
    const { proxy, url } = await start('record')
    await app(url)
    await proxy.close()
  }
  await record()
  return { dataDirectory, record, replay: () => api.close().then(() => start('replay')) }
}
