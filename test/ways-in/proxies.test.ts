import dns from 'node:dns'
import { once } from 'node:events'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ProxyAgent, request } from 'undici'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import WebSocket, { WebSocketServer } from 'ws'
import { captureWarnings, runCli, startEmbedded, startSwetch, startUpstream, temporaryFolder } from '../support/world'
import { ask, curl, makeCertificate, setEnvironment, startCompanyProxy, startTlsUpstream } from './network'
import { recordingsIn } from './project'

let warnings
let dataDirectory
let caDirectory
beforeEach(() => {
  warnings = captureWarnings()
  dataDirectory = temporaryFolder()
  caDirectory = join(temporaryFolder(), 'ca')
  setEnvironment({ SWETCH_CA_DIRECTORY: caDirectory })
})

const start = (options) => startSwetch({ dataDirectory, mode: 'record', ...options })
const startEcho = () => startUpstream((response, { method, url, body }) => response.end(`${method} ${url}${body}`))
const printCa = async () => (await runCli(['ca'])).stdout.trim()

describe('the forward proxy', () => {
  test('records HTTPS, and replays it with no connection and no name resolved', async () => {
    const upstream = await startTlsUpstream()
    const url = `https://localhost:${upstream.port}/a`
    const ca = await printCa()
    const through = async (proxy) => (await curl('--proxy', proxy.url, '--cacert', ca, url, url)).stdout
    expect(await through(await start({ upstream: { ca: upstream.ca } }))).toBe('secure /asecure /a')

    const replayer = await start({ mode: 'replay' })
    const [connections, lookup] = [upstream.sockets.size, vi.spyOn(dns, 'lookup')]
    onTestFinished(() => lookup.mockRestore())
    expect(await through(replayer)).toBe('secure /asecure /a')
    expect(lookup).not.toHaveBeenCalled()
    expect(upstream.sockets.size).toBe(connections)
    expect((await ask(replayer, `/${url}`, { headers: { accept: '*/*' } })).text).toBe('secure /a')
  })

  test('processes that start together agree on one CA, whose key only the user can read', async () => {
    const paths = await Promise.all([printCa(), printCa()])
    const certificate = readFileSync(paths[0], 'utf8')

    expect(paths).toEqual([join(caDirectory, 'ca.pem'), join(caDirectory, 'ca.pem')])
    expect(certificate).not.toContain('PRIVATE')
    expect(readFileSync(join(caDirectory, 'ca-key.pem'), 'utf8')).toContain(certificate.trim())
    expect(statSync(join(caDirectory, 'ca-key.pem')).mode & 0o777).toBe(0o600)
    expect((await runCli(['ca', '-d', caDirectory])).stderr).toContain('must not lie among the recordings')
  })

  test('says what to trust when a client rejects its certificate', async () => {
    const proxy = await start({ mode: 'replay' })

    expect((await curl('--proxy', proxy.url, 'https://api.test/')).code).toBe(60)
    await vi.waitFor(() => expect(warnings.join()).toContain(join(caDirectory, 'ca.pem')))
  })

  test('takes plain HTTP, in a tunnel or not, with an h2c offer or a foreign Origin', async () => {
    const [upstream, proxy] = [await startEcho(), await start({ host: '0.0.0.0', token: 'open-sesame' })]
    const address = proxy.url.replace('//', '//swetch:open-sesame@')
    const dispatcher = new ProxyAgent(address)
    onTestFinished(() => dispatcher.destroy())

    expect(await (await request(`${upstream.url}/a`, { dispatcher })).body.text()).toBe('GET /a')
    expect(
      (await curl('--proxy', address, '--proxytunnel', '--http2', '--data', '1', `${upstream.url}/b`)).stdout,
    ).toBe('POST /b1')
    const { stdout } = await curl(
      '--proxy',
      address,
      '--include',
      '--header',
      'origin: https://app.test',
      `${upstream.url}/c`,
    )
    expect(stdout).toMatch(/GET \/c$/)
    expect(stdout).not.toContain('access-control')
  })

  test('leaves a bypassed host its own certificate', async () => {
    const upstream = await startTlsUpstream()
    const proxy = await start({ mode: 'replay', bypass: upstream.url })

    expect((await curl('--proxy', proxy.url, '--cacert', upstream.ca, `${upstream.url}/a`)).stdout).toBe('secure /a')
    expect(recordingsIn(dataDirectory)).toEqual([])
  })

  test('refuses a CONNECT that names no host and port', async () => {
    const { stdout } = await curl('--request', 'CONNECT', '--request-target', 'api.test', (await start()).url)
    expect(stdout).toContain('CONNECT takes host:port')
  })
})

test('a WebSocket passes through while recording, and is a miss where none is recorded', async () => {
  const upstream = await startTlsUpstream()
  new WebSocketServer({ server: upstream.listener, path: '/live' }).on('connection', (socket) =>
    socket.on('message', (data) => socket.send(`echo ${data}`)),
  )
  const options = { target: upstream.url, upstream: { ca: upstream.ca } }
  const [recorder, replayer] = [await start(options), await start({ ...options, mode: 'replay' })]

  const socket = new WebSocket(`${recorder.url}/live`)
  await once(socket, 'open')
  socket.send('a')
  expect(String((await once(socket, 'message'))[0])).toBe('echo a')
  expect((await once(new WebSocket(`${recorder.url}/other`), 'error'))[0].message).toContain('400')
  await Promise.all([recorder.close(), once(socket, 'close')])

  const headers = ['--header', 'connection: upgrade', '--header', 'upgrade: websocket']
  const { stdout } = await curl(
    '--proxy',
    replayer.url,
    '--cacert',
    await printCa(),
    ...headers,
    `${upstream.url}/unrecorded`,
  )
  expect(stdout).toContain('No recording for WEBSOCKET')
})

