import { createHash } from 'node:crypto'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { JSON_TYPE, temporaryFolder } from '../support/world'
import { sharedHttpbin } from './httpbin'

const httpbin = sharedHttpbin()
const { ask, json, curl } = httpbin

const bytesOf = async (path) => Buffer.from(await (await ask(path)).arrayBuffer())
const textOf = async (path) => (await ask(path)).text()
const statusOf = async (path, headers = {}) => (await ask(path, { headers })).status
const headerOf = async (path, name, headers = {}) => (await ask(path, { headers })).headers.get(name)

describe('echo', () => {
  test('/get and its parts tell what was asked', async () => {
    const headers = { 'user-agent': 'tester', 'x-my-header': 'yes' }
    const echoed = { Host: new URL(httpbin.url).host, 'X-My-Header': 'yes' }

    expect(await json('/get?a=1&a=2&b=%C3%A9', { headers })).toEqual({
      args: { a: ['1', '2'], b: 'é' },
      headers: expect.objectContaining(echoed),
      origin: '127.0.0.1',
      url: `${httpbin.url}/get?a=1&a=2&b=%C3%A9`,
    })
    expect(await json('/headers', { headers })).toEqual({ headers: expect.objectContaining(echoed) })
    expect(await json('/user-agent', { headers })).toEqual({ 'user-agent': 'tester' })
    expect(await json('/ip')).toEqual({ origin: '127.0.0.1' })
    expect(await json('/ip', { headers: { 'x-forwarded-for': '192.0.2.1' } })).toEqual({ origin: '192.0.2.1' })
  })

  const upload = new FormData()
  upload.append('tag', 'a')
  upload.append('tag', 'b')
  upload.append('note', new Blob(['hello']), 'note.txt')
  upload.append('photo', new Blob([new Uint8Array([255, 0])], { type: 'image/png' }), 'photo.png')
  const formType = { 'content-type': 'application/x-www-form-urlencoded' }
  const deep = '['.repeat(20_000) + ']'.repeat(20_000)

  test.each([
    ['JSON', { headers: JSON_TYPE, body: '{"a": [1]}' }, { data: '{"a": [1]}', json: { a: [1] } }],
    ['a JSON string', { headers: JSON_TYPE, body: '"a"' }, { data: '"a"', json: 'a' }],
    ['broken JSON', { headers: JSON_TYPE, body: '{"a"' }, { data: '{"a"' }],
    ['very deep JSON', { headers: JSON_TYPE, body: deep }, { data: deep }],
    ['a form', { body: new URLSearchParams('a=1&a=2&b=x y') }, { form: { a: ['1', '2'], b: 'x y' } }],
    ['JSON that is sent as a form', { headers: formType, body: '{"a":1}' }, { form: { '{"a":1}': '' } }],
    ['bytes', { body: new Uint8Array([255, 0]) }, { data: 'data:application/octet-stream;base64,/wA=' }],
    [
      'an upload',
      { body: upload },
      { form: { tag: ['a', 'b'] }, files: { note: 'hello', photo: 'data:image/png;base64,/wA=' } },
    ],
  ])('/post echoes %s', async (_, init, expected) => {
    const { data, files, form, json: parsed } = await json('/post', { method: 'POST', ...init })
    expect({ data, files, form, json: parsed }).toEqual({ data: '', files: {}, form: {}, json: null, ...expected })
  })

  test.each(['POST', 'PUT', 'PATCH', 'DELETE'])('%s has its own route, and /anything', async (method) => {
    const path = `/${method.toLowerCase()}`
    expect(await json(path, { method, body: 'hi' })).toMatchObject({ data: 'hi' })
    expect(await json('/anything', { method })).toMatchObject({ method })
    expect(await json('/anything/a/b', { method, body: 'hi' })).toMatchObject({ method, data: 'hi' })

    const refused = await ask(path)
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, `${method}, OPTIONS`])
    expect((await ask('/get', { method })).status).toBe(405)
  })

  test('a GET route takes HEAD and OPTIONS', async () => {
    const head = await ask('/bytes/7', { method: 'HEAD' })
    const options = await ask('/get', { method: 'OPTIONS' })
    expect([head.status, head.headers.get('content-length')]).toEqual([200, '7'])
    expect([options.status, options.headers.get('allow')]).toEqual([200, 'GET, HEAD, OPTIONS'])
  })
})

