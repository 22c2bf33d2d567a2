// test/recordings/version-1 was recorded once, and must replay in every later release. Never record or format it again.
import { cpSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { post } from '../support/ways'
import { filesIn, ROOT, startEmbedded, temporaryFolder } from '../support/world'

const API = 'http://127.0.0.1:4010'
const RECORDINGS = join(ROOT, 'test/recordings/version-1')

function underOtherNames() {
  const copy = temporaryFolder()
  cpSync(RECORDINGS, copy, { recursive: true })
  for (const path of Object.keys(filesIn(copy)).filter((name) => name.endsWith('.json'))) {
    renameSync(join(copy, path), join(copy, path, '../renamed.json'))
  }
  return copy
}

test.each([
  ['as they are', () => RECORDINGS],
  ['by their requests alone', underOtherNames],
])('files of format version 1 replay %s', async (_, folder) => {
  const { fetch } = startEmbedded({ dataDirectory: folder(), frozen: true })
  const see = async (path, init?) => {
    const response = await fetch(API + path, init)
    return `${response.status} ${response.statusText} ${Buffer.from(await response.arrayBuffer()).toString('latin1')}`
  }
  const upload = new FormData()
  upload.set('file', new Blob([new Uint8Array([0, 255])]), 'a.bin')
  const inScope = { headers: { 'x-swetch-scope': 'Cart > polls' } }
  const login = {
    method: 'POST',
    headers: { authorization: 'dummy' },
    body: new URLSearchParams({ user: 'ada', password: 'dummy' }),
  }

  expect(await see('/users/1?a=1&b=2')).toBe('200 OK {"id":9007199254740993,"price":1.10,"name":"Zo\\u00eb"}')
  expect(await see('/spaced')).toBe('200 OK \xef\xbb\xbf{\r\n\t"a": [1, 2],\r\n\t"b": {}\r\n}\n')
  expect(await see('/text')).toBe('422 Bad Postcode one\r\ntwo\n')
  expect(await see('/image')).toBe('200 OK \0\x01\xff')
  expect(await see('/events')).toBe('200 OK event: a\ndata: {"n":1}\n\ndata: [DONE]\n\n')
  expect([await see('/poll', inScope), await see('/poll', inScope)]).toEqual(['200 OK 1', '200 OK 2'])
  expect(await see('/login', login)).toBe('200 OK {"access_token":"REDACTED"}')
  expect(await see('/graphql', post({ query: 'query User($id:ID){user(id:$id){name}}', variables: { id: 1 } }))).toBe(
    '201 Created ok',
  )
  expect(await see('/upload', { method: 'PUT', body: upload })).toBe('201 Created ok')
  expect((await fetch(`${API}/text`)).headers.get('link')).toBe('</a>, </b>')
  expect((await fetch(`${API}/size`, { method: 'HEAD' })).headers.get('content-length')).toBe('2')

  const reader = (await fetch(`${API}/open`)).body.getReader()
  expect(Buffer.from((await reader.read()).value).toString()).toBe('{"n":1}\n')
  await reader.cancel()
})

test('secrets that format version 1 masked in another way still lead to their files', async () => {
  const { fetch } = startEmbedded({
    dataDirectory: `${RECORDINGS}-secrets`,
    frozen: true,
    match: { url: '/price', credentials: true },
  })
  const body = Buffer.from(`\xff\0sk-${'0'.repeat(30)}\0`, 'latin1')

  expect(await (await fetch(`${API}/binary`, { method: 'POST', body })).text()).toBe('ok')
  expect(await (await fetch(`${API}/price?token=stETH`)).text()).toBe('ok')
})