describe('the reverse proxy', () => {
  test('sends each prefix to its target, and makes the recordings that any way in makes', async () => {
    const [api, auth] = [await startEcho(), await startEcho()]
    const proxy = await start({ target: [api.url, `/auth=${auth.url}/v2/`] })
    const textOf = async (path, init) => (await fetch(proxy.url + path, init)).text()

    expect(await textOf('/', { method: 'POST', body: '{}' })).toBe('POST /{}')
    expect(await textOf('/authors')).toBe('GET /authors')
    expect(await textOf('/auth/me?a=1')).toBe('GET /v2/me?a=1')
    expect((await fetch(`${proxy.url}/__swetch/none`)).status).toBe(404)
    expect((await startEmbedded({ dataDirectory }).fetch(`${auth.url}/v2/me?a=1`)).headers.get('x-swetch')).toBe('hit')
  })

  test('keeps a sign-in with redirects and cookies on its own address', async () => {
    const upstream = await startUpstream((response, { url, headers }) => {
      const cookie = 'theme=dark; Domain=api.test; Path=/v1/home; Secure; SameSite=None'
      if (url === '/v1/login')
        response.writeHead(303, { location: `${upstream.url}/v1/home`, 'set-cookie': cookie }).end()
      else response.end(headers.cookie)
    })
    const target = `/api=${upstream.url}/v1`
    const signIn = async ({ url }) => {
      const headers = ['--header', `origin: ${url}`, '--referer', `${url}/api/form`]
      return (
        await curl('--location', '--cookie', '', '--write-out', ' %{url_effective}', ...headers, `${url}/api/login`)
      ).stdout
    }

    for (const proxy of [await start({ target }), await start({ target, mode: 'replay' })]) {
      expect(await signIn(proxy)).toBe(`theme=dark ${proxy.url}/api/home`)
    }
    expect(upstream.seen[0].headers).toMatchObject({ origin: upstream.url, referer: `${upstream.url}/v1/form` })
  })

  test("leads a redirect to another origin through swetch, without the client's credentials", async () => {
    const other = await startEcho()
    const upstream = await startUpstream((response) => response.writeHead(302, { location: `${other.url}/file` }).end())
    const response = await fetch((await start({ target: upstream.url })).url, {
      headers: { authorization: 'Bearer a' },
    })

    expect(response.headers.get('x-swetch')).toBe('recorded')
    expect(other.seen[0].headers).not.toHaveProperty('authorization')
  })

  test.each([['api.test'], ['https://a:secret@api.test'], [['http://a.test', '/=http://b.test']]])(
    'refuses the target %j',
    async (target) => {
      await expect(start({ target })).rejects.toThrow(/^The option "target"(?!.*secret)/)
    },
  )
})

describe('upstreams', () => {
  const get = async (upstream, url) => ask(await start({ upstream }), `/${url}`)

  test('certificates are verified, unless the CA is named or that is turned off', async () => {
    const { url, ca } = await startTlsUpstream()

    expect(await get({}, url)).toMatchObject({ status: 502, text: expect.stringContaining('--upstream-ca') })
    for (const options of [{ ca }, { ca: readFileSync(ca, 'utf8') }, { rejectUnauthorized: false }])
      expect((await get(options, url)).status).toBe(200)
    expect((await get({ ca: 'missing.pem' }, url)).text).toContain('upstream.ca')
  })

  test('a client certificate is shown only where it is meant', async () => {
    const client = makeCertificate()
    const { url, ca } = await startTlsUpstream(undefined, { requestCert: true, ca: readFileSync(client.cert) })

    expect((await get({ ca, clientCertificates: [{ url: 'other.test', ...client }] }, url)).status).toBe(502)
    expect((await get({ ca, clientCertificates: [{ url, ...client }] }, url)).status).toBe(200)
  })

  test("the user's HTTPS_PROXY, HTTP_PROXY and NO_PROXY are honoured", async () => {
    const [company, { port, ca }] = [await startCompanyProxy(), await startTlsUpstream()]
    const address = company.url.replace('//', '//me:p%40ss@')
    setEnvironment({ https_proxy: address, http_proxy: address, no_proxy: 'localhost' })

    expect((await get({ ca }, `https://api.test:${port}/a`)).text).toBe('secure /a')
    expect((await get({}, 'http://api.test/b')).text).toBe('from the proxy')
    expect((await get({ ca }, `https://localhost:${port}/c`)).text).toBe('secure /c')
    expect((await get({ ca, proxy: false }, `https://127.0.0.1:${port}/d`)).text).toBe('secure /d')
    const bypassing = await start({ bypass: 'api.test' })
    expect((await curl('--proxy', bypassing.url, '--cacert', ca, `https://api.test:${port}/e`)).stdout).toBe(
      'secure /e',
    )

    const credentials = `Basic ${btoa('me:p@ss')}`
    const tunnel = { method: 'CONNECT', url: `api.test:${port}`, credentials }
    expect(company.seen).toEqual([tunnel, { method: 'GET', url: 'http://api.test/b', credentials }, tunnel])
  })

  test('a request that leads back to swetch is refused at once, also by way of HTTP_PROXY', async () => {
    const [upstream, proxy, other] = [await startEcho(), await start(), await start()]
    expect(await ask(proxy, `/http://localhost:${proxy.port}/a`)).toMatchObject({
      status: 508,
      text: expect.stringContaining('own address'),
    })

    setEnvironment({ http_proxy: other.url, no_proxy: '', NO_PROXY: '' })
    expect(await ask(other, `/${upstream.url}`)).toMatchObject({
      status: 508,
      text: expect.stringContaining('HTTP_PROXY'),
    })
  })
})
