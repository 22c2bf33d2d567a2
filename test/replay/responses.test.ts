import { createHash, randomBytes } from 'node:crypto'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, test, vi } from 'vitest'
import { cassette, outcomeOf, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, JSON_TYPE, sendJson, startUpstream } from '../support/world'

const OWN_HEADERS = /^(date|connection|keep-alive|transfer-encoding|content-length|content-encoding|x-swetch.*)$/

async function observe(pending) {
  const response = await pending
  const { status, statusText, ok, url, redirected } = response
  const bytes = Buffer.from(await response.arrayBuffer())
  const headers = [...response.headers].filter(([name]) => !OWN_HEADERS.test(name))
  return { status, statusText, ok, url, redirected, headers, body: createHash('sha1').update(bytes).digest('hex') }
}

const coded = (coding, bytes) => [200, { ...JSON_TYPE, 'content-encoding': coding }, bytes]
const RESPONSES = {
  'a status past 599': [799, {}, 'odd'],
  'a 205': [205, {}],
  'an empty status text': [200, '', {}, 'x'],
  'a status text in UTF-8': [200, Buffer.from('Grüezi').toString('latin1'), {}, Buffer.from('x')],
  'a Latin-1 header': [
    200,
    { 'x-city': 'Z\xfcrich', 'content-disposition': 'attachment; filename="\xe9.txt"' },
    Buffer.from('x'),
  ],
  'a header named json': [200, { json: 'yes', constructor: 'no' }, '{}'],
  'raw deflate': coded('deflate', deflateRawSync('{"a":1}')),
  'two codings': coded('deflate, br', brotliCompressSync(deflateSync('{"a":1}'))),
  'an empty gzip body': coded('gzip', ''),
  'x-gzip': coded('x-gzip', gzipSync('{"a":1}')),
  'JSON labelled as an image': [200, { 'content-type': 'image/png' }, '{"a": 1}'],
  'bytes labelled as JSON': [200, JSON_TYPE, Buffer.from([0xff, 0xfe, 0x00])],
  'JSON with a byte-order mark': [200, JSON_TYPE, '\ufeff{"a":1}'],
  'JSON with repeated names': [200, JSON_TYPE, '{"a":1,"a":2,"__proto__":-0.0}'],
  'JSON with a comment': [200, JSON_TYPE, '{"a":1 /* no */}'],
  'a bare JSON value': [200, JSON_TYPE, '"text"'],
  'JSON nested 100,000 deep': [200, JSON_TYPE, '['.repeat(100_000) + ']'.repeat(100_000)],
  'UTF-16 text': [200, { 'content-type': 'text/plain; charset=utf-16' }, Buffer.from('\ufeffhé', 'utf16le')],
  'a body larger than memory holds': [200, {}, randomBytes(20 << 20)],
  'an event stream that is not UTF-8': [
    200,
    { 'content-type': 'text/event-stream' },
    Buffer.from('data: \xe9\n\n', 'latin1'),
  ],
}

