import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { JSON_TYPE, sendJson, startUpstream } from '../support/world'
import { API, post, recording, TOKEN, upkeepProject } from './project'

const listed = (headers) => Object.entries(headers).map(([name, value]) => ({ name, value }))
const BROWSER = { 'User-Agent': 'Mozilla/5.0', 'Accept-Language': 'de-DE,de;q=0.9', 'sec-fetch-mode': 'cors' }

function entry(path, response = {}, request = {}) {
  const { headers: sent, ...asked } = { headers: {}, ...request }
  const { headers, ...answered } = { headers: {}, ...response }
  return {
    request: { method: 'GET', url: API + path, headers: listed({ ...BROWSER, ...sent }), ...asked },
    response: { status: 200, statusText: '', headers: listed(headers), content: { text: 'ok' }, ...answered },
  }
}

const harOf = (entries, name = 'WebInspector') =>
  JSON.stringify({ log: { version: '1.2', creator: { name }, entries } })

async function imported(entries, ...flags) {
  const app = upkeepProject({ 'in.har': Array.isArray(entries) ? harOf(entries) : entries })
  const result = await app.json('import', 'in.har', ...flags)
  return { app, result, fetch: app.embed().fetch }
}

test("reads what browsers' network panels write", async () => {
  const form = { mimeType: 'application/x-www-form-urlencoded', params: listed({ q: 'a b&c' }) }
  const cookies = 'a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT\nb=2, c=3'
  const { result, fetch } = await imported([
    entry(
      '/h2#top',
      {
        headers: {
          ':status': '200',
          'Content-Encoding': 'zstd',
          'Content-Length': '3',
          'Set-Cookie': cookies,
          'X-Name': '東',
        },
      },
      { headers: { ':path': '/h2' } },
    ),
    entry('/image', { content: { text: 'AP8=', encoding: 'base64' } }),
    entry('/form', {}, { method: 'POST', postData: form }),
    entry('/parts', {}, { method: 'POST', postData: { ...form, mimeType: 'multipart/form-data; boundary=x' } }),
    entry(
      '/cached',
      { status: 304, content: { text: '{}', mimeType: 'application/json' } },
      { headers: { 'If-None-Match': '"1"' } },
    ),
    entry('/latin', { headers: { 'content-type': 'text/plain; charset=ISO-8859-1' }, content: { text: 'é' } }),
    entry('/none', { status: '204', content: { size: 0 }, _error: 'net::ERR_ABORTED' }),
    entry('/moved', { status: 302, headers: { location: '/image', 'content-length': '9' }, content: {} }),
  ])
  expect(result).toMatchObject({ code: 0, imported: 8, skipped: {} })

  const h2 = await fetch(`${API}/h2`)
  expect([h2.statusText, await h2.text(), h2.headers.get('content-encoding')]).toEqual(['OK', 'ok', null])
  expect(h2.headers.getSetCookie()).toEqual(['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2', 'c=3'])
  expect(Buffer.from(await (await fetch(`${API}/moved`)).arrayBuffer())).toEqual(Buffer.from([0, 255]))
  expect((await fetch(`${API}/form`, { method: 'POST', body: new URLSearchParams({ q: 'a b&c' }) })).status).toBe(200)
  const parts = new FormData()
  parts.set('q', 'a b&c')
  expect((await fetch(`${API}/parts`, { method: 'POST', body: parts })).status).toBe(200)
  expect(await (await fetch(`${API}/cached`)).json()).toEqual({})
  expect((await fetch(`${API}/latin`)).headers.get('content-type')).toBe('text/plain; charset=utf-8')
  expect((await fetch(`${API}/none`)).status).toBe(204)
})

