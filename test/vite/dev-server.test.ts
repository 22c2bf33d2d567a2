import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { run, SWETCH_RUN } from '../runners/runners'
import { chromiumPath } from '../support/chromium'
import { filesIn, startUpstream } from '../support/world'
import { makeCertificate } from '../ways-in/network'
import { coldPage, startVite, VITE, viteProject } from './project'

const APP = 'test/vite/suites/app'

/** It sends no CORS headers, so a page can read it only through swetch. Its stream of events stays open. */
async function startApi() {
  const api = await startUpstream((response, { method, url, body }) => {
    if (url === '/events') response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: fresh\n\n')
    else response.writeHead(200, { 'content-type': 'text/plain' }).end(`${method} ${url} ${body}`.trim())
  })
  const sockets = new WebSocketServer({ server: api.listener })
  sockets.on('connection', (socket) => socket.on('message', (data) => socket.send(`got ${data}`)))
  const disconnect = () => {
    for (const client of sockets.clients) client.terminate()
  }
  onTestFinished(disconnect)
  return { ...api, close: () => Promise.all([api.close(), disconnect()]) }
}

async function useApp(url) {
  const { page, messages } = await coldPage()
  await page.goto(url)
  await page.waitForFunction('window.useAll')
  return { page, messages, seen: await page.evaluate('useAll()') }
}

const SEEN = {
  early: 'GET /early',
  first: 'GET /first',
  xhr: 'POST /xhr milk',
  options: 'OPTIONS /options',
  events: 'fresh',
  socket: 'got tea',
  worker: 'GET /worker',
  proxied: 'GET /proxied/teas',
  proxiedSocket: 'got tea',
  own: 'own undefined',
}
const RENDERED = { ...SEEN, early: 'GET /server', own: 'own own=1' }

/** Asks the dev server as the page's shim would. */
async function askRelay(vite, url, headers) {
  const sent = request(vite.url + url, { headers: { 'x-swetch-shim': '{}', ...headers } }).end()
  const [response] = await once(sent, 'response')
  return `${response.statusCode} ${await text(response)}`
}

