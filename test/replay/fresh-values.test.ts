import { createHash, randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { cassette, jsonAt, outcomeOf, post, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, sendJson, startUpstream } from '../support/world'

const ORDERED = { repeats: 'ordered' }
const DAY = 86_400_000

/** Says back what it was sent, as JSON and in a header. */
const startEcho = () =>
  startUpstream((response, { url, headers, body }) =>
    sendJson(response, { url, visit: headers['x-visit'], body: String(body) }, 200, { location: `/seen${url}` }),
  )

const withBody = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body })

describe.each(WAYS)('through $name', (way) => {
  test.each([
    ['a path', (id) => [`/orders/${id}`]],
    ['a percent-encoded query', (id) => [`/?next=${encodeURIComponent(`/orders/${id}?a=b`)}`]],
    ['a header', (id) => ['/', { headers: { 'x-visit': id } }]],
    ['JSON, within a longer string', (id) => ['/', post({ order: { name: `order-${id}-draft` } })]],
    ['a form', (id) => ['/', withBody('application/x-www-form-urlencoded', `a=1&id=${id}`)]],
    ['XML', (id) => ['/', withBody('text/xml', `<order id="${id}"><of>urn:uuid:${id}</of></order>`)]],
    ['plain text', (id) => ['/', withBody('text/plain', `order ${id}, please`)]],
  ])('a random id in %s comes back', async (_, requestFor) => {
    const upstream = await startEcho()
    const { record, replay, live } = cassette(way)
    const app = (id) => async (fetch) => {
      const [path, init] = requestFor(id)
      const response = await fetch(upstream.url + path, init)
      return [await response.json(), response.headers.get('location')]
    }
    await record(app(randomUUID()))

    const id = randomUUID()
    expect(await replay(app(id))).toEqual(await live(app(id)))
  })
})

test('each new id is paired with one recorded id, and leads to its own later answers', async () => {
  const notes = new Map()
  const upstream = await startUpstream((response, { method, url, body }) => {
    if (method === 'PUT') notes.set(url.slice(1), String(body))
    sendJson(response, url === '/' ? [...notes.keys()] : notes.get(url.slice(1)))
  })
  const app = (readsBackwards) => async (fetch) => {
    const ids = [randomUUID(), randomUUID()]
    for (const [index, id] of ids.entries())
      await fetch(`${upstream.url}/${id}`, { method: 'PUT', body: `note ${index}` })
    const texts = []
    for (const id of readsBackwards ? ids.toReversed() : ids) texts.push(await jsonAt(`${upstream.url}/${id}`)(fetch))
    expect(await jsonAt(upstream.url)(fetch)).toEqual(ids)
    return texts
  }
  const { record, replay } = cassette(undefined, ORDERED)
  await record(app(false))

  expect(await replay(app(true))).toEqual(['note 1', 'note 0'])
})

test('a time window moves with the clock, and another window misses', async () => {
  captureWarnings()
  const upstream = await startEcho()
  const since = (days) => (fetch) =>
    outcomeOf(fetch(`${upstream.url}/?since=${new Date(Date.now() - days * DAY).toISOString()}`))
  const { record, replay } = cassette()
  await record(since(7))

  expect([await replay(since(7)), await replay(since(30)), await replay(since(0))]).toEqual(['hit', 'miss', 'miss'])
})

test('an id that the API gave, a fixed date and a digest of content miss when they change', async () => {
  captureWarnings()
  const given = randomUUID()
  const upstream = await startUpstream((response) => sendJson(response, { id: given }))
  const ask = (path) => (fetch) => outcomeOf(fetch(upstream.url + path))
  const digestOf = (text) => createHash('sha256').update(text).digest('hex')
  const { record, replay } = cassette(undefined, ORDERED)
  await record(async (fetch) => {
    for (const path of ['/first', `/items/${given}`, '/days/2020-02-02T00:00:00Z', `/blobs/${digestOf('a')}`])
      await ask(path)(fetch)
  })

  for (const path of [`/items/${randomUUID()}`, '/days/2020-02-03T00:00:00Z', `/blobs/${digestOf('b')}`])
    expect(await replay(ask(path)), path).toBe('miss')
})

test('recording again changes no file where only fresh values differ', async () => {
  const upstream = await startEcho()
  const app = async (fetch) => {
    const id = randomUUID()
    await textAt(`${upstream.url}/orders`, post({ id, at: new Date().toISOString() }))(fetch)
    await textAt(`${upstream.url}/orders/${id}`)(fetch)
  }
  const { record, dataDirectory } = cassette(undefined, ORDERED)
  const withoutDelays = () => JSON.stringify(filesIn(dataDirectory)).replace(/ *\\"delay\\": \d+,\\n/g, '')
  await record(app)
  const before = withoutDelays()
  await record(app)

  expect(withoutDelays()).toBe(before)
  expect(Object.keys(filesIn(dataDirectory))).toHaveLength(2)
})

test('match.fresh makes one history of existing files in their order, and false turns fresh values off', async () => {
  captureWarnings()
  const upstream = await startUpstream((response, { body, count }) =>
    sendJson(response, { count, ...JSON.parse(body) }),
  )
  const send = (id) => jsonAt(upstream.url, post({ id }))
  const digestOf = (text) => createHash('md5').update(text).digest('hex')
  const app = (ids) => async (fetch) => [
    await send(ids[0])(fetch),
    await send(ids[1])(fetch),
    await send(ids[2])(fetch),
  ]
  const { record, replay } = cassette(undefined, ORDERED)
  await record(app(['z', 'a', 'm'].map(digestOf)))

  const ids = ['1', '2', '3'].map(digestOf)
  expect(await replay(app(ids), { match: { fresh: ['body.id'] } })).toEqual(
    ids.map((id, index) => ({ count: index + 1, id })),
  )

  await record(send(randomUUID()))
  expect(await replay(send(randomUUID()), { match: { fresh: false } })).toHaveProperty('errors')
})

test("today's date stays fresh after the API has said it back, so one history is not split in two", async () => {
  const upstream = await startUpstream((response, { url, count }) => sendJson(response, { url, count }))
  const app = async (fetch) => {
    const read = jsonAt(`${upstream.url}/?day=${new Date().toISOString().slice(0, 10)}`)
    return [(await read(fetch)).count, (await read(fetch)).count]
  }
  const { record, replay, dataDirectory } = cassette(undefined, ORDERED)
  await record(app)

  expect(await replay(app)).toEqual([1, 2])
  expect(Object.keys(filesIn(dataDirectory))).toHaveLength(1)
})

test("a client's request id comes back, although it is no part of the key", async () => {
  const name = 'x-ms-client-request-id'
  const upstream = await startUpstream((response, { headers }) =>
    sendJson(response, {}, 200, { [name]: headers[name] }),
  )
  const app = (id) => async (fetch) => (await fetch(upstream.url, { headers: { [name]: id } })).headers.get(name)
  const { record, replay } = cassette()
  await record(app('first'))

  expect(await replay(app('second'))).toBe('second')
})