test('counts what cannot be replayed, by reason, and saves none of it', async () => {
  const upload = {
    method: 'POST',
    headers: { 'content-length': '900' },
    postData: { mimeType: 'multipart/form-data; boundary=x', text: '--x--' },
  }
  const { app, result } = await imported([
    entry('/failed', { status: 0 }),
    entry('/aborted', { status: -1 }),
    entry('/cut', { _error: 'net::ERR_CONNECTION_RESET' }),
    entry('/evicted', { content: { size: 500 } }),
    entry('/firefox', { content: { size: 2 << 20, text: 'a'.repeat(1 << 20) } }),
    entry('/cached', { status: 304, content: { size: 0 } }),
    entry('/preflight', {}, { method: 'OPTIONS', headers: { 'Access-Control-Request-Method': 'PUT' } }),
    entry('', { status: 101 }, { url: 'wss://api.example.com/socket' }),
    entry('', {}, { url: 'data:text/plain,a' }),
    entry('/upload', {}, upload),
    entry('/hsts', { status: 307, headers: { 'Non-Authoritative-Reason': 'HSTS' } }),
    null,
    { request: { url: 1 } },
  ])
  expect(result).toMatchObject({ code: 1, entries: 13, imported: 0 })
  expect(result.skipped).toEqual({
    'the request failed or was aborted': 3,
    "the HAR lacks the response's body": 2,
    "answered from the browser's cache, whose copy the HAR lacks": 1,
    'a CORS preflight': 1,
    'a WebSocket': 1,
    'not an http URL, such as data: or blob:': 1,
    "the HAR lacks some of the request's body, as with a file upload": 1,
    "a redirect of the browser's own": 1,
    'not a valid HAR entry': 2,
  })
  expect(app.files()).toEqual({})
})

test("reads Polly.JS's compressed pieces, and goes by time rather than by its order of entries", async () => {
  const coded = gzipSync('{"name":"Zoë"}')
  const text = JSON.stringify([coded.subarray(0, 10), coded.subarray(10)].map((piece) => piece.toString('base64')))
  const zipped = entry('/a', { headers: { 'content-encoding': 'gzip' }, content: { text, encoding: 'base64' } })
  const at = (second) => ({ startedDateTime: `2026-01-01T00:00:0${second}Z` })
  const { fetch } = await imported(
    harOf(
      [
        { ...zipped, ...at(2) },
        { ...entry('/a'), ...at(1) },
      ],
      'Polly.JS',
    ),
  )
  expect(await (await fetch(`${API}/a`)).json()).toEqual({ name: 'Zoë' })
})

test('masks what only a later entry, even one that --url leaves out, shows to be a secret', async () => {
  const { app, result } = await imported(
    [
      entry(`/items/${TOKEN}`, { content: { text: `{"result":"${TOKEN}"}` } }),
      entry('', { status: 0 }, { url: 'https://other.example.com/', headers: { Authorization: `Bearer ${TOKEN}` } }),
    ],
    '--url',
    'api.example.com',
  )
  expect(result).toMatchObject({ imported: 1, skipped: { 'left out by --url': 1 } })
  expect(JSON.stringify([app.files(), result]).toLowerCase()).not.toContain(TOKEN.toLowerCase())
})

test('keeps the latest success of repeats, or with --scope all of them in order', async () => {
  const polls = [entry('/poll', { status: 202 }), entry('/poll', { status: 201 }), entry('/poll', { status: 503 })]
  const { app, fetch } = await imported(polls)
  expect((await fetch(`${API}/poll`)).status).toBe(201)

  await app.run('import', 'in.har', '--scope', 'polls')
  await app.run('import', 'in.har', '--scope', 'polls')
  const { recordings } = await app.json('ls', '--scope', 'polls')
  expect(recordings).toMatchObject([{ statuses: [202, 201, 503] }])
})

test('an attached body comes only from a file that Playwright could have put beside the HAR', async () => {
  const [beside, outside, linked] = ['a', 'b', 'c'].map((letter) => `${letter.repeat(40)}.txt`)
  const app = upkeepProject({ [`har/${beside}`]: 'attached', [`${outside}`]: 'private', 'har/.env': 'private' })
  symlinkSync(join(app.cwd, `${outside}`), join(app.cwd, `har/${linked}`))
  const names = [beside, `../${outside}`, join(app.cwd, `${outside}`), linked, '.env']
  writeFileSync(
    join(app.cwd, 'har/in.har'),
    harOf(names.map((_file, index) => entry(`/${index}`, { content: { _file } }))),
  )

  expect(await app.json('import', 'har/in.har')).toMatchObject({
    imported: 1,
    skipped: { 'its attached body is not beside the HAR': 4 },
  })
  expect(await (await app.embed().fetch(`${API}/0`)).text()).toBe('attached')
})

