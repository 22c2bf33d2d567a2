import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { filesIn, sendJson, startCli, startUpstream, temporaryFolder } from '../support/world'
import { startCompanyProxy, startTlsUpstream } from './network'
import { project, recordingsIn } from './project'

const caDirectory = mkdtempSync(join(tmpdir(), 'swetch-test-'))
afterAll(() => rmSync(caDirectory, { recursive: true }))

const start = (cwd, values, env = {}) =>
  startCli(['run', ...values], { cwd, env: { SWETCH_CA_DIRECTORY: caDirectory, ...env } })
const run = (cwd, values, env) => start(cwd, values, env).exited
const APP = ['--', 'node', 'app.mjs']

/** Records, stops the upstream and replays. Both runs must pass and print the same. */
async function recordAndReplay(upstream, cwd, values, env = {}) {
  const recorded = await run(cwd, values, { ...env, SWETCH_RECORD: '1' })
  expect(recorded.code, recorded.stderr).toBe(0)
  await upstream.close()

  const replayed = await run(cwd, values, env)
  expect(replayed.code, replayed.stderr).toBe(0)
  expect(replayed.stdout).toBe(recorded.stdout)
  return replayed
}

const startEcho = () => startUpstream((response, { url }) => response.end(url))

describe('records and replays', () => {
  test("a redirect from the app's own server to the API, which undici 6 follows", async () => {
    const upstream = await startEcho()
    const cwd = project({
      'app.mjs': `
        import { once } from 'node:events'
        import { createServer } from 'node:http'
        import undici from '${import.meta.resolve('undici-6')}'
        const server = createServer((_, response) => response.writeHead(302, { location: '${upstream.url}/tea' }).end())
        await once(server.listen(0, '127.0.0.1'), 'listening')
        const { body } = await undici.request('http://127.0.0.1:' + server.address().port, { maxRedirections: 1 })
        console.log(await body.text())
        process.exit()`,
    })
    expect((await recordAndReplay(upstream, cwd, APP)).stdout).toBe('/tea\n')
  })

  test("an app that replaces Request and Headers, and keeps Node's fetch", async () => {
    const upstream = await startUpstream((response, { body }) => response.end(body))
    const cwd = project({
      'app.mjs': `
        globalThis.Request = globalThis.Headers = class {}
        console.log(await (await fetch('${upstream.url}', { method: 'PUT', body: new Blob(['tea']) })).text())`,
    })
    expect((await recordAndReplay(upstream, cwd, APP)).stdout).toBe('tea\n')
  })

  test("a Content-Length that the app sets, to its own server and through undici 6's fetch", async () => {
    const upstream = await startUpstream((response, { body }) => response.end(body))
    const cwd = project({
      'app.mjs': `
        import { once } from 'node:events'
        import { createServer } from 'node:http'
        import undici from '${import.meta.resolve('undici-6')}'
        const server = createServer((request, response) => request.pipe(response))
        await once(server.listen(0, '127.0.0.1'), 'listening')
        const init = { method: 'POST', body: 'tea', headers: { 'Content-Length': '3' } }
        console.log(await (await fetch('http://127.0.0.1:' + server.address().port, init)).text())
        console.log(await (await undici.fetch('${upstream.url}', init)).text())
        const unset = { ...init, headers: { 'content-length': undefined } }
        console.log(await (await undici.request('${upstream.url}', unset)).body.text())
        process.exit()`,
    })
    expect((await recordAndReplay(upstream, cwd, APP)).stdout).toBe('tea\ntea\ntea\n')
  })

  test('an app that aborts a request just after its answer has come, as Apollo does', async () => {
    const upstream = await startEcho()
    const cwd = project({
      'app.mjs': `
        for (const reads of [true, false]) for (let pauses = 0; pauses < 10; pauses++) {
          const controller = new AbortController()
          const response = await fetch('${upstream.url}/' + pauses, { signal: controller.signal })
          if (reads) console.log(await response.text())
          for (let pause = 0; pause < pauses; pause++) await null
          controller.abort()
        }`,
    })
    expect((await recordAndReplay(upstream, cwd, APP)).stdout).toContain('/8\n/9\n')
  })

  test("a script that polls the app's own server until it connects", async () => {
    const free = await startEcho()
    await free.close()
    const cwd = project({
      'app.mjs': `
        import { createServer } from 'node:http'
        const server = createServer((_, response) => response.end('up'))
        setTimeout(() => server.listen(${new URL(free.url).port}, '127.0.0.1'), 300)
        let response
        while (!response) response = await fetch('${free.url}/health').catch(() => new Promise((done) => setTimeout(done, 50)))
        console.log(await response.text())
        process.exit()`,
    })
    expect(await run(cwd, APP)).toMatchObject({ code: 0, stdout: 'up\n' })
  })

  test('an embed() in the command, which a frozen run freezes and whose miss fails it', async () => {
    const upstream = await startEcho()
    const cwd = project({
      'app.mjs': `import { embed } from 'swetch/server'; await embed({ mode: 'auto' }).fetch('${upstream.url}')`,
    })
    expect(await run(cwd, ['--frozen', ...APP])).toMatchObject({ code: 1, stderr: expect.stringContaining('1 miss') })
    expect(upstream.seen).toEqual([])
  })

  test('a script that replaces NODE_OPTIONS', async () => {
    const upstream = await startEcho()
    const cwd = project({ 'app.mjs': `console.log(await (await fetch('${upstream.url}/a')).text())` })
    const { stdout } = await recordAndReplay(upstream, cwd, [
      '--',
      'sh',
      '-c',
      'NODE_OPTIONS=--no-warnings node app.mjs',
    ])
    expect(stdout).toBe('/a\n')
  })

  test("an unchanged app with openai's streaming, @octokit/rest, got, axios and undici", async () => {
    const upstream = await startTlsUpstream((request, response) => {
      if (request.url !== '/chat/completions') return sendJson(response, { path: request.url })
      const events = ['Hel', 'lo'].map((content) => JSON.stringify({ choices: [{ delta: { content } }] }))
      response.setHeader('content-type', 'text/event-stream')
      for (const data of [...events, '[DONE]']) response.write(`data: ${data}\n\n`)
      response.end()
    })
    const cwd = project({
      'app.mjs': `
        import { Octokit } from '@octokit/rest'
        import axios from 'axios'
        import got from 'got'
        import OpenAI from 'openai'
        import { Client } from 'undici'
        const url = '${upstream.url}'
        const openai = new OpenAI({ baseURL: url, apiKey: 'very-secret-key' })
        const stream = await openai.chat.completions.create({ model: 'm', messages: [], stream: true })
        for await (const { choices } of stream) console.log(choices[0].delta.content)
        console.log((await new Octokit({ baseUrl: url }).repos.get({ owner: 'a', repo: 'b' })).data.path)
        console.log((await got(url + '/got').json()).path, (await axios(url + '/axios')).data.path)
        console.log((await (await new Client(url).request({ method: 'GET', path: '/undici' })).body.json()).path)`,
    })
    const { stdout, stderr } = await recordAndReplay(upstream, cwd, APP, { NODE_EXTRA_CA_CERTS: upstream.ca })

    expect(stdout).toBe('Hel\nlo\n/repos/a/b\n/got /axios\n/undici\n')
    expect(stderr).toContain('5 hits, 0 recorded, 0 misses')
    expect(JSON.stringify(filesIn(join(cwd, '.swetch')))).not.toContain('very-secret-key')
  })

  test.each([
    ['curl', (url) => ['curl', '--silent', '--show-error', url]],
    [
      "Python's urllib",
      (url) => ['python3', '-c', `import urllib.request as r; print(r.urlopen('${url}').read().decode(), end='')`],
    ],
  ])('%s over HTTPS, whatever NO_PROXY says', async (_, command) => {
    const upstream = await startTlsUpstream()
    const values = ['--upstream-ca', upstream.ca, '--', ...command(`https://localhost:${upstream.port}/a`)]
    const { stdout, stderr } = await recordAndReplay(upstream, project(), values, {
      NO_PROXY: 'localhost',
      no_proxy: 'localhost',
    })

    expect(stdout).toBe('secure /a')
    expect(stderr).toContain('1 hit,')
  })

  test('a supertest suite, whose app really runs and calls an API', async () => {
    const upstream = await startEcho()
    const cwd = project({
      'app.test.mjs': `
        import { test } from 'node:test'
        import supertest from 'supertest'
        const app = async (request, response) => response.end(await (await fetch('${upstream.url}/price')).text())
        test('price', () => supertest(app).get('/').expect(200, '/price'))`,
    })
    const { stderr } = await recordAndReplay(upstream, cwd, ['node', '--test', '--test-reporter=dot', 'app.test.mjs'])

    expect(stderr).toMatch(/1 hit,.*\n {2}left alone \(own server\): http:\/\/127.0.0.1:\d+/)
    expect(recordingsIn(join(cwd, '.swetch'))).toHaveLength(1)
  })

  test('a Jest suite, with bodies on any method', async () => {
    const upstream = await startUpstream((response, { method, body }) => response.end(`${method} ${body}`))
    const cwd = project({
      'package.json': '{}',
      'app.test.js': `
        test.each(['DELETE', 'PROPFIND', 'PUT'])('%s', async (method) => {
          expect(await (await fetch('${upstream.url}', { method, body: 'a' })).text()).toBe(method + ' a')
        })
        test('GET', async () => expect((await require('axios')('${upstream.url}', { data: 'a' })).data).toBe('GET a'))`,
    })
    const jest = ['node', 'node_modules/jest/bin/jest.js', '--no-cache', '--testTimeout=50000']

    expect((await recordAndReplay(upstream, cwd, jest)).stderr).toContain('4 hits,')
  })

  test('shims, and axios with its own proxy support, once each and under the real URL', async () => {
    const upstream = await startEcho()
    const cwd = project({
      'app.mjs': `
        import axios from 'axios'
        import swetch from 'swetch'
        import interceptor from 'swetch/axios'
        const shimmed = axios.create()
        shimmed.interceptors.request.use(interceptor())
        await swetch()('${upstream.url}/shim')
        await shimmed('${upstream.url}/interceptor')
        await axios('${upstream.url}/plain')`,
    })

    expect((await recordAndReplay(upstream, cwd, ['--token', 'open@sesame', ...APP])).stderr).toContain('3 hits,')
    expect(upstream.seen.map(({ url }) => url)).toEqual(['/shim', '/interceptor', '/plain'])
    expect(recordingsIn(join(cwd, '.swetch'))).toHaveLength(3)
  })
})

