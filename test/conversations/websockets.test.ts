import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { WebSocket as UndiciWebSocket } from 'undici'
import { expect, test } from 'vitest'
import WebSocket from 'ws'
import { captureWarnings, filesIn, runCli, startEmbedded, startSwetch, temporaryFolder } from '../support/world'
import { connect, recorded, startSocketApi } from './sockets'

const doubler = () => startSocketApi(({ id, n }, send) => send({ id, result: n * 2 }))
const savedText = (folder) => Object.values(filesIn(folder)).join()

test('text, bytes, the subprotocol and the close code replay, with compression on', async () => {
  const api = await startSocketApi(
    (message, send, socket) => (message === 'bye' ? socket.close(4001, 'enough') : send(message)),
    { handleProtocols: () => 'v2', perMessageDeflate: { threshold: 0 } },
  )
  async function app(url) {
    const { socket, ask, send, closed } = await connect(url, ['v1', 'v2'], { perMessageDeflate: { threshold: 0 } })
    expect([socket.protocol, socket.extensions]).toEqual(['v2', 'permessage-deflate'])
    for (const message of ['é\0', '', { a: [1] }, '42["x", 1.0]', Buffer.from([0, 255]), Buffer.from('{"a":1}')])
      expect(await ask(message)).toEqual(message)
    send('bye')
    expect(await closed).toEqual([4001, 'enough'])
  }
  const { replay, dataDirectory } = await recorded(api, app)
  expect(savedText(dataDirectory)).toContain('"json": {"a": [1]} }')
  await app((await replay()).url)
})

test('a socket has no compression where the upstream refused it', async () => {
  const app = async (url) => expect((await connect(url)).socket.extensions).toBe('')
  await app((await (await recorded(await doubler(), app)).replay()).url)
})

test('a refused handshake replays with its status', async () => {
  const api = await startSocketApi(() => {}, { verifyClient: (_, done) => done(false, 418) })
  const app = async (url) => expect((await once(new WebSocket(url), 'error'))[0].message).toContain('418')
  await app((await (await recorded(api, app)).replay()).url)
})

test('fresh ids come back, and recording again changes no file', async () => {
  async function app(url) {
    const { ask, close } = await connect(url)
    for (const [id, n] of [1, 2].map((n) => [randomUUID(), n]))
      expect(await ask({ id, n })).toEqual({ id, result: n * 2 })
    await close()
  }
  const { record, replay, dataDirectory } = await recorded(await doubler(), app)
  const first = filesIn(dataDirectory)
  await record()
  expect(filesIn(dataDirectory)).toEqual(first)
  await app((await replay()).url)
})

test('secrets in messages are masked, and a dummy replays', async () => {
  const [password, token] = ['correct horse', 'at7Qx9LmZ2pV8sRw4YbN6cHd1Jk']
  const api = await startSocketApi((message, send) => send(message.password ? { access_token: token } : 'welcome'))
  async function app(url, given = password) {
    const { ask } = await connect(url)
    const { access_token } = await ask({ password: given })
    expect(await ask(`42${JSON.stringify(['resume', access_token])}`)).toBe('welcome')
  }
  const { replay, dataDirectory } = await recorded(api, app)
  expect(savedText(dataDirectory)).not.toMatch(new RegExp(`${password}|${token}`))
  await app((await replay()).url, 'dummy')
})

test('independent messages may come in another order, and each connection gets the conversation that fits', async () => {
  async function app(url, order = (list) => list) {
    for (const numbers of order([
      [1, 2],
      [3, 4],
    ])) {
      const { ask, close } = await connect(url)
      for (const n of order(numbers)) expect(await ask({ n })).toEqual({ result: n * 2 })
      await close()
    }
  }
  await app((await (await recorded(await doubler(), app)).replay()).url, (list) => list.toReversed())
})

test('a repeated message gets the answer of its state, or misses', async () => {
  captureWarnings()
  let total = 0
  const api = await startSocketApi((message, send) => send({ total: message === 'add' ? ++total : total }))
  const { replay } = await recorded(api, async (url) => {
    const { ask } = await connect(url)
    for (const message of ['get', 'add', 'get']) await ask(message)
  })
  const { url } = await replay()

  const skipping = await connect(url)
  await skipping.ask('add')
  expect(await skipping.ask('get')).toEqual({ total: 1 })

  const repeating = await connect(url)
  await repeating.ask('get')
  repeating.send('get')
  expect((await repeating.closed)[0]).toBe(1011)
})

