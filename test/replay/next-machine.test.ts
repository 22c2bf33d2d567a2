import { mkdirSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeEach, describe, expect, test } from 'vitest'
import { captureWarnings, filesIn, startEmbedded, startSwetch, startUpstream, temporaryFolder } from '../support/world'

/** In the order in which Chromium sends them. */
const BROWSER = {
  'user-agent': 'Mozilla/5.0 Chrome/140.0.0.0',
  'sec-fetch-site': 'same-origin',
  'sec-fetch-mode': 'cors',
  referer: 'http://localhost:5173/',
  'accept-encoding': 'gzip',
  'accept-language': 'en-US,en;q=0.9',
}

let warnings
beforeEach(() => {
  warnings = captureWarnings()
})

/** `ask(mode, path, headers, options)` sends exactly these headers, through a new server with the API as its target. */
async function startWorld(handle) {
  const api = await startUpstream(handle)
  const dataDirectory = temporaryFolder()
  async function ask(mode, path, headers = {}, options = {}) {
    const proxy = await startSwetch({ dataDirectory, target: api.url, mode, ...options })
    const response = await new Promise((resolve) => get(proxy.url + path, { headers, agent: false }, resolve))
    const body = await text(response)
    await proxy.close()
    return response.headers['x-swetch'] === 'miss'
      ? `miss: ${JSON.parse(body).errors[0].message}`
      : `${response.statusCode} ${body}`
  }
  return { api, ask, dataDirectory }
}
const MISS = expect.stringMatching(/^miss/)

describe('validators', () => {
  const TAG = { 'if-none-match': '"1"' }
  const startCached = () =>
    startWorld((response, { headers }) =>
      response.writeHead(headers['if-none-match'] || headers['if-modified-since'] ? 304 : 200).end('teas'),
    )
  const { 'sec-fetch-site': _site, 'sec-fetch-mode': _mode, ...ON_PLAIN_HTTP } = BROWSER

  test.each([
    ['a fetch', { ...BROWSER, ...TAG }],
    ['a date', { ...BROWSER, 'if-modified-since': 'Mon, 01 Jan 2024 00:00:00 GMT' }],
    ['a reload', { 'cache-control': 'max-age=0', ...BROWSER, ...TAG }],
    ['a host that is not localhost', { ...ON_PLAIN_HTTP, ...TAG }],
  ])("a cache's own get the whole answer, for cold and warm browsers: %s", async (_, warm) => {
    const { ask } = await startCached()

    expect(await ask('record', '/teas', warm)).toBe('200 teas')
    expect(await ask('replay', '/teas', BROWSER)).toBe('200 teas')
    expect(await ask('replay', '/teas', warm)).toBe('200 teas')
    expect(await ask('live', '/teas', warm)).toBe('304 ')
  })

  test.each([
    ['Chromium', { 'cache-control': 'max-age=0', ...TAG, ...BROWSER }],
    ['the Fetch standard', { ...BROWSER, ...TAG, pragma: 'no-cache', 'cache-control': 'no-cache' }],
    ['a program', TAG],
    ["a program with a browser's name", { 'user-agent': 'Mozilla/5.0', ...TAG }],
  ])("the app's own count: %s", async (_, own) => {
    const { ask } = await startCached()
    await ask('record', '/teas', BROWSER)

    expect(await ask('replay', '/teas', own)).toEqual(MISS)
    expect(await ask('record', '/teas', own)).toBe('304 ')
    expect(await ask('replay', '/teas', own)).toBe('304 ')
    expect(await ask('replay', '/teas', { ...own, 'if-none-match': '"2"' })).toEqual(MISS)
    expect(await ask('replay', '/teas', BROWSER)).toBe('200 teas')
  })

  test('an old recording of a 304 answers the warm browser until the whole answer is recorded', async () => {
    const { api, ask, dataDirectory } = await startCached()
    const request = { method: 'GET', url: `${api.url}/teas`, headers: TAG }
    writeFileSync(
      join(dataDirectory, 'old.json'),
      JSON.stringify({ version: 1, request, responses: [{ status: 304 }] }),
    )

    expect(await ask('replay', '/teas', { ...BROWSER, ...TAG })).toBe('304 ')
    expect(await ask('replay', '/teas', BROWSER)).toEqual(MISS)
    expect(await ask('auto', '/teas', { ...BROWSER, ...TAG })).toBe('200 teas')
    expect(await ask('replay', '/teas', { ...BROWSER, ...TAG })).toBe('200 teas')
  })
})

