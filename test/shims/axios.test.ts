import { Agent } from 'node:http'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import axios from 'axios'
import axiosRetry from 'axios-retry'
import NodeFormData from 'form-data'
import swetch from 'swetch'
import axiosInterceptor from 'swetch/axios'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendJson, startUpstream } from '../support/world'
import { startApi, startWorld } from './support/api'

function clientOf(options, defaults) {
  const client = axios.create(defaults)
  client.interceptors.request.use(axiosInterceptor(options))
  return client
}

async function start(adapter) {
  const world = await startWorld()
  const defaults = { adapter, baseURL: world.api.url }
  const clients = { native: axios.create(defaults), recording: clientOf(world.record, defaults) }
  return { ...world, ...clients, replaying: clientOf(world.replay, defaults) }
}

function filled(form, file) {
  form.append('name', 'é')
  form.append('file', file, 'a.bin')
  return form
}

const post = (data, url = '/echo') => ({ method: 'post', url, data })
const AGAIN = '/redirect?code=307&to=/echo'

const CONFIGS = {
  params: () => ({ url: '/echo?a=1', params: { list: [1, 2], at: new Date(0), nested: { b: 'c d' } } }),
  'a params serializer': () => ({ url: '/echo', params: { a: 1 }, paramsSerializer: ({ a }) => `custom=${a}` }),
  'allowAbsoluteUrls off': () => ({ url: 'http://elsewhere.example/echo', allowAbsoluteUrls: false }),
  auth: () => ({ url: '/redirect?to=/echo', auth: { username: 'ada', password: 'pä:ss' } }),
  'credentials in the URL': (api) => ({
    url: `${api.replace('//', '//ada:p%40ss@')}/echo`,
    headers: { Authorization: 'x' },
  }),
  'a header turned off': () => ({ ...post('x'), headers: { 'Content-Type': false } }),
  'an unusual method': () => ({ method: 'propfind', url: '/echo' }),
  JSON: () => post({ a: 'é' }),
  URLSearchParams: () => post(new URLSearchParams({ a: 'b c' })),
  'a Buffer': () => post(Buffer.from([0, 255])),
  'a typed array': () => post(new Uint8Array([0, 255])),
  'a Blob': () => post(new Blob(['x'], { type: 'text/x' }), AGAIN),
  FormData: () => ({
    ...post(filled(new FormData(), new Blob(['x'])), AGAIN),
    headers: { 'Content-Type': 'multipart/form-data' },
  }),
  'a stream': () => post(Readable.from([Buffer.from('a'), Buffer.from('b')])),
  'responseType arraybuffer': () => ({ url: '/bytes', responseType: 'arraybuffer' }),
  'responseType text': () => ({ url: '/echo', responseType: 'text' }),
  transformResponse: () => ({ url: '/redirect?to=/echo', transformResponse: (data) => `${data}!` }),
  'a 404': () => ({ url: '/status?code=404' }),
  'a 500': () => ({ url: '/status?code=500' }),
  validateStatus: () => ({ url: '/status?code=500', validateStatus: (status) => status === 500 }),
  'a 300 with a Location': () => ({ url: '/status?code=300' }),
  'maxRedirects 0': () => ({ url: '/redirect?to=/echo', maxRedirects: 0 }),
  'maxRedirects 1': () => ({ url: '/redirect?to=/redirect?to=/echo', maxRedirects: 1 }),
  fetchOptions: () => ({ url: '/redirect?to=/echo', fetchOptions: { redirect: 'error' } }),
  'a data URL': () => ({ url: 'data:,hello', baseURL: '' }),
}

const HTTP_CONFIGS = {
  'a stream sent again': () => post(Readable.from(['a', 'b']), AGAIN),
  'form-data': () => post(filled(new NodeFormData(), Buffer.from([0, 255])), AGAIN),
  'a GET with a body': () => ({ url: '/echo', data: { a: 1 } }),
  'an unescaped param': () => ({ url: '/echo', params: { name: "o'clock" } }),
  maxBodyLength: () => ({ ...post('long'), maxBodyLength: 2 }),
  'another scheme': (api) => ({ url: api.replace('http', 'ftp') }),
  beforeRedirect: () => ({
    url: '/redirect?to=/bytes',
    headers: { Authorization: 'x' },
    beforeRedirect(options, { statusCode }, { method }) {
      options.path = `/echo?from=${statusCode}${method}${options.pathname}`
      delete options.headers.Authorization
    },
  }),
  'a beforeRedirect that throws': () => ({
    url: '/redirect?to=/echo',
    beforeRedirect() {
      throw new Error('stay')
    },
  }),
}

