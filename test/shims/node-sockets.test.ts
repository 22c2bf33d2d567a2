import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import nodeFetch from 'node-fetch'
import { getGlobalDispatcher } from 'undici'
import { expect, test } from 'vitest'
import { nodeCassette } from '../support/node-client'
import { captureWarnings, startEmbedded, startUpstream, temporaryFolder } from '../support/world'

test('a socket connects as a real one does, and has addresses and the methods of TLS', async () => {
  const api = startEmbedded({ dataDirectory: temporaryFolder(), frozen: true })
  api.stub('/ping', 200)
  api.install()

  const request = https.request('https://api.example.test/ping')
  const [socket] = await once(request, 'socket')
  const seen = [socket.readyState]
  for (const name of ['lookup', 'connect', 'ready', 'secureConnect']) socket.on(name, () => seen.push(name))
  await once(socket, 'secureConnect')

  expect([...seen, socket.readyState]).toEqual(['opening', 'lookup', 'connect', 'ready', 'secureConnect', 'open'])
  expect(socket).toMatchObject({ remotePort: 443, servername: 'api.example.test', localAddress: '127.0.0.1' })
  expect([socket.address().port, socket.getCipher().version]).toEqual([socket.localPort, socket.getProtocol()])
  const [response] = await once(request.end(), 'response')
  expect(response.resume().statusCode).toBe(200)
})

test('a large body arrives in pieces', async () => {
  const upstream = await startUpstream((response) => response.end(Buffer.alloc(1 << 20, 'z')))
  const app = async () => {
    const [response] = await once(http.get(upstream.url), 'response')
    const sizes = []
    await once(
      response.on('data', ({ length }) => sizes.push(length)),
      'end',
    )
    return Math.max(...sizes)
  }
  const { record, replay } = nodeCassette()
  for (const run of [record, replay]) expect(await run(app)).toBeLessThanOrEqual(65_536)
})

test.each([
  ['closes', (socket) => socket.destroy()],
  ['resets', (socket) => socket.resetAndDestroy()],
])('where the upstream %s the connection, each client gets its own code', async (_, drop) => {
  captureWarnings()
  const upstream = await startUpstream((response) => drop(response.socket))
  const app = async () => [
    (await once(http.get(`${upstream.url}/http`), 'error'))[0].code,
    await fetch(`${upstream.url}/fetch`).catch(({ cause }) => cause.code),
  ]
  const real = await app()
  const { record, replay } = nodeCassette()
  for (const run of [record, replay]) expect(await run(app, { scope: 'drops' })).toEqual(real)
})

test('a refused connection and a body that is cut off fail as they do without swetch', async () => {
  captureWarnings()
  const [gone, cutting] = [
    await startUpstream(() => {}),
    await startUpstream((response) => response.write('half', () => response.destroy())),
  ]
  await gone.close()
  const app = async () => [
    { ...(await once(http.get(gone.url), 'error'))[0] },
    await (await fetch(cutting.url)).text().catch(({ cause }) => cause.code),
  ]
  const real = await app()
  const { record, replay } = nodeCassette()
  for (const run of [record, replay]) expect(await run(app, { scope: 'failures' })).toEqual(real)
})

test('an upload that fails gives its own error', async () => {
  const upstream = await startUpstream((response) => response.end())
  const app = () => nodeFetch(upstream.url, { method: 'POST', body: createReadStream(`${temporaryFolder()}/none`) })
  await expect(nodeCassette().record(app)).rejects.toMatchObject({ code: 'ENOENT' })
})

test.each([1, 2])('a global dispatcher that was taken before install number %i is intercepted', async (count) => {
  const upstream = await startUpstream((response) => response.end('live'))
  let held
  for (let number = 1; number <= count; number++) {
    held = getGlobalDispatcher()
    const api = startEmbedded({ dataDirectory: temporaryFolder() })
    api.stub('/a', { body: `stub ${number}` })
    api.install()
  }
  const { body } = await held.request({ origin: upstream.url, path: '/a', method: 'GET' })
  expect(await body.text()).toBe(`stub ${count}`)
})
