import { join } from 'node:path'
import { build } from 'esbuild'
import { describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import { CLI, filesIn, ROOT, startCli, startProcess, startUpstream, temporaryFolder } from '../support/world'
import { project, recordingsIn } from './project'

const environment = (env) => ({ SWETCH_CA_DIRECTORY: temporaryFolder(), ...env })
const start = (cwd, flags = [], env = {}) =>
  startCli(['run', ...flags, '--', 'node', 'app.mjs'], { cwd, env: environment(env) })
const startCounter = () => startUpstream((response, { count }) => response.end(String(count)))
const switchTo = (mode) =>
  `await fetch(process.env.SWETCH_SERVER + '/__swetch/mode', { method: 'PUT', body: '{"mode":"${mode}"}' })`

/** A server that asks the API for each of its own requests, and ends at /quit. */
const devServer = (api) => `
  import { createServer } from 'node:http'
  const server = createServer(async ({ url }, response) => {
    if (url === '/quit') return response.end(() => process.exit())
    response.end(await (await fetch('${api.url}' + url)).text())
  })
  server.listen(0, '127.0.0.1', () => console.log('app on http://127.0.0.1:' + server.address().port))`

describe("the inspector's mode switch", () => {
  test('stops the recording of the preload and of a shim, but not that of a request that names its mode', async () => {
    const api = await startCounter()
    const cwd = project({
      'app.mjs': `
        import swetch from 'swetch'
        const ask = async (send, init) => console.log(await (await send('${api.url}', init)).text())
        await ask(fetch)
        ${switchTo('replay')}
        await ask(fetch)
        await ask(swetch())
        await ask(swetch({ record: true }))`,
    })
    const { stdout, stderr } = await start(cwd, [], { SWETCH_RECORD: '1' }).exited

    expect(stdout).toBe('1\n1\n1\n2\n')
    expect(stderr).toContain('The mode is now replay.')
  })

  test('starts a recording that still knows which values the app made at random', async () => {
    const api = await startCounter()
    const ask = `console.log((await fetch('${api.url}/?id=' + Math.random().toString(36).slice(2))).status)`
    const cwd = project({
      'app.mjs': `
        if (process.env.SWITCHES) {
          const { random } = Math
          ${switchTo('record')}
          while (Math.random === random) await new Promise((done) => setTimeout(done, 20))
        }
        ${ask}`,
    })

    expect((await start(cwd, [], { SWITCHES: '1' }).exited).stderr).toContain('1 recorded')
    expect(await start(cwd).exited).toMatchObject({ code: 0, stdout: '200\n' })
  })
})

test('a dev server is told the mode and the inspector, and its output gets no line for a call', async () => {
  const api = await startCounter()
  const running = start(project({ 'app.mjs': devServer(api) }), ['--record', '--token', 'open-sesame'])
  const [, app] = await running.printed(/app on (\S+)/)
  const [, inspector] = await running.printed(/in record mode\n.*\n {2}inspector: (\S+)\?token=/)

  expect(await (await fetch(`${inspector}?token=open-sesame`)).text()).toContain('<html')
  await fetch(`${app}/teas`)
  await fetch(`${app}/quit`)
  const { stdout, stderr } = await running.exited
  expect(stdout).toBe(`app on ${app}\n`)
  expect(stderr).not.toContain('open-sesame')
})

test.skipIf(process.platform === 'win32').each([
  [[], true],
  [['--quiet'], false],
])('in a terminal, with the flags %j, a line for each call is %s', async (flags, hasLine) => {
  const api = await startCounter()
  const inTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, CLI]
  const running = startProcess('python3', [...inTerminal, 'run', '--record', ...flags, '--', 'node', 'app.mjs'], {
    cwd: project({ 'app.mjs': devServer(api) }),
    env: environment(),
  })
  const [, app] = await running.printed(/app on (\S+)/)
  await running.printed(/inspector: /)

  await fetch(`${app}/teas`)
  await fetch(`${app}/quit`)
  expect((await running.exited).stdout.includes(`recorded 200 GET ${api.url}/teas`)).toBe(hasLine)
})

test("a framework's update check is left alone and named", async () => {
  const registry = await startCounter()
  const cwd = project({ 'app.mjs': `await fetch('${registry.url}/mirror/-/package/next/dist-tags')` })

  for (const flags of [['--record'], []]) {
    const { code, stderr } = await start(cwd, flags).exited
    expect([code, stderr]).toEqual([0, expect.stringContaining(`left alone (development tool): ${registry.url}`)])
  }
  expect(filesIn(join(cwd, '.swetch'))).toEqual({})
})

test.runIf(chromiumPath)("a page's shims send a request for the app's own server straight there", async () => {
  const api = await startCounter()
  const cwd = project({
    'app.mjs': `
      import { createServer } from 'node:http'
      import { text } from 'node:stream/consumers'
      const server = createServer(async (request, response) => {
        const { url, method, headers } = request
        if (url === '/quit') return response.end(() => process.exit())
        if (method === 'GET') return response.setHeader('content-type', 'text/html').end(headers.cookie ?? 'nobody')
        response.writeHead(303, { 'set-cookie': 'user=' + (await text(request)) + '; HttpOnly', location: '/me' }).end()
      })
      server.listen(0, '127.0.0.1', () => console.log(server.address().port, process.env.VITE_SWETCH_SERVER, 'up'))`,
  })
  const running = start(cwd, ['--record'])
  const [, port, server] = await running.printed(/(\d+) (\S+) up/)
  const app = `http://localhost:${port}`
  const entryPoints = [join(ROOT, 'test/shims/support/driver.ts')]
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: 'driver', write: false })

  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(app)
  await page.addScriptTag({ content: outputFiles[0].text })
  const seen = await page.evaluate(
    async ([server, api]) => {
      const shim = driver.swetch({ server })
      const response = await shim(new Request('/sign-in', { method: 'POST', body: 'ada' }))
      const byFetch = [await response.text(), response.url, response.redirected]

      const client = driver.axios.create()
      client.interceptors.request.use(driver.axiosInterceptor({ server }))
      const byAxios = (await client.post('/sign-in', 'grace')).data
      return { byFetch, byAxios, outcome: (await shim(api)).headers.get('x-swetch') }
    },
    [server, api.url],
  )
  await fetch(`http://127.0.0.1:${port}/quit`)

  expect(seen).toEqual({ byFetch: ['user=ada', `${app}/me`, true], byAxios: 'user=grace', outcome: 'recorded' })
  expect((await running.exited).stderr).toContain(`left alone (own server): ${app}`)
  expect(recordingsIn(join(cwd, '.swetch'))).toHaveLength(1)
})
