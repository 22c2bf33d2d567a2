import { createHash } from 'node:crypto'
import { getRequestHash } from 'swetch/server'
import { beforeEach, describe, expect, test } from 'vitest'
import { cassette, jsonAt, outcomeOf, post, textAt } from '../support/ways'
import { captureWarnings, filesIn, startUpstream } from '../support/world'

let upstream
let warnings
beforeEach(async () => {
  warnings = captureWarnings()
  upstream = await startUpstream((response, { count }) => response.end(`answer ${count}`))
})

const ask =
  ([path, init]) =>
  (fetch) =>
    outcomeOf(fetch(upstream.url + path, init))
const formOf = (fields) => {
  const body = new FormData()
  for (const [name, value] of Object.entries(fields)) body.set(name, value)
  return { method: 'POST', body }
}
const withoutTime = (resource, init) =>
  getRequestHash(resource, { ...init, body: init.body?.replace(/"at":\d+/, '"at":0') })

describe('a new rule applies to existing recordings', () => {
  test.each([
    ['ignoreQuery', { match: { ignoreQuery: ['utm_*'] } }, (n) => [`/?a=1&utm_x=${n}`]],
    [
      'ignoreRequestHeaders',
      { match: { ignoreRequestHeaders: ['X-Build'] } },
      (n) => ['/', { headers: { 'x-build': n } }],
    ],
    [
      'ignoreBody',
      { match: { ignoreBody: ['meta.sentAt', 'items.*.id'] } },
      (n) => ['/', post({ meta: { sentAt: n }, items: [{ id: n, a: 1 }] })],
    ],
    [
      'ignoreBody in a form',
      { match: { ignoreBody: ['meta.at'] } },
      (n) => ['/', { method: 'POST', body: new URLSearchParams({ 'meta[at]': n, a: '1' }) }],
    ],
    ['ignoreBody in multipart', { match: { ignoreBody: ['at'] } }, (n) => ['/', formOf({ at: n, a: '1' })]],
    [
      'ignoreBody in GraphQL over GET',
      { match: { ignoreBody: ['variables.at'] } },
      (n) => [`/?query={a}&variables={"at":${n}}`],
    ],
    [
      'rewriteUrl',
      { match: { rewriteUrl: (url) => url.replace(/orders\/\d+/, 'orders/id') } },
      (n) => [`/orders/${n}/items`],
    ],
    [
      'rewriteUrl as data',
      { match: [{ url: '/orders', rewriteUrl: { from: /\d+$/, to: 'id' } }] },
      (n) => [`/orders/${n}`],
    ],
    ['secrets.mask', { secrets: { mask: ['pin'] } }, (n) => ['/', post({ pin: n })]],
    ['getRequestHash', { getRequestHash: withoutTime }, (n) => ['/', post({ at: n })]],
    [
      'a getRequestHash that moves paths',
      { getRequestHash: async (url) => url.replace(/\d+$/, '') },
      (n) => [`/orders/${n}`],
    ],
  ])('%s', async (_, options, requestFor) => {
    const { record, replay, dataDirectory } = cassette()
    await record(ask(requestFor(1)))
    const files = filesIn(dataDirectory)

    expect(await replay(ask(requestFor(2)))).toBe('miss')
    expect(await replay(ask(requestFor(2)), options)).toBe('hit')
    expect(filesIn(dataDirectory)).toEqual(files)

    await record(ask(requestFor(3)), options)
    expect(Object.keys(filesIn(dataDirectory))).toEqual(Object.keys(files))
  })

  test('staging stands in for production', async () => {
    const { record, replay } = cassette()
    await record(ask(['/users']))
    const match = { rewriteUrl: { from: upstream.url, to: 'https://api.example.com' } }
    expect(await replay(textAt('https://api.example.com/users'), { match })).toBe('answer 1')
  })

  test('of two files that now share a key, the same one is chosen each time, with a warning', async () => {
    const { record, replay, dataDirectory } = cassette()
    for (const n of [1, 2]) await record(ask([`/?t=${n}`]))
    const [first, second] = Object.entries(filesIn(dataDirectory))

    for (const n of [1, 2, 3]) {
      expect(first[1]).toContain(await replay(textAt(`${upstream.url}/?t=${n}`), { match: { ignoreQuery: ['t'] } }))
    }
    expect(warnings[0]).toMatch(new RegExp(`${first[0]} and .*${second[0]} have the same key`))
  })
})

test('a rule with a `url` leaves other requests alone', async () => {
  const { record, replay } = cassette(undefined, { match: { url: '127.0.0.1/search', ignoreQuery: ['t'] } })
  for (const path of ['/search/all', '/searches']) await record(ask([`${path}?t=1`]))
  expect([await replay(ask(['/search/all?t=2'])), await replay(ask(['/searches?t=2']))]).toEqual(['hit', 'miss'])
})

test('a hash that looks only at the body never serves another path', async () => {
  const { record, replay } = cassette(undefined, { getRequestHash: (_, init) => init.body })
  for (const path of ['/users', '/Users']) await record(ask([path, post('{}')]))

  expect(await replay(textAt(`${upstream.url}/users`, post('{}')))).toBe('answer 1')
  expect(await replay(ask(['/orders', post('{}')]))).toBe('miss')
})

