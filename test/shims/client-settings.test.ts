import { readFileSync } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import { createRequire } from 'node:module'
import net from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { createSecureContext } from 'node:tls'
import { Agent, buildConnector, Client, Pool, ProxyAgent, request } from 'undici'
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

const textFrom = async (dispatcher, url) => (await request(url, { dispatcher })).body.text()
const originOf = (url) => new URL(url).origin

const CLIENTS = [
  ['a request', async (url, tls) => String((await download(url, tls)).bytes)],
  ['an agent', async (url, tls) => String((await download(url, { agent: new https.Agent(tls) })).bytes)],
  ["fetch's dispatcher", async (url, connect) => (await fetch(url, { dispatcher: new Agent({ connect }) })).text()],
  ["undici's Agent", (url, connect) => textFrom(new Agent({ connect }), url)],
  ["undici's Pool", (url, connect) => textFrom(new Pool(originOf(url), { connect }), url)],
  ["undici's Client", (url, connect) => textFrom(new Client(originOf(url), { connect }), url)],
]
const WITH_OWN_FUNCTION = [
  "undici's connect function",
  (url, options) =>
    textFrom(new Client(originOf(url), { connect: (...call) => buildConnector(options)(...call) }), url),
]

test.each([...CLIENTS, WITH_OWN_FUNCTION])('the CA and certificate of %s are used, and not saved', async (_, get) => {
  const upstream = await startStrictUpstream()
  const app = () => get(`${upstream.url}/a`, upstream.tls)
  const { record, replay, dataDirectory } = nodeCassette()

  expect(await record(app)).toBe('secure /a')
  await upstream.close()
  expect(await replay(app)).toBe('secure /a')
  expect(Object.values(filesIn(dataDirectory)).join()).not.toContain('BEGIN')
})

test.each([...CLIENTS, WITH_OWN_FUNCTION])('the certificate check of %s is obeyed', async (_, get) => {
  captureWarnings()
  const asked = []
  const upstream = await startTlsUpstream((request, response) => response.end(String(asked.push(request.url))))
  const pinning = (name) => ({
    secureContext: createSecureContext({ ca: readFileSync(upstream.ca) }),
    checkServerIdentity: (_, { subject }) => (subject.CN === name ? undefined : new Error('not the pinned one')),
  })

  await nodeCassette().record(async () => {
    expect(await get(`${upstream.url}/right`, pinning('test'))).toBe('1')
    const error = await get(`${upstream.url}/wrong`, pinning('other')).catch((error) => error.cause ?? error)
    expect(error).toMatchObject({ code: 'SWETCH_UPSTREAM_FAILED', message: expect.stringContaining('pinned') })
  })
  expect(asked).toEqual(['/right'])
})

test.each(CLIENTS)("the lookup of %s is used, and swetch's own CA with it", async (_, get) => {
  const upstream = await startTlsUpstream()
  const names = []
  const lookup = (name, { all }, done) => {
    names.push(name)
    done(null, all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1', 4)
  }
  const url = `https://localhost:${upstream.port}`
  const app = async () => [await get(`${url}/a`, { lookup }), await get(`${url}/b`, {})]

  expect(await nodeCassette().record(app, { upstream: { ca: upstream.ca } })).toEqual(['secure /a', 'secure /b'])
  expect(names).toEqual(['localhost'])
})

test('an agent for a SOCKS proxy opens the connection itself', async () => {
  const upstream = await startUpstream((response) => response.end('through'))
  const targets = []
  // What socks-proxy-agent shows of itself.
  const agent = Object.assign(new http.Agent(), {
    proxy: { host: '127.0.0.1', port: new URL(upstream.url).port, type: 5 },
    async connect(_, { host, port }) {
      targets.push(`${host}:${port}`)
      return net.connect(port, host)
    },
  })

  const { bytes } = await nodeCassette().record(() => download(upstream.url, { agent }))
  expect([String(bytes), targets]).toEqual(['through', [new URL(upstream.url).host]])
})

test("undici's SOCKS proxy is refused by name, and the API is not asked past it", async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const dispatcher = new ProxyAgent(upstream.url.replace('http://', 'socks5://ada:made-up@'))

  const text = await nodeCassette().record(() => textFrom(dispatcher, upstream.url))
  expect(text).toContain(`this client's proxy, ${upstream.url.replace('http', 'socks5')}.`)
  expect(upstream.seen).toEqual([])
})

test("a proxy with TLS is checked by its own name and the client's CA for it", async () => {
  const [secure, proxy] = [await startTlsUpstream(), await startTlsUpstream()]
  proxy.listener.on('connect', (_, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    pipeline(socket, net.connect(secure.port, '127.0.0.1'), socket, () => {})
  })
  const dispatcher = new ProxyAgent({
    uri: proxy.url,
    proxyTls: { ca: readFileSync(proxy.ca) },
    requestTls: { ca: readFileSync(secure.ca), servername: 'api.test' },
  })
  const url = `https://other.localhost:${secure.port}/a`
  expect(await nodeCassette().record(() => textFrom(dispatcher, url))).toBe('secure /a')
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

test("under swetch run, axios's certificate check runs in the app, and fetch's failures and headers are its own", async () => {
  const names = []
  const upstream = await startTlsUpstream((request, response) => {
    names.push(request.rawHeaders.find((name) => /^host$/i.test(name)))
    if (request.url !== '/cut') return request.pipe(response)
    response.write('half', () => response.destroy())
  })
  const cwd = project({
    'app.cjs': `const axios = require(${JSON.stringify(createRequire(import.meta.url).resolve('axios'))})
      const ca = require('node:fs').readFileSync(${JSON.stringify(upstream.ca)})
      const post = (checkServerIdentity) => axios
        .post('${upstream.url}', 'the body', { httpsAgent: new (require('node:https').Agent)({ ca, checkServerIdentity }) })
        .then(({ data }) => data, ({ code }) => code)
      ;(async () => {
        console.log(await post(() => {}), await post(() => Object.assign(new Error('no'), { code: 'NOT_PINNED' })))
        process.env.NODE_TLS_REJECT_UNAUTHORIZED = '0'
        console.log(await fetch('${upstream.url}/cut').then((response) => response.text()).catch(({ cause }) => cause.code))
      })()`,
  })

  const env = { SWETCH_CA_DIRECTORY: temporaryFolder() }
  const { stdout, stderr } = await runCli(['run', '--mode', 'record', '--', process.execPath, 'app.cjs'], { cwd, env })
  expect(stdout, stderr).toBe('the body NOT_PINNED\nUND_ERR_SOCKET\n')
  expect(names).toEqual(['Host', 'host'])
})

test('no other client of a server can set them', async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const server = await startSwetch({ mode: 'record', dataDirectory: temporaryFolder() })
  const headers = { 'x-swetch-client-settings': `${'0'.repeat(32)} 2` }

  expect((await ask(server, `/${upstream.url}/`, { method: 'POST', headers, body: '{}' })).status).toBe(403)
  expect(upstream.seen).toEqual([])
})