describe('cookies', () => {
  const [SESSION, STRAY] = ['sid=0123456789abcdef0123', 'blog_session=fedcba9876543210fedc']
  const COOKIES = { '/login': SESSION, '/form': 'csrftoken=00112233445566778899' }
  const startAccounts = () =>
    startWorld((response, { url, headers }) => {
      if (COOKIES[url]) response.setHeader('set-cookie', [COOKIES[url], 'theme=dark'])
      response.end(/sid=/.test(headers.cookie) ? 'ada' : 'nobody')
    })
  const withCookie = (...cookies) => ({ ...BROWSER, cookie: cookies.join('; ') })

  test("another project's makes no difference, on either side, once the API's session cookie is known", async () => {
    const { ask } = await startAccounts()
    await ask('record', '/login', withCookie(STRAY))
    await ask('record', '/me', withCookie(SESSION, STRAY))
    await ask('record', '/plain', BROWSER)
    warnings.length = 0

    expect(await ask('replay', '/login', BROWSER)).toBe('200 nobody')
    expect(warnings).toEqual([expect.stringContaining("ignoreCookies: ['blog_session']")])
    expect(await ask('replay', '/me', withCookie('sid=REDACTED'))).toBe('200 ada')
    expect(await ask('replay', '/me', withCookie('shop_token=aaaabbbbcccc1111', 'sid=dummy'))).toBe('200 ada')
    expect(await ask('replay', '/plain', withCookie(STRAY))).toBe('200 nobody')
  })

  test("the API's own still counts beside a stray one, also where another scope recorded the sign-in", async () => {
    const { ask } = await startAccounts()
    await ask('record', '/login', BROWSER, { scope: 'set-up' })
    await ask('record', '/me', withCookie(SESSION, STRAY))
    await ask('record', '/plain', withCookie(STRAY))

    expect(await ask('replay', '/me', BROWSER)).toEqual(MISS)
    expect(await ask('replay', '/me', withCookie(STRAY))).toEqual(MISS)
    expect(await ask('replay', '/plain', withCookie(SESSION))).toEqual(MISS)
    expect(await ask('replay', '/plain', withCookie('sid=REDACTED', STRAY))).toEqual(MISS)
  })

  test('a session that began before the recording counts, and both the recording and the miss say so', async () => {
    const { ask } = await startAccounts()
    await ask('record', '/form', BROWSER)
    await ask('record', '/me', withCookie(SESSION, COOKIES['/form']))
    expect(warnings.filter((warning) => warning.includes('cookie "sid", which no recorded'))).toHaveLength(1)

    const miss = await ask('replay', '/me', withCookie('csrftoken=REDACTED'))
    expect(miss).toContain('It was recorded with the cookie "sid". If that is this app\'s, sign in first')
    expect(miss).toContain("match: { ignoreCookies: ['sid'] }")
    expect(await ask('replay', '/form', withCookie(SESSION))).toContain('recorded without the cookie "sid"')
  })

  test('`ignoreCookies` mends the recordings that exist', async () => {
    const { ask } = await startAccounts()
    await ask('record', '/me', withCookie(STRAY))
    const options = { match: { ignoreCookies: ['blog_*'] } }

    expect(await ask('replay', '/me', BROWSER)).toEqual(MISS)
    expect(await ask('replay', '/me', BROWSER, options)).toBe('200 nobody')
    expect(await ask('replay', '/me', { cookie: 'sid=REDACTED' }, options)).toEqual(MISS)
  })

  test('one that no recording has seen is overlooked only for a browser, in replay, unless a setting names it', async () => {
    const { ask } = await startAccounts()
    await ask('record', '/me', BROWSER)

    expect(await ask('replay', '/me', withCookie(STRAY))).toBe('200 nobody')
    expect(await ask('replay', '/me', { cookie: STRAY })).toEqual(MISS)
    for (const options of [{ secrets: { mask: ['blog_session'] } }, { match: { credentials: ['blog_session'] } }])
      expect(await ask('replay', '/me', withCookie(STRAY), options)).toEqual(MISS)
    expect(await ask('auto', '/me', withCookie(SESSION))).toBe('200 ada')
  })

  test('a page that sends a bearer token is known by that', async () => {
    const { ask } = await startAccounts()
    await ask('record', '/me', { ...withCookie(STRAY), authorization: 'Bearer 0123456789abcdef' })

    expect(await ask('replay', '/me', { ...BROWSER, authorization: 'Bearer dummy' })).toBe('200 nobody')
    expect(await ask('replay', '/me', BROWSER)).toEqual(MISS)
  })

  test("every cookie counts where a program or a browser sends it to the API's own host", async () => {
    const { api, ask, dataDirectory } = await startAccounts()
    await ask('record', '/me', withCookie(SESSION, STRAY))
    const { fetch } = startEmbedded({ dataDirectory })
    const outcomeOf = async (headers) =>
      (await fetch(`${api.url}/me`, { headers: { ...headers, cookie: 'sid=REDACTED' } })).headers.get('x-swetch')

    expect(await outcomeOf({})).toBe('miss')
    expect(await outcomeOf({ ...BROWSER, 'sec-fetch-site': 'cross-site' })).toBe('miss')
    expect(await outcomeOf(BROWSER)).toBe('hit')
  })
})

