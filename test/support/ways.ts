import { swetch } from 'swetch'
import { startEmbedded, startSwetch, temporaryFolder } from './world'

/** The two ways to a `fetch` that swetch answers. `open(options)` gives `{ fetch, close }`. */
export const WAYS = [
  {
    name: 'the fetch shim',
    async open(options) {
      const proxy = await startSwetch(options)
      return { fetch: swetch({ server: proxy.url }), close: proxy.close }
    },
  },
  { name: 'embed()', open: async (options) => startEmbedded(options) },
]

/** Runs apps against one data directory, each with a swetch of its own that is closed after it. */
export function cassette(way = WAYS[1], shared = {}) {
  const dataDirectory = temporaryFolder()
  const runIn = (mode) => async (app, options?) => {
    const { fetch, close } = await way.open({ dataDirectory, mode, ...shared, ...options })
    try {
      return await app(fetch)
    } finally {
      await close()
    }
  }
  return { dataDirectory, record: runIn('record'), replay: runIn('replay'), auto: runIn('auto'), live: runIn('live') }
}

export const outcomeOf = async (pending) => {
  const response = await pending
  await response.arrayBuffer()
  return response.headers.get('x-swetch')
}

export const textAt = (url, init?) => async (fetch) => (await fetch(url, init)).text()
export const jsonAt = (url, init?) => async (fetch) => (await fetch(url, init)).json()

export const post = (value, headers = {}) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json', ...headers },
  body: typeof value === 'string' ? value : JSON.stringify(value),
})