describe('statuses, headers, redirects and cookies', () => {
  test('/status answers with one of its codes, and the headers that go with it', async () => {
    for (const status of [200, 204, 304, 418, 503]) expect(await statusOf(`/status/${status}`)).toBe(status)
    expect(await statusOf('/status/200:0,500:0.5,404:0')).toBe(500)
    expect(await headerOf('/status/307', 'location')).toBe('/redirect/1')
    expect(await headerOf('/status/401', 'www-authenticate')).toMatch(/^Basic /)

    const statuses = await Promise.all(Array.from({ length: 40 }, () => statusOf('/status/200,500')))
    expect(new Set(statuses)).toEqual(new Set([200, 500]))
  })

  test('/response-headers sends the headers of its query, and lists them', async () => {
    const response = await ask('/response-headers?X-A=1&X-A=2&Content-Type=text/csv&Content-Length=1')
    expect([response.headers.get('x-a'), response.headers.get('content-type')]).toEqual(['1, 2', 'text/csv'])
    expect(await response.json()).toEqual({
      'X-A': ['1', '2'],
      'Content-Type': 'text/csv',
      'Content-Length': response.headers.get('content-length'),
    })
  })

  test.each([
    ['/redirect/3', '/relative-redirect/2'],
    ['/relative-redirect/3', '/relative-redirect/2'],
    ['/redirect/3?absolute=true', 'ORIGIN/absolute-redirect/2'],
    ['/absolute-redirect/3', 'ORIGIN/absolute-redirect/2'],
  ])('%s reaches /get in three hops', async (path, next) => {
    expect(await headerOf(path, 'location')).toBe(next.replace('ORIGIN', httpbin.url))
    expect(await curl(path, '-L', '-w', '%{num_redirects} %{url_effective}')).toContain(`}\n3 ${httpbin.url}/get`)
  })

  test('/redirect-to takes a query or a form, and encodes what a header cannot hold', async () => {
    const kept = await json('/redirect-to?url=/put&status_code=307', { method: 'PUT', body: 'hi', redirect: 'follow' })
    expect(kept.data).toBe('hi')
    expect(await curl('/redirect-to', '-d', 'url=/ip', '-L')).toContain('"origin"')
    expect(await headerOf('/redirect-to?url=/%E8%8C%B6%0D%0Ax%2520', 'location')).toBe('/%E8%8C%B6%0D%0Ax%20')
  })

  test("cookies make the round trip through curl's jar", async () => {
    const jar = join(temporaryFolder(), 'jar')
    const visit = async (path) => JSON.parse(await curl(path, '-L', '-b', jar, '-c', jar)).cookies
    const odd = 'a b; "茶"\\'

    expect(await visit(`/cookies/set?plain=1&odd=${encodeURIComponent(odd)}`)).toEqual({ plain: '1', odd })
    expect(await visit('/cookies/set/third/x=y')).toEqual({ plain: '1', odd, third: 'x=y' })
    expect(await visit('/cookies/delete?odd&third')).toEqual({ plain: '1' })
  })
})

describe('authentication', () => {
  const curlStatus = async (path, ...args) => Number((await curl(path, '-w', '%{http_code}', ...args)).slice(-3))

  test.each([
    ['/basic-auth/ada/p%C3%A4:ss', '--anyauth', 401],
    ['/hidden-basic-auth/ada/p%C3%A4:ss', '--basic', 404],
    ['/digest-auth/auth/ada/p%C3%A4:ss?a=1,2', '--digest', 401],
    ['/digest-auth/auth-int/ada/p%C3%A4:ss', '--digest', 401],
    ['/digest-auth/auth/ada/p%C3%A4:ss/SHA-256', '--digest', 401],
    ['/digest-auth/auth/ada/p%C3%A4:ss/MD5/never', '--digest', 401],
  ])('curl signs in at %s, with the right credentials only', async (path, scheme, refusal) => {
    expect(JSON.parse(await curl(path, scheme, '-u', 'ada:pä:ss'))).toEqual({ authenticated: true, user: 'ada' })
    expect(await curlStatus(path, scheme, '-u', 'ada:wrong')).toBe(refusal)
    expect(await curlStatus(path, scheme, '-u', 'bob:pä:ss')).toBe(refusal)
    expect(await curlStatus(path)).toBe(refusal)
  })

  test('/bearer takes any token, and no other scheme', async () => {
    expect(JSON.parse(await curl('/bearer', '--oauth2-bearer', 'abc'))).toEqual({ authenticated: true, token: 'abc' })
    expect(await curlStatus('/bearer', '-u', 'ada:pass')).toBe(401)
    expect(await headerOf('/bearer', 'www-authenticate')).toBe('Bearer')
  })

  // curl has no SHA-512, and cannot be told its nonce count.
  test('a digest holds for one URL, and goes stale after the given count', async () => {
    const path = '/digest-auth/auth/ada/pass/SHA-512/2'
    const [, realm, nonce] = /realm="(.*?)", nonce="(.*?)"/.exec(await headerOf(path, 'www-authenticate'))
    const hash = (text) => createHash('sha512').update(text).digest('hex')
    const signed = (nc, uri = path) => {
      const response = hash(`${hash(`ada:${realm}:pass`)}:${nonce}:${nc}:c:auth:${hash(`GET:${uri}`)}`)
      return {
        authorization: `Digest username="ada", nonce="${nonce}", uri="${uri}", qop=auth, nc=${nc}, cnonce="c", response="${response}"`,
      }
    }

    expect(await statusOf(path, signed('00000002'))).toBe(200)
    expect(await headerOf(path, 'www-authenticate', signed('00000003'))).toContain('stale=true')
    expect(await headerOf(path, 'www-authenticate', signed('00000001', '/other'))).toContain('stale=false')
  })
})

