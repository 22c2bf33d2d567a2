import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { outcomeOf, post } from '../support/ways'
import { captureWarnings, startEmbedded, temporaryFolder } from '../support/world'

const API = 'https://api.example.com'

function start() {
  captureWarnings()
  return startEmbedded({ dataDirectory: temporaryFolder() })
}
const urlOf = (path) => (path.startsWith('/') ? API + path : path)
const graphql = (name, variables) => ({ query: `query ${name} { a }`, variables })
const upload = (title) => {
  const body = new FormData()
  body.set('title', title)
  body.set('file', new Blob(['text']), 'a.txt')
  return { method: 'POST', body }
}

test.each([
  ['a path on any host', '/users', ['http://other.test:81/users?page=2'], ['/users/1']],
  ['a method', 'post /users', ['/users', { method: 'POST' }], ['/users']],
  ['a method alone', 'DELETE', ['/a/b', { method: 'DELETE' }], ['/a/b']],
  [
    'a full URL, as fetch spells it',
    'https://API.example.com:443/a/../b c/é',
    ['/b%20c/%c3%a9'],
    ['http://api.example.com/b c/é'],
  ],
  ['an international host', 'https://bücher.example/', ['https://bücher.example'], ['https://bucher.example']],
  ['a port', 'http://localhost:3000/a', ['http://localhost:3000/a'], ['http://localhost:3001/a']],
  ['a param', '/users/:id', ['/users/7'], ['/users/7/posts']],
  ['a colon in mid-segment', '/models/x:generate', ['/models/x:generate'], ['/models/x:count']],
  ['characters that patterns use', '/a+b(1).json', ['/a+b(1).json'], ['/aab1.json']],
  ['wildcards', 'https://*.example.com/v1/*', ['/v1/a/b'], ['https://example.org/x.example.com/v1/a']],
  ['a leading wildcard', '*/graphql', ['/v2/graphql'], ['/graphql/x']],
  ['query pairs', '/search?q=a+b&debug', ['/search?debug=1&x=2&q=a%20b'], ['/search?q=a+b']],
  ['a RegExp with state', /\/users\/\d+$/g, ['/users/7'], ['/users/me']],
  ['a function', ({ body }) => body?.n > 1, ['/', post({ n: 2 })], ['/', post({ n: 1 })]],
  ['a host', { host: '*.example.com' }, ['http://a.example.com:81/'], ['https://example.com/']],
  ['a list of methods', { method: ['put', 'PATCH'] }, ['/', { method: 'PUT' }], ['/']],
  ['query values', { query: { page: 2, tag: ['a', 'b'] } }, ['/?page=2&tag=a&tag=b'], ['/?page=2&tag=b&tag=a']],
  [
    'a header pattern',
    { headers: { Authorization: /^Bearer r/ } },
    ['/', { headers: { authorization: 'Bearer real' } }],
    ['/'],
  ],
  [
    'a pattern as data',
    { headers: { a: { pattern: '^X', flags: 'i' } } },
    ['/', { headers: { a: 'xy' } }],
    ['/', { headers: { a: 'yx' } }],
  ],
  [
    'any and no header',
    { headers: { a: true, b: false } },
    ['/', { headers: { a: '' } }],
    ['/', { headers: { a: '1', b: '1' } }],
  ],
  [
    'part of the JSON',
    { body: { a: { b: [1] } } },
    ['/', post({ a: { b: [1], c: 2 }, d: 3 })],
    ['/', post({ a: { b: [1, 2] } })],
  ],
  ['the exact JSON', { exactBody: { a: 1, b: 2 } }, ['/', post('{"b":2, "a":1}')], ['/', post({ a: 1, b: 2, c: 3 })]],
  [
    'an asymmetric matcher',
    { body: { id: expect.any(Number) }, headers: { 'content-type': expect.stringContaining('json') } },
    ['/', post({ id: 1 })],
    ['/', post({ id: '1' })],
  ],
  [
    'compressed JSON',
    { body: { a: 1 } },
    ['/', { ...post('', { 'content-encoding': 'gzip' }), body: gzipSync('{"a":1}') }],
    ['/', post({})],
  ],
  [
    'a form',
    { body: { a: 'x y' } },
    ['/', { method: 'POST', body: new URLSearchParams({ a: 'x y' }) }],
    ['/', post('a')],
  ],
  ['multipart', { body: { title: 'one', file: { filename: 'a.txt' } } }, ['/', upload('one')], ['/', upload('two')]],
  [
    'a form, given as URLSearchParams',
    { body: new URLSearchParams({ a: '1' }) },
    ['/', { method: 'POST', body: new URLSearchParams('a=1&b=2') }],
    ['/', post({ a: '2' })],
  ],
  ['text', { body: 'hello' }, ['/', post('hello')], ['/', post('hello!')]],
  ['any body', { body: true }, ['/', post('x')], ['/', { method: 'POST' }]],
  [
    'a GraphQL call',
    { operation: 'User', variables: { id: 1 } },
    ['/', post(graphql('User', { id: 1, x: 2 }))],
    ['/', post([graphql('User', { id: 2 }), graphql('Post', { id: 1 })])],
  ],
  [
    'GraphQL over GET',
    { operation: 'User', variables: { id: 1 } },
    ['/?query=query User{a}&variables={"id":1}'],
    ['/?query=query Post{a}'],
  ],
])('a stub matches %s', async (_, matcher, fitting, other) => {
  const api = start()
  api.stub(matcher, 200)
  const outcomes = []
  for (const [path, init] of [fitting, fitting, other]) outcomes.push(await outcomeOf(api.fetch(urlOf(path), init)))

  expect(outcomes).toEqual(['stub', 'stub', 'miss'])
  expect(api.calls(matcher)).toHaveLength(2)
})

