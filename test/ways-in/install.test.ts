import { once } from 'node:events'
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { ClientRequestInterceptor } from '@mswjs/interceptors/ClientRequest'
import axios from 'axios'
import supertest from 'supertest'
import swetch from 'swetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket from 'ws'
import { captureWarnings, startEmbedded, startSwetch, startUpstream, temporaryFolder } from '../support/world'
import { clients, nodeRequest } from './clients.mjs'
import { recordingsIn } from './project'

function install(options) {
  const api = startEmbedded({ dataDirectory: temporaryFolder(), ...options })
  api.install()
  return api
}

const startEcho = () =>
  startUpstream((response, { method, url, body }) => {
    if (url === '/moved') response.writeHead(302, { location: '/here' }).end()
    else if (url === '/cut') response.writeHead(200, { 'content-length': 99 }).write('a', () => response.socket.end())
    else response.end(`${method} ${url} ${body}`)
  })

describe.each(Object.entries(clients))('%s', (name, send) => {
  test('records, and replays with the upstream gone', async () => {
    const [upstream, dataDirectory] = [await startEcho(), temporaryFolder()]
    const call = () => send(`${upstream.url}/a?b=1`, { method: 'POST', body: 'é'.repeat(100_000) })
    const recorder = install({ dataDirectory, mode: 'record' })
    const recorded = await call()
    await recorder.close()
    await upstream.close()

    install({ dataDirectory })
    expect(recorded).toEqual({ status: 200, text: `POST /a?b=1 ${'é'.repeat(100_000)}` })
    expect(await call()).toEqual(recorded)
    expect(upstream.seen).toHaveLength(1)
  })

  test('gets each hop of a redirect as its own recording', async () => {
    const [upstream, dataDirectory] = [await startEcho(), temporaryFolder()]
    install({ dataDirectory, mode: 'record' })
    const follows = !/node:http|undici.request/.test(name)

    expect((await send(`${upstream.url}/moved`)).status).toBe(follows ? 200 : 302)
    expect(recordingsIn(dataDirectory)).toHaveLength(follows ? 2 : 1)
  })

  test('fails as it natively does, on a refused connection and a cut-off body', async () => {
    captureWarnings()
    const [upstream, gone] = [await startEcho(), await startEcho()]
    await gone.close()
    const failures = () =>
      Promise.all([
        send(gone.url).catch((error) => [error.name, error.code ?? error.cause.code]),
        send(`${upstream.url}/cut`).then(
          () => 'whole',
          (error) => error.name,
        ),
      ])
    const native = await failures()

    install({ mode: 'record' })
    expect(await failures()).toEqual(native)
    expect(native[0][1]).toBe('ECONNREFUSED')
    expect(native[1]).not.toBe('whole')
  })

  test('is steered by its own headers, and leaves bypassed URLs alone', async () => {
    const [upstream, dataDirectory] = [await startEcho(), temporaryFolder()]
    install({ dataDirectory, bypass: '/health' })

    await send(`${upstream.url}/a`, { headers: { 'x-swetch-mode': 'record', 'x-swetch-scope': 'checkout' } })
    expect((await send(`${upstream.url}/health`)).text).toBe('GET /health ')
    expect(recordingsIn(dataDirectory)).toEqual([expect.stringContaining('checkout')])
    expect(upstream.seen[0].headers).not.toHaveProperty('x-swetch-scope')
  })
})

test('an event reaches node:http before the stream ends, and leaving ends the upstream request', async () => {
  const closed = vi.fn()
  const upstream = await startUpstream((response) =>
    response.on('close', closed).writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n'),
  )
  install({ mode: 'record' })

  const response = await nodeRequest(upstream.url)
  expect(String((await once(response, 'data'))[0])).toBe('data: 1\n\n')
  response.destroy()
  await vi.waitFor(() => expect(closed).toHaveBeenCalled())
})

