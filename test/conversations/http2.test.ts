import { once } from 'node:events'
import http2 from 'node:http2'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import grpc from '@grpc/grpc-js'
import { expect, onTestFinished, test } from 'vitest'
import { filesIn, runCli, startEmbedded, startSwetch, temporaryFolder } from '../support/world'
import { project } from '../ways-in/project'

/** Messages with one text, in field 1. */
const encode = (word) => Buffer.concat([Buffer.of(10, word.length), Buffer.from(word)])
const decode = (bytes) => String(bytes.subarray(2))

async function startGrpc() {
  const server = new grpc.Server({ 'grpc.default_compression_algorithm': 2 })
  const add = (name, type, handle) => server.register(`/demo.Words/${name}`, handle, encode, decode, type)
  const metadata = (value) => grpc.Metadata.fromHttp2Headers({ 'x-note': value })
  add('Say', 'unary', (call, done) => {
    if (call.request === 'bad') return done({ code: grpc.status.NOT_FOUND, details: 'no such word' })
    call.sendMetadata(metadata('first'))
    done(null, `${call.request}!`, metadata('last'))
  })
  add('Spell', 'serverStream', (call) => {
    for (const letter of call.request) call.write(letter)
    call.end()
  })
  add('Join', 'clientStream', (call, done) => {
    const parts = []
    call.on('data', (part) => parts.push(part)).on('end', () => done(null, parts.join('')))
  })
  add('Shout', 'bidi', (call) => call.on('data', (word) => call.write(word.toUpperCase())).on('end', () => call.end()))

  const port = await promisify(server.bindAsync).call(server, '127.0.0.1:0', grpc.ServerCredentials.createInsecure())
  onTestFinished(() => server.forceShutdown())
  return { address: `127.0.0.1:${port}`, stop: () => server.forceShutdown() }
}

const GRPC_APP = `
  import { once } from 'node:events'
  import grpc from '@grpc/grpc-js'
  const codec = [${encode}, ${decode}]
  const client = new grpc.Client(process.env.API, grpc.credentials.createInsecure(), { 'grpc.default_compression_algorithm': 2 })
  const seen = []
  const say = (word) => new Promise((resolve) => {
    const options = { deadline: Date.now() + 20_000 + Math.random() * 9000 }
    client.makeUnaryRequest('/demo.Words/Say', ...codec, word, options, (error, text) => seen.push(text ?? [error.code, error.details]))
      .on('metadata', (metadata) => seen.push(...metadata.get('x-note')))
      .on('status', ({ metadata }) => resolve(seen.push(...metadata.get('x-note'))))
  })
  await say(process.env.WORD ?? 'hi')
  await say('bad')
  seen.push(await client.makeServerStreamRequest('/demo.Words/Spell', ...codec, 'ab').toArray())
  seen.push(await new Promise((resolve) => {
    const call = client.makeClientStreamRequest('/demo.Words/Join', ...codec, (error, text) => resolve(text ?? error.code))
    for (const word of process.env.PARTS ?? 'xy') call.write(word)
    call.end()
  }))
  const both = client.makeBidiStreamRequest('/demo.Words/Shout', ...codec)
  for (const word of ['one', 'two']) {
    both.write(word)
    seen.push(...(await once(both, 'data')))
  }
  seen.push((await once(both.end(), 'status'))[0].code)
  console.log(JSON.stringify(seen))`

const SEEN = ['first', 'hi!', 'last', [5, 'no such word'], ['a', 'b'], 'xy', 'ONE', 'TWO', 0]

test('every kind of gRPC call replays, under the preload and through the proxy', { timeout: 90_000 }, async () => {
  const { address, stop } = await startGrpc()
  const cwd = project({ 'app.mjs': GRPC_APP })
  const run = (env, ...before) =>
    runCli(['run', '--', ...before, process.execPath, 'app.mjs'], { cwd, env: { API: address, ...env } })

  const recorded = await run({ SWETCH_RECORD: '1' })
  expect([recorded.code, recorded.stdout], recorded.stderr).toEqual([0, `${JSON.stringify(SEEN)}\n`])
  expect(Object.values(filesIn(join(cwd, '.swetch'))).join()).toContain('"protobuf": { "1": "hi!" }')
  stop()

  // Without the preload, the client goes by the proxy variables, as one in another language does.
  for (const before of [[], ['env', 'NODE_OPTIONS=']]) {
    const { code, stdout, stderr } = await run({}, ...before)
    expect([code, stdout], stderr).toEqual([0, recorded.stdout])
  }

  const changed = await run({ WORD: 'ho', PARTS: 'yx' })
  const seen = JSON.parse(changed.stdout)
  expect(seen[0]).toEqual([9, expect.stringContaining('body.1: recorded "hi", requested "ho"')])
  expect(seen[3]).toBe(9)
  expect([changed.code, changed.stderr]).toEqual([1, expect.stringContaining('2 misses')])
})

test('auto adds a new gRPC call to those that its method has', { timeout: 90_000 }, async () => {
  const { address, stop } = await startGrpc()
  const cwd = project({ 'app.mjs': GRPC_APP })
  async function say(WORD, mode) {
    const { code, stdout } = await runCli(['run', '--mode', mode, '--', process.execPath, 'app.mjs'], {
      cwd,
      env: { API: address, WORD },
    })
    expect([code, JSON.parse(stdout)]).toEqual([0, SEEN.with(1, `${WORD}!`)])
  }
  for (const word of ['hi', 'ho']) await say(word, 'auto')
  stop()
  for (const word of ['ho', 'hi']) await say(word, 'replay')
})

test('a client that offers only h2 gets it in a TLS tunnel', async () => {
  const cwd = project({
    'stubs.json': JSON.stringify({ stubs: [{ match: 'GET https://api.test/words', reply: { body: 'tea' } }] }),
    'app.mjs': `
      import { once } from 'node:events'
      import http from 'node:http'
      import http2 from 'node:http2'
      const [, socket] = await once(http.request(process.env.HTTPS_PROXY, { method: 'CONNECT', path: 'api.test:443' }).end(), 'connect')
      const session = http2.connect('https://api.test', { socket })
      console.log(String(await session.request({ ':path': '/words' }).toArray()), session.alpnProtocol)
      session.close()`,
  })
  const command = ['run', '--stubs', 'stubs.json', '--', 'env', 'NODE_OPTIONS=', process.execPath, 'app.mjs']
  expect(await runCli(command, { cwd })).toMatchObject({ code: 0, stdout: 'tea h2\n' })
})

test('an ordinary request that was recorded over HTTP/2 replays over either version', async () => {
  const api = http2.createServer(async (request, response) => response.end(`got ${await text(request)}`))
  await once(api.listen(0, '127.0.0.1'), 'listening')
  const [url, dataDirectory] = [`http://127.0.0.1:${api.address().port}`, temporaryFolder()]
  async function post(origin) {
    const session = http2.connect(origin)
    const headers = { ':method': 'POST', ':path': '/words', 'content-type': 'text/plain' }
    return text(session.request(headers).end('tea')).finally(() => session.close())
  }

  const recorder = startEmbedded({ mode: 'record', dataDirectory })
  recorder.install()
  expect(await post(url)).toBe('got tea')
  await recorder.close()
  api.close()

  const proxy = await startSwetch({ dataDirectory, target: url })
  expect(await post(proxy.url)).toBe('got tea')
  const overHttp1 = await fetch(`${proxy.url}/words`, {
    method: 'POST',
    body: 'tea',
    headers: { 'content-type': 'text/plain' },
  })
  expect(await overHttp1.text()).toBe('got tea')
})
