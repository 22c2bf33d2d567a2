import { join } from 'node:path'
import { Server } from 'socket.io'
import { expect, test } from 'vitest'
import { filesIn, runCli, startUpstream } from '../support/world'
import { project } from '../ways-in/project'
import { startSocketApi } from './sockets'

const run = (cwd, flags = [], env = {}) => runCli(['run', ...flags, '--', process.execPath, 'app.mjs'], { cwd, env })

test('a socket on loopback is left alone until it is recorded, and is saved though the app exits', async () => {
  const api = await startSocketApi((message, send) => send(`got ${message}`))
  const cwd = project({
    'app.mjs': `
      import { once } from 'node:events'
      import WebSocket from 'ws'
      const socket = new WebSocket('${api.url}')
      await once(socket, 'open')
      socket.send('tea')
      console.log(String((await once(socket, 'message'))[0]))
      process.exit(0)`,
  })
  const passed = { code: 0, stdout: 'got tea\n' }
  expect(await run(cwd)).toMatchObject({ ...passed, stderr: expect.stringContaining(`(local WebSocket): ${api.url}`) })
  expect(await run(cwd, ['--record'])).toMatchObject(passed)
  await api.close()
  expect(await run(cwd)).toMatchObject({ ...passed, stderr: expect.stringContaining('1 hit') })
})

test('Socket.IO moves to its WebSocket at the same point in every run, however the app pauses', async () => {
  const api = await startUpstream(() => {})
  const server = new Server(api.listener)
  server.on('connection', (socket) => socket.on('double', (n, answer) => answer(n * 2)))
  const cwd = project({
    'app.mjs': `
      import { setTimeout } from 'node:timers/promises'
      import { io } from 'socket.io-client'
      const socket = io('${api.url}')
      const answers = []
      for (const n of [1, 2, 3]) {
        answers.push(await socket.emitWithAck('double', n))
        await setTimeout(Number(process.env.PAUSE))
      }
      console.log(...answers, socket.io.engine.transport.name)
      socket.close()`,
  })
  const passed = { code: 0, stdout: '2 4 6 websocket\n' }
  expect(await run(cwd, ['--record'], { PAUSE: '0' })).toMatchObject(passed)
  await server.close()
  for (const PAUSE of ['0', '300']) expect(await run(cwd, [], { PAUSE })).toMatchObject(passed)
})

test('a socket that the app closed when it was recorded stays open in replay until the app closes it', async () => {
  const api = await startSocketApi((message, send) => send(`got ${message}`))
  const cwd = project({
    'app.mjs': `
      import { once } from 'node:events'
      import WebSocket from 'ws'
      const socket = new WebSocket('${api.url}')
      await once(socket, 'open')
      socket.send('tea')
      await once(socket, 'message')
      await fetch('${api.url}', { method: 'HEAD' })
      console.log(socket.readyState === WebSocket.OPEN)
      socket.close(1000)
      await once(socket, 'close')`,
  })
  expect(await run(cwd, ['--record'])).toMatchObject({ code: 0, stdout: 'true\n' })
  expect(JSON.stringify(filesIn(join(cwd, '.swetch')))).not.toMatch(/\bend\b/)
  await api.close()
  expect(await run(cwd)).toMatchObject({ code: 0, stdout: 'true\n' })
})

test("Node's own WebSocket records and replays", async () => {
  const api = await startSocketApi((message, send) => send(`got ${message}`))
  const cwd = project({
    'app.mjs': `
      const socket = new WebSocket('${api.url.replace('http', 'ws')}')
      socket.onopen = () => socket.send('tea')
      socket.onmessage = ({ data }) => {
        console.log(data)
        socket.close()
      }`,
  })
  // Node 20 has it only behind this flag.
  const env = globalThis.WebSocket ? {} : { NODE_OPTIONS: '--experimental-websocket' }
  expect(await run(cwd, ['--record'], env)).toMatchObject({ code: 0, stdout: 'got tea\n' })
  await api.close()
  expect(await run(cwd, [], env)).toMatchObject({ code: 0, stdout: 'got tea\n' })
})

test('the summary names a connection that is not HTTP, and --offline lets one on this machine through', async () => {
  const { host, port } = new URL((await startUpstream(() => {})).url)
  const cwd = project({
    'app.mjs': `
      import net from 'node:net'
      const socket = net.connect(${port}, '127.0.0.1', () => socket.destroy())`,
  })
  const { code, stderr } = await run(cwd, ['--offline'])
  expect([code, stderr]).toEqual([0, expect.stringContaining(`neither recorded nor replayed: ${host}\n`)])
})

test('--offline refuses a connection to another name, and fails the run', async () => {
  const { port } = new URL((await startUpstream(() => {})).url)
  // The name leads to this test's own server, so nothing could leave the machine if the refusal failed.
  const cwd = project({
    'app.mjs': `
      import net from 'node:net'
      const lookup = (name, options, done) => done(null, [{ address: '127.0.0.1', family: 4 }])
      const socket = net.connect({ host: 'db.test', port: ${port}, lookup }, () => socket.destroy())
      socket.on('error', ({ code }) => console.log(code)).write('hello')`,
  })
  expect(await run(cwd, ['--offline'])).toMatchObject({
    code: 1,
    stdout: 'SWETCH_OFFLINE\n',
    stderr: expect.stringContaining(`A connection to db.test:${port} is refused`),
  })
})
