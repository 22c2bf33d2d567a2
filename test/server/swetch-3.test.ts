import { createHash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { swetch } from 'swetch'
import { beforeEach, describe, expect, test } from 'vitest'
import { outcomeOf, post } from '../support/ways'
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
let dataDirectory
let warnings
beforeEach(() => {
  dataDirectory = temporaryFolder()
  warnings = captureWarnings()
})

function oldFile(path, body) {
  const headers = {
    'content-type': 'application/json',
    'content-length': '1',
    'transfer-encoding': 'chunked',
    'x-total': '2',
  }
  mkdirSync(dirname(join(dataDirectory, path)), { recursive: true })
  writeFileSync(join(dataDirectory, path), JSON.stringify({ headers, body }, null, 2))
}
const oldHash = (resource, init) =>
  createHash('sha1')
    .update(resource + JSON.stringify(init))
    .digest('hex')
const oldClient =
  (proxy) =>
  (resource, init = {}, more = {}) =>
    fetch(proxy.url, post({ resource, init, ...more }))

describe('swetch 3', () => {
  test.each([
    ['/Posts/ü?x=1', undefined],
    ['/posts', { mode: 'cors', method: 'post', headers: { 'Content-Type': 'application/json' }, body: '{"a": "ü"}' }],
  ])('files replay untouched for %s, from its clients, the shim and embed()', async (path, init) => {
    oldFile(`${path.split('?')[0]}/${oldHash(API + path, init ?? {})}.json`, { city: 'Zürich' })
    const files = filesIn(dataDirectory)
    const proxy = await startSwetch({ dataDirectory })

    for (const response of [
      await oldClient(proxy)(path, init, { origin: API }),
      await swetch({ server: proxy.url, origin: API })(path, init && { ...init, signal: AbortSignal.timeout(60_000) }),
      await startEmbedded({ dataDirectory }).fetch(API + path, init),
    ]) {
      expect([response.status, response.headers.get('x-total'), await response.text()]).toEqual([
        200,
        '2',
        '{"city":"Zürich"}',
      ])
    }
    expect(filesIn(dataDirectory)).toEqual(files)
  })

  test('a body that its hash could not see is a miss, and not a guess', async () => {
    oldFile(`upload/${oldHash(`${API}/upload`, { method: 'POST', body: {} })}.json`, {})
    const proxy = await startSwetch({ dataDirectory })
    expect(
      await outcomeOf(swetch({ server: proxy.url })(`${API}/upload`, { method: 'POST', body: new FormData() })),
    ).toBe('miss')
  })

  test('files that its hooks named are found, but only inside the data directory', async () => {
    oldFile('data/My Folder/GET Users.json', ['inside'])
    oldFile('GET Users.json', ['outside'])
    const hooks = {
      getRequestHash: () => 'GET Users',
      getRelativeResourceDirectory: (url) => (url.endsWith('up') ? '..' : '/My Folder'),
    }
    const ask = oldClient(await startSwetch({ dataDirectory: join(dataDirectory, 'data'), ...hooks }))

    expect(await (await ask(`${API}/users`)).json()).toEqual(['inside'])
    expect(await outcomeOf(ask(`${API}/up`))).toBe('miss')
  })

  test('its clients record, follow redirects, and share their recordings with the shim', async () => {
    const upstream = await startUpstream((response, { url }) =>
      url === '/old' ? response.writeHead(301, { location: '/new' }).end() : sendJson(response, { url }),
    )
    const proxy = await startSwetch({ dataDirectory })

    expect(await (await oldClient(proxy)(`${upstream.url}/old`, {}, { record: true })).json()).toEqual({ url: '/new' })
    await upstream.close()
    expect(await (await swetch({ server: proxy.url })(`${upstream.url}/old`)).json()).toEqual({ url: '/new' })
  })

  test('its protocol answers a miss, a bad request and a health check as it did', async () => {
    const proxy = await startSwetch({ dataDirectory })
    const answer = async (pending) => [(await pending).status, (await (await pending).json()).errors[0].message]

    expect(await answer(oldClient(proxy)(`${API}/none`))).toEqual([404, 'no data'])
    expect(await answer(fetch(proxy.url, post({ init: {} })))).toEqual([400, expect.stringContaining('"resource"')])
    expect(await answer(fetch(proxy.url, post({ resource: API })))).toEqual([400, expect.stringContaining('"init"')])
    expect(await answer(oldClient(proxy)('/relative'))).toEqual([400, expect.stringContaining('"origin"')])
    for (const method of ['HEAD', 'OPTIONS']) expect((await fetch(proxy.url, { method })).status).toBe(204)
  })
})

describe('hooks', () => {
  const serializeResponse = async (_, response) =>
    JSON.stringify({ headers: Object.fromEntries(response.headers), body: await response.json() })
  const respond = async (config, ctx, data, errors) => {
    if (errors) {
      ctx.body = { data, codes: errors.map(({ code }) => code) }
      return
    }
    const { headers, body } = JSON.parse(data)
    ctx.set({ ...headers, 'content-length': '1', 'transfer-encoding': 'chunked', 'x-folder': config.dataDirectory })
    ctx.body = body
  }

  test.each([
    ['serializeResponse alone', { serializeResponse }],
    ['respond alone', { respond }],
    ['both', { serializeResponse, respond }],
    [
      'both, with a format of their own',
      {
        serializeResponse: async (_, response) => `>${await response.text()}`,
        respond: (_, ctx, data) => Object.assign(ctx, { body: data.slice(1) }),
      },
    ],
  ])('%s records and replays', async (_, hooks) => {
    const upstream = await startUpstream((response) => sendJson(response, { name: 'Zoë' }))
    const proxy = await startSwetch({ dataDirectory, ...hooks })

    for (const [mode, outcome] of [
      ['record', 'recorded'],
      ['replay', 'hit'],
    ]) {
      const response = await swetch({ server: proxy.url, mode })(upstream.url)
      expect([response.status, response.headers.get('x-swetch'), await response.json()]).toEqual([
        200,
        outcome,
        { name: 'Zoë' },
      ])
      expect(response.headers.get('x-folder')).toBe(hooks.respond === respond ? dataDirectory : null)
    }
    expect(Object.values(filesIn(dataDirectory))[0].includes('"version"')).toBe(!hooks.serializeResponse)
  })

  test('respond gets the errors of a miss', async () => {
    const response = await oldClient(await startSwetch({ dataDirectory, respond }))(API)
    expect([response.status, await response.json()]).toEqual([404, { data: null, codes: ['SWETCH_MISS'] }])
  })

  test.each(['getRequestHash', 'getRelativeResourceDirectory', 'serializeResponse', 'respond'])(
    'a %s that throws is named in a 500 and in the log',
    async (name) => {
      const upstream = await startUpstream((response) => response.writeHead(204).end())
      const proxy = await startSwetch({
        dataDirectory,
        mode: 'record',
        [name]: () => Promise.reject(new Error('no luck')),
      })

      const response = await fetch(`${proxy.url}/${upstream.url}`)
      expect([response.status, (await response.json()).errors[0].message]).toEqual([
        500,
        expect.stringContaining(`The ${name} hook threw: no luck`),
      ])
      expect(warnings).toEqual([expect.stringContaining(name)])
    },
  )
})
