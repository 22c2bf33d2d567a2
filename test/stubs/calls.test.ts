import { expect, test } from 'vitest'
import { post, textAt } from '../support/ways'
import { captureWarnings, filesIn, startEmbedded, startUpstream, temporaryFolder } from '../support/world'

const API = 'https://api.example.com'
const start = (options = {}) => ({
  warnings: captureWarnings(),
  ...startEmbedded({ dataDirectory: temporaryFolder(), ...options }),
})

test('a call holds what the app sent, parsed and unmasked, and what became of it', async () => {
  const api = start()
  const stub = api.stub('POST /users/:id', 201, { name: 'update' })
  await api.fetch(`${API}/users/7?tag=a&tag=b`, post({ password: 'real' }, { Authorization: 'Bearer real' }))
  await api.fetch(`${API}/posts/1`)

  expect(stub.calls).toEqual([
    {
      method: 'POST',
      url: `${API}/users/7?tag=a&tag=b`,
      params: { id: '7' },
      query: { tag: ['a', 'b'] },
      headers: expect.objectContaining({ authorization: 'Bearer real' }),
      body: { password: 'real' },
      status: 201,
      outcome: 'stub',
      stub: 'update',
    },
  ])
  expect(api.calls({ stub: 'update' })).toEqual(stub.calls)
  expect(api.calls({ outcome: 'miss' })).toEqual(api.misses())
  expect(api.calls('/posts/:post')).toMatchObject([{ params: { post: '1' }, status: 404 }])
  expect(api.calls(({ status }) => status > 400)).toHaveLength(1)
  expect([api.called(), api.called('GET /users/7')]).toEqual([true, false])
  expect(() => api.calls({ outcome: 'mist' })).toThrow('"filter.outcome" must be one of')
})

test('assertDone lists misses and unused stubs, and passes without them', async () => {
  const api = start({ stubs: { match: '/standing', reply: 200 } })
  api.stub('/never', 200)
  api.stub('/twice', 200, { times: 2 })
  for (const path of ['/twice', '/missing']) await api.fetch(API + path)

  expect(api.unusedStubs().map(({ name }) => name)).toEqual(['/never', '/twice'])
  expect(() => api.assertDone()).toThrow(
    /No recording for GET .*missing[\s\S]*"\/never" was never called[\s\S]*"\/twice" had 1 of its 2 calls/,
  )

  api.resetCalls()
  for (const path of ['/twice', '/never']) await api.fetch(API + path)
  expect(() => api.assertDone()).not.toThrow()
})

test('assertDone fails for a stub that threw, and not for a network error that was meant', async () => {
  const api = start()
  api.stub('/reset', { error: 'reset' })
  await api.fetch(`${API}/reset`).catch(() => {})
  expect(() => api.assertDone()).not.toThrow()

  api.stub('/throws', () => Promise.reject(new Error('no luck')))
  await api.fetch(`${API}/throws`)
  expect(() => api.assertDone()).toThrow('no luck')
})

test('each reset forgets only its own part, and the stubs of the config start over', async () => {
  const api = start({ stubs: [{ match: '/list', reply: [201, 202] }] })
  const state = () => [api.stubs().length, api.calls().length]
  const use = async () => {
    api.stub('/a', 200)
    return (await api.fetch(`${API}/list`)).status
  }

  await use()
  api.resetCalls()
  expect([state(), await use()]).toEqual([[2, 0], 202])
  api.resetStubs()
  expect([state(), await use()]).toEqual([[1, 1], 201])
  api.reset()
  expect(state()).toEqual([1, 0])
})

test('reset starts a scope over', async () => {
  const upstream = await startUpstream((response, { count }) => response.end(String(count)))
  const api = start({ mode: 'auto', scope: 'poll' })
  for (const _ of [1, 2]) await textAt(upstream.url)(api.fetch)
  api.reset()
  expect(await textAt(upstream.url)(api.fetch)).toBe('1')
})

test('waitForCall gives each call once, and says what it waited for in vain', async () => {
  const api = start()
  const stub = api.stub('/:n', 200)
  await api.fetch(`${API}/1`)
  const waits = [stub.waitForCall(), stub.waitForCall()]
  await api.fetch(`${API}/2`)

  expect((await Promise.all(waits)).map(({ params }) => params.n)).toEqual(['1', '2'])
  await expect(stub.waitForCall({ timeout: 1 })).rejects.toThrow('The stub "/:n" got no call within 1 ms')
})

test('flush waits for a call that nobody awaited, and for its recording', async () => {
  const upstream = await startUpstream((response) =>
    response.write('a', () => setTimeout(() => response.end('b'), 100)),
  )
  const dataDirectory = temporaryFolder()
  const api = start({ mode: 'record', dataDirectory })

  void api.fetch(upstream.url, { method: 'PUT', body: new Blob(['read first']) })
  await api.flush()
  expect(api.calls()).toMatchObject([{ outcome: 'recorded' }])
  expect(Object.keys(filesIn(dataDirectory))).toHaveLength(1)
})

test('a full journal says so, and does not lose a miss', async () => {
  const api = start()
  api.stub('/a', 204)
  await api.fetch(`${API}/missing`)
  for (let count = 0; count < 10_004; count++) await api.fetch(`${API}/a`)

  const calls = api.calls()
  expect([calls.length, calls.dropped]).toEqual([10_000, 5])
  expect(api.warnings.at(-1)).toContain('dropped its 5 oldest calls')
  expect(() => api.assertDone()).toThrow('1 earlier misses are no longer in the journal')
})
