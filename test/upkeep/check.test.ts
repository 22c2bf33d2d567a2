import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { sendJson, startUpstream } from '../support/world'
import { post, TOKEN, upkeepProject } from './project'

/** An API whose answers, by path, a test can change. Each is a JSON value or a handler. */
async function startApi(answers = {}) {
  const upstream = await startUpstream((response, call) => {
    const answer = answers[new URL(call.url, 'http://host').pathname.slice(1)] ?? {}
    return typeof answer === 'function' ? answer(response, call) : sendJson(response, answer)
  })
  const urls = Object.keys(answers).map((path) => `${upstream.url}/${path}`)
  return { ...upstream, urls, change: (changes) => Object.assign(answers, changes) }
}

const byPath = (results, pick) =>
  Object.fromEntries(results.map((result) => [new URL(result.url).pathname, pick(result)]))
const status = (code) => (response) => sendJson(response, { message: 'no' }, code)

test('changed values and added fields pass; a changed status, type or media type, or a lost field fails', async () => {
  const api = await startApi({
    values: { n: 1, password: 12 },
    added: {},
    gone: { a: 1 },
    type: { id: 1 },
    status: {},
    media: {},
  })
  const app = upkeepProject()
  await app.record(api.urls)
  const before = app.files()

  api.change({ values: { n: 2, password: 34 }, added: { more: true } })
  expect(await app.run('check')).toMatchObject({ code: 0, stdout: expect.stringContaining('more: added') })

  const html = (response) => response.writeHead(200, { 'content-type': 'text/html' }).end('<p>')
  api.change({ gone: {}, type: { id: '1' }, status: status(404), media: html })
  const { code, checked } = await app.json('check')
  expect(code).toBe(1)
  expect(byPath(checked, ({ drift }) => drift)).toEqual({
    '/values': [],
    '/added': [{ kind: 'added', field: 'more', breaking: false }],
    '/gone': [{ kind: 'gone', field: 'a', breaking: true }],
    '/type': [{ kind: 'type', field: 'id', from: 'number', to: 'string', breaking: true }],
    '/status': [{ kind: 'status', from: '200', to: '404', breaking: true }],
    '/media': [{ kind: 'media-type', from: 'application/json', to: 'text/html', breaking: true }],
  })
  expect((await app.run('check', '--url', '/gone', '--ignore', 'a')).code).toBe(0)
  expect(app.files()).toEqual(before)
})

test('sends only reads, each once, unless asked for more', async () => {
  const api = await startApi()
  const persisted = (sha256Hash) => ({ extensions: { persistedQuery: { version: 1, sha256Hash } } })
  const both = 'query A { a } mutation B { b }'
  const reads = {
    get: {},
    head: { method: 'HEAD' },
    query: post({ query: '{ a }', ...persisted('known') }),
    known: post(persisted('known')),
    chosen: post({ query: both, operationName: 'A' }),
    batch: post([{ query: '{ a }' }, { query: '{ b }' }]),
  }
  const others = {
    post: post({ query: 'a search' }),
    mutation: post({ query: both, operationName: 'B' }),
    unknown: post(persisted('unknown')),
    mixed: post([{ query: '{ a }' }, { query: 'mutation { b }' }]),
    'by-get?query=mutation%7Bb%7D': {},
    delete: { method: 'DELETE' },
  }
  const app = upkeepProject()
  await app.record(Object.entries({ ...reads, ...others }).map(([path, init]) => [`${api.url}/${path}`, init]))
  await app.record([`${api.url}/get`], { scope: 'again' })
  const sent = () =>
    api.seen
      .splice(0)
      .map(({ url }) => url.slice(1))
      .sort()
  sent()

  const result = await app.json('check')
  expect([result.code, result.checked.length, result.skipped.length]).toEqual([0, 7, 6])
  expect(sent()).toEqual(Object.keys(reads).sort())
  await app.run('check', '--also', 'delete')
  expect(sent()).toEqual([...Object.keys(reads), 'delete'].sort())

  api.change({ query: { errors: [{ message: 'Cannot query field "a"' }] } })
  expect((await app.run('check', '--url', '/query')).code).toBe(1)
})

test('a credential goes only where one was masked, and a request that would still say REDACTED is not sent', async () => {
  const api = await startApi()
  const app = upkeepProject({ 'swetch.config.json': '{ "check": { "headers": { "X-Api-Key": "from-config" } } }' })
  await app.record([
    `${api.url}/open`,
    [`${api.url}/me`, { headers: { authorization: 'Bearer old', cookie: 'sid=old' } }],
    [`${api.url}/keyed?api_key=old&page=1`, { headers: { 'x-api-key': 'old' } }],
    [`${api.url}/other`, { headers: { 'x-auth-token': 'old' } }],
    [`${api.url}/login`, post({ query: '{ a }', variables: { password: 'old' } })],
  ])
  api.seen.length = 0

  const flags = ['-H', `Authorization: Bearer ${TOKEN}`, '-H', 'Cookie: sid=new; auth=no', '--query', 'api_key=a&b']
  const { code, skipped } = await app.json('check', ...flags)
  expect(code).toBe(0)
  expect(byPath(skipped, ({ reason }) => reason)).toEqual({
    '/other': 'its header x-auth-token is masked (--header "x-auth-token: …" fills it)',
    '/login': 'its path or body holds a masked value',
  })
  expect(
    api.seen.map(({ url, headers }) => [url, headers.authorization, headers.cookie, headers['x-api-key']]).sort(),
  ).toEqual([
    ['/keyed?api_key=a%26b&page=1', undefined, undefined, 'from-config'],
    ['/me', `Bearer ${TOKEN}`, 'sid=new', undefined],
    ['/open', undefined, undefined, undefined],
  ])
})