test.each([0, 5])('an app may send %i heartbeats where two were recorded', async (count) => {
  const api = await startSocketApi(({ type, id }, send) => send(type === 'ping' ? { type: 'pong', id } : 'done'))
  async function app(url, beats = 2) {
    const { ask } = await connect(url)
    for (let id = 1; id <= beats; id++) expect(await ask({ type: 'ping', id })).toEqual({ type: 'pong', id })
    expect(await ask({ type: 'work' })).toBe('done')
  }
  await app((await (await recorded(api, app)).replay()).url, count)
})

test('a message that followed an HTTP write waits for it', async () => {
  const api = await startSocketApi(() => {})
  async function app(url) {
    const { socket, next } = await connect(url)
    let hasCome = false
    const message = next().finally(() => {
      hasCome = true
    })
    socket.ping()
    await once(socket, 'pong')
    expect(hasCome).toBe(false)
    await fetch(url, { method: 'POST', body: 'news' })
    expect(await message).toBe('news')
  }
  await app((await (await recorded(api, app)).replay()).url)
})

test('a message that waits for a write does not take the place of an answer, in another order either', async () => {
  async function app(url, numbers = [1, 2]) {
    const { ask, next } = await connect(url)
    for (const n of numbers) expect(await ask({ n })).toEqual({ result: n * 2 })
    await fetch(url, { method: 'POST', body: 'news' })
    expect(await next()).toBe('news')
  }
  await app((await (await recorded(await doubler(), app)).replay()).url, [2, 1])
})

test('another message is a miss that names the difference, and closes the socket', async () => {
  captureWarnings()
  const { replay } = await recorded(await doubler(), async (url) =>
    (await connect(url)).ask({ id: randomUUID(), n: 4 }),
  )
  const { url, proxy } = await replay()
  const { send, closed } = await connect(url)
  send({ id: randomUUID(), n: 5 })

  expect(await closed).toEqual([1011, expect.stringContaining('No recording for the message')])
  const [{ message }] = proxy.calls({ outcome: 'miss' })
  expect(message).toContain('body.n: recorded 4, requested 5')
  expect(message).not.toContain('body.id')
})

test('an app that leaves out a message gets a miss, and does not hang', { timeout: 30_000 }, async () => {
  const warnings = captureWarnings()
  const api = await startSocketApi((message, send) => message === 'second' && send('both'))
  const { replay } = await recorded(api, async (url) => {
    const { send, ask } = await connect(url)
    send('first')
    await ask('second')
  })
  const { send, closed } = await connect((await replay()).url)
  send('second')
  expect((await closed)[0]).toBe(1011)
  expect(warnings.join()).toContain('("first"), which the app has not sent')
})

test('outside a history, a socket says which message it waits for, and stays open', { timeout: 30_000 }, async () => {
  const warnings = captureWarnings()
  const app = async (url) => expect(await (await connect(url)).ask({ n: 2 })).toEqual({ result: 4 })
  const { replay } = await recorded(await doubler(), app, { repeats: 'latest' })
  const { ask } = await connect((await replay()).url)
  await expect.poll(() => warnings.join(), { timeout: 20_000 }).toContain('(n: 2), which the app has not sent')
  expect(await ask({ n: 2 })).toEqual({ result: 4 })
})

test('with pace, a message keeps the delay that it was recorded with', async () => {
  const api = await startSocketApi((_, send) => setTimeout(send, 400, 'late'))
  const { replay } = await recorded(api, async (url) => (await connect(url)).ask('wait'), { pace: 1 })
  const { ask } = await connect((await replay()).url)
  const timer = new Promise((resolve) => setTimeout(resolve, 300, 'timer'))
  const answer = ask('wait')
  expect([await Promise.race([answer, timer]), await answer]).toEqual(['timer', 'late'])
})

