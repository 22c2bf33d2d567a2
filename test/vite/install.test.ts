import { join } from 'node:path'
import { build } from 'esbuild'
import { install } from 'swetch/browser'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startSocketApi } from '../conversations/sockets'
import { chromiumPath, launchChromium } from '../support/chromium'
import { captureWarnings, filesIn, ROOT, startSwetch, startUpstream, temporaryFolder } from '../support/world'

test('install() does nothing where there is no page, and still refuses a bad option', () => {
  const before = globalThis.fetch
  install()
  expect(globalThis.fetch).toBe(before)
  expect(() => install({ sever: 'x' })).toThrow('unknown option "sever"')
})

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' }

function answer(response, { method, url, headers, body }) {
  const send = (status, type, text, more) =>
    response
      .writeHead(status, { ...CORS, 'content-type': type, 'content-length': Buffer.byteLength(text), ...more })
      .end(text)
  if (method === 'OPTIONS') send(204, 'text/plain', '')
  else if (url === '/moved') send(302, 'text/plain', '', { location: '/json' })
  else if (url === '/json') send(200, 'application/json', '{"tea":"Sencha 茶"}')
  else if (url === '/latin') send(418, 'text/plain; charset=latin1', Buffer.from('café', 'latin1'))
  else if (url === '/xml') send(200, 'application/xml', '<tea>Assam</tea>')
  else if (url === '/echo') send(201, 'text/plain', `${method} ${headers['content-type']} ${headers['x-own']} ${body}`)
  else if (url === '/broken') response.destroy()
  else if (url === '/events' && headers['last-event-id']) send(204, 'text/event-stream', '')
  else if (url === '/events')
    send(200, 'text/event-stream', ': hi\r\nretry: 5\r\ndata: a\r\ndata:b\r\n\r\nid: 7\nevent: tea\ndata\n\ndata: cut')
}

/** Runs in the page, and gives all that an app could see of these requests. */
async function useClients(api) {
  const viaXhr = ({ method = 'get', path, type, body, isAsync = true, abortsOn }) =>
    new Promise((resolve) => {
      const xhr = new XMLHttpRequest()
      const events = []
      for (const name of ['readystatechange', 'loadstart', 'progress', 'load', 'error', 'abort', 'timeout']) {
        xhr.addEventListener(name, () => events.push(`${name} ${xhr.readyState} ${xhr.status}`))
        if (body) xhr.upload.addEventListener(name, ({ loaded, total }) => events.push(`up ${name} ${loaded}/${total}`))
      }
      if (abortsOn) xhr.onreadystatechange = () => xhr.readyState === abortsOn && xhr.abort()
      xhr.onloadend = async () => {
        const { response, responseURL, statusText } = xhr
        const value = /blob|array/.test(type) ? await new Response(response).text() : response
        const shown = value?.documentElement?.outerHTML ?? value
        resolve({ events, shown, responseURL, statusText, type: xhr.getResponseHeader('Content-Type') })
      }
      xhr.open(method, api + path, isAsync)
      if (body) xhr.setRequestHeader('X-Own', 'yes')
      Object.assign(xhr, type && { responseType: type })
      xhr.send(body)
    })
  const viaEventSource = () =>
    new Promise((resolve) => {
      const source = new EventSource(`${api}/events`)
      const events = [source instanceof EventSource, source.url]
      for (const name of ['open', 'message', 'tea', 'error'])
        source.addEventListener(name, ({ data, lastEventId, origin }) => {
          events.push([name, source.readyState, data, lastEventId, origin].join())
          if (source.readyState === source.CLOSED) resolve(events)
        })
    })

  const seen = [await (await fetch(`${api}/moved`)).json(), await viaEventSource()]
  for (const request of [
    ...['', 'json', 'blob', 'arraybuffer'].map((type) => ({ path: '/json', type })),
    { path: '/moved' },
    { path: '/moved', isAsync: false },
    { path: '/latin' },
    { path: '/xml', type: 'document' },
    { path: '/echo', method: 'post', body: 'milk' },
    { path: '/json', abortsOn: 2 },
    { path: '/broken' },
  ])
    seen.push(await viaXhr(request))
  return seen
}