test("a server in another process of the run is left alone, is waited for, and takes its callers' scope", async () => {
  const [upstream, vacated] = [await startEcho(), await startEcho()]
  await vacated.close()
  const cwd = project({
    'server.mjs': `
      import { createServer } from 'node:http'
      createServer(async (request, response) => response.end(await (await fetch('${upstream.url}' + request.url)).text()))
        .listen(${new URL(vacated.url).port}, '127.0.0.1', () => process.send('up'))`,
    'app.mjs': `
      import { execFileSync, fork } from 'node:child_process'
      import { once } from 'node:events'
      await fetch('${vacated.url}/early').catch(() => {})
      const server = fork('server.mjs')
      await once(server, 'message')
      console.log(await (await fetch('${vacated.url}/node', { headers: { 'x-swetch-scope': 'first' } })).text())
      execFileSync('curl', ['-s', '-H', 'x-swetch-scope: second', '${vacated.url}/curl'], { stdio: 'inherit' })
      server.kill()`,
  })

  expect((await recordAndReplay(upstream, cwd, APP)).stdout).toBe('/node\n/curl')
  expect(recordingsIn(join(cwd, '.swetch'))).toEqual([
    expect.stringContaining('first'),
    expect.stringContaining('second'),
  ])
})

test('bypass, hot reload and npm are left alone and named, and !pattern records an own server', async () => {
  const upstream = await startUpstream((response) => sendJson(response, { name: 'a', versions: {} }))
  upstream.listener.on('upgrade', (_, socket) => socket.end('HTTP/1.1 418 Reached\r\n\r\n'))
  const cwd = project({
    'swetch.config.mjs': `export default { bypass: [/health$/, '!/kept'] }`,
    'app.mjs': `
      import { execSync } from 'node:child_process'
      import { once } from 'node:events'
      import supertest from 'supertest'
      import WebSocket from 'ws'
      await fetch('${upstream.url}/health')
      console.log((await once(new WebSocket('${upstream.url}', 'vite-hmr'), 'error'))[0].message)
      execSync('npm ping --no-update-notifier --cache cache --registry ${upstream.url}', { stdio: 'ignore' })
      await supertest((request, response) => response.end()).get('/kept')`,
  })
  const { code, stdout, stderr } = await run(cwd, ['--record', ...APP])

  expect(code, stderr).toBe(0)
  expect(stdout).toContain('418')
  for (const reason of ['bypass', 'local WebSocket', 'package manager'])
    expect(stderr).toContain(`left alone (${reason}): ${upstream.url}`)
  expect(recordingsIn(join(cwd, '.swetch'))).toEqual([expect.stringContaining('kept')])
})

