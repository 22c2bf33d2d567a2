import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import puppeteer from 'puppeteer-core'
import { attach } from 'swetch/puppeteer'
import { getRequestHash } from 'swetch/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { startApi } from '../shims/support/api'
import { chromiumPath, launchChromium } from '../support/chromium'
import { filesIn, ROOT, startUpstream, temporaryFolder } from '../support/world'

const contents = `export { swetch } from 'swetch'; export { swetchWebSocket } from 'swetch/websocket'`

/** Opens a page of an app that has the shims. Their server is one that must never be asked. */
async function startShimmedApp(launch) {
  const server = await startUpstream((response) => response.destroy())
  const stdin = { contents, resolveDir: join(ROOT, 'test') }
  const { outputFiles } = await build({ stdin, bundle: true, globalName: 'shims', write: false })
  const app = await startUpstream((response, { url, headers }) => {
    if (url === '/sign-in') return response.setHeader('set-cookie', 'user=ada; HttpOnly').end()
    if (url === '/me') return response.end(headers.cookie)
    response.setHeader('content-type', 'text/html').end(`<script>${outputFiles[0].text}</script>`)
  })
  const browser = await launch()
  onTestFinished(() => browser.close())
  const dataDirectory = temporaryFolder()

  async function visit(mode, script, url) {
    const page = await browser.newPage()
    const api = await attach(page, { scope: 'visit', mode, dataDirectory, config: false })
    await page.goto(app.url)
    const seen = await page.evaluate(script, [server.url, url])
    const urls = api.calls().map((call) => call.url)
    await api.close()
    await page.close()
    return { seen, urls }
  }
  return { visit, server, dataDirectory }
}

describe.skipIf(!chromiumPath)('a page that has a shim', () => {
  test.each([
    ['Puppeteer', () => puppeteer.launch({ executablePath: chromiumPath, args: ['--no-sandbox', '--disable-gpu'] })],
    ['Playwright', launchChromium],
  ])("is recorded under the API's URL in %s, and reaches its own server", async (_, launch) => {
    const [api, { visit, server, dataDirectory }] = await Promise.all([startApi(), startShimmedApp(launch)])
    const script = async ([server, api]) => {
      const shim = shims.swetch({ server })
      await shim('/sign-in', { method: 'POST' })
      await shim(`${api}/sign-in`, { credentials: 'include' })
      const redirected = await shim(`${api}/redirect?to=/me`, { credentials: 'include' })
      const failure = await shim(`${api}/reset`).catch((error) => error.message)
      return [await (await shim('/me')).text(), redirected.url, (await redirected.json()).data.greet, failure]
    }
    const expected = {
      seen: ['user=ada', `${api.url}/me`, 'Ada', 'Failed to fetch'],
      urls: ['/sign-in', '/redirect?to=/me', '/me', '/reset'].map((path) => api.url + path),
    }

    expect(await visit('record', script, api.url)).toEqual(expected)
    await api.close()
    expect(await visit('replay', script, api.url)).toEqual(expected)
    expect(JSON.stringify(filesIn(dataDirectory))).not.toContain(server.url)
    expect(server.seen).toEqual([])
  })

  test("still replays a file of version 1 that has the hop's URL", async () => {
    const { visit, server, dataDirectory } = await startShimmedApp(launchChromium)
    const request = { method: 'GET', url: `${server.url}/https://api.example.com/teas`, headers: {} }
    const folder = join(
      dataDirectory,
      '_scopes/visit',
      `127.0.0.1_${new URL(server.url).port}`,
      'https/api.example.com/teas',
    )
    mkdirSync(folder, { recursive: true })
    const recording = { version: 1, scope: 'visit', request, responses: [{ status: 200, json: ['Sencha'] }] }
    writeFileSync(join(folder, `${getRequestHash(request.url)}.json`), JSON.stringify(recording))

    const script = async ([server, url]) => (await shims.swetch({ server })(url)).json()
    expect((await visit('replay', script, 'https://api.example.com/teas')).seen).toEqual(['Sencha'])
  })

  test("has its WebSocket recorded under the API's URL", async () => {
    const [api, { visit, server, dataDirectory }] = await Promise.all([startApi(), startShimmedApp(launchChromium)])
    new WebSocketServer({ server: api.listener }).on('connection', (socket) => socket.send('hello'))
    const script = ([server, url]) =>
      new Promise((resolve) => {
        const socket = new (shims.swetchWebSocket({ server }))(url)
        socket.onmessage = socket.onclose = ({ data }) => resolve(data)
      })

    for (const mode of ['record', 'replay'])
      expect(await visit(mode, script, `${api.url}/chat`)).toEqual({
        seen: 'hello',
        urls: [expect.stringMatching(/\d\/chat$/)],
      })
    expect(JSON.stringify(filesIn(dataDirectory))).not.toContain(new URL(server.url).host)
  })
})
