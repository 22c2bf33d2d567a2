import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { cassette, post, textAt, WAYS } from '../support/ways'
import { captureWarnings, filesIn, sendJson, startUpstream } from '../support/world'

const ORDERED = { repeats: 'ordered' }

/** A list that GET reads and POST adds to. */
async function startList() {
  const items = []
  const upstream = await startUpstream((response, { method, body }) => {
    if (method === 'POST') items.push(JSON.parse(body).item)
    response.end(method === 'POST' ? 'added' : items.join() || 'empty')
  })
  const read = textAt(upstream.url)
  const add = (item) => textAt(upstream.url, post({ item }))
  return { upstream, read, add }
}

const inOrder =
  (...steps) =>
  async (fetch) => {
    const seen = []
    for (const step of steps) seen.push(await step(fetch))
    return seen.filter((text) => text !== 'added')
  }

describe.each(WAYS)('through $name', (way) => {
  test('a read gets the state of the writes so far, however often the app reads', async () => {
    const { read, add } = await startList()
    const { record, replay } = cassette(way, ORDERED)
    await record(inOrder(read, add('a'), read, read, add('b'), read))

    expect(await replay(inOrder(read, read, read, add('a'), read, add('b'), read, read))).toEqual([
      ...['empty', 'empty', 'empty'],
      ...['a', 'a,b', 'a,b'],
    ])
    expect(await replay(inOrder(add('a'), add('b'), read))).toEqual(['a,b'])
  })

  test('answers with no write between them come in order, also where every call is a POST', async () => {
    const upstream = await startUpstream((response, { count }) => response.end(count < 3 ? `pending ${count}` : 'done'))
    const poll = textAt(upstream.url, post({ job: 1 }))
    const { record, replay } = cassette(way, ORDERED)
    await record(inOrder(poll, poll, poll))

    expect(await replay(inOrder(poll, poll, poll, poll))).toEqual(['pending 1', 'pending 2', 'done', 'done'])
  })

  test('a dropped connection and a cut-off body fail again, and the retry succeeds', async () => {
    captureWarnings()
    const upstream = await startUpstream((response, { count }) => {
      if (count === 1) response.destroy()
      else if (count === 2) response.writeHead(200, { 'content-length': 10 }).write('half', () => response.destroy())
      else response.end('whole')
    })
    const attempt = async (fetch) => {
      const response = await fetch(upstream.url).catch(() => undefined)
      return response ? response.text().catch(() => 'cut off') : 'dropped'
    }
    const app = inOrder(attempt, attempt, attempt)
    const { record, replay } = cassette(way, ORDERED)

    expect(await record(app)).toEqual(['dropped', 'cut off', 'whole'])
    expect(await replay(app)).toEqual(['dropped', 'cut off', 'whole'])
  })
})

test('with latest, a repeat keeps one answer and a failure is not saved', async () => {
  captureWarnings()
  const { read, add } = await startList()
  const broken = await startUpstream((response) => response.destroy())
  const { record, replay, dataDirectory } = cassette()
  await record(inOrder(read, add('a'), read, (fetch) => fetch(broken.url).catch(() => {})))

  expect(await replay(read)).toBe('a')
  expect(Object.values(filesIn(dataDirectory)).map((text) => JSON.parse(text).version)).toEqual([1, 1])
})