test('a miss that the app swallowed fails the run, explained and masked, unless it is allowed', async () => {
  const cwd = project({
    'app.mjs': `for (const _ of 'ab') await fetch('https://api.test/users?api_key=very-secret-key')`,
  })
  const { code, stderr } = await run(cwd, APP)

  expect(code).toBe(1)
  expect(stderr).toMatch(/2 misses\n\n {2}miss \(2 times\): No recording for GET https:\/\/api.test\/users/)
  expect(stderr).not.toContain('very-secret-key')
  expect((await run(cwd, ['--allow-misses', ...APP])).code).toBe(0)
})

test('an error fails the run even where misses are allowed, and a request that the app gave up does not', async () => {
  const upstream = await startUpstream((response, { url }) => url === '/hang' || response.destroy())
  const app = (path, init) =>
    project({
      'app.mjs': `await fetch('${upstream.url}${path}', ${init}).catch((error) => console.log(error.message))`,
    })
  const values = ['--record', '--allow-misses', '--repeats', 'latest', ...APP]

  expect(await run(app('/reset'), values)).toMatchObject({
    code: 1,
    stdout: 'fetch failed\n',
    stderr: expect.stringContaining('1 error'),
  })
  expect((await run(app('/hang', '{ signal: AbortSignal.timeout(500) }'), values)).code).toBe(0)
})