const withoutBoundary = (value) =>
  JSON.stringify(value).replace(/(axios-[\d.]+-boundary-|-{4,}(formdata-undici-)?)[\w-]+/g, '')

/** What the app sees of a request, and what the API does. */
async function observe(client, config, api) {
  const before = api.seen.length
  const outcome = await client.request(config).catch((error) => error)
  const { status, statusText, data } = outcome.response ?? outcome
  const { code, message, config: shown } = outcome

  return {
    app: withoutBoundary({
      ...{ status, statusText, code, message, url: shown?.url, baseURL: shown?.baseURL, params: shown?.params },
      data: data instanceof ArrayBuffer ? [...new Uint8Array(data)] : data,
    }),
    api: api.seen.slice(before).map(({ method, url, headers }) => [method, url, headers.authorization]),
  }
}

describe.each(['http', 'fetch'])('the %s adapter', (adapter) => {
  const configs = { ...CONFIGS, ...(adapter === 'http' && HTTP_CONFIGS) }

  test.each(Object.keys(configs))('keeps %s, recording and in replay', async (name) => {
    const { api, native, recording, replaying } = await start(adapter)
    const config = () => configs[name](api.url)

    const expected = await observe(native, config(), api)
    expect(await observe(recording, config(), api)).toEqual(expected)
    expect(await observe(replaying, config(), api)).toEqual({ ...expected, api: [] })
  })

  test('streams a response, after a redirect', async () => {
    const { recording } = await start(adapter)
    const { data } = await recording.get('/redirect?to=/echo', { responseType: 'stream' })
    expect(JSON.parse(await text(data))).toMatchObject({ url: '/echo' })
  })

  test('keeps maxContentLength', async () => {
    const { recording } = await start(adapter)
    await expect(recording.get('/echo', { maxContentLength: 2 })).rejects.toThrow('maxContentLength size of 2 exceeded')
  })

  test('reports progress', async () => {
    const { recording } = await start(adapter)
    const [onUploadProgress, onDownloadProgress] = [vi.fn(), vi.fn()]
    const { data } = await recording.post('/echo', 'four', {
      onUploadProgress,
      onDownloadProgress,
      responseType: 'text',
    })

    await vi.waitFor(() => {
      expect(onUploadProgress).toHaveBeenLastCalledWith(expect.objectContaining({ loaded: 4, total: 4 }))
      expect(onDownloadProgress).toHaveBeenLastCalledWith(expect.objectContaining({ loaded: data.length }))
    })
  })

  test('cancels by signal and by token', async () => {
    const { api, recording } = await start(adapter)
    const controller = new AbortController()
    const source = axios.CancelToken.source()

    api.listener.once('request', () => controller.abort())
    const error = await recording.get('/hang', { signal: controller.signal }).catch((error) => error)
    expect(error).toMatchObject({ code: 'ERR_CANCELED', config: { url: '/hang' } })

    api.listener.once('request', () => source.cancel('enough'))
    await expect(recording.get('/hang', { cancelToken: source.token })).rejects.toSatisfy(axios.isCancel)
  })

  test('has one timeout for all redirects', async () => {
    const { recording } = await start(adapter)
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const slow = await startUpstream((response, { url }) => {
      if (url === '/hang') return
      vi.setSystemTime(Date.now() + 599_990)
      response.writeHead(302, { location: '/hang' }).end()
    })

    await expect(recording.get(slow.url, { timeout: 600_000 })).rejects.toMatchObject({
      message: 'timeout of 600000ms exceeded',
      config: { url: slow.url, timeout: 600_000 },
    })
  })

  test('shows nothing of the hop in a config or an error', async () => {
    const { api, proxy, recording } = await start(adapter)
    const outcomes = await Promise.all(
      ['/echo', '/status?code=500', '/reset'].map((url) => recording.get(url).catch((error) => error)),
    )

    for (const { config, message } of outcomes) {
      expect(config.baseURL).toBe(api.url)
      expect(JSON.stringify({ config, message })).not.toMatch(new RegExp(`x-swetch|${proxy.url}\\b|maxRedirects|proxy`))
    }
    expect(outcomes[1].response.config).toBe(outcomes[1].config)
    expect(outcomes[2].response).toBeUndefined()
  })

  test('fails as the adapter does when the API is down', async () => {
    const { api, native, recording } = await start(adapter)
    await api.close()
    const { code } = await native.get('/echo').catch((error) => error)
    await expect(recording.get('/echo')).rejects.toMatchObject({ isAxiosError: true, code, request: expect.anything() })
  })

  test('lets interceptors on either side see and change the real request', async () => {
    const { api, record } = await startWorld()
    const client = axios.create({ adapter, baseURL: api.url })
    const append = (part) => (config) => ({ ...config, url: config.url + part })
    for (const interceptor of [append('&b'), axiosInterceptor(record), append('?a')])
      client.interceptors.request.use(interceptor)

    expect(await client.get('/echo')).toMatchObject({ data: { url: '/echo?a&b' }, headers: { 'x-swetch': 'recorded' } })
  })

  test('records and replays the tries of axios-retry in a scope', async () => {
    const { record, replay } = await startWorld()
    const flaky = await startUpstream((response, { count }) => sendJson(response, count, count < 3 ? 503 : 200))

    for (const options of [record, replay]) {
      const client = clientOf({ ...options, scope: 'retries' }, { adapter })
      axiosRetry(client, { retries: 2 })
      expect(await client.get(flaky.url)).toMatchObject({
        data: 3,
        config: { url: flaky.url, 'axios-retry': { retryCount: 2 } },
      })
    }
    expect(flaky.seen).toHaveLength(3)
  })

  test('is steered by the last interceptor that a config went through', async () => {
    const { recording, replaying } = await start(adapter)
    const { config } = await replaying.get('/echo').catch((error) => error)
    expect((await recording.request(config)).headers['x-swetch']).toBe('recorded')
  })

  test('is routed once when the global fetch is a shim too', async () => {
    const { recording, replay } = await start(adapter)
    vi.stubGlobal('fetch', swetch(replay))
    onTestFinished(() => vi.unstubAllGlobals())
    expect(await recording.get('/echo')).toMatchObject({ data: { url: '/echo' }, headers: { 'x-swetch': 'recorded' } })
  })
})

