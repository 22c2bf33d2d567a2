import { createHash } from 'node:crypto'
import { Request as ForeignRequest } from 'node-fetch'
import swetch from 'swetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { startEmbedded, startUpstream, temporaryFolder } from '../support/world'
import { startApi, startWorld } from './support/api'

const post = (body, init) => ({ method: 'POST', body, duplex: 'half', ...init })
const BYTES_DIGEST = createHash('sha256')
  .update(Buffer.from([0, 255, 128]))
  .digest('base64')

function usedRequest(url) {
  const request = new Request(url, post('once'))
  void request.text()
  return request
}

/** Each gives fetch's arguments, for an API's address. */
const CALLS = {
  'a URL object with a fragment': (api) => [new URL(`${api}/echo?a=é#part`)],
  'null options': (api) => [`${api}/echo`, null],
  'a lower-case method': (api) => [`${api}/echo`, { method: 'post', body: 'é' }],
  'an unusual method': (api) => [`${api}/echo`, { method: 'PROPFIND', body: 'x' }],
  HEAD: (api) => [`${api}/echo`, { method: 'HEAD' }],
  URLSearchParams: (api) => [`${api}/echo`, post(new URLSearchParams({ a: 'b c' }))],
  'a Blob': (api) => [`${api}/echo`, post(new Blob(['x'], { type: 'text/x' }))],
  'part of a typed array': (api) => [`${api}/echo`, post(new Uint8Array([1, 200, 3]).subarray(1))],
  'a stream': (api) => [`${api}/echo`, post(new Blob(['a', 'b']).stream())],
  'a stream that fails': (api) => [
    `${api}/echo`,
    post(new ReadableStream({ pull: (source) => source.error(new Error('no')) })),
  ],
  'a Request': (api) => [new Request(`${api}/echo`, post('x', { headers: { 'content-type': 'text/x' } }))],
  'a Request and options': (api) => [new Request(`${api}/echo`, post('x')), { method: 'PUT' }],
  'a Request as the options': (api) => [`${api}/redirect?to=/echo`, new Request(api, { redirect: 'manual' })],
  'a used Request': (api) => [usedRequest(`${api}/echo`)],
  keepalive: (api) => [`${api}/echo`, post('x', { keepalive: true })],
  'a redirect': (api) => [`${api}/redirect?to=/echo`, post('x')],
  'a manual redirect': (api) => [`${api}/redirect?to=/echo`, { redirect: 'manual' }],
  'a refused redirect': (api) => [`${api}/redirect?to=/echo`, { redirect: 'error' }],
  'a redirect to another scheme': (api) => [`${api}/redirect?to=data:,x`],
  'a Location that is no redirect': (api) => [`${api}/status?code=305`],
  'a 421': (api) => [`${api}/status?code=421`],
  'the right integrity': (api) => [`${api}/redirect?to=/bytes`, { integrity: `sha256-${BYTES_DIGEST}` }],
  'the wrong integrity': (api) => [`${api}/echo`, { integrity: `sha256-${BYTES_DIGEST}` }],
  'a wrong, stronger integrity': (api) => [`${api}/bytes`, { integrity: `sha256-${BYTES_DIGEST} sha512-AAAA` }],
  'a data URL': () => ['data:,hello'],
  'no arguments': () => [],
  'a null URL': () => [null],
  'another scheme': (api) => [api.replace('http', 'ftp')],
  'credentials in the URL': (api) => [api.replace('//', '//a:b@')],
  'options that are no object': (api) => [`${api}/echo`, 5],
  'a GET with a body': (api) => [`${api}/echo`, { body: 'x' }],
  'a forbidden method': (api) => [`${api}/echo`, { method: 'TRACE' }],
  'a bad header': (api) => [`${api}/echo`, { headers: { 'a b': 'c' } }],
  'a bad redirect mode': (api) => [`${api}/echo`, { redirect: 'never' }],
  'a bad signal': (api) => [`${api}/echo`, { signal: {} }],
  'an aborted signal': (api) => [`${api}/echo`, { signal: AbortSignal.abort() }],
  "an aborted Request's reason": (api) => [
    new Request(api, post('x', { signal: AbortSignal.abort(new RangeError()) })),
  ],
}

async function observe(pending) {
  try {
    const response = (await pending).clone()
    const { status, statusText, ok, type, url, redirected, headers } = response
    return { status, statusText, ok, type, url, redirected, to: headers.get('location'), text: await response.text() }
  } catch (error) {
    return { error: error.name, isServerDown: error.code === 'SWETCH_SERVER_DOWN' }
  }
}