test('node:http gets 100 Continue, its time-out, and its path and Host as typed', async () => {
  const upstream = await startUpstream((response, { url }) => url === '/hang' || response.end())
  install({ mode: 'live' })

  const headers = { expect: '100-continue', host: 'virtual.test' }
  const request = http.request(upstream.url, { method: 'PUT', path: '//a/../b', headers })
  await once(request, 'continue')
  await once(request.end('x'), 'response')
  expect(upstream.seen[0]).toMatchObject({ url: '//a/../b', headers: { host: 'virtual.test' } })

  const hanging = http.get(`${upstream.url}/hang`, { timeout: 20 }).on('error', () => {})
  await once(hanging, 'timeout')
  hanging.destroy()
})

test('a client that is set to use a proxy is recorded under the real URL', async () => {
  captureWarnings()
  const proxy = await startEcho()
  install()

  for (const url of ['http://api.test/a', 'https://api.test/a']) {
    const settings = { protocol: 'http', host: '127.0.0.1', port: Number(new URL(proxy.url).port) }
    const { data } = await axios(url, { proxy: settings, validateStatus: null })
    expect(data.errors[0].request.url).toBe(url)
  }
  expect(proxy.seen).toEqual([])
})

test('installs undo in any order, and leave everything as it was', async () => {
  captureWarnings()
  const upstream = await startEcho()
  const patched = () => [fetch, http.request, http.Agent.prototype.addRequest, http.Server.prototype.listen]
  const outcome = async () => (await nodeRequest(upstream.url)).resume().headers['x-swetch']
  const before = patched()

  const [replaying, live] = [startEmbedded({ dataDirectory: temporaryFolder() }), startEmbedded({ mode: 'live' })]
  const [undoFirst, undoSecond] = [replaying.install(), live.install()]
  replaying.install()()
  expect(await outcome()).toBe('live')
  undoFirst()
  undoFirst()
  expect(await outcome()).toBe('live')
  undoSecond()
  replaying.install()
  const kept = fetch
  expect(await outcome()).toBe('miss')
  await replaying.close()

  expect(await outcome()).toBeUndefined()
  expect((await kept(upstream.url)).status).toBe(200)
  expect(patched()).toEqual(before)
})

test('works under fake timers', async () => {
  const upstream = await startEcho()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  install({ mode: 'auto' })

  for (const send of Object.values(clients)) expect((await send(`${upstream.url}/a`)).text).toBe('GET /a ')
})

test("a shim's request is not routed again", async () => {
  const [upstream, proxy] = [await startEcho(), await startSwetch({ mode: 'live' })]
  install()

  expect((await swetch({ server: proxy.url })(upstream.url)).headers.get('x-swetch')).toBe('live')
})

test("the app's own server really runs, in the scope that its request names", async () => {
  const [upstream, dataDirectory] = [await startEcho(), temporaryFolder()]
  install({ dataDirectory, mode: 'record' })
  const app = (request, response) =>
    request.resume().on('end', async () => response.end(await (await fetch(`${upstream.url}/a`)).text()))

  await supertest(app).post('/').set('x-swetch-scope', 'page').send('x'.repeat(500_000)).expect(200, 'GET /a ')
  expect(recordingsIn(dataDirectory)).toEqual([expect.stringContaining('page')])
})

test("MSW's mocks come first, and what it passes on is replayed", async () => {
  captureWarnings()
  const upstream = await startEcho()
  install()
  const msw = new ClientRequestInterceptor()
  msw.apply()
  onTestFinished(() => msw.dispose())
  msw.on('request', ({ request, controller }) => {
    if (request.url.endsWith('/mocked')) controller.respondWith(new Response('mocked'))
  })
  const get = async (path) => text((await once(http.get(upstream.url + path), 'response'))[0])

  expect(await get('/mocked')).toBe('mocked')
  expect(await get('/other')).toContain('SWETCH_MISS')
})

test('a replay refuses a WebSocket that is not on loopback, and says why', async () => {
  const warnings = captureWarnings()
  const upstream = await startEcho()
  install()

  const lookup = (_name, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }])
  const [error] = await once(new WebSocket(`ws://chat.test:${new URL(upstream.url).port}`, { lookup }), 'error')
  expect(error.message).toContain('404')
  expect(warnings[0]).toContain('No recording for WEBSOCKET')
  expect(upstream.seen).toEqual([])
})
