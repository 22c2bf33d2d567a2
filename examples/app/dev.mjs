// `npm run dev`: serves the tea shop as a page that replays from fixtures/. With SWETCH_RECORD=1 it records.
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import server from 'swetch/server'
import { startApi } from './api.mjs'
import { clearSwetchVariables } from './environment.mjs'
import { listen } from './listen.mjs'
import { USUAL_API } from './swetch.config.mjs'

const PAGE_PORT = 4000
const API_PORT = Number(new URL(USUAL_API).port)

const beside = (name) => fileURLToPath(new URL(name, import.meta.url))

async function bundle(settings) {
  const { outputFiles } = await build({
    entryPoints: [beside('page/page.mjs')],
    bundle: true,
    format: 'esm',
    write: false,
    define: { SETTINGS: JSON.stringify(settings) },
  })
  return outputFiles[0].contents
}

/** Reads and bundles anew for each visit, so an edit shows on reload. */
function servePage(settings) {
  const files = new Map([
    ['/', { type: 'text/html', read: () => readFile(beside('page/index.html')) }],
    ['/page.css', { type: 'text/css', read: () => readFile(beside('page/page.css')) }],
    ['/page.js', { type: 'text/javascript', read: () => bundle(settings) }],
  ])

  return listen(PAGE_PORT, (request, response) => {
    const send = (status, type, body) =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)

    const file = files.get(request.url.split('?')[0])
    if (!file) return send(404, 'text/plain', 'The page is at /.')
    file.read().then(
      (body) => send(200, file.type, body),
      (error) => send(500, 'text/plain', error.message),
    )
  })
}

const isRecording = !['', '0', 'false', 'no', 'off'].includes(process.env.SWETCH_RECORD?.trim().toLowerCase() ?? '')
clearSwetchVariables()

const api = isRecording ? await startApi(API_PORT) : undefined
const proxy = await server({
  config: beside('swetch.config.mjs'),
  port: 0,
  mode: isRecording ? 'record' : 'replay',
  quiet: false,
})
const page = await servePage({ api: api?.url ?? USUAL_API, server: proxy.url, isRecording })

/** Lets swetch finish its writes first. */
async function stop() {
  await proxy.close()
  process.exit(0)
}
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

// npm hands a signal to the shell that it started, and some shells die of it without handing it on.
if (process.env.npm_lifecycle_event === 'dev') {
  const shell = process.ppid
  setInterval(() => process.ppid !== shell && stop(), 250)
}

console.log(`\nThe tea shop is at ${page.url}`)
console.log(
  api
    ? `Recording into fixtures/app what you do there, from the API at ${api.url}.`
    : 'Replaying from fixtures/app, with no API running. `SWETCH_RECORD=1 npm run dev` records again.',
)
console.log('Ctrl-C stops it.\n')
