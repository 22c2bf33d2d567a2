import { describe, expect, test } from 'vitest'
import { chromiumPath } from '../support/chromium'
import { filesIn, startProcess } from '../support/world'
import { startApi, startWorld } from './support/api'
import { CLIENTS, platforms } from './support/platforms'

const { ask, run } = platforms()
const canRun = ({ platform }) => platform === 'Node' || !!chromiumPath
const GREETING = { data: { greet: 'Hello, Ada' } }

for (const client of CLIENTS) {
  describe.runIf(canRun(client))(client.title, () => {
    const inPage = client.platform === 'Chromium'

    test('records, replays with the API stopped, and explains a miss', async () => {
      const { api, record, replay } = await startWorld()
      const url = `${api.url}/graphql`
      const answer = (outcome) => ({
        status: 200,
        url,
        body: GREETING,
        headers: { 'x-swetch': outcome, 'x-api': 'greetings', 'cache-control': 'max-age=3600' },
      })

      expect(await ask(client, record, { url })).toMatchObject(answer('recorded'))
      await api.close()
      expect(await ask(client, replay, { url })).toMatchObject(answer('hit'))
      expect(await ask(client, replay, { url, name: 'Grace' })).toMatchObject({
        status: 404,
        headers: { 'x-swetch': 'miss' },
        body: { errors: [{ message: expect.stringContaining('Grace') }] },
      })
    })

    test("sends the app's headers upstream, and none of swetch's", async () => {
      const { api, record } = await startWorld()
      const headers = { 'x-tenant': 'acme', 'accept-language': 'de', authorization: 'Bearer abc' }
      await ask(client, { ...record, scope: 'één test' }, { url: `${api.url}/graphql`, headers })

      expect(api.seen).toMatchObject([{ method: 'POST', headers: { ...headers, host: new URL(api.url).host } }])
      expect(Object.keys(api.seen[0].headers).filter((name) => /swetch|cache-control|pragma/.test(name))).toEqual([])
    })

    test('resolves a relative URL against origin', async () => {
      const { api, record } = await startWorld()
      const seen = await ask(client, { ...record, origin: api.url }, { url: '/graphql' })
      expect(seen).toMatchObject({ url: `${api.url}/graphql`, body: GREETING })
    })

    test.each([400, 407, 421, 502])('shows a %i with its text and body', async (status) => {
      const { api, record, replay } = await startWorld()
      for (const options of [record, replay]) {
        const seen = await ask(client, options, { url: `${api.url}/status?code=${status}` })
        expect(seen).toMatchObject({ status, statusText: 'As Asked', body: { errors: [{ message: 'as asked' }] } })
      }
    })

    test('follows redirects through swetch, and drops credentials across origins', async () => {
      const { api, record, replay, dataDirectory } = await startWorld()
      const other = await startApi()
      const away = encodeURIComponent(`/redirect?code=308&to=${other.url}/graphql`)
      const request = { url: `${api.url}/redirect?code=307&to=${away}`, headers: { authorization: 'Bearer abc' } }
      const arrived = { status: 200, url: `${other.url}/graphql`, body: GREETING }

      expect(await ask(client, record, request)).toMatchObject(arrived)
      const sent = [...api.seen, ...other.seen].map(({ headers }) => headers.authorization)
      expect(sent).toEqual(['Bearer abc', 'Bearer abc', undefined])
      expect(Object.keys(filesIn(dataDirectory))).toHaveLength(3)

      await Promise.all([api.close(), other.close()])
      expect(await ask(client, replay, request)).toMatchObject(arrived)
    })

    test('turns a POST into a GET after a 303', async () => {
      const { api, record } = await startWorld()
      await ask(client, record, { url: `${api.url}/redirect?code=303&to=/me` })
      expect(api.seen[1]).toMatchObject({ method: 'GET', body: Buffer.alloc(0) })
      expect(api.seen[1].headers).not.toHaveProperty('content-type')
    })

    test.each(['/reset', '/cut'])('fails on %s as it does without swetch, and saves nothing', async (path) => {
      const { api, record, dataDirectory } = await startWorld()
      const request = { url: api.url + path }
      const { error } = await ask(client, record, request)
      const { error: native } = await ask(client, { mode: 'off' }, request)

      expect(error.name).toBe(native.name)
      expect(error.code).toBe(native.code)
      if (client.client !== 'axios http') expect(error.message).toBe(native.message)
      expect(filesIn(dataDirectory)).toEqual({})
    })

    test('gives up on a redirect loop', async () => {
      const { api, record } = await startWorld()
      const { error } = await ask(client, { ...record, mode: 'auto' }, { url: `${api.url}/loop` })
      expect(error.message).toMatch(
        /^(fetch failed|Failed to fetch|Network Error|Maximum number of redirects exceeded)$/,
      )
    })

    test('says how to start a server that is down, and never asks the API', async () => {
      const { api, proxy, record, replay } = await startWorld()
      await ask(client, replay, { url: `${api.url}/graphql` })
      await proxy.close()

      const { error } = await ask(client, record, { url: `${api.url}/graphql` })
      expect(error).toMatchObject({ code: 'SWETCH_SERVER_DOWN', message: expect.stringContaining('npx swetch') })
      expect(api.seen).toEqual([])
    })

    test('takes another server for none', async () => {
      const [api, other] = await Promise.all([startApi(), startApi()])
      const { error } = await ask(client, { server: other.url }, { url: `${api.url}/graphql` })
      expect(error.code).toBe('SWETCH_SERVER_DOWN')
    })

    if (inPage) {
      test.each([
        ['include', 'Ada'],
        ['same-origin', 'stranger'],
        ['omit', 'stranger'],
      ])('with credentials "%s", signs in to another origin as %s', async (credentials, greet) => {
        const { api, record, replay, dataDirectory } = await startWorld()
        for (const options of [record, replay]) {
          await ask(client, options, { url: `${api.url}/sign-in`, credentials })
          expect(await ask(client, options, { url: `${api.url}/me`, credentials })).toMatchObject({
            body: { data: { greet } },
          })
          await api.close()
        }
        expect(JSON.stringify(filesIn(dataDirectory))).not.toContain('s3cr3t')
      })
    }
  })
}

