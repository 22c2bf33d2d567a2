import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { swetch } from 'swetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { post } from '../support/ways'
import {
  captureWarnings,
  filesIn,
  sendJson,
  startEmbedded,
  startSwetch,
  startUpstream,
  temporaryFolder,
} from '../support/world'

const API = 'https://api.example.com'

describe.each([
  ['embed()', async (options) => startEmbedded(options)],
  [
    'server()',
    async (options) => startSwetch(options).then((proxy) => ({ ...proxy, fetch: swetch({ server: proxy.url }) })),
  ],
])('on %s', (_, open) => {
  async function start(options = {}) {
    const dataDirectory = temporaryFolder()
    return { ...(await open({ dataDirectory, ...options })), dataDirectory, warnings: captureWarnings() }
  }
  const see = async (pending) => {
    const response = await pending
    return `${response.status} ${response.statusText} | ${response.headers.get('content-type')} | ${await response.text()}`
  }

  test.each([
    ['a status', () => 204, '204 No Content | null | '],
    ['JSON', () => ({ status: 201, statusText: 'Made', json: null }), '201 Made | application/json | null'],
    [
      'text under its own type',
      () => ({ body: 'é', headers: { 'Content-Type': 'text/csv', 'content-length': 99 } }),
      '200 OK | text/csv | é',
    ],
    ['bytes', () => ({ body: new Uint8Array([104, 105]) }), '200 OK | null | hi'],
    ['a Response', () => Response.json([1], { status: 418 }), '418  | application/json | [1]'],
    ['a web stream', () => new Blob(['a', 'b']).stream(), '200 OK | null | ab'],
    ['a Node stream', () => ({ body: Readable.from(['a', 'b']) }), '200 OK | null | ab'],
  ])('%s is a reply for any number of calls, and from a function', async (_, reply, seen) => {
    const api = await start()
    api.stub('/given', reply())
    api.stub('/made', async () => reply())
    for (const path of ['/given', '/given', '/made', '/made']) expect(await see(api.fetch(API + path))).toBe(seen)
  })

  test('a file is read on each call, and typed by its name', async () => {
    const api = await start()
    const file = join(temporaryFolder(), 'user.json')
    writeFileSync(file, '')
    api.stub('/a', { file })

    for (const text of ['', '{"a":1}']) {
      writeFileSync(file, text)
      expect(await see(api.fetch(`${API}/a`))).toBe(`200 OK | application/json; charset=utf-8 | ${text}`)
    }
  })

  test('the last entry of a list repeats', async () => {
    const api = await start()
    api.stub('POST /orders', [503, () => 502, { status: 201 }])
    for (const status of [503, 502, 201, 201]) expect((await api.fetch(`${API}/orders`, post({}))).status).toBe(status)
  })

  test('a stream reaches the app piece by piece, and is stopped when the app leaves', async () => {
    const api = await start()
    const cancel = vi.fn()
    api.stub('/a', () => new ReadableStream({ start: (controller) => controller.enqueue('one'), cancel }))

    const reader = (await api.fetch(`${API}/a`)).body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('one')
    await reader.cancel()
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 20_000)
  })

  test('network errors fail as the real ones do', async () => {
    const api = await start()
    api.stub('/reset', { error: 'reset' })
    api.stub('/cut', { json: [1], error: 'cut-off' })
    const hang = api.stub('/hang', { error: 'hang' })

    await expect(api.fetch(`${API}/reset`)).rejects.toMatchObject({
      name: 'TypeError',
      message: 'fetch failed',
      cause: { code: 'ECONNRESET' },
    })
    await expect((await api.fetch(`${API}/cut`)).text()).rejects.toMatchObject({
      name: 'TypeError',
      message: 'terminated',
    })

    const controller = new AbortController()
    const hanging = api.fetch(`${API}/hang`, { signal: controller.signal })
    await hang.waitForCall({ timeout: 20_000 })
    await api.flush()
    controller.abort()
    await expect(hanging).rejects.toMatchObject({ name: 'AbortError' })
    expect(api.warnings).toEqual([])
  })

  test('a delayed call is in the journal at once, and closing does not wait for it', async () => {
    const api = await start()
    const slow = api.stub('/a', { delay: 3_600_000 })
    const pending = api.fetch(`${API}/a`)

    expect(await slow.waitForCall({ timeout: 20_000 })).not.toHaveProperty('status')
    expect(api.calls()).toMatchObject([{ outcome: 'stub' }])
    await api.close()
    expect((await pending).status).toBe(200)
  })

  test('next() edits the real answer, which is what gets recorded', async () => {
    const upstream = await startUpstream((response) => sendJson(response, { name: 'Ada' }))
    const api = await start({ mode: 'auto' })
    api.stub('/other', 200)
    api.stub('/me', async (call) => ({ json: { ...(await (await call.next()).json()), admin: true } }))

    for (const _ of [1, 2])
      expect(await (await api.fetch(`${upstream.url}/me`)).json()).toEqual({ name: 'Ada', admin: true })
    await api.fetch(`${upstream.url}/other`)
    expect(upstream.seen).toHaveLength(1)
    expect(Object.values(filesIn(api.dataDirectory)).map((text) => JSON.parse(text).responses[0].json)).toEqual([
      { name: 'Ada' },
    ])
  })

  test('next() reaches earlier stubs, and a miss behind it is still a miss', async () => {
    const api = await start()
    api.stub('/stubbed', 201)
    api.stub('*', async ({ next }) => ({ json: (await next()).status }))

    expect([await (await api.fetch(`${API}/stubbed`)).json(), await (await api.fetch(`${API}/none`)).json()]).toEqual([
      201, 404,
    ])
    expect(api.misses()).toMatchObject([{ url: `${API}/none` }])
    expect(api.warnings).toEqual([expect.stringContaining('No recording for')])
  })

  test('`live` plus a stub mocks one route and leaves the rest real', async () => {
    const upstream = await startUpstream((response) => response.end('real'))
    const api = await start({ mode: 'live' })
    api.stub('/a', { body: 'stubbed' })
    expect([
      await (await api.fetch(`${upstream.url}/a`)).text(),
      await (await api.fetch(`${upstream.url}/b`)).text(),
    ]).toEqual(['stubbed', 'real'])
  })

  test('a rate limit answers 429 with Retry-After, and keeps the list in its place', async () => {
    const api = await start()
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => void vi.useRealTimers())
    api.stub('/a', [201, 202], { rateLimit: { max: 1, window: 60_000 } })
    const ask = async (after) => {
      vi.setSystemTime(Date.now() + after)
      const { status, headers } = await api.fetch(`${API}/a`)
      return [status, headers.get('retry-after')]
    }
    expect([await ask(0), await ask(15_000), await ask(45_000)]).toEqual([
      [201, null],
      [429, '45'],
      [202, null],
    ])
  })

  test.each([
    ['throws', () => Promise.reject(new Error('no luck')), 'no luck'],
    ['returns nothing', () => {}, 'must be a status'],
  ])('a function that %s gives a 500 that names the stub', async (_, reply, problem) => {
    const api = await start()
    api.stub('/a', reply, { name: 'mine' })
    expect(await see(api.fetch(`${API}/a`))).toMatch(new RegExp(`^500[\\s\\S]*mine.*${problem}`))
    expect(api.warnings).toHaveLength(1)
  })
})
