import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { filesIn, sendJson } from '../support/world'
import { eventually, recordingOf, setUp, textOf, useChromium } from './setting'

async function setUpFaults(options, handle) {
  const world = await setUp(options, handle)
  const turnOn = (match, effect, operation) => world.ask('POST', 'faults', { json: { match, effect, operation } })
  const faults = async () => (await world.ask('POST', 'updates', { json: { finished: [] } })).faults
  const waiting = () => eventually(async () => (await faults())[0].waiting)
  return { ...world, turnOn, faults, waiting }
}

test('a failure wins over stubs, outlasts a reset, and is never recorded', async () => {
  const { call, ask, turnOn, faults, proxy, folder, upstream } = await setUpFaults({ mode: 'record' })
  await call('/a')
  const files = filesIn(folder)

  await turnOn(`GET ${upstream.url}/a`, { kind: 'status', status: 503 })
  proxy.reset()
  proxy.assertDone()
  const stub = proxy.stub('/a', 200, { priority: 9 })
  await call('/a?page=2', { scope: 'any' })
  expect(proxy.calls()).toMatchObject([{ outcome: 'stub', status: 503, stub: 'Inspector: fails with 503' }])

  await turnOn(`GET ${upstream.url}/a`, { kind: 'reset' })
  await expect(call('/a')).rejects.toThrow('fetch failed')
  expect(await faults()).toMatchObject([{ effect: 'breaks the connection', calls: 1 }])
  expect(filesIn(folder)).toEqual(files)

  stub.remove()
  await ask('DELETE', `faults/${(await faults())[0].id}`)
  expect(await call('/a')).toEqual({ outcome: 'recorded', text: '{"count":2}' })
})

test('turning a hang off lets what waits have its usual answer', async () => {
  const { call, ask, turnOn, waiting, proxy } = await setUpFaults()
  await call('/a', { mode: 'record' })
  await turnOn('/a', { kind: 'hang' })
  const held = [call('/a'), call('/a')]
  await waiting().toBe(2)
  await proxy.flush()

  await turnOn('/*', { kind: 'status', status: 500 })
  await ask('DELETE', 'faults')
  expect(await Promise.all(held)).toEqual(Array(2).fill({ outcome: 'hit', text: '{"count":1}' }))
})

test('a request that the app gives up during a hang is neither sent nor recorded', async () => {
  const { call, turnOn, waiting, proxy, folder, upstream } = await setUpFaults({ mode: 'record' })
  await turnOn('/a', { kind: 'hang' })
  const giveUp = new AbortController()
  const held = call('/a', { signal: giveUp.signal }).catch(() => {})
  await waiting().toBe(1)

  giveUp.abort()
  await held
  await waiting().toBe(0)
  await proxy.flush()
  expect([upstream.seen, filesIn(folder)]).toEqual([[], {}])
})

test('neither a slowdown nor the timeout that it causes is recorded', async () => {
  const giveUp = new AbortController()
  const { call, turnOn, proxy, folder } = await setUpFaults({ mode: 'record', repeats: 'ordered' }, (response) => {
    giveUp.abort()
    setTimeout(() => sendJson(response, { late: true }), 50)
  })
  await turnOn('/a', { kind: 'slow', seconds: 1.5 })

  const started = performance.now()
  await expect(call('/a', { signal: giveUp.signal })).rejects.toThrow('aborted')
  expect(performance.now() - started).toBeGreaterThan(1490)
  await proxy.flush()
  await eventually(() => Object.keys(filesIn(folder))).toHaveLength(1)
  const { responses } = JSON.parse(Object.values(filesIn(folder))[0])
  expect(responses).toMatchObject([{ status: 200, json: { late: true } }])
  expect(responses[0].delay ?? 0).toBeLessThan(1490)
})

test("a fault on one GraphQL operation leaves the others alone, and stays out of a miss's message", async () => {
  const { call, ask, turnOn, proxy } = await setUpFaults()
  const query = (name) => call('/graphql', { json: { query: `query ${name} { a }` } })
  await query('Basket')
  const { match, operation } = (await ask('GET', 'calls/1')).endpoint
  await turnOn(match, { kind: 'status', status: 500 }, operation)

  expect((await query('Basket')).outcome).toBe('stub')
  expect((await query('Other')).outcome).toBe('miss')
  expect(proxy.misses().at(-1).message).not.toContain('Inspector')
})

test("a recording's endpoint has * for a secret and for a fresh value", async () => {
  const { write, ask, recordings } = await setUpFaults()
  const fresh = [{ field: 'path', value: 'f00dcafe' }]
  write('a.json', { ...recordingOf('http://api.test/botREDACTED/jobs/f00dcafe/log?a=1'), version: 2, fresh })

  const { endpoint } = await ask('GET', `recordings/${(await recordings())[0].id}`)
  expect(endpoint).toEqual({ match: 'GET http://api.test/*/jobs/*/log' })
})

test.each([
  ['api.test/a', { kind: 'hang' }, 'Name the requests'],
  [' ', { kind: 'hang' }, 'Name the requests'],
  ['/a', { kind: 'status', status: 200 }, '400 to 599'],
  ['/a', { kind: 'slow', seconds: null }, 'The delay'],
  ['/a', { kind: 'explode' }, 'The effect'],
])('a bad fault is refused: %s %j', async (match, effect, message) => {
  const { turnOn, faults } = await setUpFaults()

  expect((await turnOn(match, effect)).errors[0].message).toContain(message)
  expect(await faults()).toEqual([])
})

describe.skipIf(!chromiumPath)('a fault in the page', () => {
  const open = useChromium()

  test('is turned on by keyboard, shows in both views and after a reload, and is turned off', async () => {
    const { proxy, call, upstream } = await setUp()
    await call('/a?page=1', { mode: 'record' })
    const { page, choose, button } = await open(proxy)
    const bar = page.getByRole('region', { name: 'Faults' })

    await choose('/a')
    await button('Simulate a fault').press('Enter')
    await page.getByRole('dialog').waitFor()
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
    await textOf(bar).toContain(`1 fault is on GET ${upstream.url}/a hangs no call yet`)

    const held = call('/a?page=1')
    await page.getByRole('link', { name: 'Recordings' }).click()
    await page.reload()
    await textOf(bar).toContain('1 call, 1 waiting')
    await eventually(() => page.title()).toBe('1 fault on · swetch inspector')

    await bar.getByRole('button', { name: 'Turn off' }).click()
    expect((await held).outcome).toBe('hit')
    await bar.waitFor({ state: 'detached' })
  })
})