test('answers wait for all the messages that were sent together, and then come in their order', async () => {
  const numbers = Array.from({ length: 3000 }, (_, n) => n)
  const api = await startSocketApi(({ n }, send) => n === numbers.at(-1) && numbers.map((sum) => send({ sum })))
  const app = async (url) => {
    const { send, next, close } = await connect(url)
    for (const n of numbers) send({ n })
    expect((await Promise.all(numbers.map(next))).map(({ sum }) => sum)).toEqual(numbers)
    await close()
  }
  await app((await (await recorded(api, app)).replay()).url)
})

test('match rules apply to messages', async () => {
  const app = async (url, id = 1) =>
    expect(await (await connect(url)).ask({ id, n: 2, page: `p${id}` })).toEqual({ id, result: 4 })
  const { replay } = await recorded(await doubler(), app, { match: { fresh: ['body.id'], ignoreBody: ['page'] } })
  await app((await replay()).url, 7)
})

test('past a limit, messages are passed on, and what was saved replays', async () => {
  const warnings = captureWarnings()
  const { replay } = await recorded(
    await doubler(),
    async (url) => {
      const { ask } = await connect(url)
      for (const n of [1, 2]) expect(await ask({ n })).toEqual({ result: n * 2 })
    },
    { limits: { conversationLength: 2 } },
  )
  expect(warnings.join()).toContain('limits.conversationLength')

  const { ask, closed } = await connect((await replay()).url)
  expect(await ask({ n: 1 })).toEqual({ result: 2 })
  expect((await closed)[0]).toBe(1011)
})

test("install() records and replays undici's WebSocket, which is Node's global one", async () => {
  const [api, dataDirectory] = [await doubler(), temporaryFolder()]
  for (const mode of ['record', 'replay']) {
    const swetch = startEmbedded({ mode, dataDirectory })
    swetch.install()
    const socket = new UndiciWebSocket(api.url.replace('http', 'ws'))
    await once(socket, 'open')
    socket.send('{"n":3}')
    expect((await once(socket, 'message'))[0].data).toBe('{"result":6}')
    socket.close()
    await swetch.close()
    await api.close()
  }
})

test('a stub scripts a socket with steps or with a function', async () => {
  captureWarnings()
  const proxy = await startSwetch({ dataDirectory: temporaryFolder() })
  proxy.stub('WEBSOCKET /steps', { socket: [{ send: 'hi' }, { expect: { a: 1 } }, { close: 4000, reason: 'done' }] })
  proxy.stub('WEBSOCKET /echo', {
    async *socket(received) {
      for await (const { n } of received) yield { n: n + 1 }
    },
  })
  const url = `${proxy.url}/wss://chat.test`
  expect(await (await connect(`${url}/echo`)).ask({ n: 1 })).toEqual({ n: 2 })

  for (const [a, code] of [
    [1, 4000],
    [2, 1011],
  ]) {
    const { next, send, closed } = await connect(`${url}/steps`)
    expect(await next()).toBe('hi')
    send({ a })
    expect((await closed)[0]).toBe(code)
  }
  expect(proxy.calls({ outcome: 'miss' })).toHaveLength(1)
  expect(() => proxy.stub('WEBSOCKET /x', { socket: [{ close: 5 }] })).toThrow('close code')
})

test('the commands list, verify and mend a conversation, and skip it where it has no place', async () => {
  const { dataDirectory } = await recorded(await doubler(), async (url) => (await connect(url)).ask({ n: 1 }))
  const cli = (...words) => runCli([...words, '-d', dataDirectory, '--no-config'], { cwd: temporaryFolder() })
  expect((await cli('ls')).stdout).toContain('WEBSOCKET')
  expect((await cli('verify')).code).toBe(0)
  for (const words of [['check'], ['export', 'out.har']])
    expect(JSON.stringify(await cli(...words))).toContain('a conversation')

  const [[name, text]] = Object.entries(filesIn(dataDirectory))
  writeFileSync(join(dataDirectory, name), text.replace('"result": 2', '"access_token": "at7Qx9LmZ2pV8sRw4YbN6cHd1Jk"'))
  expect(await cli('verify')).toMatchObject({ code: 1, stdout: expect.stringContaining('message 2') })
  await cli('verify', '--fix')
  expect(savedText(dataDirectory)).not.toContain('at7Qx9')

  writeFileSync(join(dataDirectory, name), text.replace('"json"', '"end": true, "json"'))
  expect(JSON.stringify(await cli('verify'))).toContain('a message must have one of')
})
