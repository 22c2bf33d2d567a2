import axios from 'axios'
import swetch from 'swetch'
import { swetchLink } from 'swetch/apollo'
import axiosInterceptor from 'swetch/axios'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { startWorld } from './support/api'
import { ask } from './support/driver'

afterEach(() => vi.unstubAllEnvs())

const SHIMS = { fetch: swetch, 'axios http': axiosInterceptor, apollo: swetchLink }

describe.each(Object.keys(SHIMS))('%s', (client) => {
  // The server's mode is `live`, which no other setting here asks for.
  test.each([
    [{}, {}, 'live'],
    [{}, { SWETCH_RECORD: '1' }, 'recorded'],
    [{}, { SWETCH_RECORD: '0' }, 'miss'],
    [{}, { SWETCH_RECORD: '1', SWETCH_MODE: 'replay' }, 'miss'],
    [{ record: 'true' }, { SWETCH_MODE: 'replay' }, 'recorded'],
    ...[undefined, null, false, '', '0', 'false'].map((record) => [{ record }, { SWETCH_RECORD: '1' }, 'miss']),
    [{ mode: 'replay', record: true }, { SWETCH_RECORD: '1' }, 'miss'],
    [{ mode: 'auto', record: false }, {}, 'recorded'],
    [{ mode: '', record: true }, {}, 'recorded'],
    [{ mode: 'off', record: true }, {}, undefined],
  ])('with %o and the environment %o gives %s', async (options, environment, outcome) => {
    const { api, proxy } = await startWorld({ mode: 'live' })
    for (const [name, value] of Object.entries({ ...environment, SWETCH_SERVER: proxy.url })) vi.stubEnv(name, value)

    const { headers } = await ask(client, { ...options, origin: api.url }, { url: '/graphql' })
    expect(headers['x-swetch']).toBe(outcome)
  })

  test("lets a request's own headers win over the options", async () => {
    const { api, record, replay } = await startWorld()
    const url = `${api.url}/graphql`
    await ask(client, { ...replay, scope: 'a' }, { url, headers: { 'X-Swetch-Mode': 'record', 'X-Swetch-Scope': 'b' } })

    expect((await ask(client, { ...record, mode: 'replay', scope: 'a' }, { url })).status).toBe(404)
    expect((await ask(client, { ...replay, scope: 'b' }, { url })).status).toBe(200)
  })

  test('refuses a relative URL with no origin, and does not show its query', async () => {
    const { record } = await startWorld()
    const { error } = await ask(client, record, { url: '/graphql?key=secret' })
    expect(error).toMatchObject({ code: 'SWETCH_BAD_URL', message: expect.stringMatching(/"\/graphql".*"origin"/) })
  })

  test.each([
    ['http://localhost:8008', /must be an object/],
    [{ recrod: true }, /unknown option "recrod"/],
    [{ mode: 'play' }, /unknown mode "play"/],
    [{ mode: false }, /"mode" must be a string/],
    [{ record: {} }, /"record" must be/],
    [{ scope: 1 }, /"scope" must be a string/],
    [{ token: 'secret\n' }, /"token" must be printable/],
    [{ server: 'localhost:8008' }, /"server" must be a URL that starts with http/],
    [{ server: 'http://localhost:port' }, /"server" must be a URL/],
    [{ server: 'http://ada:secret@localhost' }, /"server" must have no credentials/],
    [{ bypass: ['localhost', 80] }, /"bypass" must be a string, a RegExp/],
    [{ bypass: '' }, /"bypass" must be/],
    [{ origin: '/api' }, /"origin" must be a URL/],
  ])('refuses the options %j', (options, pattern) => {
    const create = () => SHIMS[client](options)
    expect(create).toThrow(
      expect.objectContaining({ code: 'SWETCH_BAD_OPTION', message: expect.stringMatching(pattern) }),
    )
    expect(create).not.toThrow(/secret/)
  })
})

test("swetchLink makes the hop with the app's own fetch", async () => {
  const { api, proxy, record } = await startWorld()
  const own = vi.fn(fetch)
  await ask('apollo', { ...record, fetch: own }, { url: `${api.url}/graphql` })
  expect(own.mock.calls.map(([url]) => url)).toEqual([`${proxy.url}/${api.url}/graphql`])
})

test("axios shows the app's own URL with mode off and an origin", async () => {
  const { api } = await startWorld()
  const client = axios.create()
  client.interceptors.request.use(axiosInterceptor({ mode: 'off', origin: api.url }))
  expect(await client.get('/echo', { params: { a: 1 } })).toMatchObject({
    data: { url: '/echo?a=1' },
    config: { url: '/echo' },
  })
})