test('params are decoded, for names, wildcards and named groups', async () => {
  const api = start()
  for (const matcher of ['/a/:name.:type/*', /\/b\/(?<name>.+)/]) api.stub(matcher, ({ params }) => ({ json: params }))

  expect(await (await api.fetch(`${API}/a/x%2Fy+é.json/c/d`)).json()).toEqual({ name: 'x/y+é', type: 'json', 0: 'c/d' })
  expect(await (await api.fetch(`${API}/b/x%20y`)).json()).toEqual({ name: 'x y' })
})

test('the latest stub wins, unless priority says otherwise, until it is used up or removed', async () => {
  const api = start()
  api.stub('/a', 201)
  api.stub('/a', 202, { priority: 1, times: 1 })
  const latest = api.stub('/a', 203)
  const status = async () => (await api.fetch(`${API}/a`)).status

  expect([await status(), await status()]).toEqual([202, 203])
  latest.remove()
  expect(await status()).toBe(201)
})

test('a definition is plain data, which no use changes', async () => {
  const shared = Object.freeze({ match: 'GET /a', reply: Object.freeze([201, 202]), times: 2 })
  for (const api of [start(), start()]) {
    api.stub(shared)
    expect((await api.fetch(`${API}/a`)).status).toBe(201)
  }
})

test('a miss names the stubs that nearly fit, and no value', async () => {
  const api = start()
  api.stub({ url: '/pay', headers: { 'x-api-key': 'hunter2' } }, 200, { name: 'signed' })
  api.stub('/pay', 200, { times: 1 })
  await api.fetch(`${API}/pay`)

  const { message } = (await (await api.fetch(`${API}/pay`)).json()).errors[0]
  expect(message).toContain(
    'The stub "/pay" fits, but has had its 1 of 1 calls.\nThe stub "signed" fits the URL, but not the header.x-api-key.',
  )
  expect(message).not.toContain('hunter2')
})

describe('a bad stub throws where it is declared', () => {
  test.each(
    [
      [['users', 200], '"match" must be a full URL, or a path'],
      [[7, 200], '"match" must be a string, a RegExp'],
      [[{ path: '/a' }, 200], '"match.path" is unknown. Use method, url'],
      [[{ headers: { a: undefined } }, 200], '"match.headers.a" must be a value'],
      [[{ url: { pattern: '(' } }, 200], '"match.url.pattern" is no valid pattern'],
      [['/a'], '"reply" is missing'],
      [['/a', 99], '"reply" must be a whole number from 200 to 999'],
      [['/a', 'text'], '"reply" must be a status, an object such as { json }'],
      [['/a', { name: 'Ada' }], '"reply.name" is unknown'],
      [['/a', []], 'must not be an empty list'],
      [['/a', [200, { json: 1, body: 'x' }]], '"reply.1.body" cannot stand beside "json"'],
      [['/a', { body: { a: 1 } }], 'For JSON, use "json"'],
      [['/a', { json: 1n }], 'cannot be written as JSON'],
      [['/a', { headers: { a: 'x\r\nb: y' } }], '"reply.headers.a" must be a header name, with one line'],
      [['/a', { file: 'no/such.json' }], 'no/such.json, which is no file'],
      [['/a', { error: 'boom' }], 'must be one of reset, hang, cut-off'],
      [['/a', 200, { times: 0 }], '"times" must be a whole number of 1 or more'],
      [['/a', 200, { once: true }], '"options.once" is unknown'],
    ].map(([args, message]) => ({ args, message })),
  )('$message', ({ args, message }) => {
    const api = start()
    expect(() => api.stub(...args)).toThrow(message)
    expect(api.stubs()).toEqual([])
  })
})
