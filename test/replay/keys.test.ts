import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { getRequestHash } from 'swetch/server'
import { describe, expect, test } from 'vitest'
import { post } from '../support/ways'

const API = 'https://api.example.com'
const at = (path, init?) => getRequestHash(API + path, init)
const withHeaders = (headers) => at('/', { headers })
const sent = (value, headers?) => at('/', post(value, headers))
const form = (body) => sent(body, { 'content-type': 'application/x-www-form-urlencoded' })
const multipart = (boundary, ...fields) =>
  sent(
    `${fields.map(([name, value]) => `--${boundary}\r\nContent-Disposition: form-data; name=${name}\r\n\r\n${value}\r\n`).join('')}--${boundary}--\r\n`,
    { 'content-type': `multipart/form-data; boundary=${boundary}` },
  )
const persisted = (sha256Hash, more = {}) => ({
  operationName: 'A',
  extensions: { persistedQuery: { version: 1, sha256Hash }, ...more },
})
const overGet = (query) => at(`/?query=${encodeURIComponent(query)}&variables=${encodeURIComponent('{}')}`)

describe('the key', () => {
  test.each([
    ['string escapes', sent('{"a":"\\u00e9\\/"}'), sent('{"a":"é/"}')],
    ['form order and encoding', form('a=x+y&b=%7e'), form('b=~&a=x%20y')],
    ['path encoding', at('/%7Euser/%c3%a9/a%3Ab'), at('/~user/é/a:b')],
    ['host case and default port', getRequestHash('https://API.example.com:443'), at('/')],
    ['an empty query', at('/a?'), at('/a')],
    ['boundaries and part order', multipart('one', ['a', 1], ['b', 2]), multipart('two', ['b', 2], ['a', 1])],
    [
      'compression',
      at('/', { ...post('', { 'content-encoding': 'gzip' }), body: gzipSync('{"a":1}') }),
      sent({ a: 1 }),
    ],
    ['charset', sent({}, { 'content-type': 'Application/JSON; charset=UTF-8' }), sent({})],
    ['a type with no body', withHeaders({ 'content-type': 'application/json' }), at('/')],
    [
      'GraphQL comments and commas',
      sent({ query: '# hi\nquery { a, b }', variables: {} }),
      sent({ query: '{a b}', operationName: null }),
    ],
    [
      'the order of fragments',
      sent({ query: '{...A ...B} fragment A on Q {a} fragment B on Q {b}' }),
      sent({ query: 'fragment B on Q {b} {...A ...B} fragment A on Q {a}' }),
    ],
    ['a token in a path', at(`/bot123456:${'a'.repeat(35)}/getMe`), at(`/bot654321:${'b'.repeat(35)}/getMe`)],
    ['GraphQL over GET', overGet('query A { a }'), overGet('query A{\n a\n}')],
    [
      'GraphQL batches',
      sent([{ query: '{ a }' }]),
      sent([{ query: '{a}', extensions: { clientLibrary: { version: '4' } } }]),
    ],
    ['the client of a persisted query', sent(persisted('ab', { clientLibrary: {} })), sent(persisted('ab'))],
    [
      'the Accept of axios',
      withHeaders({ accept: 'application/json, text/plain, */*' }),
      withHeaders({ accept: '*/*' }),
    ],
    [
      'the language of a browser',
      withHeaders({ 'user-agent': 'Mozilla/5.0', 'accept-language': 'de-CH,de;q=0.9' }),
      at('/'),
    ],
    [
      'telemetry',
      withHeaders({
        'x-stainless-os': 'a',
        'Idempotency-Key': 'b',
        'x-amz-date': 'c',
        'sec-ch-ua': 'd',
        'x-correlation-id': 'e',
      }),
      at('/'),
    ],
    ['ordinary cookies', withHeaders({ cookie: 'theme=dark; _ga=1; _hjSession_1=2' }), at('/')],
    [
      'the scheme of a credential',
      withHeaders({ authorization: 'token a' }),
      withHeaders({ authorization: 'Bearer b' }),
    ],
    ['a secret in a query', at('/?apiKey=one'), at('/?apiKey=two')],
    [
      'a secret in a GraphQL argument',
      sent({ query: '{ a(password: "one") }' }),
      sent({ query: '{ a(password: "two") }' }),
    ],
    ['a signed URL', at('/?X-Amz-Date=1&X-Amz-Signature=a'), at('/?X-Amz-Date=2&X-Amz-Signature=b')],
  ])('ignores %s', (_, left, right) => expect(left).toBe(right))

  test.each([
    ['an escaped slash', at('/a%2Fb'), at('/a/b')],
    ['a doubly escaped slash', at('/a%252Fb'), at('/a%2Fb')],
    ['a trailing slash', at('/a/'), at('/a')],
    ['the case of a path', at('/A'), at('/a')],
    ['the scheme', getRequestHash('http://api.example.com/'), at('/')],
    ['the order of a repeated name', at('/?a=1&a=2'), at('/?a=2&a=1')],
    ['an escaped separator', at('/?a=1%26b=2'), at('/?a=1&b=2')],
    ['an escaped plus', at('/?a=%2B'), at('/?a=+')],
    ['bytes that are not UTF-8', at('/?a=%FF'), at('/?a=%FE')],
    ['the last digit of a fraction', sent('[0.10000000000000000001]'), sent('[0.10000000000000000002]')],
    ['a number from its string', sent({ a: 1 }), sent({ a: '1' })],
    ['a repeated JSON name', sent('{"a":1,"a":2}'), sent('{"a":2}')],
    ['spaces in a search text', sent({ query: 'query  text' }), sent({ query: 'query text' })],
    ['spaces in a GraphQL string', sent({ query: '{ a(b: "x  y") }' }), sent({ query: '{ a(b: "x y") }' })],
    ['the order of a batch', sent([{ query: '{a}' }, { query: '{b}' }]), sent([{ query: '{b}' }, { query: '{a}' }])],
    ['persisted queries', sent(persisted('ab')), sent(persisted('cd'))],
    ['a chosen Accept', withHeaders({ accept: 'text/csv' }), at('/')],
    ['a chosen language', withHeaders({ 'accept-language': 'de' }), withHeaders({ 'accept-language': 'fr' })],
    ['a credential cookie from none', withHeaders({ cookie: 'connect.sid=1' }), at('/')],
    ['a secret from an empty one', sent({ password: 'x' }), sent({ password: '' })],
    ['page tokens', at('/?pageToken=abcdefghijklmnop1'), at('/?pageToken=abcdefghijklmnop2')],
    ['continuation tokens', sent({ NextToken: 'a1' }), sent({ NextToken: 'a2' })],
    ['token counts', sent({ max_tokens: 1 }), sent({ max_tokens: 2 })],
    ['flags about secrets', at('/?has_password=yes&auth=true'), at('/?has_password=no&auth=true')],
    ['a flag named like a secret', at('/?auth=true'), at('/?auth=false')],
    ['a small id named like a secret', at('/?session_key=9158'), at('/?session_key=9159')],
    ['a signature that is data', at('/?hex_signature=0xa9059cbb'), at('/?hex_signature=0x095ea7b3')],
    [
      'keys that are data',
      at('/?key=users/1', { headers: { 'x-partition-key': 'a' } }),
      at('/?key=users/1', { headers: { 'x-partition-key': 'b' } }),
    ],
    ['lower-case tickers', at('/?token=usdc'), at('/?token=weth')],
    ['an escaped plus in a path', at('/a%2Bb'), at('/a+b')],
    ['a request that says it is Ajax', withHeaders({ 'x-requested-with': 'XMLHttpRequest' }), at('/')],
    ['the id of a pull request', withHeaders({ 'x-pull-request-id': '1' }), withHeaders({ 'x-pull-request-id': '2' })],
    ['test cards', form('token=tok_visa'), form('token=tok_chargeDeclined')],
    ['tickers', at('/?token=ETH'), at('/?token=BTC')],
  ])('tells apart %s', (_, left, right) => expect(left).not.toBe(right))
})