const WAYS = {
  'the shim': async () => swetch((await startWorld()).record),
  'embed()': () => startEmbedded({ dataDirectory: temporaryFolder(), mode: 'record', quiet: true }).fetch,
}

describe.each(Object.keys(WAYS))('%s', (way) => {
  const start = async () => ({ api: await startApi(), shim: await WAYS[way]() })

  test.each(Object.keys(CALLS))('treats %s as fetch does', async (name) => {
    const { api, shim } = await start()
    expect(await observe(shim(...CALLS[name](api.url)))).toEqual(await observe(fetch(...CALLS[name](api.url))))
  })

  test.each([
    {},
    { cache: 'no-store' },
    { cache: 'no-cache' },
    { headers: { host: 'other', origin: 'https://app.example' } },
  ])('sends the headers that fetch does for %j', async (init) => {
    const { api, shim } = await start()
    for (const send of [fetch, shim]) await (await send(`${api.url}/echo`, init)).text()

    const [native, shimmed] = api.seen.map(({ headers: { 'accept-encoding': _, ...headers } }) => headers)
    expect(shimmed).toEqual(native)
  })

  test("sends the body whatever the app's connection headers say", async () => {
    const { api, shim } = await start()
    const headers = {
      'content-length': '5',
      'transfer-encoding': 'chunked',
      connection: 'upgrade',
      upgrade: 'h2c',
      expect: '100-continue',
    }
    expect(await (await shim(`${api.url}/echo`, post('whole', { headers }))).json()).toMatchObject({ body: 'whole' })
  })

  test("takes another library's Request", async () => {
    const { api, shim } = await start()
    const request = new ForeignRequest(`${api.url}/echo`, post('x', { headers: { 'content-type': 'text/x' } }))
    expect(await (await shim(request)).json()).toMatchObject({ method: 'POST', type: 'text/x', body: 'x' })
  })

  test('aborts an upload that has stalled, and cancels its stream', async () => {
    const { api, shim } = await start()
    const controller = new AbortController()
    const cancel = vi.fn()
    const body = new ReadableStream({ pull: () => controller.abort('enough'), cancel }, { highWaterMark: 0 })

    await expect(shim(`${api.url}/echo`, post(body, { signal: controller.signal }))).rejects.toBe('enough')
    expect(cancel).toHaveBeenCalledWith('enough')
    expect(api.seen).toEqual([])
  })

  test('aborts while it waits for the answer, and in mid-body', async () => {
    const { api, shim } = await start()
    const controller = new AbortController()
    const reader = (await shim(`${api.url}/stall`, { signal: controller.signal })).body.getReader()
    await reader.read()

    api.listener.once('request', () => controller.abort())
    await expect(shim(`${api.url}/hang`, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
    await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' })
  })

  test('records and replays under fake timers', async () => {
    const { api, shim } = await start()
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())

    for (const mode of ['record', 'replay', 'replay']) {
      const response = await shim(
        `${api.url}/redirect?code=307&to=/echo`,
        post('x', { headers: { 'x-swetch-mode': mode } }),
      )
      expect(await response.json()).toMatchObject({ body: 'x' })
    }
    expect(api.seen).toHaveLength(2)
  })
})

test('can replace the global fetch, twice over, and the last one steers', async () => {
  const { api, record, replay } = await startWorld()
  onTestFinished(() => vi.unstubAllGlobals())

  vi.stubGlobal('fetch', swetch(replay))
  vi.stubGlobal('fetch', swetch(record))
  expect((await fetch(`${api.url}/echo`)).headers.get('x-swetch')).toBe('recorded')

  const wrapped = fetch
  vi.stubGlobal('fetch', (...values) => wrapped(...values))
  vi.stubGlobal('fetch', swetch(replay))
  expect((await fetch(`${api.url}/echo`)).headers.get('x-swetch')).toBe('hit')
})

test('resolves a Request whose URL is relative against origin', async () => {
  const { api, record } = await startWorld()
  const request = Object.defineProperty(new ForeignRequest(api.url), 'url', { value: '/echo' })
  expect((await swetch({ ...record, origin: api.url })(request)).url).toBe(`${api.url}/echo`)
})

test("keeps the path of the server's address", async () => {
  const gateway = await startUpstream((response) => response.writeHead(204, { 'x-swetch': 'hit' }).end())
  await swetch({ server: `${gateway.url}/tools/swetch/` })('https://api.example/users')
  expect(gateway.seen[0].url).toBe('/tools/swetch/https://api.example/users')
})
