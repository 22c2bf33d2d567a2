import { hash } from 'node:crypto'
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import swetch from 'swetch'
import { expect, test } from 'vitest'
import { filesIn, sendJson, startCli, temporaryFolder } from '../support/world'
import { recordingOf, setUp } from './setting'

const SECRET = 'Zx81kQp0Lm93VbN72sTd'
const everything = { json: { finished: [] } }

test('the page is one file under a strict policy, with or without the slash', async () => {
  const { proxy } = await setUp()

  for (const path of ['/__swetch', '/__swetch/']) {
    const response = await fetch(proxy.url + path)
    const policy = response.headers.get('content-security-policy')
    expect(policy).toMatch(/^default-src 'none'; script-src 'sha256-[^ ]+'; .*frame-ancestors 'none'/)
    expect(policy).not.toContain('unsafe')
    expect(await response.text()).toMatch(/Preact.*Permission is hereby granted/s)
  }
})

test('the command line serves it at the address that it prints', async () => {
  const [, url] = await startCli(['--port', '0'], { cwd: temporaryFolder() }).printed(/inspector: (\S+)\n/)

  expect(await (await fetch(url)).text()).toContain('<title>swetch inspector</title>')
})

test('an update holds only the calls that the page lacks', async () => {
  const { call, ask, proxy } = await setUp()
  for (const scope of ['a', 'b', 'a']) await call('/x', { scope })
  const { instance } = await ask('POST', 'updates', everything)
  const idsSent = async (json) => (await ask('POST', 'updates', { json })).rows.map(({ id }) => id)
  const finished = [
    [1, 1],
    [3, 3],
  ]

  expect(await idsSent({ instance, finished })).toEqual([2])
  expect(await idsSent({ instance, finished: [[1, 3]] })).toEqual([])
  expect(await idsSent({ instance: 'before a restart', finished: [[1, 3]] })).toContain(3)

  await fetch(`${proxy.url}/__swetch/calls?scope=b`, { method: 'DELETE' })
  expect((await ask('POST', 'updates', everything)).ids).toEqual(finished)
})

test('an update has a miss before newer calls, since it may have no time for all', async () => {
  const { call, ask } = await setUp()
  for (const mode of ['replay', 'live']) await call('/x', { mode })

  expect((await ask('POST', 'updates', everything)).rows[0]).toMatchObject({ id: 1, outcome: 'miss' })
})

test('no route shows a secret of a call, a stub or a file', async () => {
  const secretOf = (place) => `${SECRET}${place}`
  const { call, ask, proxy, upstream, write, recordings } = await setUp({}, (response) =>
    sendJson(response, { access_token: secretOf('answer') }, 200, { 'set-cookie': `s=${secretOf('jar')}; HttpOnly` }),
  )
  proxy.stub(`POST ${upstream.url}/stubbed/:key?api_key=${secretOf('query')}`, {
    json: { password: secretOf('stub') },
    headers: { 'x-api-key': secretOf('stubHeader') },
  })
  write(
    'edited.json',
    recordingOf(`${upstream.url}/e?token=${secretOf('file')}`, { json: { secret: secretOf('old') } }),
  )

  const send = (path, mode) =>
    call(`${path}/${secretOf(path.slice(1))}?api_key=${secretOf('query')}`, {
      mode,
      json: { password: secretOf('body') },
      headers: { authorization: `Bearer ${secretOf(path.slice(1))}`, cookie: `session=${secretOf('cookie')}` },
    })
  const answers = [await send('/live', 'live'), await send('/stubbed'), await send('/saved', 'record')]
  answers.push(await send('/saved'), await send('/missed'))
  expect(answers.map(({ outcome }) => outcome)).toEqual(['live', 'stub', 'recorded', 'hit', 'miss'])

  const shown = [await ask('POST', 'updates', everything), await ask('GET', 'recordings')]
  for (const id of [1, 2, 3, 4, 5]) shown.push(await ask('GET', `calls/${id}`))
  for (const { id } of await recordings()) shown.push(await ask('GET', `recordings/${id}`))

  expect(shown).toHaveLength(9)
  for (const view of shown) {
    expect(JSON.stringify(view)).toContain('REDACTED')
    expect(JSON.stringify(view)).not.toContain(SECRET)
  }
})

test('looking at a secret changes no key', async () => {
  const { call, ask, proxy, folder } = await setUp()
  proxy.stub('GET /login', { json: { access_token: SECRET } })
  await call('/login')
  await call(`/a/${SECRET}`, { mode: 'record' })

  expect((await ask('GET', 'calls/1')).response.body.text).toContain('REDACTED')
  await call(`/a/${SECRET}`, { mode: 'record' })
  expect(Object.keys(filesIn(folder))).toHaveLength(1)
})

