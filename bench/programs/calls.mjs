// Prints how many sequential calls of fetch and .json() one tool makes in a second, over 200 answers.
// Arguments: the tool, then a folder or a server's address.
import { API, bodyOf, JSON_TYPE, pathOf } from './data.mjs'

const [tool, place] = process.argv.slice(2)
const ids = Array.from({ length: 200 }, (_, id) => id)
const bodies = new Map(ids.map((id) => [API + pathOf(id), bodyOf(id)]))

const tools = {
  limit: () => async (url) => new Response(bodies.get(url)),
  embed: async () => (await import('../../dist/server.js')).embed({ dataDirectory: place, config: false }).fetch,
  plain: () => (url) => fetch(place + url.slice(API.length)),
  shim: async () => (await import('../../dist/index.js')).swetch({ server: place }),

  async MockAgent() {
    const { MockAgent, setGlobalDispatcher } = await import('undici')
    const agent = new MockAgent()
    agent.disableNetConnect()
    for (const id of ids)
      agent
        .get(API)
        .intercept({ path: pathOf(id) })
        .reply(200, bodyOf(id), { headers: JSON_TYPE })
        .persist()
    setGlobalDispatcher(agent)
    return fetch
  },
  async nock() {
    const { default: nock } = await import('nock')
    nock.disableNetConnect()
    for (const id of ids) nock(API).persist().get(pathOf(id)).reply(200, bodyOf(id), JSON_TYPE)
    return fetch
  },
  async MSW() {
    const [{ http }, { setupServer }] = await Promise.all([import('msw'), import('msw/node')])
    const handlers = [...bodies].map(([url, body]) => http.get(url, () => new Response(body, { headers: JSON_TYPE })))
    setupServer(...handlers).listen({ onUnhandledRequest: 'error' })
    return fetch
  },
  async 'Polly.JS'() {
    const { createRequire } = await import('node:module')
    const load = createRequire(import.meta.url)
    const { Polly } = load('@pollyjs/core')
    const options = {
      adapters: [load('@pollyjs/adapter-fetch')],
      persister: load('@pollyjs/persister-fs'),
      persisterOptions: { fs: { recordingsDir: place } },
      matchRequestsBy: { order: false },
      logLevel: 'silent',
    }
    // It records from this stand-in for the API, and replays with none.
    globalThis.fetch = async (url) => new Response(bodies.get(String(url)), { headers: JSON_TYPE })
    const recorder = new Polly('bench', { ...options, mode: 'record' })
    for (const url of bodies.keys()) await (await fetch(url)).json()
    await recorder.stop()

    globalThis.fetch = () => Promise.reject(new Error('Polly.JS did not replay.'))
    new Polly('bench', { ...options, mode: 'replay', recordIfMissing: false })
    return fetch
  },
}

const call = await tools[tool]()

async function rateOver(milliseconds) {
  const started = performance.now()
  let count = 0
  for (; performance.now() - started < milliseconds || count < ids.length; count++) {
    const id = count % ids.length
    const answer = await (await call(API + pathOf(id))).json()
    if (answer.id !== id) throw new Error(`${tool} gave a wrong answer: ${JSON.stringify(answer).slice(0, 200)}`)
  }
  return (count * 1000) / (performance.now() - started)
}

await rateOver(1500)
console.log(await rateOver(2000))
process.exit(0)
