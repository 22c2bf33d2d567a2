import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attach } from 'swetch/playwright'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import {
  captureWarnings,
  filesIn,
  ROOT,
  startCli,
  startProcess,
  startSwetch,
  startUpstream,
  temporaryFolder,
} from '../support/world'

/** Forwards `/api` with the browser's headers, as the proxies of Vite and Next do. */
const DEV_SERVER = `
import { readFileSync } from 'node:fs'
import { createServer, request } from 'node:http'
const [port, api, dist] = process.argv.slice(2)
const server = createServer((incoming, response) => {
  if (incoming.url.endsWith('.js'))
    return response.setHeader('content-type', 'text/javascript').end(readFileSync(dist + incoming.url))
  if (!incoming.url.startsWith('/api')) return response.setHeader('content-type', 'text/html').end('<p>App')
  const headers = { ...incoming.headers, host: new URL(api).host, connection: 'close' }
  const forwarded = request(api + incoming.url.slice(4), { method: incoming.method, headers }, (answer) =>
    answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
  )
  incoming.pipe(forwarded)
}).listen(port, '127.0.0.1', () => console.log('listening on', server.address().port))
`

const startApi = () =>
  startUpstream((response, { url, headers }) => {
    if (url === '/login') response.setHeader('set-cookie', 'sid=0123456789abcdef0123; Path=/; HttpOnly')
    if (url !== '/teas') return response.end(/sid=/.test(headers.cookie) ? 'ada' : 'nobody')
    const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' }
    const status = headers['if-none-match'] === '"1"' ? 304 : 200
    response.writeHead(status, { etag: '"1"', 'cache-control': 'no-cache', ...cors }).end('sencha')
  })

/** Gives each answer as its status and text. A step is a URL, or a URL with the app's own If-None-Match. */
const ask = (page, steps, shim) =>
  page.evaluate(
    async ([steps, shim]) => {
      const send = shim ? (await new Function('return import("/index.js")')()).default(shim) : fetch
      const answers = []
      for (const [url, tag] of steps.map((step) => [step].flat())) {
        const response = await send(url, { headers: tag ? { 'if-none-match': tag } : {} })
        answers.push(response.status === 404 ? 'miss' : `${response.status} ${await response.text()}`)
      }
      return answers
    },
    [steps, shim],
  )

describe.runIf(chromiumPath)('what a used browser records, a new one replays', { timeout: 90_000 }, () => {
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
  })
  afterAll(() => browser.close())

  async function newPage() {
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    return context.newPage()
  }

  /** Starts the dev server by itself, or under `swetch run` with these flags. */
  async function startDevServer(api, port = 0, flags = undefined) {
    const cwd = temporaryFolder()
    writeFileSync(join(cwd, 'dev.mjs'), DEV_SERVER)
    const command = ['dev.mjs', String(port), api, join(ROOT, 'dist')]
    const started = flags
      ? startCli(['run', ...flags, '--', process.execPath, ...command], { cwd, env: { SWETCH_CA_DIRECTORY: cwd } })
      : startProcess(process.execPath, command, { cwd })
    const stop = () => started.child.kill('SIGTERM') && started.exited
    onTestFinished(stop)
    const [, found] = await started.printed(/listening on (\d+)/)
    return { url: `http://127.0.0.1:${found}`, port: found, stop }
  }

  const ways = {
    'to a target': async (api, port, mode, dataDirectory) =>
      startDevServer((await startSwetch({ target: api, mode, dataDirectory })).url, port),
    'under swetch run': (api, port, mode, folder) => startDevServer(api, port, ['--mode', mode, '-d', folder]),
  }

  test.each(Object.keys(ways))("through a dev server's proxy %s", async (way) => {
    captureWarnings()
    const [api, dataDirectory, used] = [await startApi(), temporaryFolder(), await newPage()]
    const blog = await startUpstream((response) =>
      response.setHeader('set-cookie', 'blog_session=fedcba9876543210fedc; HttpOnly').end('Blog'),
    )
    await used.goto(blog.url)
    const direct = await startDevServer(api.url)
    await used.goto(direct.url)
    await ask(used, ['/api/teas', '/api/teas'])
    expect(api.seen.at(-1).headers).toMatchObject({ 'if-none-match': '"1"', cookie: expect.stringContaining('blog') })
    await direct.stop()

    const steps = ['/api/teas', ['/api/teas', '"1"'], '/api/login', '/api/me']
    const answers = ['200 sencha', '304 ', '200 nobody', '200 ada']
    const recording = await ways[way](api.url, direct.port, 'record', dataDirectory)
    expect(await ask(used, steps)).toEqual(answers)
    await recording.stop()
    await api.close()

    const fresh = await newPage()
    await fresh.goto((await ways[way](api.url, 0, 'replay', dataDirectory)).url)
    expect(await ask(fresh, ['/api/me', ['/api/teas', '"2"'], ...steps])).toEqual(['miss', 'miss', ...answers])
  })

  test.each(['a shim', 'Playwright'])("through %s, where only the app's validators are sent", async (way) => {
    const [api, dataDirectory] = [await startApi(), temporaryFolder()]
    const app = await startDevServer(api.url)
    const steps = [`${api.url}/teas`, [`${api.url}/teas`, '"1"']]

    for (const mode of ['record', 'replay']) {
      const page = await newPage()
      await page.goto(app.url)
      if (mode === 'record') await ask(page, [steps[0]])
      const options = { dataDirectory, mode, config: false }
      const attached = way === 'Playwright' && (await attach(page, { ...options, scope: 'teas' }))
      const shim = attached ? undefined : { server: (await startSwetch(options)).url }

      expect(await ask(page, steps, shim)).toEqual(['200 sencha', '304 '])
      if (attached) await attached.close()
      await api.close()
    }
    expect(Object.keys(filesIn(dataDirectory))).toHaveLength(2)
  })
})