test('a hit in a sequence shows the response that it got', async () => {
  const { call, ask } = await setUp()
  for (const mode of ['record', 'record', 'replay', 'replay']) await call('/poll', { mode, scope: 's' })

  expect(await ask('GET', 'calls/4')).toMatchObject({
    messages: ['This is response 2 of 2 in its recording.'],
    response: { body: { text: '{\n  "count": 2\n}' } },
  })
})

test("recording a miss leaves its scope's place in other sequences, and the journal, alone", async () => {
  const { call, ask, proxy } = await setUp()
  for (const mode of ['record', 'record', 'replay']) await call('/poll', { mode, scope: 's' })
  await call('/new', { scope: 's' })

  expect(await ask('POST', 'calls/4/record')).toMatchObject({ isSaved: true })
  expect(proxy.calls()).toHaveLength(4)
  expect((await call('/poll', { scope: 's' })).text).toBe('{"count":2}')
  expect(await call('/new', { scope: 's' })).toEqual({ outcome: 'hit', text: '{"count":3}' })
  expect((await call('/new')).outcome).toBe('miss')
  expect(await ask('POST', 'calls/4/record')).toMatchObject({ errors: [{ code: 'SWETCH_CANNOT_RECORD' }] })
})

test("a web page's miss is recorded with the cookies that swetch keeps for it", async () => {
  const { call, ask, upstream } = await setUp({}, (response) =>
    sendJson(response, {}, 200, { 'set-cookie': `session=${SECRET}; HttpOnly` }),
  )
  const headers = { 'x-swetch-shim': JSON.stringify({ cookies: true }) }
  await call('/login', { mode: 'record', headers })
  await call('/login', { headers })
  await call('/me', { headers })

  expect((await ask('POST', 'calls/3/record')).warnings).toEqual([expect.stringContaining('the cookie header')])
  await ask('POST', 'calls/3/record?confirmed=1')
  expect(upstream.seen[1].headers.cookie).toBe('session=REDACTED')
  expect((await call('/me', { headers })).outcome).toBe('hit')
})

test('recording again replaces one response of a sequence, once confirmed, and never with a refusal', async () => {
  const { call, ask, recordings, upstream } = await setUp({}, (response, { count }) =>
    sendJson(response, count, count === 5 ? 401 : 200),
  )
  for (const _ of [1, 2, 3]) await call('/poll', { mode: 'record', scope: 's' })
  const route = `recordings/${(await recordings())[0].id}/record?turn=1`

  expect((await ask('POST', route)).warnings).toEqual([expect.stringContaining('Only response 2 of 3')])
  expect(upstream.seen).toHaveLength(3)
  expect(await ask('POST', `${route}&confirmed=1`)).toMatchObject({ isSaved: true })
  expect(await ask('POST', `${route}&confirmed=1`)).toMatchObject({ isSaved: false })

  const replayed = []
  for (const _ of [1, 2, 3]) replayed.push((await call('/poll', { scope: 's' })).text)
  expect(replayed).toEqual(['1', '4', '3'])
})

test('recording again sends the real credential from the journal, and a placeholder only after a warning', async () => {
  const { call, ask, recordings, upstream, proxy, folder } = await setUp()
  await call('/me', { mode: 'record', headers: { authorization: `Bearer ${SECRET}` } })
  await call('/me', { headers: { authorization: 'Bearer REDACTED' } })
  const route = `recordings/${(await recordings())[0].id}/record`

  expect(await ask('POST', route)).toMatchObject({ isSaved: true })
  expect(upstream.seen[1].headers.authorization).toBe(`Bearer ${SECRET}`)
  expect(Object.values(filesIn(folder))).toEqual([expect.stringContaining('"count": 2')])
  expect(JSON.stringify(filesIn(folder))).not.toContain(SECRET)

  proxy.resetCalls()
  expect((await ask('POST', route)).warnings).toEqual([expect.stringMatching(/^REDACTED.*the authorization header/)])
  expect(upstream.seen).toHaveLength(2)
})

test('a file of swetch 3 can be recorded again once it has answered a call', async () => {
  const { ask, write, recordings, upstream, proxy } = await setUp()
  const url = `${upstream.url}/users`
  write(`users/${hash('sha1', `${url}{}`)}.json`, { headers: {}, body: { count: 0 } })
  const replay = async () => (await swetch({ server: proxy.url })(url)).json()
  const route = `recordings/${(await recordings())[0].id}/record`

  expect(await ask('POST', route)).toMatchObject({ errors: [{ code: 'SWETCH_CANNOT_RECORD' }] })
  expect(await replay()).toEqual({ count: 0 })
  expect(await ask('POST', route)).toMatchObject({ isSaved: true })
  expect(await replay()).toEqual({ count: 1 })
  expect(await recordings()).toMatchObject([{ kind: 'recording', url }])
})

