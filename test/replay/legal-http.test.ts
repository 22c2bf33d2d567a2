import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { download, NODE_WAYS, nodeCassette } from '../support/node-client'
import { cassette, WAYS } from '../support/ways'
import { filesIn, startUpstream } from '../support/world'

describe.each(NODE_WAYS)('through $name', (way) => {
  test.each([204, 304])('a %i may have a Content-Length', async (status) => {
    const upstream = await startUpstream((response) => response.writeHead(status, { 'content-length': 55 }).end())
    const { record, replay } = nodeCassette(way)
    for (const run of [record, replay]) expect((await run((download) => download(upstream.url))).status).toBe(status)
  })

  test('interim responses that nobody asked for are skipped', async () => {
    const upstream = await startUpstream((response) => {
      response.writeContinue()
      response.writeProcessing()
      response.writeEarlyHints({ link: '</a.css>; rel=preload' })
      response.end('ok')
    })
    const app = async (download) => String((await download(upstream.url, { method: 'POST', body: 'data' })).bytes)
    const { record, replay } = nodeCassette(way)
    expect([await record(app), await replay(app)]).toEqual(['ok', 'ok'])
  })

  test('the upstream gets header names as the app spelled them, and hears that it takes trailers', async () => {
    const upstream = await startUpstream((response) => response.end(response.req.rawHeaders.join(' ')))
    const headers = { SOAPAction: 'List', 'x-lower': '1', TE: 'trailers' }
    const { bytes } = await nodeCassette(way).record((download) => download(upstream.url, { headers }))
    expect(String(bytes)).toContain('SOAPAction List x-lower 1 TE trailers')
  })

  test.each([
    ['a short body', {}, Buffer.from('part')],
    ['a large body', {}, Buffer.alloc(17 << 20, 'z')],
    ['a coded body', { 'content-encoding': 'gzip' }, gzipSync('part')],
    ['events', { 'content-type': 'text/event-stream' }, Buffer.from('data: 1\n\n')],
  ])('trailers follow %s, and are masked in the file', async (_, headers, body) => {
    const trailers = { 'x-stream-error': 'disk full', 'x-api-key': 'made-up-4f9c2a7e1b8d3c6a5e0f' }
    const upstream = await startUpstream((response) => {
      response.writeHead(200, headers).write(body)
      response.addTrailers(trailers)
      response.end()
    })
    const plain = (bytes) => (headers['content-encoding'] ? gunzipSync(bytes) : bytes)
    const app = async (download) => {
      const { bytes, trailers } = await download(upstream.url)
      return [plain(bytes).equals(plain(body)), trailers]
    }
    const { record, replay, dataDirectory } = nodeCassette(way)

    expect(await record(app)).toEqual([true, trailers])
    expect(await replay(app)).toEqual([true, { ...trailers, 'x-api-key': expect.stringContaining('REDACTED') }])
    expect(Object.values(filesIn(dataDirectory)).join().includes(trailers['x-api-key'])).toBe(false)
  })
})

test('a trailer that changes is saved again', async () => {
  const upstream = await startUpstream((response, { count }) => {
    response.write('part')
    response.addTrailers({ 'x-result': `try ${count}` })
    response.end()
  })
  const { record, replay } = nodeCassette()
  for (const _ of [1, 2]) await record(() => download(upstream.url))
  expect((await replay(() => download(upstream.url))).trailers).toEqual({ 'x-result': 'try 2' })
})

describe.each(WAYS)('through $name', (way) => {
  const part = (tick) => `\r\ncontent-type: application/json\r\n\r\n{"tick":${tick}}\r\n--a.b`

  test.each([
    ['multipart/mixed; boundary="a.b"', `\r\n--a.b${part(1)}${part(2)}`],
    ['application/json', '{"type":"ADDED"}\n{"type":"DELETED"}\n'],
  ])('%s that stays open is saved as far as it got', async (type, text) => {
    const upstream = await startUpstream((response) => response.writeHead(200, { 'content-type': type }).write(text))
    const app = async (fetch) => {
      let received = ''
      for await (const piece of (await fetch(upstream.url)).body) {
        received += Buffer.from(piece)
        if (received.length >= text.length) break
      }
      return received
    }
    const { record, replay, dataDirectory } = cassette(way)

    expect([await record(app), await replay(app)]).toEqual([text, text])
    expect(JSON.parse(Object.values(filesIn(dataDirectory))[0]).responses[0].open).toBe(true)
  })

  test('one JSON document that comes in chunks is no stream', async () => {
    const upstream = await startUpstream((response) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('{"a":1}\n')
      response.end()
    })
    const { record, dataDirectory } = cassette(way)
    await record(async (fetch) => (await fetch(upstream.url)).body.cancel())
    expect(JSON.parse(Object.values(filesIn(dataDirectory))[0]).responses[0].json).toEqual({ a: 1 })
  })
})