describe('the hop of the http adapter', () => {
  test("takes neither HTTP_PROXY nor the app's own way to the API", async () => {
    const { api, recording, replaying } = await start('http')
    await recording.get('/echo')
    await api.close()

    const detour = await startApi()
    for (const name of ['HTTP_PROXY', 'http_proxy']) vi.stubEnv(name, detour.url)
    for (const name of ['NO_PROXY', 'no_proxy']) vi.stubEnv(name, '')
    onTestFinished(() => vi.unstubAllEnvs())
    const used = vi.fn()
    const httpAgent = Object.assign(new Agent(), { createConnection: used })

    for (const config of [{}, { httpAgent }, { transport: { request: used } }, { lookup: used }, { httpVersion: 2 }]) {
      expect((await replaying.get('/echo', config)).status).toBe(200)
    }
    expect(used).not.toHaveBeenCalled()
    expect(detour.seen).toEqual([])
  })

  test('drops auth and sensitiveHeaders across origins', async () => {
    const [{ recording }, other] = await Promise.all([start('http'), startApi()])
    await recording.get(`/redirect?to=${other.url}/echo`, {
      auth: { username: 'ada', password: 'secret' },
      headers: { 'X-Key': 'secret', 'X-Plain': 'kept' },
      sensitiveHeaders: ['X-Key'],
    })
    expect(Object.keys(other.seen[0].headers).filter((name) => /^(x-|auth)/.test(name))).toEqual(['x-plain'])
  })

  test('refuses a socketPath', async () => {
    const { recording, dataDirectory } = await start('http')
    await expect(recording.get('/', { socketPath: `${dataDirectory}/api.sock` })).rejects.toMatchObject({
      code: 'SWETCH_BAD_URL',
    })
  })
})