test('a long body is cut, a huge one is only measured, and a failure has its reason', async () => {
  const { call, ask, upstream } = await setUp({}, (response, { url }) =>
    sendJson(response, ['word '.repeat(Number(url.slice(1)))]),
  )
  for (const words of [300_000, 1_000_000]) await call(`/${words}`, { mode: 'record' })
  await upstream.close()
  await call('/1', { mode: 'live' }).catch(() => {})

  const { body } = (await ask('GET', 'calls/1')).response
  expect([body.kind, body.isCut, body.text.length]).toEqual(['json', true, 300_000])
  expect((await ask('GET', 'calls/2')).response.body.note).toBe('5,000,004 bytes, which is too large to show.')
  expect(await ask('GET', 'calls/3')).toMatchObject({ outcome: 'error', messages: [expect.any(String)] })
})

test('an event stream that never ends is saved as far as it got', async () => {
  const { call, ask, folder } = await setUp({}, (response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: first\n\n'),
  )
  await call('/events')

  expect((await ask('POST', 'calls/1/record')).message).toContain('as far as it got')
  expect(Object.values(filesIn(folder))).toEqual([expect.stringContaining('data: first')])
})

test('the miss of a client without the token is not forwarded on its behalf', async () => {
  const { call, ask, upstream } = await setUp({ token: 'open-sesame' })
  await call('/a')
  await call('/b', { headers: { 'x-swetch-token': 'open-sesame' } })

  expect(await ask('POST', 'calls/1/record')).toMatchObject({ errors: [{ code: 'SWETCH_NOT_FORWARDED' }] })
  expect(await ask('POST', 'calls/2/record')).toMatchObject({ isSaved: true })
  expect(upstream.seen.map(({ url }) => url)).toEqual(['/b'])
})

test('only recordings inside the data directory are listed or deleted', async () => {
  const { ask, write, recordings, folder } = await setUp()
  const elsewhere = await setUp({ dataDirectory: temporaryFolder() })
  for (const one of [write, elsewhere.write]) one('api/a.json', recordingOf('http://api.test/a'))
  write('package.json', { name: 'app', version: '1.0.0' })
  write('settings.json', { headers: { a: 'b' } })
  symlinkSync(elsewhere.folder, join(folder, 'linked'))

  const [{ id }, ...others] = await recordings()
  expect(others).toEqual([])

  // The folder has become a link since it was listed.
  rmSync(join(folder, 'api'), { recursive: true })
  symlinkSync(join(elsewhere.folder, 'api'), join(folder, 'api'))
  for (const name of [id, 'package.json', encodeURIComponent(join(elsewhere.folder, 'api/a.json'))])
    expect(await ask('DELETE', `recordings/${name}`)).toMatchObject({ errors: [{ code: 'SWETCH_NO_FILE' }] })
  expect(existsSync(join(elsewhere.folder, 'api/a.json'))).toBe(true)
  expect(existsSync(join(folder, 'package.json'))).toBe(true)
})

test('a frozen server accepts no change', async () => {
  const { call, ask, write, recordings, upstream, folder } = await setUp({ frozen: true })
  const recording = recordingOf(`${upstream.url}/a`)
  write('a.json', recording)
  await call('/b')
  const [{ id }] = await recordings()

  for (const [method, path] of [
    ['POST', 'calls/1/record'],
    ['POST', `recordings/${id}/record`],
    ['DELETE', `recordings/${id}`],
  ])
    expect(await ask(method, path)).toMatchObject({ httpStatus: 403, errors: [{ code: 'SWETCH_FROZEN' }] })
  expect(JSON.parse(readFileSync(join(folder, 'a.json'), 'utf8'))).toEqual(recording)
})

test('another local page, and bad input, are refused', async () => {
  const { ask } = await setUp()
  const codeOf = async (...request) => (await ask(...request)).errors[0].code

  for (const site of [{}, { 'sec-fetch-site': 'same-site' }]) {
    const headers = { origin: 'http://localhost:3000', ...site }
    expect(await codeOf('GET', 'recordings', { headers })).toBe('SWETCH_FOREIGN_ORIGIN')
  }
  expect(await codeOf('POST', 'updates', { json: { finished: 'all' } })).toBe('SWETCH_BAD_REQUEST')
  expect(await codeOf('GET', 'recordings/a?turn=-1')).toBe('SWETCH_BAD_REQUEST')
  expect(await codeOf('GET', 'calls/7')).toBe('SWETCH_NO_CALL')
})
