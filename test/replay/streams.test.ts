import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createGzip } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { cassette, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, startUpstream } from '../support/world'

const EVENTS = { 'content-type': 'text/event-stream' }
const readerOf = async (pending) => (await pending).body.pipeThrough(new TextDecoderStream()).getReader()
const onlyResponse = (dataDirectory) => JSON.parse(Object.values(filesIn(dataDirectory))[0]).responses[0]

describe.each(WAYS)('through $name', (way) => {
  test('each event reaches the app before the next is sent, also when it is compressed', async () => {
    const gzip = createGzip()
    const send = (text) => gzip.write(text, () => gzip.flush())
    const upstream = await startUpstream((response) => {
      gzip.pipe(response.writeHead(200, { ...EVENTS, 'content-encoding': 'gzip' }))
      send('data: one\n\n')
    })

    await cassette(way).record(async (fetch) => {
      const reader = await readerOf(fetch(upstream.url))
      expect((await reader.read()).value).toBe('data: one\n\n')
      gzip.end('data: two\n\n')
      expect((await reader.read()).value).toBe('data: two\n\n')
      expect((await reader.read()).done).toBe(true)
    })
  })

  test.each([
    [
      'text/event-stream',
      ': hello\r\n\r\nevent: delta\ndata: {"n": 1}\n\ndata: [DONE]\n\ntail',
      [undefined, { n: 1 }, undefined, undefined],
    ],
    ['application/x-ndjson', '{"n":1}\n{"n":2}\r\n\n', [{ n: 1 }, { n: 2 }, undefined]],
  ])('%s is stored event by event, however it was chunked', async (type, text, values) => {
    const upstream = await startUpstream((response) => {
      response.writeHead(200, { 'content-type': type })
      for (const character of text) response.write(character)
      response.end()
    })
    const { record, replay, dataDirectory } = cassette(way)

    expect([await record(textAt(upstream.url)), await replay(textAt(upstream.url))]).toEqual([text, text])
    expect(onlyResponse(dataDirectory).events.map(({ json }) => json)).toEqual(values)
  })

  test('replay waits between events only with `pace`', async () => {
    const upstream = await startUpstream((response) =>
      response.writeHead(200, EVENTS).end('data: one\n\ndata: two\n\n'),
    )
    const { record, replay, dataDirectory } = cassette(way)
    await record(textAt(upstream.url))

    const [[path, text]] = Object.entries(filesIn(dataDirectory))
    const file = JSON.parse(text)
    file.responses[0].events[1].delay = 3_600_000
    writeFileSync(join(dataDirectory, path), JSON.stringify(file))

    expect(await replay(textAt(upstream.url))).toBe('data: one\n\ndata: two\n\n')
    const paced = async (fetch) => {
      const reader = await readerOf(fetch(upstream.url))
      const seen = [(await reader.read()).value, await Promise.race([reader.read(), sleep(200, 'waiting')])]
      await reader.cancel()
      return seen
    }
    expect(await replay(paced, { pace: 1 })).toEqual(['data: one\n\n', 'waiting'])
  })

  test('a stream that the app closes is saved as far as it got, and replays without ending', async () => {
    let hungUp
    const upstream = await startUpstream((response) => {
      hungUp = once(response, 'close')
      response.writeHead(200, EVENTS).write('data: one\n\n')
    })
    const { record, replay } = cassette(way)
    const app = async (fetch) => {
      const reader = await readerOf(fetch(upstream.url))
      const seen = [(await reader.read()).value, await Promise.race([reader.read(), sleep(200, 'open')])]
      await reader.cancel()
      await hungUp
      return seen
    }
    expect([await record(app), await replay(app)]).toEqual(Array(2).fill(['data: one\n\n', 'open']))
  })

  test.each([undefined, 'a scope'])('a closed stream never replaces a complete one (scope: %s)', async (scope) => {
    const upstream = await startUpstream((response, { count }) => {
      response.writeHead(200, EVENTS).write(`data: ${count}\n\n`)
      if (count === 1) response.end('data: end\n\n')
    })
    const { record, replay } = cassette(way, { scope })

    await record(textAt(upstream.url))
    await record(async (fetch) => {
      const reader = await readerOf(fetch(upstream.url))
      await reader.read()
      await reader.cancel()
    })
    expect(await replay(textAt(upstream.url))).toBe('data: 1\n\ndata: end\n\n')
  })

  test('a stream that the upstream cuts off fails in mid-read, and is not saved', async () => {
    captureWarnings()
    let cutOff
    const upstream = await startUpstream((response) => {
      response.writeHead(200, EVENTS).write('data: one\n\n')
      cutOff = () => response.destroy()
    })
    const { record, dataDirectory } = cassette(way)

    await record(async (fetch) => {
      const reader = await readerOf(fetch(upstream.url))
      await reader.read()
      cutOff()
      await expect(reader.read()).rejects.toMatchObject({ name: 'TypeError', message: 'terminated' })
    })
    expect(filesIn(dataDirectory)).toEqual({})
  })

  test('an abort before the headers ends the upstream request, and saves nothing', async () => {
    const controller = new AbortController()
    let hungUp
    const upstream = await startUpstream((response) => {
      hungUp = once(response, 'close')
      controller.abort()
    })
    const { record, dataDirectory } = cassette(way)

    await record(async (fetch) => {
      await expect(fetch(upstream.url, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' })
      await hungUp
    })
    expect(filesIn(dataDirectory)).toEqual({})
  })
})
