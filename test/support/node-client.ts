// Apps that use node:http, which hands over the bytes as they came.
import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { buffer } from 'node:stream/consumers'
import { startEmbedded, startSwetch, temporaryFolder } from './world'

export async function download(url, { body, ...options } = {}) {
  const request = (url.startsWith('https:') ? https : http).request(url, options).end(body)
  const [response] = await once(request, 'response')
  const bytes = await buffer(response)
  return { status: response.statusCode, headers: response.headers, bytes, trailers: { ...response.trailers } }
}

/** The ways in for such an app. `open(options)` gives `{ download, close }`. */
export const NODE_WAYS = [
  {
    name: 'install()',
    async open(options) {
      const api = startEmbedded(options)
      api.install()
      return { download, close: api.close }
    },
  },
  {
    name: 'the proxy',
    async open(options) {
      const { url, close } = await startSwetch(options)
      return {
        download: (path, more) =>
          download(url, { ...more, path, headers: { host: new URL(path).host, ...more?.headers } }),
        close,
      }
    },
  },
]

export function nodeCassette(way = NODE_WAYS[0], dataDirectory = temporaryFolder()) {
  const runIn = (mode) => async (app, options?) => {
    const opened = await way.open({ dataDirectory, mode, ...options })
    try {
      return await app(opened.download)
    } finally {
      await opened.close()
    }
  }
  return { dataDirectory, record: runIn('record'), replay: runIn('replay') }
}
