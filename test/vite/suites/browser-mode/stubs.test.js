import { api } from 'swetch/vitest'
import { beforeAll, expect, test, vi } from 'vitest'

const API = 'http://127.0.0.1:1'
const textOf = async (path, init) => (await fetch(API + path, init)).text()

beforeAll(() => void api.stub('GET /shared', { body: 'shared' }))

test('takes plain replies, Responses, lists and streams, under fake timers too', async () => {
  vi.useFakeTimers()
  async function* pieces() {
    yield 'a'
    yield new Uint8Array([98])
  }
  api.stub(/\/list$/, [
    { json: { at: new Date(0) }, headers: new Headers({ own: '1' }) },
    new Response('two'),
    pieces(),
  ])

  const first = await fetch(`${API}/list`)
  expect([first.headers.get('own'), await first.json()]).toEqual(['1', { at: '1970-01-01T00:00:00.000Z' }])
  expect([await textOf('/list'), await textOf('/list'), await textOf('/shared')]).toEqual(['two', 'ab', 'shared'])
  vi.useRealTimers()
})

test("runs the test's functions and matchers", async () => {
  let tea = 'sencha'
  api.stub('POST /orders', { body: 'any' })
  api.stub({ body: { tins: expect.any(Number) } }, { body: 'counted' })
  const stub = api.stub(
    ({ body }) => body?.tea === tea,
    async ({ body, next }) => ({ body: `${body.tea} ${await (await next()).text()}` }),
  )
  const order = (body) =>
    textOf('/orders', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })

  expect([await order({ tea }), await order({ tea, tins: 2 })]).toEqual(['sencha any', 'sencha counted'])
  tea = 'assam'
  expect(await order({ tea: 'sencha' })).toBe('any')

  expect((await stub.waitForCall()).body).toEqual({ tea: 'sencha' })
  expect(stub).toHaveFetchedTimes(2)
  expect(api).toHaveFetchedWith({ body: { tins: expect.any(Number) } })
  expect(api.calls(({ body }) => body.tins === 2)).toHaveLength(1)
  expect(() => expect(api).toHaveFetched('GET /none')).toThrow('1. POST http://127.0.0.1:1/orders')
  expect(() => api.stub('GET /', { jsn: 1 })).toThrow('jsn')
})

test("stubs the page's own origin, and leaves the rest of it to Vite", async () => {
  api.stub('GET /api/teas', { json: ['sencha'] })
  expect(await (await fetch('/api/teas')).json()).toEqual(['sencha'])
  expect(await (await fetch('/package.json')).text()).toContain('private')
  expect(api.stubs().map(({ name }) => name)).toEqual(['GET /shared', 'GET /api/teas'])
})

test('plays the other side of a WebSocket', async () => {
  api.stub('WEBSOCKET /live', {
    async *socket(received) {
      for await (const message of received) yield `got ${message}`
    },
  })
  const socket = new WebSocket('ws://127.0.0.1:1/live')
  socket.onopen = () => socket.send('tea')
  expect((await new Promise((resolve) => socket.addEventListener('message', resolve))).data).toBe('got tea')
  socket.close()
})

test('may leave a request behind', () => {
  api.stub('GET /slow', { error: 'hang' })
  fetch(`${API}/slow`).catch(() => {})
})
