import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import zlib, { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { NODE_WAYS, nodeCassette } from '../support/node-client'
import { cassette, textAt, WAYS } from '../support/ways'
import { filesIn, JSON_TYPE, runCli, startUpstream } from '../support/world'
import { project } from '../ways-in/project'

const TEXT = JSON.stringify({ city: 'Oslo', rows: 'ab'.repeat(200) })
/** More than swetch holds in memory, even as gzip of level 0, which does not compress. */
const LARGE = ' '.repeat(17 << 20)
const GZIP = { ...JSON_TYPE, 'content-encoding': 'gzip' }
const OFFER = { headers: { 'accept-encoding': 'gzip' } }
const md5 = (bytes) => hash('md5', bytes, 'base64')
const serving = (headers, bytes, status = 200) =>
  startUpstream((response) => response.writeHead(status, headers).end(bytes))
const recordingIn = (folder) => JSON.parse(Object.entries(filesIn(folder)).find(([path]) => path.endsWith('.json'))[1])

const CODINGS = [
  ['gzip', gzipSync, gunzipSync],
  ['deflate', zlib.deflateSync, zlib.inflateSync],
  ['br', zlib.brotliCompressSync, zlib.brotliDecompressSync],
  ['zstd', zlib.zstdCompressSync, zlib.zstdDecompressSync],
].filter(([, encode]) => encode)

describe.each(NODE_WAYS)('through $name', (way) => {
  test.each(CODINGS)(
    'a client that does not decompress gets %s, and the file is readable',
    async (name, encode, decode) => {
      const upstream = await serving({ ...JSON_TYPE, 'content-encoding': name }, encode(TEXT))
      const app = async (download) => {
        const { headers, bytes } = await download(upstream.url)
        return [headers['content-encoding'], String(decode(bytes))]
      }
      const { record, replay, dataDirectory } = nodeCassette(way)

      expect([await record(app), await replay(app)]).toEqual(Array(2).fill([name, TEXT]))
      expect(recordingIn(dataDirectory).responses[0].json.city).toBe('Oslo')
    },
  )

  test('a coding that was negotiated is given only to a request that offers it', async () => {
    const upstream = await serving(GZIP, gzipSync(TEXT))
    const { record, replay } = nodeCassette(way)
    await record((download) => download(upstream.url, OFFER))

    await replay(async (download) => {
      expect(String(gunzipSync((await download(upstream.url, OFFER)).bytes))).toBe(TEXT)
      expect(String((await download(upstream.url)).bytes)).toBe(TEXT)
    })
  })

  const stored = gzipSync(TEXT, { level: 1 })
  test.each([
    ['an object with a checksum', 200, { 'content-md5': md5(stored) }, stored],
    ['a stored object with an ETag', 200, { etag: '"v1"' }, stored],
    ['a range', 206, { 'content-range': `bytes 10-19/${stored.length}` }, stored.subarray(10, 20)],
    ['a body that is not what it claims', 200, {}, Buffer.from('not gzip at all')],
  ])('%s keeps its bytes', async (_, status, headers, bytes) => {
    const upstream = await serving({ ...GZIP, ...headers }, bytes, status)
    const app = (download) => download(upstream.url)
    const { record, replay } = nodeCassette(way)

    for (const run of [record, replay])
      expect(await run(app)).toMatchObject({ bytes, headers: { ...GZIP, ...headers } })
  })

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 304],
  ])('the answer to %s with %i keeps its coding and length', async (method, status) => {
    const headers = { ...GZIP, 'content-length': '55' }
    const upstream = await serving(headers, undefined, status)
    const app = (download) => download(upstream.url, { method })
    const { record, replay } = nodeCassette(way)

    for (const run of [record, replay]) expect(await run(app)).toMatchObject({ status, headers })
  })
})

test.each([
  ['small', ''],
  ['too large for memory', LARGE],
])('a secret does not hide in a stored object that is %s', async (_, padding) => {
  const secret = 'made-up-4f9c2a7e1b8d3c6a5e0f'
  const stored = gzipSync(`{"access_token":"${secret}","padding":"${padding}"}`, { level: padding ? 0 : 1 })
  const upstream = await serving({ ...GZIP, 'content-md5': md5(stored) }, stored)
  const app = (download) => download(upstream.url)
  const { record, replay, dataDirectory } = nodeCassette()

  expect((await record(app)).bytes.equals(stored)).toBe(true)
  const { headers, bytes } = await replay(app)
  expect(String(gunzipSync(bytes)).slice(0, 100)).toContain('"access_token":"REDACTED')
  expect(headers['content-md5']).toBe(padding ? undefined : md5(bytes))
  for (const path of Object.keys(filesIn(dataDirectory))) {
    const saved = readFileSync(join(dataDirectory, path))
    expect((saved[0] === 0x1f ? gunzipSync(saved) : saved).includes(secret)).toBe(false)
  }
})

test('a stored object that is too large for memory replays byte for byte, with its checksum', async () => {
  const stored = gzipSync(LARGE, { level: 0 })
  const upstream = await serving({ ...GZIP, 'content-md5': md5(stored) }, stored)
  const { record, replay } = nodeCassette()

  await record((download) => download(upstream.url))
  const { headers, bytes } = await replay((download) => download(upstream.url))
  expect([md5(bytes), headers['content-md5']]).toEqual([md5(stored), md5(stored)])
  expect(await replay(async () => md5(await (await fetch(upstream.url)).text()))).toBe(md5(LARGE))
})

test('swetch verify sees a secret inside a stored object', async () => {
  const stored = gzipSync(`{"shelf":"made-up-4f9c2a7e1b8d","more":"${TEXT.replace(/\W/g, '')}"}`)
  const upstream = await serving({ ...GZIP, 'content-type': 'application/json', 'content-md5': md5(stored) }, stored)
  const { record, dataDirectory } = nodeCassette()
  await record((download) => download(upstream.url))

  const cwd = project({ 'swetch.config.json': '{ "secrets": { "mask": ["shelf"] } }' })
  const { code, stdout, stderr } = await runCli(['verify', '-d', dataDirectory], { cwd })
  expect(stdout + stderr).toContain('body (shelf)')
  expect(code).toBe(1)
})

test('fetch needs no version 2 for a coding, and recording again with another client changes no file', async () => {
  const upstream = await serving(GZIP, gzipSync(TEXT))
  const { record, dataDirectory } = cassette()
  await record(textAt(upstream.url))
  const files = filesIn(dataDirectory)
  expect(recordingIn(dataDirectory).version).toBe(1)

  await nodeCassette(NODE_WAYS[0], dataDirectory).record((download) => download(upstream.url, OFFER))
  expect(filesIn(dataDirectory)).toEqual(files)
})

describe.each(WAYS)('through $name', (way) => {
  test('a recording of exact bytes is decoded', async () => {
    const upstream = await serving({ ...GZIP, etag: '"v1"' }, gzipSync(TEXT))
    const { replay, dataDirectory } = cassette(way)
    await nodeCassette(NODE_WAYS[0], dataDirectory).record((download) => download(upstream.url))
    expect(await replay(textAt(upstream.url))).toBe(TEXT)
  })

  test.each([
    ['never finished', gzipSync(TEXT, { finishFlush: zlib.constants.Z_SYNC_FLUSH })],
    ['cut in half', gzipSync(TEXT).subarray(0, 35)],
  ])('gzip that was %s is read as fetch reads it', async (_, bytes) => {
    const app = textAt((await serving(GZIP, bytes)).url)
    const { record, replay } = cassette(way)
    expect([await record(app), await replay(app)]).toEqual(Array(2).fill(await app(fetch)))
  })
})