test('a hook that wraps the default hash respects secrets.keep', async () => {
  const { record, replay } = cassette(undefined, {
    getRequestHash: async (...request) => getRequestHash(...request),
    secrets: { keep: ['token'] },
  })
  await record(ask(['/?token=one']))
  expect([await replay(ask(['/?token=one'])), await replay(ask(['/?token=two']))]).toEqual(['hit', 'miss'])
})

test('match.credentials tells users apart without saving their secrets', async () => {
  const { record, replay, dataDirectory } = cassette(undefined, { match: { credentials: ['Authorization'] } })
  const as = (user) => ['/me', { headers: { authorization: `Bearer ${user}` } }]
  for (const user of ['ada-token', 'bob-token']) await record(ask(as(user)))

  expect(await replay(textAt(`${upstream.url}/me`, as('ada-token')[1]))).toBe('answer 1')
  expect(await replay(ask(as('eve-token')))).toBe('miss')
  expect(JSON.stringify(filesIn(dataDirectory))).not.toContain('-token')
})

test.each([
  ['a plain token', (user) => `token-of-${user}-0123456789`],
  ['a JWT', (user) => `eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.token-of-${user}-0123456789`],
])('with match.credentials, users who sign in and get %s replay apart', async (_, tokenOf) => {
  const api = await startUpstream((response, { url, headers }) =>
    response.end(
      url.startsWith('/login')
        ? JSON.stringify({ access_token: tokenOf(url.slice(-3)) })
        : /of-(\w+)/.exec(headers.authorization)[1],
    ),
  )
  const app = async (fetch) => {
    const names = []
    for (const user of ['ada', 'bob']) {
      const { access_token: token } = await jsonAt(`${api.url}/login/${user}`)(fetch)
      names.push(
        await textAt(`${api.url}/me/${token}`, { headers: { authorization: `Bearer ${token}`, 'x-api-key': token } })(
          fetch,
        ),
      )
    }
    return names
  }
  const { record, replay, dataDirectory } = cassette(undefined, { match: { credentials: ['authorization'] } })

  expect([await record(app), await replay(app)]).toEqual(Array(2).fill(['ada', 'bob']))
  expect(JSON.stringify(filesIn(dataDirectory))).not.toContain('token-of')
})

describe('a miss', () => {
  const missOf = async (replay, [path, init], options?) =>
    (await replay(jsonAt(upstream.url + path, init), options)).errors[0]

  test('names the request, the nearest file and only what differs, and is logged', async () => {
    const { record, replay, dataDirectory } = cassette()
    const user = (id) => [
      '/graphql',
      post({ query: 'query User($id: ID) { user(id: $id) { name } }', variables: { id, locale: 'en' } }),
    ]
    await record(ask(['/graphql', post({ query: 'query Posts { posts }' })]))
    await record(ask(user(1)))
    const file = Object.keys(filesIn(dataDirectory)).find((path) => path.includes('/user-'))

    const { message } = await missOf(replay, user(2))
    expect(message.split('\n')).toEqual([
      `No recording for POST ${upstream.url}/graphql (GraphQL User).`,
      `Nearest: ${dataDirectory}/${file}`,
      '  body.variables.id: recorded 1, requested 2',
      'To record it, run the app with SWETCH_RECORD=1, or start the server with `swetch --record`.',
    ])
    expect(warnings).toEqual([`swetch: ${message}`])
  })

  // A digest could be that of content, and an old time could be a fixed one, so nothing shows these to be fresh.
  const digestOf = (text) => createHash('md5').update(`digest ${text}`).digest('hex')
  test.each([
    ['a timestamp', (n) => [`/?since=176620000000${n}`], "match: { fresh: ['query.since'] }"],
    [
      'a date',
      (n) => ['/', post({ meta: { sentAt: `2026-12-20T10:00:0${n}.000Z` } })],
      "match: { fresh: ['body.meta.sentAt'] }",
    ],
    [
      'ids in a list',
      (n) => ['/', post({ items: [1, 2].map((item) => ({ id: digestOf([n, item]), n: 1 })) })],
      "match: { fresh: ['body.items.*.id'] }",
    ],
    ['a header', (n) => ['/', { headers: { 'x-visit': digestOf(n) } }], "match: { fresh: ['header.x-visit'] }"],
    [
      'an id in the path',
      (n) => [`/carts/${digestOf(n)}/items`],
      "match: { url: '/carts/:id/items', fresh: ['path.2'] }",
    ],
  ])('over %s gives a setting that, pasted, makes it a hit', async (_, requestFor, setting) => {
    const { record, replay } = cassette()
    await record(ask(requestFor(1)))

    const { match, message } = await missOf(replay, requestFor(2))
    expect(match).toEqual(setting)
    expect(message).toContain(match)
    expect(await replay(ask(requestFor(3)), new Function(`return { ${match} }`)())).toBe('hit')
  })

  test('finds the nearest path, and shows no secret and no control character', async () => {
    const { record, replay } = cassette()
    for (const path of ['/orders/1', '/users/1']) await record(ask([path]))

    const miss = await missOf(replay, ['/users/2?api_key=hunter2', post({ password: 'hunter2', '\u001b[2J': 1 })])
    expect(miss.nearest.file).toContain('/users/1/')
    expect(JSON.stringify([miss, warnings])).not.toContain('hunter2')
    expect(warnings[0]).not.toContain('\u001b')
  })
})