test("the exit code, the user's NODE_OPTIONS and the command's own flags are kept, and no traffic is warned of", async () => {
  const cwd = project({ 'app.mjs': 'console.log(process.title, process.argv[2]); process.exit(7)' })
  const TMPDIR = temporaryFolder()
  const result = await run(cwd, ['node', 'app.mjs', '--record'], { NODE_OPTIONS: '--title=mine', TMPDIR })

  expect(result).toMatchObject({
    code: 7,
    stdout: 'mine --record\n',
    stderr: expect.stringContaining('saw no traffic'),
  })
  expect(readdirSync(TMPDIR)).toEqual([])
})

test('a flag before the name of the command is refused rather than ignored', async () => {
  const { exited } = startCli(['--record', 'run', 'node', '--version'], {
    cwd: project(),
    env: { SWETCH_CA_DIRECTORY: caDirectory },
  })

  expect(await exited).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('flags go after') })
})

test('a signal is passed on', async () => {
  const running = start(project(), ['--', 'sh', '-c', 'echo up; exec sleep 50'])
  await running.printed(/up/)
  running.child.kill('SIGTERM')

  expect(await running.exited).toMatchObject({ code: 143, stderr: expect.stringContaining('0 hits') })
})

test('a command that is not there is named', async () => {
  expect(await run(project(), ['no-such-command'])).toMatchObject({
    code: 127,
    stderr: expect.stringContaining('"no-such-command" was not found'),
  })
})

test("the run, and an engine inside it, leave through the user's own proxy", async () => {
  const company = await startCompanyProxy()
  const cwd = project({
    'app.mjs': `
      import { embed } from 'swetch/server'
      const api = embed({ dataDirectory: 'inner' })
      for (const send of [fetch, api.fetch]) console.log(await (await send('http://api.test/a')).text())
      await api.close()`,
  })
  const { stdout, stderr } = await run(cwd, ['--record', ...APP], {
    http_proxy: company.url,
    no_proxy: '',
    NO_PROXY: '',
  })

  expect(stdout).toBe('from the proxy\nfrom the proxy\n')
  expect(stderr).toContain('1 recorded')
  expect(existsSync(join(cwd, 'inner'))).toBe(true)
})