describe.skipIf(!chromiumPath)('the Vite plugin', () => {
  test('records a page, its worker, the proxy and the rendering, and replays them on https and under swetch run', async () => {
    const [api, folder] = [await startApi(), viteProject(APP)]
    const env = { VITE_API: api.url }

    const recording = await startVite(folder, { ...env, SWETCH_RECORD: '1' })
    await recording.printed(/Local:.*\n(.*Network.*\n)?.*swetch: +record mode.*\.swetch\n.*Inspector: http/)
    expect((await useApp(recording.url)).seen).toEqual(SEEN)
    expect((await useApp(`${recording.url}rendered`)).seen).toEqual(RENDERED)
    // The pages still have their streams open.
    await recording.stop()
    await api.close()

    const sent = api.seen.find(({ url }) => url === '/first').headers
    expect([sent.origin, sent.referer, sent.cookie]).toEqual([recording.url.slice(0, -1), recording.url, undefined])
    const files = filesIn(join(folder, '.swetch'))
    const hosts = Object.keys(files).flatMap((path) => (path.includes('/') ? path.split('/')[0] : []))
    expect(new Set(hosts)).toEqual(new Set([new URL(api.url).host.replace(':', '_')]))

    const { cert, key } = makeCertificate()
    const secure = await startVite(folder, { ...env, CERT: cert, KEY: key, BASE: '/shop/' })
    expect(secure.url).toMatch(/^https:.*\/shop\/$/)
    expect((await useApp(secure.url)).seen).toEqual(SEEN)
    expect((await secure.stop()).stderr).not.toContain('No recording')

    const underRun = await startVite(folder, env, [...SWETCH_RUN, '--', ...VITE])
    expect((await useApp(`${underRun.url}rendered`)).seen).toEqual(RENDERED)
    const { stdout, stderr } = await underRun.stop()
    expect(stderr).toMatch(/swetch: 9 hits, 0 recorded, 0 misses/)
    expect(stdout).not.toContain('Inspector:')
    expect(filesIn(join(folder, '.swetch'))).toEqual(files)
  })

  test('shows a miss in the terminal and the console, with a link to it, and restarts for a new config', async () => {
    const folder = viteProject(APP, { 'swetch.config.json': '{}' })
    const vite = await startVite(folder, { VITE_API: 'http://127.0.0.1:1' })
    const [, inspector] = await vite.printed(/Inspector: (\S+)/)
    const { page, messages } = await coldPage()
    await page.goto(vite.url)
    await page.evaluate("fetch('/proxied/teas')")

    const [, call] = await vite.printed(/No recording for GET \S+\/early\.[\s\S]*?inspector: \S+(#calls\/\d+)/)
    const shown = (words) => messages.find((message) => message.includes(words))
    await expect.poll(() => shown('No recording for GET http://127.0.0.1:1/proxied/teas')).toBeDefined()
    const link = shown('No recording for GET http://127.0.0.1:1/early').split(' ').at(-1)
    await page.goto(link)
    expect(page.url()).toBe(inspector + call)
    await page.getByRole('region', { name: 'Why it missed' }).waitFor()

    writeFileSync(join(folder, 'swetch.config.json'), '{ "stubs": [{ "match": "*", "reply": { "body": "stub" } }] }')
    await vite.printed(/server restarted/)
    await expect.poll(() => askRelay(vite, 'http://127.0.0.1:1/early').catch(String)).toBe('200 stub')
    expect(await (await fetch(`${vite.url}rendered`)).text()).toContain('"stub"')
    expect((await fetch(inspector)).status).toBe(200)
  })
})

test('the relay serves the hosts that Vite allows, and another machine only gets replays', async () => {
  const [api, folder] = [await startApi(), viteProject(APP)]
  const vite = await startVite(folder, { VITE_API: api.url, SWETCH_MODE: 'auto' })
  const ask = (path, headers) => askRelay(vite, api.url + path, headers)

  expect(await ask('/a', { host: 'shop.test' })).toBe('200 GET /a')
  expect(await ask('/b', { host: 'other.test' })).toMatch(/^403 .*other\.test may not use swetch/s)
  expect(await ask('/b', { origin: 'https://other.test' })).toMatch(/^403 .*other\.test may not use swetch/s)
  expect(await ask('/b', { 'x-forwarded-for': '192.0.2.1' })).toMatch(/^403 .*does not forward/s)
  expect(await ask('/a', { 'x-forwarded-for': '192.0.2.1', 'x-swetch-mode': 'replay' })).toBe('200 GET /a')
  expect(await (await fetch(`${vite.url}${api.url}/a`)).text()).not.toBe('GET /a')
  expect(api.seen.map(({ url }) => url)).toEqual(['/a'])
})

test('closing a dev server that has been restarted undoes all of its patches, and lets the process end', async () => {
  const script = `
    import http from 'node:http'
    import swetch from 'swetch/vite'
    import { createServer } from 'vite'
    const patched = () => [fetch, http.request, http.Agent.prototype.addRequest, process.listenerCount('SIGINT')]
    const before = patched()
    const countChanges = () => patched().filter((value, index) => value !== before[index]).length
    const server = await createServer({ configFile: false, plugins: [swetch()], server: { middlewareMode: true, ws: false } })
    await server.restart()
    const during = [countChanges(), (await fetch('http://127.0.0.1:1/')).headers.get('x-swetch')]
    await server.close()
    console.log(JSON.stringify([...during, countChanges()]))`
  const { code, output } = await run([process.execPath, 'script.js'], viteProject(APP, { 'script.js': script }))
  expect(output).toContain('[4,"miss",0]')
  expect(code).toBe(0)
})
