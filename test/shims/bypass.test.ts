import { once } from 'node:events'
import swetch from 'swetch'
import { swetchWebSocket } from 'swetch/websocket'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { chromiumPath } from '../support/chromium'
import { startApi, startWorld } from './support/api'
import { CLIENTS, platforms } from './support/platforms'

const { ask } = platforms()

describe.each(CLIENTS.filter(({ platform, apollo }) => apollo !== 3 && (platform === 'Node' || chromiumPath)))(
  '$title',
  (client) => {
    async function startOpenWorld() {
      const world = await startWorld()
      // A page reaches a bypassed API itself, so the API's own CORS rules apply.
      const [handle] = world.api.listener.listeners('request')
      world.api.listener.removeAllListeners('request').on('request', (request, response) => {
        response.setHeader('access-control-allow-origin', '*').setHeader('access-control-allow-headers', 'content-type')
        return request.method === 'OPTIONS' ? response.end() : handle(request, response)
      })
      return world
    }
    const greeting = { data: { greet: 'Hello, Ada' } }

    test('sends a bypassed URL straight to the network, and an exception to swetch', async () => {
      const { api, proxy, replay } = await startOpenWorld()
      const options = { ...replay, origin: api.url, bypass: ['127.0.0.1', '!/echo'] }

      expect(await ask(client, options, { url: '/graphql' })).toMatchObject({ status: 200, body: greeting })
      expect(await ask(client, options, { url: '/echo' })).toMatchObject({ status: 404 })
      expect(proxy.calls().map(({ url }) => url)).toEqual([`${api.url}/echo`])
    })

    test('follows a recorded redirect to a bypassed URL', async () => {
      const { api, proxy, record } = await startOpenWorld()
      const url = `${api.url}/redirect?code=307&to=/graphql`

      expect(await ask(client, { ...record, bypass: `${api.url}/graphql` }, { url })).toMatchObject({
        url: `${api.url}/graphql`,
        body: greeting,
      })
      expect(proxy.calls().map(({ url }) => url)).toEqual([url])
    })
  },
)

test('a bypassed request needs no server, and a RegExp is a pattern', async () => {
  const { api, proxy, replay } = await startWorld()
  await proxy.close()
  expect(await (await swetch({ ...replay, bypass: /count$/g })(`${api.url}/count`)).json()).toBe(1)
})

test('the WebSocket shim opens a bypassed socket itself', async () => {
  const [api, { proxy }] = [await startApi(), await startWorld()]
  new WebSocketServer({ server: api.listener }).on('connection', (socket) => socket.close(4000))
  vi.stubGlobal('WebSocket', WebSocket)
  onTestFinished(() => void vi.unstubAllGlobals())

  const url = api.url.replace('http', 'ws')
  const Socket = swetchWebSocket({ server: proxy.url, bypass: url })
  expect((await once(new Socket(url), 'close'))[0]).toBe(4000)
  expect(proxy.calls()).toEqual([])
})