test.each(['utf8', 'utf16le'] as const)('reads %s with a byte-order mark', async (encoding) => {
  const app = upkeepProject({
    'in.har': Buffer.from(`\ufeff${harOf([entry('/a', { content: { text: 'é東' } })])}`, encoding),
  })
  await app.run('import', 'in.har')
  expect(await (await app.embed().fetch(`${API}/a`)).text()).toBe('é東')
})

test.each([
  ['other JSON', '{ "item": [] }', 'it has no list "log.entries"'],
  ['a HAR that is cut off', `{ "log":\n{ "token": "${TOKEN}`, 'line 2: it is not valid JSON'],
  ['text in a code page', Buffer.from('"é"', 'latin1'), 'in.har: line 1: it is neither UTF-8 nor UTF-16'],
  ['a broken zip', 'PK and no more', 'it is not a HAR'],
])('says why %s cannot be imported', async (_, text, problem) => {
  const { result } = await imported(text)
  expect(result).toMatchObject({
    code: 2,
    errors: [{ code: 'SWETCH_BAD_HAR', message: expect.stringContaining(problem) }],
  })
  expect(JSON.stringify(result)).not.toContain(TOKEN)
})

test('an export, imported again, gives the same files', async () => {
  const upstream = await startUpstream((response, { url, count }) => {
    if (url === '/bytes') response.writeHead(200, { 'content-encoding': 'unknown' }).end(Buffer.from([0, 255]))
    else if (url === '/events')
      response.writeHead(200, { 'content-type': 'text/event-stream' }).end('data: {"a":1}\n\n')
    else if (url === '/empty') response.end()
    else if (url === '/exact') response.writeHead(200, JSON_TYPE).end('{ "n": 1.10 }')
    else sendJson(response, { count }, 200, { 'set-cookie': ['a=1', 'b=2'] })
  })
  const [app, copy] = [upkeepProject(), upkeepProject()]
  await app.record([
    [`${upstream.url}/bytes`, { method: 'PUT', body: Buffer.from([255, 0]) }],
    [`${upstream.url}/exact`, post({ a: 1 }, { authorization: 'Bearer a', 'accept-language': 'en-US,en;q=0.9' })],
    `${upstream.url}/events`,
    `${upstream.url}/empty`,
  ])
  await app.record([`${upstream.url}/poll`, `${upstream.url}/poll`], { scope: 'Polls twice' })

  expect(await app.json('export', join(copy.cwd, 'out.har'))).toMatchObject({ code: 0, recordings: 5, entries: 6 })
  await copy.run('import', 'out.har')
  expect(copy.filesWithoutDelays()).toBe(app.filesWithoutDelays())
})

test('an export is masked, says what it left out, and replaces nothing but a HAR', async () => {
  const app = upkeepProject({ 'package.json': '{}' })
  app.write('a.json', recording('/a', { text: TOKEN }))
  app.write('b.json', recording('/b', {}, { headers: { authorization: TOKEN } }))
  app.write('get-0123456789abcdef.json', '{')

  expect(await app.run('export', 'out.har', '--url', '/a')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Skipped 1: the file is broken'),
  })
  const { entries } = JSON.parse(readFileSync(join(app.cwd, 'out.har'), 'utf8')).log
  expect(entries).toMatchObject([{ response: { content: { text: 'REDACTED' } } }])
  expect((await app.run('export', 'package.json')).code).toBe(2)
})

test('a header whose value is a list is a repeated header', async () => {
  const headers = [{ name: 'x-tag', value: ['a', 'b'] }]
  const response = { status: 200, headers: [{ name: 'set-cookie', value: ['a=1', 'b=2'] }], content: { text: 'ok' } }
  const entries = [{ request: { method: 'GET', url: API, headers }, response }]
  const app = upkeepProject({ 'lists.har': JSON.stringify({ log: { entries } }) })

  expect((await app.run('import', 'lists.har')).code).toBe(0)
  const replayed = await app.embed().fetch(API, { headers: { 'x-tag': 'a, b' } })
  expect(replayed.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
})
