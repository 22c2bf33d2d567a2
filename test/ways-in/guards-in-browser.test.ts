import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { captureWarnings, startSwetch, startUpstream, temporaryFolder } from '../support/world'

describe.skipIf(!chromiumPath)('in Chromium', () => {
  let browser
  beforeAll(async () => {
    const args = ['--disable-gpu', '--host-resolver-rules=MAP *.test 127.0.0.1']
    browser = await chromium.launch({ executablePath: chromiumPath, args })
  })
  afterAll(() => browser.close())

  async function setUp(options, handle = (response) => response.end('hello')) {
    const warnings = captureWarnings()
    const upstream = await startUpstream(handle)
    const proxy = await startSwetch({ dataDirectory: temporaryFolder(), mode: 'record', ...options })
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    return { upstream, proxy, page, warnings }
  }

  /** Opens a page on `host`, and has it send each kind of request. Resolves to those that reached the upstream. */
  async function reachedFrom(host, options) {
    const { upstream, proxy, page, warnings } = await setUp(options)
    const site = await startUpstream((response) => response.setHeader('content-type', 'text/html').end('<p>'))
    await page.goto(site.url.replace('127.0.0.1', host))
    await page.evaluate(
      (base) =>
        Promise.allSettled([
          fetch(`${base}/plain`),
          fetch(`${base}/no-cors`, { mode: 'no-cors' }),
          fetch(`${base}/no-cors-post`, { mode: 'no-cors', method: 'POST', body: 'a' }),
          fetch(`${base}/preflighted`, { method: 'PUT', headers: { 'x-a': '1' } }),
          fetch(`${base}/unnamed`, { mode: 'no-cors', referrerPolicy: 'no-referrer' }),
          Object.assign(new Image(), { src: `${base}/image` }).decode(),
        ]),
      `${proxy.url}/${upstream.url}`,
    )
    return { paths: upstream.seen.map(({ url }) => url).sort(), warnings }
  }
  const NAMED = ['/image', '/no-cors', '/no-cors-post', '/plain', '/preflighted']

  test('a foreign page is refused, whatever kind of request it sends', async () => {
    const { paths, warnings } = await reachedFrom('foreign.test')
    expect(paths).toEqual([])
    expect(warnings.join()).toContain('--allow-origin http://foreign.test:')
  })

  test('a page on loopback passes', async () => {
    expect((await reachedFrom('localhost')).paths).toEqual(NAMED)
  })

  test('a page in allowOrigins passes', async () => {
    expect((await reachedFrom('app.test', { allowOrigins: ['http://app.test:*'] })).paths).toEqual(NAMED)
  })

  test('a foreign name that resolves to loopback is refused, and localhost passes', async () => {
    const { upstream, proxy, page } = await setUp()

    expect((await page.goto(`http://rebound.test:${proxy.port}/${upstream.url}/a`)).status()).toBe(403)
    expect((await page.goto(`http://localhost:${proxy.port}/${upstream.url}/a`)).status()).toBe(200)
  })

  const script = `<script>window.tried = fetch('/__swetch/none').then((response) => response.status, () => 'refused')</script>`
  test.each([
    ['text/html', script],
    ['image/svg+xml', `<svg xmlns="http://www.w3.org/2000/svg">${script.replaceAll('=>', '=&gt;')}</svg>`],
  ])('recorded %s cannot script /__swetch/, as a page on loopback can', async (type, body) => {
    const { upstream, proxy, page, warnings } = await setUp({}, (response) =>
      response.setHeader('content-type', type).end(body),
    )

    await page.goto(`${proxy.url}/${upstream.url}/page`)
    expect(await page.evaluate(() => window.tried)).toBe('refused')
    expect(warnings.join()).toContain('hides its origin')

    const site = await startUpstream((response) => response.setHeader('content-type', 'text/html').end('<p>'))
    await page.goto(site.url)
    expect(await page.evaluate((url) => fetch(url).then(({ status }) => status), `${proxy.url}/__swetch/none`)).toBe(
      404,
    )
  })
})