describe('one recording', () => {
  const recorders = CLIENTS.filter(({ title }) =>
    /^(fetch in Node|axios xhr|apollo 4 in Chromium|apollo 3 in Node)/.test(title),
  )

  test.for(recorders.filter(canRun))('made by $title serves every client, and curl', async (recorder) => {
    const { api, proxy, record, replay } = await startWorld()
    const url = `${api.url}/graphql`
    await ask(recorder, record, { url })
    await api.close()

    for (const client of CLIENTS.filter(canRun)) {
      expect(await ask(client, replay, { url }), client.title).toMatchObject({ body: GREETING })
    }
    const flags = ['-s', '--noproxy', '*', '-H', 'content-type: application/json', '-d', String(api.seen[0].body)]
    const { stdout } = await startProcess('curl', [...flags, `${proxy.url}/${url}`]).exited
    expect(JSON.parse(stdout)).toEqual(GREETING)
  })

  const apollos = CLIENTS.filter((client) => client.apollo && canRun(client))

  test.each(['an HttpLink with the fetch shim', 'GET queries', 'batches', 'persisted queries'])(
    'of %s serves Apollo Client 3 and 4',
    async (style) => {
      for (const recorder of apollos.slice(0, 2)) {
        const { api, record, replay } = await startWorld()
        const greet = (client, options) => run(client, 'greetOver', style, options, `${api.url}/graphql`)

        expect(await greet(recorder, record)).toEqual(['Hello, Ada', 'Hello, Grace'])
        await api.close()
        for (const client of apollos) expect(await greet(client, replay)).toEqual(['Hello, Ada', 'Hello, Grace'])
      }
    },
  )
})
