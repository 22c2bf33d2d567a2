import { once } from 'node:events'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { cassette, outcomeOf, post, WAYS } from '../support/ways'
import { captureWarnings, filesIn, startCli, startUpstream, temporaryFolder } from '../support/world'

const GZIP = { 'content-encoding': 'gzip' }
const big = 'x'.repeat(5000)

describe.each(WAYS)('through $name', (way) => {
  test.each([
    ['requestBody', post(big), (response) => response.end()],
    ['requestBody', { ...post('', GZIP), body: gzipSync(big) }, (response) => response.end()],
    ['responseBody', {}, (response) => response.end(big)],
    ['decompressedBody', {}, (response) => response.writeHead(200, GZIP).end(gzipSync(big))],
    ['headerSize', {}, (response) => response.writeHead(200, { big }).end()],
  ])('past limits.%s the request fails, naming the setting, and below it records', async (name, init, answer) => {
    const warnings = captureWarnings()
    const upstream = await startUpstream(answer)
    const { record, dataDirectory } = cassette(way)
    const app = (fetch) =>
      fetch(upstream.url, init)
        .then(async (response) => `${response.status} ${await response.text()}`)
        .catch(String)

    const seen = await record(app, { limits: { [name]: 2000 } })
    expect(seen).not.toMatch(/^200/)
    expect(seen + warnings).toContain(`limits.${name}`)
    expect(filesIn(dataDirectory)).toEqual({})
    expect(await record(app, { limits: { [name]: 6000 } })).toMatch(/^200/)
  })

  test('past limits.sequenceLength a repeat is refused', async () => {
    const warnings = captureWarnings()
    const upstream = await startUpstream((response) => response.writeHead(204).end())
    const app = async (fetch) => [await outcomeOf(fetch(upstream.url)), await outcomeOf(fetch(upstream.url))]

    expect(await cassette(way).record(app, { scope: 'poll', limits: { sequenceLength: 1 } })).toEqual([
      'recorded',
      'error',
    ])
    expect(warnings).toEqual([expect.stringContaining('limits.sequenceLength')])
  })
})

test('JSON deeper than limits.jsonDepth is matched as plain bytes, and still masked', async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const { record, replay, dataDirectory } = cassette(undefined, { limits: { jsonDepth: 2 } })
  const ask = (body) => (fetch) => outcomeOf(fetch(upstream.url, post(body)))

  await record(ask('[[{"password":"hunter2"}]]'))
  expect([await replay(ask('[[{"password":"dummy"}]]')), await replay(ask('[[ {"password":"dummy"}]]'))]).toEqual([
    'hit',
    'miss',
  ])
  expect(JSON.stringify(filesIn(dataDirectory))).not.toContain('hunter2')
})

test('with the default limits and a small heap, oversized requests are refused and the server goes on', async () => {
  const cli = startCli(['-p', '0'], { cwd: temporaryFolder(), env: { NODE_OPTIONS: '--max-old-space-size=64' } })
  const [, url] = await cli.printed(/listening on (\S+)/)
  const send = async (headers, body) => {
    const sending = request(`${url}/https://api.example.com/`, { method: 'POST', headers, agent: false }).on(
      'error',
      () => {},
    )
    sending.write(body)
    const [response] = await once(sending, 'response')
    const answer = `${response.statusCode} ${await text(response)}`
    sending.destroy()
    return answer
  }
  const sized = (body, headers = {}) => send({ 'content-length': body.length, ...headers }, body)
  const bomb = Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(10 << 20))))

  // Answered before any more of the body is sent.
  expect(await send({ 'content-length': 1e12 }, 'x')).toMatch(/^413[\s\S]*limits\.requestBody/)
  expect(await sized(bomb, GZIP)).toMatch(/^413[\s\S]*limits\.requestBody/)
  expect(await sized('x', { big: 'x'.repeat(300_000) })).toMatch(/^431[\s\S]*limits\.headerSize/)
  expect(await sized('['.repeat(2_000_000))).toMatch(/^404/)
})
