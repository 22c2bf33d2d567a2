import { hash } from 'node:crypto'
import { expect, test } from 'vitest'
import { cassette, outcomeOf, post } from '../support/ways'
import { captureWarnings, filesIn, startUpstream } from '../support/world'

const SECRET = 's3cr3tZr2Lx7Vn4Tb9Kd3Ws6Hm1P'
const XML = { 'content-type': 'text/xml' }

test('a miss names the value that differs in XML, and ignoreBody takes that name', async () => {
  captureWarnings()
  const upstream = await startUpstream((response) => response.end())
  const send = (time) => (fetch) => fetch(upstream.url, post(`<call><sent>${time}</sent><id>7</id></call>`, XML))
  const { record, replay } = cassette()

  await record(send('early'))
  expect(await replay(async (fetch) => (await send('late')(fetch)).text())).toContain('body.call.sent')

  const match = { ignoreBody: ['call.sent'] }
  expect(await replay((fetch) => outcomeOf(send('late')(fetch)), { match })).toBe('hit')
})

test.each([
  ['CDATA', (secret) => ['/', post(`<a><password><![CDATA[${secret}]]></password></a>`, XML)]],
  ['a typed wrapper', (secret) => ['/', post({ password: { S: secret } })]],
  ['a labelled value', (secret) => ['/', post({ value: secret, type: 'password' })]],
  ['a connection string', (secret) => ['/', post({ source: `host=db password=${secret} port=1` })]],
  ['a session header', (secret) => ['/', { headers: { 'x-shop-session': secret } }]],
  ["a webhook's path", (secret) => [`/webhooks/12345/${secret === SECRET ? secret : 'a1'.repeat(14)}`]],
  ['a body with a checksum', (secret) => ['/', post({ secret }, { 'x-amz-checksum-sha1': hash('sha1', secret) })]],
])('a secret in %s stays off the disk, and a dummy replays', async (_, requestFor) => {
  const upstream = await startUpstream((response) => response.end())
  const ask = (secret) => (fetch) => {
    const [path, init] = requestFor(secret)
    return outcomeOf(fetch(upstream.url + path, init))
  }
  const { record, replay, dataDirectory } = cassette()

  await record(ask(SECRET))
  expect(JSON.stringify(filesIn(dataDirectory))).not.toMatch(/s3cr3t|checksum/i)
  expect(await replay(ask('dummy'))).toBe('hit')
})

test('the checksum of a masked response fits what replay sends', async () => {
  const body = JSON.stringify({ password: SECRET })
  const upstream = await startUpstream((response) =>
    response.writeHead(200, { 'content-md5': hash('md5', body, 'base64') }).end(body),
  )
  const app = async (fetch) => {
    const response = await fetch(upstream.url)
    return [await response.text(), response.headers.get('content-md5')]
  }
  const { record, replay } = cassette()

  await record(app)
  const masked = body.replace(SECRET, 'REDACTED')
  expect(await replay(app)).toEqual([masked, hash('md5', masked, 'base64')])
})
