import http from 'node:http'
import { swetch } from 'swetch'
import { api } from 'swetch/jest'
import { request } from 'undici'

const { API_URL } = process.env
const runner = globalThis.vi ?? jest
const get = async (path, using = fetch) => (await using(API_URL + path)).json()
const earlyShim = swetch()

api.stub('/for-the-file', { json: 'file' })

beforeAll(async () => {
  expect(await get('/count/before-all')).toBe(1)
})
beforeEach(() => {
  api.stub('/for-each', { json: 'each' }, { times: 1 })
})
afterEach(() => {
  runner.useRealTimers()
})

describe('repeats', () => {
  test('twin', async () => {
    expect([await get('/count/twin'), await get('/count/twin')]).toEqual([1, 2])
  })
  test('twin', async () => {
    expect(await get('/count/twin')).toBe(3)
  })
})

test("a test has its file's stubs, and its own", async () => {
  api.stub('/own', { json: 'own' })
  expect([await get('/for-the-file'), await get('/for-each'), await get('/own')]).toEqual(['file', 'each', 'own'])
  expect(api).toHaveFetchedTimes(3)
  api.assertDone()
})

test('the next starts with no calls, and none of those stubs', () => {
  expect(api.calls()).toStrictEqual([])
  expect(api.stubs().map(({ name }) => name)).toStrictEqual(['/for-the-file', '/for-each'])
})

test("values are of the test's own classes", async () => {
  const stub = api.stub('/echo', ({ body }) => ({ json: { isOwn: body instanceof Object } }))
  const response = await api.fetch(`${API_URL}/echo`, { method: 'POST', body: '{"list":[{"a":1}]}' })
  expect(await response.clone().json()).toStrictEqual({ isOwn: true })
  expect(await response.arrayBuffer()).toBeInstanceOf(ArrayBuffer)
  expect(stub.calls.map(({ body }) => body)).toStrictEqual([{ list: [{ a: 1 }] }])
  expect((await stub.waitForCall()).body).toStrictEqual({ list: [{ a: 1 }] })
})

test('fake timers hang nothing', async () => {
  runner.useFakeTimers()
  api.stub('/slow', { json: 'slow', delay: 5 })
  expect([await get('/count/fake-timers'), await get('/slow')]).toEqual([1, 'slow'])
})

test('a stub that never answers does not hold the test up', async () => {
  const stub = api.stub('/never', () => new Promise(() => {}))
  get('/never').catch(() => {})
  await stub.waitForCall()
})

test('a request that is not awaited is still recorded', () => {
  get('/count/not-awaited')
})

test('undici and shims are in the scope too', async () => {
  api.stub('/moved', { status: 302, headers: { location: '/count/clients' } })
  api.stub('/broken', { error: 'reset' })

  expect(await (await request(`${API_URL}/count/clients`)).body.json()).toBe(1)
  expect(await get('/count/clients', earlyShim)).toBe(2)
  expect(await get('/moved', swetch())).toBe(3)
  await expect(get('/broken', swetch())).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } })
  expect(api).toHaveFetchedTimes(3, '/count/clients')
})

describe('an app that was started for the file', () => {
  const app = http.createServer(async (_, response) => response.end(String(await get('/count/app'))))
  beforeAll(() => new Promise((resolve) => app.listen(0, '127.0.0.1', resolve)))
  afterAll(() => new Promise((resolve) => app.close(resolve).closeAllConnections()))

  test('really runs, and calls the API for the test', async () => {
    expect(await (await fetch(`http://127.0.0.1:${app.address().port}`)).json()).toBe(1)
    expect(api.calls().map(({ url }) => url)).toEqual([`${API_URL}/count/app`])
  })
})

describe('concurrent tests', () => {
  let arrived = 0
  let release
  const together = new Promise((resolve) => {
    release = resolve
  })

  test.concurrent.each(['a', 'b', 'c', 'd', 'e', 'f', 'g'])('%s', async (name) => {
    api.stub('/who', { json: name })
    if (++arrived === 3) release()
    await together
    expect([await get('/who'), await get(`/count/${name}`), await get('/who')]).toEqual([name, 1, name])
    expect(api).toHaveFetchedTimes(3)
  })
})