test('a body too large to hold as a tree is keyed by the same rules', () => {
  const items = (item, last) => `[${`${item},`.repeat(50_000)}${last}]`
  const key = sent(items('{"a":1,"b":[2]}', 1))

  expect(sent(items('{ "b":[2], "a":1 }', 1))).toBe(key)
  expect(sent(items('{"a":1,"b":[2]}', 2))).not.toBe(key)
  expect(sent(items('{"a":1,"b":[2]}', 1).replace('2', '3'))).not.toBe(key)

  const text = 'x'.repeat(17 << 20)
  expect(sent({ a: 1, text })).toBe(sent({ text, a: 1 }))
})

const SEEDED = { seed: 20_261_220, numRuns: 300 }
// Short, so that none is by chance the name of a secret.
const name = fc.stringMatching(/^[a-é0-9 &=]{1,2}$/)
const { value: jsonValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.integer(),
    fc.boolean(),
    fc.string({ unit: 'binary', maxLength: 5 }),
    fc.array(tie('value')),
    fc.dictionary(name, tie('value')),
  ),
}))
const reorder = (value, compare) => {
  if (Array.isArray(value)) return `[ ${value.map((item) => reorder(item, compare)).join(' ,')}]`
  if (typeof value !== 'object') return JSON.stringify(value)
  const members = Object.keys(value)
    .sort(compare)
    .map((key) => `${JSON.stringify(key)} :\n${reorder(value[key], compare)}`)
  return `{${members.join(',\t')}}`
}
const ascending = (left, right) => (left < right ? -1 : 1)