describe('Access-Control-Allow-Origin', () => {
  const [DEV, PREVIEW] = ['http://localhost:5173', 'http://127.0.0.1:4173']
  async function startCors(allow) {
    const api = await startUpstream((response, { headers }) => {
      if (allow(headers.origin)) response.setHeader('access-control-allow-origin', allow(headers.origin))
      response.end()
    })
    const dataDirectory = temporaryFolder()
    async function allowed(mode, origins, options = {}) {
      const swetch = startEmbedded({ dataDirectory, mode, ...options })
      const values = []
      for (const origin of origins)
        values.push((await swetch.fetch(api.url, { headers: { origin } })).headers.get('access-control-allow-origin'))
      await swetch.close()
      return values
    }
    return { allowed, dataDirectory }
  }

  test('follows the current origin where it was an echo, and recording from another port changes no file', async () => {
    const { allowed, dataDirectory } = await startCors((origin) => origin)
    await allowed('record', [DEV])
    const files = filesIn(dataDirectory)

    expect(await allowed('replay', [PREVIEW, 'http://web:3000', DEV])).toEqual([PREVIEW, 'http://web:3000', DEV])
    expect(await allowed('replay', ['https://foreign.test', 'null'])).toEqual([DEV, DEV])
    await allowed('record', [PREVIEW])
    expect(filesIn(dataDirectory)).toEqual(files)
  })

  test.each([['http://localhost:3000'], ['*'], [null]])('stays %s where it was not', async (fixed) => {
    const { allowed } = await startCors(() => fixed)
    await allowed('record', [DEV])

    expect(await allowed('replay', [DEV, PREVIEW])).toEqual([fixed, fixed])
  })

  test('an origin that the API refused is never allowed', async () => {
    const { allowed } = await startCors((origin) => origin === DEV && origin)

    await allowed('record', [PREVIEW, DEV])
    expect(await allowed('replay', [PREVIEW, DEV])).toEqual([DEV, DEV])
    await allowed('record', [PREVIEW, DEV], { scope: 'both' })
    expect(await allowed('replay', [PREVIEW, DEV], { scope: 'both' })).toEqual([null, DEV])
  })
})

describe('a miss beside other scopes', () => {
  test('names the scope of a request with fresh values, and never says that nothing is recorded', async () => {
    const { ask } = await startWorld((response) => response.end())
    await ask('record', `/cart?id=${crypto.randomUUID()}`, {}, { scope: 'old name' })

    expect(await ask('replay', `/cart?id=${crypto.randomUUID()}`, {}, { scope: 'new name' })).toContain(
      'A request to this path is recorded in the scope "old name".',
    )
    expect(await ask('replay', '/other', {}, { scope: 'new name' })).toContain('This scope has no recordings')
    expect(await ask('replay', '/other')).toContain('are in scopes, and this request names none')
  })

  test('names only the first three that have the request', async () => {
    const { ask, dataDirectory } = await startWorld((response) => response.end())
    await ask('record', '/cart')
    const [[path, content]] = Object.entries(filesIn(dataDirectory))
    const scoped = temporaryFolder()
    for (const scope of 'abcde') {
      mkdirSync(join(scoped, '_scopes', scope, path, '..'), { recursive: true })
      writeFileSync(join(scoped, '_scopes', scope, path), content)
    }

    expect(await ask('replay', '/cart', {}, { dataDirectory: scoped })).toContain('scope "a" and "b" and "c". If')
  })
})
