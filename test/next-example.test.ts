import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from './support/chromium'
import { filesIn, ROOT, startCli, startProcess, startUpstream, temporaryFolder } from './support/world'

const EXAMPLE = join(ROOT, 'examples/next')
const NEXT = ['node', 'node_modules/next/dist/bin/next']
const LOCAL = ['--hostname', '127.0.0.1', '--port', '0']
const TIME = { timeout: 300_000 }

/** A copy of the example, its API, and a registry for the update check of Next.js, which has no setting to turn it off. */
async function setUp() {
  // Turbopack follows no link out of the workspace, so the copy lies in the example's ignored folder.
  mkdirSync(join(EXAMPLE, '.copies'), { recursive: true })
  const cwd = mkdtempSync(join(EXAMPLE, '.copies/app-'))
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true, maxRetries: 5 }))
  for (const name of ['app', 'instrumentation-client.js', 'jsconfig.json', 'next.config.mjs', 'package.json'])
    cpSync(join(EXAMPLE, name), join(cwd, name), { recursive: true })
  symlinkSync(join(EXAMPLE, 'node_modules'), join(cwd, 'node_modules'), 'junction')

  const api = startProcess(process.execPath, [join(EXAMPLE, 'api.mjs')], { env: { PORT: '0' } })
  const [apiUrl] = await api.printed(/http:\S+/)
  const registry = await startUpstream((response) => response.writeHead(404).end())
  const env = {
    NEXT_PUBLIC_API_URL: apiUrl,
    NEXT_TELEMETRY_DISABLED: '1',
    npm_config_registry: registry.url,
    SWETCH_CA_DIRECTORY: temporaryFolder(),
    NODE_ENV: undefined,
  }

  function run(command, own = {}) {
    const running = startCli(['run', '--', ...NEXT, ...command], { cwd, env: { ...env, ...own } })
    const stop = () => running.child.kill('SIGTERM') && running.exited
    // Unlike the SIGKILL that follows, this is passed on to Next.js.
    onTestFinished(async () => void (await stop()))
    return { ...running, stop, address: async () => (await running.printed(/Local: +(http:\S+)/))[1] }
  }
  const stopApi = () => api.child.kill() && api.exited
  return { cwd, run, stopApi }
}

/** Looks at the shop and signs in, in a browser with a new profile. */
async function visit(address) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)
  expect((await page.goto(address)).status()).toBe(200)
  await page.waitForFunction(() => !document.querySelector('main')?.textContent.includes('…'))
  const teas = await page.locator('li').allTextContents()

  await page.getByRole('button', { name: 'Sign in' }).click()
  await page.getByText('Signed in as Ada').waitFor()
  const cookies = (await page.context().cookies()).map(({ name }) => name)
  await browser.close()
  return { teas, cookies }
}

const pathsRecordedIn = (cwd) =>
  Object.values(filesIn(join(cwd, '.swetch')))
    .flatMap((text) => /"url": "http:\/\/[^/]+([^"]*)"/.exec(text)?.[1] ?? [])
    .sort()

describe('the Next.js example', () => {
  test.runIf(chromiumPath)('records on the server and in the browser, and replays with no API', TIME, async () => {
    const { cwd, run, stopApi } = await setUp()
    const shop = { teas: ['Sencha: 12 in stock', 'Assam: 3 in stock'], cookies: expect.arrayContaining(['user']) }

    const recording = run(['dev', ...LOCAL], { SWETCH_RECORD: '1' })
    expect(await visit(await recording.address())).toEqual(shop)
    const recorded = await recording.stop()
    expect(recorded.stderr).toMatch(/swetch is in record mode\n.*\n {2}inspector: http/)
    expect(pathsRecordedIn(cwd)).toEqual(['/teas', '/teas/assam/stock', '/teas/sencha/stock'])

    await stopApi()
    const replaying = run(['dev', ...LOCAL])
    const address = await replaying.address()
    expect(await visit(address)).toEqual(shop)

    // The fetch cache of Next.js would hide this stub, as it would hide a request from a recording.
    const [, inspector] = await replaying.printed(/inspector: (\S+)/)
    await fetch(`${inspector}stubs`, { method: 'POST', body: JSON.stringify({ match: 'GET /teas', reply: 503 }) })
    const [alert] = /(?<=role="alert">).*?(?=<\/p>)/.exec(await (await fetch(address)).text()) ?? []
    expect(alert).toContain('503')
    expect((await replaying.stop()).stderr).toMatch(/swetch: \d+ hits, 0 recorded, 0 misses, 1 stubbed\n/)
  })

  test('has nothing of swetch in its production build, whose server caches no fetch under swetch', TIME, async () => {
    const { cwd, run } = await setUp()
    const built = await run(['build']).exited
    expect(built.code, built.stdout + built.stderr).toBe(0)

    // Source maps hold the source, with its dead branch, and the paths of this repository, which may be named swetch.
    const scripts = ['static', 'server']
      .flatMap((name) => readdirSync(join(cwd, '.next', name), { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile() && /\.(js|html)$/.test(entry.name))
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8').replaceAll(ROOT, ''))
    expect(scripts.some((text) => text.includes(' in stock'))).toBe(true)
    expect(scripts.flatMap((text) => text.match(/.{0,40}swetch.{0,40}/i) ?? [])).toEqual([])

    const serving = run(['start', ...LOCAL], { SWETCH_RECORD: '1' })
    const address = await serving.address()
    for (const scope of ['first', 'second'])
      expect(await (await fetch(address, { headers: { 'x-swetch-scope': scope } })).text()).toContain('Sencha')
    await serving.stop()
    expect(pathsRecordedIn(cwd)).toEqual(['/teas', '/teas'])
  })
})
