import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { attach } from 'swetch/puppeteer'
import { describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import { captureWarnings, startUpstream, temporaryFolder } from '../support/world'
import { copyOf, freePort, PLAYWRIGHT, run, SWETCH_RUN } from './runners'
import { startTestApi } from './upstream'

/** For each test's title, what each try failed with. */
function triesIn(folder) {
  const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)]
  const specs = specsOf(JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8')))
  return Object.fromEntries(
    specs.map(({ title, tests }) => [
      title,
      tests[0].results.map(({ errors }) => errors.map(({ message }) => message).join('\n')),
    ]),
  )
}

const failuresIn = (folder) =>
  Object.fromEntries(Object.entries(triesIn(folder)).filter(([, tries]) => tries.some(Boolean)))

describe.skipIf(!chromiumPath)('in Chromium', () => {
  test('Playwright under swetch run replays without asking the API, and fails the tests with a miss', async () => {
    const upstream = await startTestApi()
    const folder = copyOf('test/runners/suites/browser')
    const environment = { API_URL: upstream.url, PORT: String(await freePort()) }
    const command = (workers) => [...SWETCH_RUN, '--', ...PLAYWRIGHT, `--workers=${workers}`]

    const recorded = await run(command(1), folder, { ...environment, SWETCH_RECORD: '1' })
    expect(failuresIn(folder)).toEqual({})
    expect(recorded.code, recorded.output).toBe(0)
    const leaked = upstream.seen.filter(({ method, headers }) => method === 'OPTIONS' || 'x-swetch-scope' in headers)
    expect(leaked.map(({ url }) => url)).toEqual([])

    // The API stays up, since only so can a request that got past the replay be seen.
    upstream.seen.length = 0
    const replayed = await run(command(2), folder, environment)
    expect(failuresIn(folder)).toEqual({
      'a miss of the page fails the first try only': [expect.stringMatching(/No recording for GET .*page-miss/), ''],
      'a miss of the server fails the test': [expect.stringMatching(/No recording for GET .*server-miss/)],
    })
    expect(Object.keys(triesIn(folder))).toHaveLength(7)
    expect(upstream.seen.map(({ url }) => url)).toEqual([])
    expect(replayed.output).toMatch(/swetch: \d\d hits, 0 recorded, 0 misses/)
  })

  test.each([
    ['Puppeteer', () => puppeteer.launch({ executablePath: chromiumPath, args: ['--no-sandbox', '--disable-gpu'] })],
    ['Playwright', launchChromium],
  ])("attach records and replays a page of %s, with another site's frame", async (_, launch) => {
    const upstream = await startTestApi()
    const frame = `<iframe src="${upstream.url.replace('127.0.0.1', 'localhost')}/page"></iframe>`
    const app = await startUpstream((response) => response.setHeader('content-type', 'text/html').end(frame))
    const browser = await launch()
    onTestFinished(() => browser.close())
    const options = { scope: 'visit', dataDirectory: temporaryFolder(), config: false }

    async function visit(mode, path) {
      const page = await browser.newPage()
      const api = await attach(page, { ...options, mode })
      await page.goto(app.url)
      const ask = async (url) => {
        const echo = await fetch(new URL('/echo', url), { method: 'PUT', body: new Uint8Array([255, 0]) })
        return [...new Uint8Array(await echo.arrayBuffer()), (await fetch(url)).status]
      }
      const answers = []
      for (const each of page.frames()) answers.push(await each.evaluate(ask, `${upstream.url}/hop?to=${path}`))
      expect(api.calls('PUT /echo')).toHaveLength(2)
      await api.close()
      return answers
    }

    const answers = [
      [255, 0, 200],
      [255, 0, 200],
    ]
    expect(await visit('record', '/count')).toEqual(answers)
    upstream.seen.length = 0
    expect(await visit('replay', '/count')).toEqual(answers)
    captureWarnings()
    await expect(visit('replay', '/other')).rejects.toMatchObject({ code: 'SWETCH_MISS' })
    expect(upstream.seen).toEqual([])
  })
})

test('attach names a mistake in its arguments', async () => {
  const page = { route: async () => {} }
  await expect(attach(Promise.resolve(page), { scope: 'a' })).rejects.toThrow('Is an await missing?')
  await expect(attach(page)).rejects.toThrow('attach needs a scope')
  await expect(attach(page, { scope: 'a', baseURL: 'localhost:3000' })).rejects.toThrow('"baseURL" must be a URL')
})
