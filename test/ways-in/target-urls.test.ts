import { hash } from 'node:crypto'
import { get } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { filesIn, JSON_TYPE, startSwetch, startUpstream, temporaryFolder } from '../support/world'

/** Runs `check(own, api)` on a server that records, and then on one at another port that replays. */
async function inBothModes(handle, options, check) {
  const api = await startUpstream((response, call) => handle(response, api.url, call))
  const dataDirectory = temporaryFolder()
  const target = [`/api=${api.url}/v1`, '/auth=https://login.test']
  for (const mode of ['record', 'replay'])
    await check((await startSwetch({ dataDirectory, target, mode, ...options })).url, api)
  return { api, files: Object.values(filesIn(dataDirectory)).join() }
}

test('URLs in headers lead back to swetch, and names of other sites stay', async () => {
  const kept = {
    'timing-allow-origin': 'https://login.test',
    'x-docs': 'https://docs.test/teas',
    'x-note': 'http is fine',
  }
  const headersFor = (api) => ({
    link: [
      `<${api}/v1/teas?page=2&a=1,2>; title="a, <${api}/v1>"; rel="next", </v1/teas>; rel=first`,
      `<${api}/v1/teas{?q}>; rel=search, <https://eu.test/9>; rel="last", <http://www.w3.org/ns/ldp#Resource>; rel="type"`,
    ],
    'content-location': '/v1/teas.json',
    refresh: `5; URL='${api}/v1/later'`,
    'operation-location': 'https://jobs.test/1',
    'x-next': `${api}/v2/teas`,
    'x-sign-in': 'https://login.test/start',
    ...kept,
  })

  await inBothModes(
    (response, api) => response.writeHead(200, headersFor(api)).end(),
    {},
    async (own, { url: api }) =>
      expect(Object.fromEntries((await fetch(`${own}/api/teas`)).headers)).toMatchObject({
        link: [
          `<${own}/api/teas?page=2&a=1,2>; title="a, <${api}/v1>"; rel="next", <${own}/api/teas>; rel=first`,
          `<${own}/api/teas{?q}>; rel=search, <${own}/anonymous/https://eu.test/9>; rel="last", <http://www.w3.org/ns/ldp#Resource>; rel="type"`,
        ].join(', '),
        'content-location': `${own}/api/teas.json`,
        refresh: `5; URL='${own}/api/later'`,
        'operation-location': `${own}/anonymous/https://jobs.test/1`,
        'x-next': `${own}/${api}/v2/teas`,
        'x-sign-in': `${own}/auth/start`,
        ...kept,
      }),
  )
})

describe('rewriteBodyUrls', () => {
  const ON = { rewriteBodyUrls: true }

  test('is off by default', async () => {
    await inBothModes(
      (response, api) => response.writeHead(200, JSON_TYPE).end(`"${api}/v1/a"`),
      {},
      async (own, api) => expect(await (await fetch(`${own}/api`)).json()).toBe(`${api.url}/v1/a`),
    )
  })

  test("puts swetch's address in a body, with a length and a checksum that fit, and not in the file", async () => {
    const others = ['https://login.test.example/a', 'https://login.test:8443/a', 'https://login.testing', 'thé']
    const bodyFor = (base, auth, outside) =>
      `{"urls":${JSON.stringify([base, `${base}/a?b=1`, auth, outside, ...others])},"escaped":"${`${base}/c`.replaceAll('/', '\\/')}"}`

    const { api, files } = await inBothModes(
      (response, api) => {
        const body = bodyFor(`${api}/v1`, 'https://login.test', `${api}/v10`)
        response.writeHead(200, { ...JSON_TYPE, 'content-md5': hash('md5', body, 'base64') }).end(body)
      },
      ON,
      async (own, api) => {
        const response = await fetch(`${own}/api`)
        const expected = bodyFor(`${own}/api`, `${own}/auth`, `${own}/${api.url}/v10`)
        expect(await response.text()).toBe(expected)
        // A body that is slow to arrive while recording is streamed, and has neither.
        if (response.headers.get('x-swetch') !== 'hit') return
        expect(response.headers.get('content-length')).toBe(String(Buffer.byteLength(expected)))
        expect(response.headers.get('content-md5')).toBe(hash('md5', expected, 'base64'))
      },
    )
    expect(files).toContain(`${api.url}/v1/a?b=1`)
  })

  test('finds a URL that is split between pieces, and holds no event back', async () => {
    let goOn
    await inBothModes(
      async (response, api) => {
        response.writeHead(200, { 'content-type': 'text/event-stream' })
        for (const piece of [`data: ${api}/v1/a\n\ndata: ht`, `${api.slice(2)}/v`]) response.write(piece)
        await new Promise((resolve) => {
          goOn = resolve
        })
        response.end('1/b\n\n')
      },
      ON,
      async (own) => {
        let text = ''
        for await (const piece of (await fetch(`${own}/api`)).body.pipeThrough(new TextDecoderStream())) {
          text += piece
          if (text.includes('/a\n\n')) goOn()
        }
        expect(text).toBe(`data: ${own}/api/a\n\ndata: ${own}/api/b\n\n`)
      },
    )
  })

  test('reaches into a compressed body, and leaves a binary one alone', async () => {
    await inBothModes(
      (response, api, { url }) => {
        const type = url.endsWith('binary') ? 'application/octet-stream' : 'text/plain'
        response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(gzipSync(`${api}/v1/a`))
      },
      ON,
      async (own, api) => {
        const headers = { 'accept-encoding': 'gzip' }
        const textOf = async (path) =>
          String(gunzipSync(await buffer(await new Promise((resolve) => get(own + path, { headers }, resolve)))))
        expect(await textOf('/api/text')).toBe(`${own}/api/a`)
        expect(await textOf('/api/binary')).toBe(`${api.url}/v1/a`)
      },
    )
  })

  test("puts the upstream's address back where the app sends such a URL", async () => {
    const send = (own, base, outside) => [
      fetch(`${own}/api/json?of=${encodeURIComponent(`${base}/a`)}`, {
        method: 'POST',
        headers: { ...JSON_TYPE, destination: `${base}/b` },
        body: JSON.stringify([`${base}/c`, outside]),
      }),
      fetch(`${own}/api/form`, { method: 'POST', body: new URLSearchParams({ owner: `${base}/d` }) }),
    ]
    const { api } = await inBothModes(
      (response) => response.end(),
      ON,
      async (own, api) => {
        for (const response of await Promise.all(send(own, `${own}/api`, `${own}/${api.url}/v2`)))
          expect(response.status).toBe(200)
      },
    )

    const [form, json] = api.seen.toSorted((left, right) => left.url.localeCompare(right.url))
    expect(json.url).toBe(`/v1/json?of=${encodeURIComponent(`${api.url}/v1/a`)}`)
    expect(json.headers.destination).toBe(`${api.url}/v1/b`)
    expect(JSON.parse(json.body)).toEqual([`${api.url}/v1/c`, `${api.url}/v2`])
    expect(new URLSearchParams(String(form.body)).get('owner')).toBe(`${api.url}/v1/d`)
  })
})