describe('for any request', () => {
  test('the order and spacing of JSON make no difference', () => {
    const property = (value) =>
      expect(sent(reorder([value], (left, right) => ascending(right, left)))).toBe(sent([value]))
    fc.assert(
      fc.property(jsonValue, (value) => void property(value)),
      SEEDED,
    )
  })

  test('two JSON bodies share a key only when they are equal', () => {
    const small = fc.array(fc.oneof(fc.constantFrom(0, 1, '0', '', [], {}, [0], { a: 0 }, { 0: 0 }), jsonValue), {
      maxLength: 2,
    })
    const property = fc.property(small, small, (left, right) => {
      expect(sent(left) === sent(right)).toBe(reorder(left, ascending) === reorder(right, ascending))
    })
    fc.assert(property, { ...SEEDED, numRuns: 1000 })
  })

  test('the order and encoding of a query make no difference, and any changed value does', () => {
    const fields = fc.uniqueArray(fc.tuple(name, fc.string({ unit: 'grapheme', maxLength: 4 })), {
      selector: ([key]) => key,
      minLength: 1,
    })
    const escapeAll = (text) => Buffer.from(text).toString('hex').replace(/../g, '%$&')
    const property = fc.property(fields, (pairs) => {
      const key = at(`/?${new URLSearchParams(pairs)}`)
      expect(
        at(
          `/?${pairs
            .toReversed()
            .map((pair) => pair.map(escapeAll).join('='))
            .join('&')}`,
        ),
      ).toBe(key)
      expect(at(`/?${new URLSearchParams(pairs.with(0, [pairs[0][0], `${pairs[0][1]}x`]))}`)).not.toBe(key)
    })
    fc.assert(property, SEEDED)
  })

  test('any changed byte of a body makes a difference', () => {
    const property = fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(), (body, index) => {
      const other = body.with(index % body.length, body[index % body.length] ^ 0x40)
      expect(at('/', { method: 'PUT', body })).not.toBe(at('/', { method: 'PUT', body: other }))
    })
    fc.assert(property, SEEDED)
  })
})

test('a file has its usual name in a process where a polyfill has added to Object', () => {
  Object.assign(Object, { polyfilled() {} })
  try {
    expect(getRequestHash('https://api.example.com/teas?kind=green')).toBe('get-5b94cf4162eac76f')
  } finally {
    Reflect.deleteProperty(Object, 'polyfilled')
  }
})