describe.each(WAYS)('through $name', (way) => {
  test.each(Object.entries(RESPONSES))('the app cannot tell %s from the real one', async (_, answer) => {
    const [body, head] =
      typeof answer.at(-1) === 'object' && !Buffer.isBuffer(answer.at(-1))
        ? ['', answer]
        : [answer.at(-1), answer.slice(0, -1)]
    const upstream = await startUpstream((response) => response.writeHead(...head).end(body))
    const app = (fetch) => observe(fetch(upstream.url))
    const { record, replay } = cassette(way)

    const real = await app(fetch)
    expect(await record(app)).toEqual(real)
    await upstream.close()
    expect(await replay(app)).toEqual(real)
  })

  test('an unknown coding stays as bytes, with its header', async () => {
    const upstream = await startUpstream((response) =>
      response.writeHead(200, { 'content-encoding': 'rot13' }).end('uv'),
    )
    const app = async (fetch) => {
      const response = await fetch(upstream.url)
      return [response.headers.get('content-encoding'), await response.text()]
    }
    const { record, replay } = cassette(way)
    expect([await record(app), await replay(app)]).toEqual(Array(2).fill(['rot13', 'uv']))
  })

  test('lengths and codings fit the bytes even when ignoreHeaders is empty, and the Date is fresh', async () => {
    const text = JSON.stringify({ text: 'ab'.repeat(500) })
    const upstream = await startUpstream((response) =>
      response
        .writeHead(200, { 'content-encoding': 'gzip', date: 'Mon, 01 Jan 2001 00:00:00 GMT', age: '7' })
        .end(gzipSync(text)),
    )
    const { record, replay } = cassette(way, { ignoreHeaders: [] })
    await record(textAt(upstream.url))

    await replay(async (fetch) => {
      const response = await fetch(upstream.url)
      expect(await response.text()).toBe(text)
      expect(Object.fromEntries(response.headers)).toMatchObject({ 'content-length': String(text.length), age: '7' })
      expect(response.headers.has('content-encoding')).toBe(false)
      expect(Date.now() - Date.parse(response.headers.get('date'))).toBeLessThan(60_000)
    })
  })

  test('the upstream gets what plain fetch would send it', async () => {
    const upstream = await startUpstream((response) => response.end())
    const app = (fetch) =>
      fetch(`${upstream.url}/a%2fb//'c'?q=%7e+&x`, {
        method: 'PROPFIND',
        headers: { 'X-One': '1', cookie: 'a=b' },
        body: 'x',
      })
    await app(fetch)
    await cassette(way, { scope: 'one' }).record(app)

    const [direct, forwarded] = upstream.seen
    expect(forwarded).toEqual({ ...direct, count: 2 })
  })

  test('each redirect hop is its own recording, and credentials stop at another origin', async () => {
    const other = await startUpstream((response, { method, headers }) =>
      sendJson(response, { method, signedIn: !!headers.authorization }),
    )
    const upstream = await startUpstream((response) => response.writeHead(303, { location: `${other.url}/end` }).end())
    const app = (fetch) =>
      observe(fetch(upstream.url, { method: 'PUT', body: 'x', headers: { authorization: 'Bearer t' } }))
    const { record, replay, dataDirectory } = cassette(way)

    const real = await app(fetch)
    expect([await record(app), await replay(app)]).toEqual([real, real])
    expect(other.seen.map(({ method, headers }) => [method, headers.authorization])).toEqual(
      Array(2).fill(['GET', undefined]),
    )
    expect(Object.keys(filesIn(dataDirectory))).toHaveLength(2)
  })

  test('a recorded 404 is a hit', async () => {
    const upstream = await startUpstream((response) => sendJson(response, {}, 404))
    const { record, replay } = cassette(way)
    await record(textAt(upstream.url))
    expect(await replay((fetch) => outcomeOf(fetch(upstream.url)))).toBe('hit')
  })

  test('an app that drops the body still gets its recording', async () => {
    let finish
    const upstream = await startUpstream((response) => {
      response.write('first ')
      finish = () => response.end('last')
    })
    const { record, replay, dataDirectory } = cassette(way)

    await record(async (fetch) => {
      await (await fetch(upstream.url)).body.cancel()
      finish()
      await vi.waitFor(() => expect(Object.keys(filesIn(dataDirectory))).toHaveLength(1), 20_000)
    })
    expect(await replay(textAt(upstream.url))).toBe('first last')
  })

  test('the file is in place by the time a slow body ends', async () => {
    let finish
    const upstream = await startUpstream((response) => {
      response.writeHead(200, { 'content-length': 4 }).write('ab')
      finish = () => response.end('cd')
    })
    const { record, dataDirectory } = cassette(way)

    await record(async (fetch) => {
      const response = await fetch(upstream.url)
      finish()
      expect(await response.text()).toBe('abcd')
      expect(Object.values(filesIn(dataDirectory))).toEqual([expect.stringContaining('"abcd"')])
    })
  })

  test('a refused connection rejects as fetch does, with its cause, and is not saved', async () => {
    captureWarnings()
    const upstream = await startUpstream(() => {})
    await upstream.close()
    const { record, dataDirectory } = cassette(way)

    await expect(record(textAt(upstream.url))).rejects.toMatchObject({
      name: 'TypeError',
      message: 'fetch failed',
      cause: { code: 'ECONNREFUSED' },
    })
    expect(filesIn(dataDirectory)).toEqual({})
  })

  test.each([401, 403, 429, 503])('a %i warns, reaches the app, and leaves a saved success alone', async (status) => {
    const warnings = captureWarnings()
    const upstream = await startUpstream((response, { count }) =>
      sendJson(response, { count }, count === 1 ? 200 : status),
    )
    const { record, replay } = cassette(way)

    await record(textAt(upstream.url))
    expect(await record(async (fetch) => (await fetch(upstream.url)).status)).toBe(status)
    expect(await replay(textAt(upstream.url))).toBe('{"count":1}')
    expect(warnings).toEqual([expect.stringContaining(`answered ${status}`)])
  })

  test('the four modes ask the upstream, and save, only when they should', async () => {
    captureWarnings()
    const upstream = await startUpstream((response, { count }) => response.end(`answer ${count}`))
    const modes = cassette(way)
    const app = async (fetch) => {
      const response = await fetch(upstream.url)
      return `${response.headers.get('x-swetch')}: ${response.ok ? await response.text() : response.status}`
    }

    const seen = []
    for (const mode of ['live', 'replay', 'auto', 'auto', 'record', 'live', 'replay']) seen.push(await modes[mode](app))
    seen.push(await modes.record(app, { frozen: true }))
    expect(seen).toEqual([
      'live: answer 1',
      'miss: 404',
      'recorded: answer 2',
      'hit: answer 2',
      'recorded: answer 3',
      'live: answer 4',
      'hit: answer 3',
      'hit: answer 3',
    ])
  })
})
