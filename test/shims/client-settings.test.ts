import { readFileSync } from 'node:fs'
import https from 'node:https'
import { join } from 'node:path'
import { Agent, ProxyAgent, request } from 'undici'
import { expect, test } from 'vitest'
import { download, nodeCassette } from '../support/node-client'
import { captureWarnings, filesIn, runCli, startSwetch, startUpstream, temporaryFolder } from '../support/world'
import { ask, makeCertificate, startCompanyProxy, startTlsUpstream } from '../ways-in/network'
import { project } from '../ways-in/project'

/** An API with a CA of its own, which wants a client certificate. */
async function startStrictUpstream() {
  const paths = makeCertificate()
  const [cert, key] = [paths.cert, paths.key].map((path) => readFileSync(path, 'utf8'))
  const upstream = await startTlsUpstream(undefined, { requestCert: true, ca: cert })
  return { ...upstream, tls: { ca: readFileSync(upstream.ca, 'utf8'), cert, key } }
}

test.each([
  ['a request', async (url, tls) => String((await download(url, tls)).bytes)],
  ['an agent', async (url, tls) => String((await download(url, { agent: new https.Agent(tls) })).bytes)],
  ["fetch's dispatcher", async (url, connect) => (await fetch(url, { dispatcher: new Agent({ connect }) })).text()],
  ["undici's Agent", async (url, connect) => (await request(url, { dispatcher: new Agent({ connect }) })).body.text()],
])('the CA and certificate of %s are used, and not saved', async (_, get) => {
  const upstream = await startStrictUpstream()
  const app = () => get(`${upstream.url}/a`, upstream.tls)
  const { record, replay, dataDirectory } = nodeCassette()

  expect(await record(app)).toBe('secure /a')
  await upstream.close()
  expect(await replay(app)).toBe('secure /a')
  expect(Object.values(filesIn(dataDirectory)).join()).not.toContain('BEGIN')
})

test("one client's rejectUnauthorized does not reach another", async () => {
  captureWarnings()
  const { url } = await startTlsUpstream()
  await nodeCassette().record(async () => {
    expect((await download(url, { rejectUnauthorized: false })).status).toBe(200)
    await expect(download(url)).rejects.toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' })
  })
})

test("a client's proxy is used, with its credentials", async () => {
  const [upstream, proxy] = [await startTlsUpstream(), await startCompanyProxy()]
  const ca = readFileSync(upstream.ca)
  const uri = proxy.url.replace('//', '//ada:made-up@')

  await nodeCassette().record(async () => {
    await download(`${upstream.url}/a`, { agent: Object.assign(new https.Agent({ ca }), { proxy: new URL(uri) }) })
    await fetch(`${upstream.url}/b`, { dispatcher: new ProxyAgent({ uri, requestTls: { ca, minVersion: 'TLSv1.3' } }) })
    await download(proxy.url, { path: 'http://api.test/c' })
  })
  const tunnel = { method: 'CONNECT', credentials: `Basic ${btoa('ada:made-up')}` }
  expect(proxy.seen).toMatchObject([tunnel, tunnel, { url: 'http://api.test/c' }])
})

test('under swetch run, the preload hands the settings to the server', async () => {
  const upstream = await startStrictUpstream()
  const cwd = project({
    'app.cjs': `require('node:https')
      .request('${upstream.url}/a', { method: 'POST', ...${JSON.stringify(upstream.tls)}, ca: require('node:fs').readFileSync(${JSON.stringify(upstream.ca)}) }, (r) => r.pipe(process.stdout))
      .end('the body')`,
  })
  const env = { SWETCH_CA_DIRECTORY: temporaryFolder() }

  for (const mode of ['record', 'replay']) {
    const result = await runCli(['run', '--mode', mode, '-d', 'kept', '--', process.execPath, 'app.cjs'], { cwd, env })
    expect(result).toMatchObject({ code: 0, stdout: 'secure /a' })
    await upstream.close()
  }
  expect(JSON.parse(Object.values(filesIn(join(cwd, 'kept')))[0]).request.text).toBe('the body')
})

test('no other client of a server can set them', async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const server = await startSwetch({ mode: 'record', dataDirectory: temporaryFolder() })
  const headers = { 'x-swetch-client-settings': `${'0'.repeat(32)} 2` }

  expect((await ask(server, `/${upstream.url}/`, { method: 'POST', headers, body: '{}' })).status).toBe(403)
  expect(upstream.seen).toEqual([])
})
