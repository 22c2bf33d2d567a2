import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import { JSON_TYPE, startUpstream } from '../support/world'
import { TOKEN, upkeepProject } from './project'

function startSite() {
  return startUpstream((response, { url, body }) => {
    if (url === '/') response.writeHead(200, { 'content-type': 'text/html' }).end('<link rel="icon" href="data:,">')
    else if (url === '/logo') response.writeHead(200, { 'content-type': 'image/png' }).end(Buffer.from([137, 0, 255]))
    else if (url === '/moved') response.writeHead(302, { location: '/logo' }).end('moved')
    else if (url === '/none') response.writeHead(204).end()
    else if (url === '/empty') response.end()
    else if (url === '/fails') response.destroy()
    else {
      const headers = { ...JSON_TYPE, 'content-encoding': 'gzip', 'set-cookie': ['a=1', 'b=2'] }
      response.writeHead(201, headers).end(gzipSync(JSON.stringify({ name: 'Zoë', sent: String(body) })))
    }
  })
}

/** Runs in the page and in Node. Resolves to each answer's status and bytes. */
async function useSite([url, token], send = fetch) {
  const requests = [
    ['/users?page=1', { headers: { authorization: `Bearer ${token}` } }],
    ['/orders', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"tea":"緑"}' }],
    ['/form', { method: 'POST', body: new URLSearchParams({ q: 'a b' }) }],
    ['/moved'],
    ['/none'],
    ['/empty'],
  ]
  const answers = [] as unknown[]
  for (const [path, init] of requests) {
    const response = await send(url + path, init as RequestInit)
    answers.push([path, response.status, [...new Uint8Array(await response.arrayBuffer())]])
  }
  return answers
}

describe.skipIf(!chromiumPath)('with Chromium', () => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  test.each([
    ['embedded bodies', { path: 'site.har' }],
    ['attached bodies', { path: 'site.har', content: 'attach' }],
    ['a minimal zip', { path: 'site.zip', mode: 'minimal' }],
  ])('a HAR with %s replays to Node, from the files that a live recording has', async (_, options) => {
    const [site, app, live] = [await startSite(), upkeepProject(), upkeepProject()]
    const context = await browser.newContext({ recordHar: { ...options, path: join(app.cwd, options.path) } })
    const page = await context.newPage()
    await page.goto(site.url)
    const answers = await page.evaluate(useSite, [site.url, TOKEN])
    await page.evaluate(() => fetch('/fails').catch(() => {}))
    await context.close()

    const recorder = live.embed({ mode: 'record' })
    await recorder.fetch(site.url)
    await useSite([site.url, TOKEN], recorder.fetch)
    await recorder.close()
    await site.close()

    const { skipped } = await app.json('import', options.path)
    expect(skipped).toEqual({ 'the request failed or was aborted': 1 })
    expect(Object.keys(app.files())).toEqual(Object.keys(live.files()))
    expect(JSON.stringify(app.files())).not.toContain(TOKEN)
    expect(await useSite([site.url, 'dummy'], app.embed().fetch)).toEqual(answers)
  })

  test("an export replays through Playwright's routeFromHAR", async () => {
    const [site, app] = [await startSite(), upkeepProject()]
    const recorder = app.embed({ mode: 'record' })
    await recorder.fetch(site.url)
    const answers = await useSite([site.url, TOKEN], recorder.fetch)
    await recorder.close()
    await site.close()
    await app.run('export', 'site.har')

    const page = await browser.newPage()
    await page.routeFromHAR(join(app.cwd, 'site.har'))
    await page.goto(site.url)
    expect(await page.evaluate(useSite, [site.url, 'dummy'])).toEqual(answers)
  })
})