describe('caching', () => {
  test.each([
    ['/cache', {}, 200],
    ['/cache', { 'if-none-match': '"any"' }, 304],
    ['/cache', { 'if-modified-since': 'Mon, 01 Jan 2024 00:00:00 GMT' }, 304],
    ['/etag/a', { 'if-none-match': '"b", W/"a"' }, 304],
    ['/etag/a', { 'if-none-match': 'a' }, 304],
    ['/etag/a', { 'if-none-match': '*' }, 304],
    ['/etag/a', { 'if-none-match': '"b"' }, 200],
    ['/etag/a', { 'if-match': '"a"' }, 200],
    ['/etag/a', { 'if-match': '"b", W/"a"' }, 412],
  ])('%s with %o is %i', async (path, headers, status) => {
    expect(await statusOf(path, headers)).toBe(status)
  })

  test('the routes send their validators and lifetimes', async () => {
    expect(await headerOf('/etag/a', 'etag')).toBe('"a"')
    expect(await headerOf('/cache', 'last-modified')).toMatch(/GMT$/)
    expect(await headerOf('/cache/60', 'cache-control')).toBe('public, max-age=60')
  })
})

describe('time and bytes', () => {
  test.each([
    ['/delay/0.2', 200, /"url"/],
    ['/drip?delay=0.1&duration=0.1&numbytes=4&code=201', 201, /^\*{4}$/],
    ['/drip?duration=0.2&numbytes=100000', 200, /^\*{100000}$/],
    ['/range/4?duration=0.2&chunk_size=1', 200, /^abcd$/],
  ])('%s takes its time', async (path, status, body) => {
    const start = performance.now()
    const response = await ask(path)
    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(body)])
    expect(performance.now() - start).toBeGreaterThan(190)
  })

  test('/drip sends its first byte long before its last', async () => {
    const reader = (await ask('/drip?duration=3600&numbytes=2')).body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('*')
    await reader.cancel()
  })

  test('/stream sends a JSON document a line, 100 at most', async () => {
    const idsOf = async (path) =>
      (await textOf(path))
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line).id)
    expect(await idsOf('/stream/3')).toEqual([0, 1, 2])
    expect(await idsOf('/stream/101')).toHaveLength(100)
  })

  test('bytes are random, unless they have a seed', async () => {
    const seeded = await bytesOf('/bytes/32?seed=1')
    expect(await bytesOf('/stream-bytes/32?seed=1&chunk_size=5')).toEqual(seeded)
    expect(await bytesOf('/bytes/32?seed=2')).not.toEqual(seeded)
    expect(await bytesOf('/bytes/32')).not.toEqual(await bytesOf('/bytes/32'))
    expect(await curl('/stream-bytes/7?seed=1&chunk_size=5', '--raw')).toMatch(/^5\r\n.*\r\n2\r\n.*\r\n0\r\n/s)
  })

  test.each([
    ['/bytes/0?seed=1', 0],
    ['/bytes/999999', 102_400],
    ['/stream-bytes/999999', 102_400],
    ['/drip?duration=0&numbytes=99999999', 10_485_760],
  ])('%s has %i bytes', async (path, size) => {
    expect((await bytesOf(path)).length).toBe(size)
  })

  test.each([
    [{ range: 'bytes=2-4' }, 206, '2-4', 'cde'],
    [{ range: 'bytes=25-' }, 206, '25-27', 'zab'],
    [{ range: 'bytes=-2' }, 206, '26-27', 'ab'],
    [{ range: 'bytes=27-99', 'if-range': '"range28"' }, 206, '27-27', 'b'],
    [{ range: 'bytes=28-' }, 416, '*', ''],
    [{ range: 'bytes=0-1,3-4' }, 200, '0-27', 'abcdefghijklmnopqrstuvwxyzab'],
    [{ range: 'bytes=0-1', 'if-range': '"old"' }, 200, '0-27', 'abcdefghijklmnopqrstuvwxyzab'],
  ])('/range/28 with %o', async (headers, status, span, body) => {
    const response = await ask('/range/28', { headers })
    expect(response.headers.get('content-range')).toBe(`bytes ${span}/28`)
    expect([response.status, await response.text()]).toEqual([status, body])
  })
})

