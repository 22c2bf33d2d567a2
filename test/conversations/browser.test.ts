import { join } from 'node:path'
import { build } from 'esbuild'
import { attach } from 'swetch/puppeteer'
import { describe, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launchChromium } from '../support/chromium'
import { captureWarnings, ROOT, startSwetch, startUpstream, temporaryFolder } from '../support/world'
import { startSocketApi } from './sockets'

async function setUp(scripts = {}) {
  const site = await startUpstream((response, { url }) =>
    response
      .writeHead(200, { 'content-type': scripts[url] ? 'text/javascript' : 'text/html' })
      .end(scripts[url] ?? '<p>'),
  )
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  return { browser, baseURL: site.url, dataDirectory: temporaryFolder() }
}

const startEcho = () => startSocketApi((message, send) => send(`got ${message}`), { handleProtocols: () => 'chat' })

/** Resolves to the answer, or to the code that the socket was closed with. */
const ask = (page, url, word) =>
  page.evaluate(
    ([url, word]) =>
      new Promise((resolve) => {
        const socket = new WebSocket(url.replace('http', 'ws'), 'chat')
        socket.onopen = () => socket.send(word)
        socket.onmessage = ({ data }) => resolve(`${socket.protocol}: ${data}`)
        socket.onclose = ({ code }) => resolve(code)
      }),
    [url, word],
  )

describe.skipIf(!chromiumPath)('in Chromium', { timeout: 60_000 }, () => {
  test('Playwright records and replays a WebSocket, and another message fails the test', async () => {
    captureWarnings()
    const [{ browser, ...options }, api] = [await setUp(), await startEcho()]
    async function visit(mode, word) {
      const context = await browser.newContext()
      const swetch = await attach(context, { ...options, scope: 'chat', mode, config: false })
      const page = await context.newPage()
      await page.goto(options.baseURL)
      return [await ask(page, api.url, word), await swetch.close().catch(({ message }) => message)]
    }
    expect(await visit('record', 'tea')).toEqual(['chat: got tea', undefined])
    await api.close()
    expect(await visit('replay', 'tea')).toEqual(['chat: got tea', undefined])
    expect(await visit('replay', 'milk')).toEqual([1011, expect.stringContaining('requested "milk"')])
  })

  test('the shim sends a WebSocket through a server, and the inspector shows its messages', async () => {
    const [{ browser, baseURL, dataDirectory }, api] = [await setUp(), await startEcho()]
    const proxy = await startSwetch({ dataDirectory })
    const bundle = await build({
      entryPoints: [join(ROOT, 'dist/websocket.js')],
      bundle: true,
      write: false,
      globalName: 'shim',
    })
    const page = await browser.newPage()

    for (const mode of ['record', 'replay']) {
      await page.goto(baseURL)
      const options = JSON.stringify({ server: proxy.url, scope: 'chat', mode })
      await page.addScriptTag({
        content: `${bundle.outputFiles[0].text}; WebSocket = shim.swetchWebSocket(${options})`,
      })
      expect(await ask(page, `${api.url}/live?room=1`, 'tea')).toBe('chat: got tea')
      await proxy.flush()
      await api.close()
    }
    expect(proxy.calls().at(-1)).toMatchObject({ outcome: 'hit', scope: 'chat', url: `${api.url}/live?room=1` })

    await page.goto(`${proxy.url}/__swetch/`)
    await page.getByText('/live').first().click()
    await page.getByText('got tea').waitFor()
    const [sent, received] = await page.locator('.transcript li').allTextContents()
    expect([sent, received]).toEqual([
      expect.stringMatching(/^↑ app.*tea$/),
      expect.stringMatching(/^↓ upstream.*got tea$/),
    ])
  })

  test.each([
    ['shared', `new SharedWorker('/worker.js').port.onmessage = ({ data }) => resolve(data)`],
    [
      'service',
      `new BroadcastChannel('c').onmessage = ({ data }) => resolve(data); navigator.serviceWorker.register('/worker.js')`,
    ],
  ])('the request of a %s worker is recorded and replayed', async (_, start) => {
    const api = await startUpstream((response) =>
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end('users'),
    )
    const { browser, ...options } = await setUp({
      '/worker.js': `const load = (port) => fetch('${api.url}/users').then((r) => r.text(), String).then((text) => port.postMessage(text))
        self.onconnect = ({ ports }) => load(ports[0])
        self.oninstall = (event) => event.waitUntil(load(new BroadcastChannel('c')))`,
    })
    for (const mode of ['record', 'replay']) {
      const context = await browser.newContext()
      const swetch = await attach(context, { ...options, scope: 'worker', mode, config: false })
      const page = await context.newPage()
      await page.goto(options.baseURL)
      expect(await page.evaluate(`new Promise((resolve) => { ${start} })`)).toBe('users')
      await swetch.close()
    }
    expect(api.seen).toHaveLength(1)
  })
})