test("one host never gets another's credential, nor one user's recording another's", async () => {
  const [first, second] = [await startApi(), await startApi()]
  const app = upkeepProject()
  const as = (user) => ({ headers: { authorization: `Bearer ${user}` } })
  await app.record([[first.url, as('old')]])
  await app.record(
    [
      [second.url, as('ada')],
      [second.url, as('bob')],
    ],
    { match: { credentials: true } },
  )
  const received = () => [first, second].map(({ seen }) => seen.splice(0).map(({ headers }) => headers.authorization))
  received()

  const refused = await app.run('check', '-H', 'Authorization: Bearer bob')
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('Nothing was sent') })
  expect(received()).toEqual([[], []])

  await app.run(
    'check',
    '-H',
    `${new URL(first.url).host} Authorization: Bearer a: b`,
    '-H',
    'Authorization: Bearer bob',
  )
  expect(received()).toEqual([['Bearer a: b'], ['Bearer bob']])
})

test('--update saves masked, and keeps successes, sequences and unchanged files', async () => {
  const poll = (response, { count }) => sendJson(response, { count })
  const api = await startApi({ same: {}, down: {}, me: { name: 'Ada' }, poll, cart: poll })
  const app = upkeepProject()
  await app.record([`${api.url}/same`, `${api.url}/down`, [`${api.url}/me`, { headers: { authorization: 'old' } }]])
  await app.record([`${api.url}/poll`, `${api.url}/poll`], { scope: 'polls' })
  await app.record([[`${api.url}/cart`, post({})], `${api.url}/cart`], { scope: 'shops' })
  const before = app.files()

  api.change({ down: status(503), me: { echo: TOKEN } })
  const { code, checked } = await app.json('check', '--update', '-H', `Authorization: ${TOKEN}`)
  expect(code).toBe(1)
  expect(byPath(checked, ({ updated, kept }) => kept ?? updated)).toEqual({
    '/same': false,
    '/me': true,
    '/down': 'a 503 does not replace a success',
    '/poll': expect.stringContaining('sequence'),
    '/cart': expect.stringContaining('a write in its scope'),
  })
  const changed = Object.entries(app.files()).filter(([name, text]) => text !== before[name])
  expect(changed).toEqual([[expect.stringContaining('/me/'), expect.stringContaining('"echo": "REDACTED"')]])

  api.change({ me: { other: 1 } })
  expect((await app.run('check', '--update', '--url', '/me', '-H', 'Authorization: new')).code).toBe(0)
})

test('copes with endless streams, events and bodies too large for memory', async () => {
  const stream = (response) => response.writeHead(200, { 'content-type': 'text/event-stream' })
  const large = Buffer.alloc(17 << 20, 1).fill(0, 0, 9)
  const api = await startApi({
    events: (response) => stream(response).end('data: {"a":1}\n\n'),
    large: (response) => response.end(''),
  })
  const app = upkeepProject()
  await app.record(api.urls)
  const open = { status: 200, headers: { 'content-type': 'text/event-stream' }, events: [], open: true }
  app.write('open.json', { version: 1, request: { method: 'GET', url: `${api.url}/open` }, responses: [open] })

  api.change({
    open: (response) => stream(response).write('data: 1\n\n'),
    events: (response) => stream(response).end('data: {"b":1}\n\n'),
    large: (response) => response.end(large),
  })
  const { checked } = await app.json('check', '--update')
  expect(byPath(checked, ({ drift, updated, kept }) => [drift.map(({ field }) => field), kept ?? updated])).toEqual({
    '/open': [[], expect.stringContaining('does not end')],
    '/events': [['*.a', '*.b'], true],
    '/large': [[], true],
  })
  const digestOf = (bytes) => createHash('sha1').update(Buffer.from(bytes)).digest('hex')
  expect(digestOf(await (await app.embed().fetch(`${api.url}/large`)).arrayBuffer())).toBe(digestOf(large))
})

test('has no more requests under way than it is allowed', async () => {
  const api = await startApi()
  const app = upkeepProject()
  await app.record([1, 2, 3, 4, 5, 6].map((page) => `${api.url}/list?page=${page}`))

  // Answers in pairs, and late enough for a third request to show itself.
  const held = [] as unknown[]
  const batches = [] as number[]
  const answerAll = () => {
    batches.push(held.length)
    for (const response of held.splice(0)) sendJson(response, {})
  }
  api.change({ list: (response) => held.push(response) === 2 && setTimeout(answerAll, 50) })
  expect((await app.run('check', '--concurrency', '2')).code).toBe(0)
  expect(batches).toEqual([2, 2, 2])
})

test('exits 3 where the API is silent or down, or nothing was checked', async () => {
  const api = await startApi({ head: {}, body: {} })
  const app = upkeepProject()
  await app.record(api.urls)
  expect(await app.run('check', '--scope', 'none')).toMatchObject({ code: 3, stdout: 'Nothing was checked.\n' })

  api.change({ head: () => {}, body: (response) => response.write('{') })
  const late = { error: expect.stringContaining('--timeout') }
  expect(await app.json('check', '--timeout', '200')).toMatchObject({ code: 3, checked: [late, late] })

  await api.close()
  expect(await app.run('check')).toMatchObject({ code: 3, stdout: expect.stringContaining('ECONNREFUSED') })
})

test('--update leaves a sign-in alone whose token other recordings are tied to', async () => {
  const api = await startUpstream((response, { count }) => sendJson(response, { access_token: `${TOKEN}${count}` }))
  const app = upkeepProject()
  await app.record([api.url], { match: { credentials: true } })
  const before = app.files()

  expect((await app.json('check', '--update')).checked).toMatchObject([{ kept: expect.stringContaining('tied') }])
  expect(app.files()).toEqual(before)
})
