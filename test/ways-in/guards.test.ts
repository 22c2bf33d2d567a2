import swetch from 'swetch'
import { beforeEach, describe, expect, test } from 'vitest'
import { captureWarnings, filesIn, startSwetch, startUpstream, temporaryFolder } from '../support/world'
import { ask, setEnvironment } from './network'

let upstream
let dataDirectory
beforeEach(async () => {
  captureWarnings()
  upstream = await startUpstream((response) => response.end('hello'))
  dataDirectory = temporaryFolder()
})

const start = (options) => startSwetch({ dataDirectory, mode: 'record', ...options })
const get = (proxy, headers = {}, path = '/a') => ask(proxy, `/${upstream.url}${path}`, { headers })

describe.each(['record', 'replay'])('in %s mode', (mode) => {
  test.each([
    [{ origin: 'https://foreign.test' }, '--allow-origin https://foreign.test'],
    [{ origin: 'http://localhost.foreign.test' }, '--allow-origin'],
    [{ origin: 'null' }, 'hides its origin'],
    [{ 'sec-fetch-site': 'cross-site' }, 'hides its origin'],
    [{ 'sec-fetch-site': 'cross-site', referer: 'https://foreign.test/page' }, '--allow-origin https://foreign.test'],
    [{ host: 'rebound.test' }, 'Reach swetch as localhost'],
  ])('%j is refused', async (headers, advice) => {
    const response = await get(await start({ mode }), headers)

    expect(response).toMatchObject({ status: 403, text: expect.stringContaining(advice) })
    expect(response.headers).not.toHaveProperty('access-control-allow-origin')
    expect(upstream.seen).toEqual([])
  })
})

test.each([
  { origin: 'http://localhost:3000' },
  { origin: 'http://[::1]:3000' },
  { origin: 'https://one.app.test' },
  { 'sec-fetch-site': 'cross-site', referer: 'http://localhost:3000/' },
  { referer: 'https://foreign.test/' },
  { host: 'localhost:1' },
  { host: 'one.app.test:8008' },
])('%j passes', async (headers) => {
  const response = await get(await start({ allowOrigins: ['https://*.app.test'] }), headers)

  expect(response.text).toBe('hello')
  expect(response.headers['access-control-allow-origin']).toBe(headers.origin)
})

test("a shim's own Origin passes, and reaches the upstream", async () => {
  await swetch({ server: (await start()).url })(upstream.url, { headers: { origin: 'https://foreign.test' } })

  expect(upstream.seen[0].headers.origin).toBe('https://foreign.test')
})

describe('on another address than loopback', () => {
  const host = '0.0.0.0'

  test('it replays for anyone, and forwards only for the token', async () => {
    const proxy = await start({ host, mode: 'auto', token: 'open-sesame' })

    for (const headers of [{}, { 'x-swetch-token': 'wrong' }, { authorization: 'Bearer open-sesame' }]) {
      expect(await get(proxy, headers)).toMatchObject({
        status: 403,
        text: expect.stringContaining('--allow-upstream'),
      })
    }
    expect((await get(proxy, { 'x-swetch-token': 'open-sesame' })).headers['x-swetch']).toBe('recorded')
    expect((await get(proxy, { host: 'swetch:8008' })).headers['x-swetch']).toBe('hit')
    expect(JSON.stringify([upstream.seen, filesIn(dataDirectory)])).not.toContain('open-sesame')
  })

  test('each way in needs the token, which a proxy client gives as its password', async () => {
    setEnvironment({ SWETCH_TOKEN: 'open-sesame' })
    const proxy = await start({ host, bypass: '/bypassed' })
    const body = JSON.stringify({ resource: upstream.url, init: {} })
    const headers = { 'proxy-authorization': `Basic ${btoa('swetch:open-sesame')}` }

    expect((await ask(proxy, '/', { method: 'POST', body })).status).toBe(403)
    expect((await get(proxy, {}, '/bypassed')).status).toBe(403)
    expect((await get(proxy, { connection: 'upgrade', upgrade: 'websocket' })).status).toBe(403)
    expect((await ask(proxy, `${upstream.url}/a`)).status).toBe(403)
    expect(upstream.seen).toEqual([])
    expect((await ask(proxy, `${upstream.url}/a`, { headers })).text).toBe('hello')
  })

  test('allowUpstreams and target need no token, and cover nothing else', async () => {
    const proxy = await start({ host, allowUpstreams: [`${upstream.url}/open`], target: `/api=${upstream.url}/v1` })

    expect((await get(proxy, {}, '/open/a')).status).toBe(200)
    expect((await ask(proxy, '/api/a')).status).toBe(200)
    expect((await get(proxy, {}, '/open/../closed')).status).toBe(403)
    expect((await ask(proxy, '/api/../closed')).status).toBe(403)
  })

  test('the control routes need the token', async () => {
    const [proxy, tokenless] = [await start({ host, token: 'open-sesame' }), await start({ host })]
    const statusOf = async (path, headers) => (await ask(proxy, path, { headers })).status

    expect(await ask(tokenless, '/__swetch/none')).toMatchObject({
      status: 403,
      text: expect.stringContaining('--token'),
    })
    for (const path of ['/__swetch/none', '/__SWETCH/none?token=wrong', `${proxy.url}/__swetch/none`])
      expect(await statusOf(path)).toBe(403)
    expect(await statusOf('/__swetch/none?token=open-sesame')).toBe(404)
    expect(await statusOf('/__swetch/none', { authorization: 'Bearer open-sesame' })).toBe(404)
    expect(
      await statusOf('/__swetch/none', { host: 'box:1', origin: 'http://box:1', 'x-swetch-token': 'open-sesame' }),
    ).toBe(404)
  })
})

test('a token is asked for on loopback too, once it is set', async () => {
  const proxy = await start({ token: 'open-sesame' })

  expect((await get(proxy)).status).toBe(403)
  expect((await swetch({ server: proxy.url, token: 'open-sesame' })(upstream.url)).status).toBe(200)
})

test('a frozen server replays, and forwards and writes nothing, not even for the token or bypass', async () => {
  await get(await start())
  const files = filesIn(dataDirectory)
  const proxy = await start({ frozen: true, token: 'open-sesame', bypass: '/bypassed' })
  const headers = { 'x-swetch-mode': 'record', 'x-swetch-token': 'open-sesame' }

  expect((await get(proxy, headers)).headers['x-swetch']).toBe('hit')
  expect((await get(proxy, headers, '/new')).headers['x-swetch']).toBe('miss')
  expect(await get(proxy, headers, '/bypassed')).toMatchObject({ status: 403, text: expect.stringContaining('frozen') })
  expect([upstream.seen.length, filesIn(dataDirectory)]).toEqual([1, files])
})

test('a proxy client cannot ask for another scheme', async () => {
  expect((await ask(await start(), upstream.url.replace('http', 'ftp'))).status).toBe(400)
})