describe.skipIf(!chromiumPath)('swetch/browser in Chromium', () => {
  let browser
  let script
  beforeAll(async () => {
    browser = await launchChromium()
    const entryPoints = [join(ROOT, 'dist/browser.js')]
    script = (await build({ entryPoints, bundle: true, write: false, globalName: 'swetch' })).outputFiles[0].text
  })
  afterAll(() => browser.close())

  async function setUp() {
    captureWarnings()
    const site = await startUpstream((response) => response.writeHead(200, { 'content-type': 'text/html' }).end('own'))
    const dataDirectory = temporaryFolder()
    const proxy = await startSwetch({ dataDirectory })
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const open = async (options) => {
      await page.goto(site.url)
      const given = JSON.stringify({ server: proxy.url, ...options })
      await page.addScriptTag({ content: `${script}; var native = fetch; var undo = swetch.install(${given})` })
    }
    return { page, open, proxy, dataDirectory }
  }

  test('fetch, XMLHttpRequest and EventSource show the app what they do without swetch', async () => {
    const [{ page, open, proxy }, api] = [await setUp(), await startUpstream(answer)]
    await open({ mode: 'off' })
    const real = await page.evaluate(useClients, api.url)
    expect(proxy.calls()).toHaveLength(0)

    await open({ mode: 'record' })
    expect(await page.evaluate(useClients, api.url)).toEqual(real)
    await proxy.flush()
    await api.close()
    await open({ mode: 'replay' })
    // The last is the broken connection, which has no answer to record.
    expect((await page.evaluate(useClients, api.url)).slice(0, -1)).toEqual(real.slice(0, -1))
  })

  test('a WebSocket of a subclass, and a beacon, are recorded and replayed', async () => {
    const [{ page, open, proxy }, api] = [await setUp(), await startSocketApi((text, send) => send(`got ${text}`))]
    for (const mode of ['record', 'replay']) {
      await open({ mode })
      const got = await page.evaluate(async (url) => {
        class Own extends WebSocket {}
        const socket = new Own(url.replace('http', 'ws'))
        socket.onopen = () => socket.send('tea')
        const { data } = await new Promise((resolve) => socket.addEventListener('message', resolve))
        socket.close()
        navigator.sendBeacon(`${url}/seen`, 'once')
        return [data, socket instanceof Own, socket instanceof WebSocket]
      }, api.url)
      expect(got).toEqual(['got tea', true, true])
      await expect.poll(() => proxy.calls('POST /seen')).toHaveLength(mode === 'record' ? 1 : 2)
      await api.close()
      await proxy.flush()
    }
  })

  test('the own origin and hot reload are left alone, and the undo gives the clients back', async () => {
    const [{ page, open, proxy, dataDirectory }, reload] = [await setUp(), await startSocketApi(() => {})]
    await open({ mode: 'record' })
    const seen = await page.evaluate(async (url) => {
      await new Promise((resolve) =>
        new WebSocket(url.replace('http', 'ws'), 'vite-hmr').addEventListener('open', resolve),
      )
      const texts = [await (await fetch('/a')).text(), await (await fetch('data:,b')).text()]
      const kept = fetch
      const wasPatched = fetch !== window.native
      window.undo()
      await kept(url, { mode: 'no-cors' }).catch(() => {})
      return [...texts, wasPatched, fetch === window.native, String(XMLHttpRequest).includes('native code')]
    }, reload.url)
    expect(seen).toEqual(['own', 'b', true, true, true])
    expect([proxy.calls().length, filesIn(dataDirectory)]).toEqual([0, {}])
  })

  test('a miss is shown in the console, with a link to the inspector', async () => {
    const { page, open, proxy } = await setUp()
    await open({})
    for (const [use, words] of [
      ["fetch('http://127.0.0.1:1/a%c')", 'No recording for GET http://127.0.0.1:1/a%c.'],
      ["new EventSource('http://127.0.0.1:1/b')", 'No recording for GET http://127.0.0.1:1/b.'],
      ["new WebSocket('ws://127.0.0.1:1/c?key=1')", 'The WebSocket to ws://127.0.0.1:1/c did not open'],
    ]) {
      const shown = page.waitForEvent('console', (message) => message.text().includes('swetch: '))
      await page.evaluate(`void ${use}`)
      const text = (await shown).text()
      expect(text).toContain(words)
      expect(text).toContain(`${proxy.url}/__swetch/#calls`)
    }
  })
})