describe('formats', () => {
  test.each([
    ['/gzip', 'gzip', 'gzipped'],
    ['/deflate', 'deflate', 'deflated'],
    ['/brotli', 'br', 'brotli'],
  ])('%s is compressed', async (path, coding, flag) => {
    const response = await ask(path)
    expect(response.headers.get('content-encoding')).toBe(coding)
    expect(await response.json()).toMatchObject({ [flag]: true, method: 'GET' })
  })

  test.each([
    ['/', 'application/json', '"/status/:codes"'],
    ['/json', 'application/json', '"Sencha"'],
    ['/uuid', 'application/json', /"uuid": "[\da-f-]{36}"/],
    ['/xml', 'application/xml', '<?xml'],
    ['/html', 'text/html', '<h1>'],
    ['/forms/post', 'text/html', 'action="/post"'],
    ['/encoding/utf8', 'text/html', 'お茶'],
    ['/links/3/1', 'text/html', '0</a>\n1\n<a href="/links/3/2">'],
    ['/links/999', 'text/html', '/links/200/199">199</a>\n</body>'],
    ['/robots.txt', 'text/plain', 'Disallow: /deny'],
    ['/deny', 'text/plain', 'robots.txt'],
    ['/base64/PGI-Pz8_Pg', 'text/plain', /^<b>\?\?\?>$/],
    ['/base64/PGI+Pz8/Pg==', 'text/plain', /^<b>\?\?\?>$/],
  ])('%s is %s', async (path, type, content) => {
    const response = await ask(path, { redirect: 'follow' })
    expect([response.status, response.headers.get('content-type').split(';')[0]]).toEqual([200, type])
    expect(await response.text()).toMatch(content)
  })

  test.each([
    ['*/*', 200, 'image/png'],
    ['image/*, image/png;q=0', 200, 'image/jpeg'],
    ['image/png, image/webp', 200, 'image/webp'],
    ['image/webp;q=0.5, image/svg+xml', 200, 'image/svg+xml'],
    ['text/plain', 406, 'application/json'],
  ])('/image for %s is %i %s', async (accept, status, type) => {
    const response = await ask('/image', { headers: { accept } })
    expect([response.status, response.headers.get('content-type')]).toEqual([status, type])
  })
})

test.each([
  ['/status/abc', 'A status must be a whole number, from 200 to 999.'],
  ['/status/100', 'from 200 to 999'],
  ['/status/200,', 'from 200 to 999'],
  ['/status/200:0', 'a weight above 0'],
  ['/status/200:x', 'A weight must be a number'],
  ['/response-headers?a=1%0D%0Ab:2', 'cannot be sent as a header'],
  ['/response-headers?a%20b=1', 'cannot be sent as a header'],
  ['/redirect/0', 'n must be a whole number, 1 or more.'],
  ['/redirect-to', 'Say where to'],
  ['/redirect-to?url=/get&status_code=200', 'status_code must be a whole number, from 300 to 399.'],
  ['/cookies/set?a;b=1', "A cookie's name"],
  ['/digest-auth/other/ada/pass', 'qop must be'],
  ['/digest-auth/auth/ada/pass/CRC', 'algorithm must be one of MD5, SHA-256, SHA-512.'],
  ['/digest-auth/auth/ada/pass/MD5/soon', 'stale_after must be'],
  ['/cache/-1', 'seconds must be a whole number'],
  ['/etag/a%22b', 'etag must be'],
  ['/delay/NaN', 'seconds must be a number'],
  ['/drip?numbytes=0', 'numbytes must be'],
  ['/drip?delay=99999999', 'delay must be a number, from 0 to 86400.'],
  ['/drip?code=99', 'code must be'],
  ['/stream/1.5', 'n must be a whole number'],
  ['/bytes/1e3', 'n must be a whole number'],
  ['/stream-bytes/9?chunk_size=0', 'chunk_size must be'],
  ['/range/102401', 'from 1 to 102400'],
  ['/base64/!!', 'not base64'],
  ['/links/3/x', 'offset must be'],
])('%s is a 400 that says why', async (path, message) => {
  const response = await ask(path)
  expect(response.status).toBe(400)
  expect(await response.json()).toEqual({
    errors: [{ code: 'SWETCH_BAD_REQUEST', message: expect.stringContaining(message) }],
  })
})
