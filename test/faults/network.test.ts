import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { get } from 'node:http'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { cassette, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, startCli, startSwetch, startUpstream, temporaryFolder } from '../support/world'

const WAIT = { timeout: 30_000 }

/** An upstream that speaks for itself on the socket. `open` holds the sockets that have had a request and not closed. */
async function startRawUpstream(answer) {
  const open = new Set()
  const listener = createServer((socket) => {
    socket.on('error', () => {}).on('close', () => open.delete(socket))
    socket.once('data', () => answer(socket, open.add(socket)))
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of open) socket.destroy()
    listener.close()
  })
  return { url: `http://127.0.0.1:${listener.address().port}`, open }
}

const head = (...lines) => `HTTP/1.1 200 OK\r\n${lines.map((line) => `${line}\r\n`).join('')}\r\n`
const gzipped = (bytes) =>
  Buffer.concat([
    Buffer.from(head('connection: close', 'content-encoding: gzip', `content-length: ${bytes.length}`)),
    bytes,
  ])
const trickle = (socket) => {
  socket.write(head('content-length: 1000000'))
  const timer = setInterval(() => socket.write('x'), 20)
  socket.on('close', () => clearInterval(timer))
}

describe.each(WAYS)('through $name', (way) => {
  test.each([
    ['hangs before its headers', () => {}, 'upstream.headersTimeout'],
    ['hangs in its body', (socket) => socket.write(`${head('content-length: 9')}half`), 'upstream.bodyTimeout'],
    ['resets', (socket) => socket.resetAndDestroy(), 'ECONNRESET'],
    ['speaks no HTTP', (socket) => socket.write('hello\r\n\r\n'), 'failed'],
    ['sends less than its length', (socket) => socket.end(`${head('content-length: 9')}half`), 'failed'],
    ['sends a broken chunk', (socket) => socket.write(`${head('transfer-encoding: chunked')}zz\r\n`), 'failed'],
    ['sends broken gzip', (socket) => socket.end(gzipped(Buffer.from('not gzip at all'))), 'incorrect header check'],
  ])('an upstream that %s fails the app, is not saved, and is hung up on', async (_, answer, reason) => {
    const warnings = captureWarnings()
    const upstream = await startRawUpstream(answer)
    const { record, dataDirectory } = cassette(way, {
      upstream: reason.includes('Timeout') ? { [reason.split('.')[1]]: 200 } : {},
    })

    await record(async (fetch) => {
      await expect(textAt(upstream.url)(fetch)).rejects.toThrow(TypeError)
      await expect.poll(() => upstream.open.size, WAIT).toBe(0)
    })
    expect(filesIn(dataDirectory)).toEqual({})
    expect(warnings).toEqual([expect.stringContaining(reason)])
  })

  test('an upstream that sends more than its length is read as fetch reads it', async () => {
    captureWarnings()
    const upstream = await startRawUpstream((socket) => socket.end(`${head('content-length: 4')}four and more`))
    const app = (fetch) => textAt(upstream.url)(fetch).catch(({ name }) => name)
    expect(await cassette(way).record(app)).toBe(await app(fetch))
  })

  test.each(['record', 'live'])('in %s mode, a trickle that the app has left does not run for ever', async (mode) => {
    captureWarnings()
    const upstream = await startRawUpstream(trickle)
    const tape = cassette(way, { upstream: { drainTimeout: 200 } })

    await tape[mode](async (fetch) => {
      await (await fetch(upstream.url)).body.cancel()
      await expect.poll(() => upstream.open.size, WAIT).toBe(0)
    })
    expect(filesIn(tape.dataDirectory)).toEqual({})
  })
})

test.each(['record', 'live'])(
  'in %s mode, a slow reader holds the upstream back, and still gets every byte',
  async (mode) => {
    const piece = Buffer.alloc(1 << 20)
    let sent = 0
    const upstream = await startUpstream(async (response) => {
      for (; sent < 100; sent++) if (!response.write(piece)) await once(response, 'drain')
      response.end()
    })
    const { url } = await startSwetch({ mode, dataDirectory: temporaryFolder() })

    const [response] = await once(get(`${url}/${upstream.url}`), 'response')
    await sleep(500)
    expect(sent).toBeLessThan(60)

    let received = 0
    for await (const bytes of response) received += bytes.length
    expect(received).toBe(100 << 20)
  },
)

test.runIf(existsSync('/proc/self/fd'))('clients that vanish leave no socket and no file open', async () => {
  const upstream = await startUpstream((response, { url }) => {
    if (url === '/large') response.end(Buffer.alloc(20 << 20))
    if (url === '/events') response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
  })
  upstream.listener.keepAliveTimeout = 1
  const cli = startCli(['-p', '0', '--quiet'], { cwd: temporaryFolder() })
  const [, url] = await cli.printed(/listening on (\S+)/)
  const handles = () => readdirSync(`/proc/${cli.child.pid}/fd`).length

  const vanish = async (mode, path) => {
    const seen = upstream.seen.length
    const request = get(`${url}/${upstream.url}${path}`, { agent: false, headers: { 'x-swetch-mode': mode } }).on(
      'error',
      () => {},
    )
    await (path === '/hang'
      ? expect.poll(() => upstream.seen.length, WAIT).toBeGreaterThan(seen)
      : once(request, 'response'))
    request.destroy()
  }
  await (await fetch(`${url}/${upstream.url}/large`, { headers: { 'x-swetch-mode': 'record' } })).arrayBuffer()
  const before = handles()

  for (let round = 0; round < 4; round++) {
    for (const mode of ['record', 'live', 'replay']) for (const path of ['/large', '/events']) await vanish(mode, path)
    await vanish('record', '/hang')
  }
  await expect.poll(handles, WAIT).toBeLessThanOrEqual(before)
  expect(cli.child.exitCode).toBe(null)
})

test('requests that arrive together each get their own answer, in order, and so does a lone one after them', async () => {
  const upstream = await startUpstream((response, { url }) => response.end(`<${url}>`))
  const paths = Array.from({ length: 37 }, (_, index) => `/${index}`)
  const { record, dataDirectory } = cassette()
  await record((fetch) => Promise.all(paths.map((path) => textAt(upstream.url + path)(fetch))))
  const { host, hostname, port } = new URL((await startSwetch({ dataDirectory })).url)

  const socket = connect(Number(port), hostname).setEncoding('utf8')
  onTestFinished(() => socket.destroy())
  let received = ''
  socket.on('data', (text) => (received += text))

  for (const asked of [paths, paths, paths, ['/7']]) {
    received = ''
    socket.write(asked.map((path) => `GET /${upstream.url}${path} HTTP/1.1\r\nhost: ${host}\r\n\r\n`).join(''))
    await expect.poll(() => received.match(/(?<=<)\/\d+(?=>)/g), WAIT).toEqual(asked)
  }
})
