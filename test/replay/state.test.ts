// A fresh process finds the same recording as the one that recorded, whatever either has seen before.
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeEach, expect, test } from 'vitest'
import { cassette, jsonAt, outcomeOf, post, textAt } from '../support/ways'
import {
  captureWarnings,
  filesIn,
  sendJson,
  startEmbedded,
  startSwetch,
  startUpstream,
  temporaryFolder,
} from '../support/world'

const KEY = 'own7Qx9LmZ2pV8sRw4YbN6cHd1Jk'

let warnings
beforeEach(() => {
  warnings = captureWarnings()
})

test('an HttpOnly cookie that another process saw set keeps signed-in answers apart, with any value', async () => {
  const { url } = await startUpstream((response, { url, headers }) =>
    response
      .writeHead(200, url === '/login' ? { 'set-cookie': `visitor=${KEY}; HttpOnly` } : {})
      .end(String(/visitor/.test(headers.cookie))),
  )
  const { record, replay, dataDirectory } = cassette()
  const asks = (value) => async (fetch) => [
    await textAt(`${url}/me`, { headers: { cookie: `theme=${Math.random()}; visitor=${value}` } })(fetch),
    await textAt(`${url}/me`, { headers: { cookie: 'theme=dark' } })(fetch),
  ]
  await record(textAt(`${url}/login`), { scope: 'set-up' })
  await record(asks(KEY))

  for (const value of [KEY, 'REDACTED', 'dummy']) expect(await replay(asks(value))).toEqual(['true', 'false'])
  expect(JSON.stringify(filesIn(dataDirectory))).not.toContain(KEY)
})

test.each([
  ['a path', (value) => [`/files/${value}/all`]],
  ['a query', (value) => [`/?ref=${value}`]],
  ['a long text', (value) => ['/', post({ note: `${'words '.repeat(500)}${value}.` })]],
])(
  'a secret in %s that only an earlier call gave away is found first thing, and stays masked',
  async (_, requestFor) => {
    const { url } = await startUpstream((response) => response.end())
    const { record, replay, dataDirectory } = cassette()
    const ask = (value) => (fetch) => outcomeOf(fetch(url + requestFor(value)[0], requestFor(value)[1]))
    await record(async (fetch) => [
      await textAt(`${url}/me`, { headers: { 'x-api-key': KEY } })(fetch),
      await ask(KEY)(fetch),
    ])
    const files = filesIn(dataDirectory)

    expect([await replay(ask(KEY)), await replay(ask(KEY.replace('7', '8')))]).toEqual(['hit', 'miss'])
    await record(ask(KEY))
    expect(filesIn(dataDirectory)).toEqual(files)
    expect(JSON.stringify(files)).not.toContain(KEY)
  },
)

test.each([
  ['host', ['a.test', 'b.test:8080']],
  ['x-forwarded-host', ['a.test', 'b.test']],
  ['x-forwarded-for', ['203.0.113.1', '203.0.113.2']],
])('a %s that the app set counts, and an old file without it still answers, with a warning', async (name, values) => {
  const { url } = await startUpstream((response, { headers }) => response.end(headers[name] ?? 'none'))
  const dataDirectory = temporaryFolder()
  async function run(mode, path, ...asked) {
    const api = startEmbedded({ dataDirectory, mode })
    api.install()
    const answers = []
    for (const value of asked) {
      const [response] = await once(get(url + path, { headers: value && { [name]: value } }), 'response')
      answers.push(response.statusCode === 200 ? await text(response) : response.resume().statusCode)
    }
    await api.close()
    return answers
  }

  await run('record', '/new', undefined, ...values)
  expect(await run('replay', '/new', ...values, 'c.test')).toEqual([...values, 404])
  const old = await run('record', '/old', undefined)
  expect(await run('replay', '/old', values[0])).toEqual(old)
  expect(warnings.at(-1)).toContain(`which ${name} header`)
})

test('match.countRequestHeaders makes a header count that is ignored by default', async () => {
  const { url } = await startUpstream((response, { headers }) => response.end(headers['user-agent']))
  const { record, replay } = cassette(undefined, { match: { countRequestHeaders: ['User-*'] } })
  const app = (fetch) =>
    Promise.all(['phone', 'desk'].map((agent) => textAt(url, { headers: { 'user-agent': agent } })(fetch)))
  await record(app)
  expect(await replay(async (fetch) => [await app(fetch), await app(fetch)])).toEqual(Array(2).fill(['phone', 'desk']))
})

test.each([
  ['follows', (id) => `/result/${id}`, 'r2'],
  ['does not use', () => '/result', 'r1'],
])('after recording again, an id in a header that the app %s', async (_, pathFor, kept) => {
  let release = 1
  const { url } = await startUpstream((response) => sendJson(response, {}, 200, { 'x-request-id': `r${release}` }))
  const { record, replay } = cassette()
  const app = async (fetch) => {
    const id = (await fetch(`${url}/jobs`, post({}))).headers.get('x-request-id')
    return [id, await outcomeOf(fetch(url + pathFor(id)))]
  }
  await record(app)
  release = 2
  await record(app)
  expect(await replay(app)).toEqual([kept, 'hit'])
})

test('a body file stays while a copy of its recording names it', async () => {
  const { url } = await startUpstream((response, { count }) => response.end(Buffer.from([0, count])))
  const { record, replay, dataDirectory } = cassette()
  await record(textAt(`${url}/?size=1`))
  const path = join(
    dataDirectory,
    Object.keys(filesIn(dataDirectory)).find((name) => name.endsWith('.json')),
  )
  writeFileSync(join(path, '../copy.json'), readFileSync(path, 'utf8').replace('size=1', 'size=2'))

  await record(textAt(`${url}/?size=1`))
  expect(await replay(textAt(`${url}/?size=2`))).toBe('\0\u0001')
})

test("a scope's reset, and the server's mode, leave other scopes alone", async () => {
  const upstream = await startUpstream((response, { count }) => sendJson(response, count))
  const stubs = { match: '/job', reply: [{ json: 'pending' }, { json: 'done' }] }
  const { url } = await startSwetch({ dataDirectory: temporaryFolder(), stubs })
  const ask = (scope, path, mode = '') =>
    jsonAt(`${url}/${upstream.url}${path}`, { headers: { 'x-swetch-scope': scope, 'x-swetch-mode': mode } })(fetch)

  const before = [await ask('a', '/job'), await ask('b', '/job'), await ask('a', '/count', 'record')]
  await fetch(`${url}/__swetch/reset?scope=b`, { method: 'POST' })
  await fetch(`${url}/__swetch/mode`, { method: 'PUT', body: '{ "mode": "live" }' })
  const after = [await ask('a', '/count', 'record'), await ask('a', '/job'), await ask('b', '/job')]

  expect([before, after]).toEqual([
    ['pending', 'pending', 1],
    [2, 'done', 'pending'],
  ])
  expect([await ask('a', '/count', 'replay'), await ask('a', '/count', 'replay')]).toEqual([1, 2])
})
