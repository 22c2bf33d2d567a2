import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import type { ServerOptions } from '@swetch/core/options'
import { MESSAGE_PATH, ServedFiles } from '@swetch/testing/served-files'
import type { Plugin } from 'vite'
import { purposeOf } from './purpose'
import { isFromThisMachine } from './relayed-request'

/** Both lie beside this bundle, in dist/. */
const FOR_NODE = fileURLToPath(new URL('vitest.js', import.meta.url)).replaceAll('\\', '/')
const FOR_PAGES = new URL('vitest-in-page.js', import.meta.url)

/** Makes `swetch/vitest` work in Vitest's browser mode, where the tests run in a page and the engine cannot. */
export function browserTestsPlugin(options: ServerOptions): Plugin {
  const files = new ServedFiles(options)
  // Vitest may give this same plugin to its server for Node too.
  const isForPages = (config: Parameters<typeof purposeOf>[0] | undefined): boolean =>
    !!config && purposeOf(config) === 'browser tests'

  return {
    name: 'swetch:browser-tests',
    apply: 'serve',
    enforce: 'pre',
    // Vite would otherwise bundle the module for Node before `load` is asked.
    config: () => ({ optimizeDeps: { exclude: ['swetch/vitest'] } }),
    configureServer({ config, middlewares, httpServer }): void {
      if (!isForPages(config)) return
      middlewares.use(MESSAGE_PATH, (incoming, response, next) => void answer(files, incoming, response).catch(next))
      httpServer?.once('close', () => files.close())
    },
    load(id, loadOptions): Promise<string> | undefined {
      const isWanted = id.split('?')[0] === FOR_NODE && !loadOptions?.ssr
      return isWanted && isForPages(this.environment?.getTopLevelConfig()) ? readFile(FOR_PAGES, 'utf8') : undefined
    },
  }
}

async function answer(files: ServedFiles, incoming: IncomingMessage, response: ServerResponse): Promise<void> {
  const { origin, host, ':authority': authority } = incoming.headers
  // A stub can send any file, so no other page or machine may declare one.
  if (!isFromThisMachine(incoming) || !origin?.endsWith(`//${authority ?? host}`))
    return void response.writeHead(403).end("It serves only Vitest's own pages, in a browser on this machine.")

  const answered = await files.answer((await json(incoming)) as Parameters<ServedFiles['answer']>[0])
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(answered))
}