test('an app that keeps asking for what follows a write that it never sends is told so', async () => {
  const warnings = captureWarnings()
  const { read, add } = await startList()
  const { record, replay } = cassette(undefined, ORDERED)
  await record(inOrder(read, add('a'), read))

  expect(new Set(await replay(inOrder(...Array(8).fill(read))))).toEqual(new Set(['empty']))
  expect(warnings).toEqual([expect.stringMatching(/belong after the write post-\w+#1, which the app has not sent/)])
})

test('one read too many is warned of at the end, and only if the write never came', async () => {
  const warnings = captureWarnings()
  const { read, add } = await startList()
  const { record, replay } = cassette(undefined, ORDERED)
  await record(inOrder(read, add('a'), read))

  await replay(inOrder(read, read, add('a'), read))
  expect(warnings).toEqual([])
  await replay(inOrder(read, read))
  expect(warnings).toEqual([expect.stringContaining('which the app has not sent')])
})

test('a long poll waits for the write that answered it, and does not wait for ever', async () => {
  let waiting
  const upstream = await startUpstream((response, { method }) => {
    if (method === 'GET') waiting = response
    else response.end('added', () => setTimeout(() => waiting.end('news'), 300))
  })
  const app = async (fetch) => {
    const events = []
    const poll = textAt(upstream.url)(fetch).then((text) => events.push(text))
    await sleep(400)
    events.push('writing')
    await Promise.all([textAt(upstream.url, post({}))(fetch), poll])
    return events
  }
  const { record, replay } = cassette(undefined, ORDERED)

  expect(await record(app)).toEqual(['writing', 'news'])
  expect(await replay(app)).toEqual(['writing', 'news'])
  expect(await replay(textAt(upstream.url))).toBe('news')
})

test('a wait that the app gave up times out again, and an app that keeps waiting gets the next answer', async () => {
  const onceAsked = new AbortController()
  const upstream = await startUpstream((response, { count }) => (count > 1 ? response.end('late') : onceAsked.abort()))
  const impatient = (signal) => (fetch) => textAt(upstream.url, { signal })(fetch).catch(() => 'gave up')
  const app = (signal) => inOrder(impatient(signal), textAt(upstream.url))
  const { record, replay } = cassette(undefined, ORDERED)

  expect(await record(app(onceAsked.signal))).toEqual(['gave up', 'late'])
  expect(await replay(app(AbortSignal.timeout(400)))).toEqual(['gave up', 'late'])
  expect(await replay(textAt(upstream.url))).toBe('late')
})

test('a long session neither fails nor grows its files without end', async () => {
  captureWarnings()
  const upstream = await startUpstream((response, { url, count }) =>
    sendJson(response, url === '/clock' ? count : 'same'),
  )
  const { record, replay, dataDirectory } = cassette(undefined, { ...ORDERED, limits: { sequenceLength: 10 } })
  const [clock, health] = [textAt(`${upstream.url}/clock`), textAt(`${upstream.url}/health`)]
  const seen = await record(inOrder(...Array(40).fill([health, clock]).flat()))

  expect(seen.at(-1)).toBe('80')
  expect(Object.values(filesIn(dataDirectory)).map((text) => JSON.parse(text).responses.length)).toEqual([10, 1])
  expect((await replay(inOrder(...Array(12).fill(clock)))).at(-1)).toBe('80')
})

test('auto warns of a saved 503 only where no success follows it', async () => {
  const warnings = captureWarnings()
  const upstream = await startUpstream((response, { url, count }) =>
    sendJson(response, {}, url === '/down' || count === 1 ? 503 : 200),
  )
  const [flaky, down] = [textAt(`${upstream.url}/flaky`), textAt(`${upstream.url}/down`)]
  await cassette(undefined, ORDERED).auto(inOrder(flaky, flaky, down))

  expect(warnings).toEqual([expect.stringMatching(/\/down answered 503/)])
})

test('the same write with the same answer still starts a new state each time', async () => {
  let likes = 0
  const upstream = await startUpstream((response, { method }) =>
    response.end(method === 'POST' && ++likes ? 'added' : String(likes)),
  )
  const [like, read] = [textAt(upstream.url, post({})), textAt(upstream.url)]
  const { record, replay } = cassette(undefined, ORDERED)
  await record(inOrder(like, read, like, read, like, read))

  expect(await replay(inOrder(like, read, read, like, read, read, like, read))).toEqual(['1', '1', '2', '2', '3'])
})

test('a miss names the other scope that has the request, as after a test was renamed', async () => {
  captureWarnings()
  const { read } = await startList()
  const { record, replay } = cassette()
  await record(read, { scope: 'Cart > old name' })

  const [{ message }] = JSON.parse(await replay(read, { scope: 'Cart > new name' })).errors
  expect(message).toContain('It is recorded in the scope "Cart > old name".')
  expect(message).not.toContain('Nothing is recorded')
})
