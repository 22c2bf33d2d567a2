// Each server under test, with the recordings that it needs, written straight in its own format.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { getRequestHash } from '../dist/server.js'
import { beside, start } from './processes.mjs'
import { API, bodyOf, headersOf, JSON_TYPE, pathOf, queryOf } from './programs/data.mjs'

const node = process.execPath
const onLoopback = ['--require', beside('programs/on-loopback.cjs')]

const scratch = mkdtempSync(join(tmpdir(), 'swetch-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

export const emptyFolder = () => mkdtempSync(join(scratch, 'empty-'))

/** A folder with the files that `fileOf(id)` gives as `[path, value]`. Made once. */
function folderOf(name, count, fileOf) {
  const folder = join(scratch, `${name}-${count}`)
  for (let id = existsSync(folder) ? count : 0; id < count; id++) {
    const [path, value] = fileOf(id)
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), JSON.stringify(value, null, 2))
  }
  return folder
}

const SWETCH_REQUESTS = {
  items: (id) => ({ method: 'GET', url: API + pathOf(id), headers: {} }),
  search: (id) => ({ method: 'GET', url: `${API}/search?id=${id}`, headers: {} }),
  graphql: (id) => ({ method: 'POST', url: `${API}/graphql`, headers: JSON_TYPE, json: JSON.parse(queryOf(id)) }),
}

export function swetchFolder(count, kind = 'items') {
  return folderOf(`swetch-${kind}`, count, (id) => {
    const request = SWETCH_REQUESTS[kind](id)
    const { host, pathname } = new URL(request.url)
    const name = getRequestHash(request.url, { ...request, body: JSON.stringify(request.json) })
    const headers = headersOf(id)
    return [
      `${host}${pathname}/${name}.json`,
      { version: 1, request, responses: [{ status: 200, headers, json: JSON.parse(bodyOf(id)) }] },
    ]
  })
}

export const startSwetch = (folder, path = '/', ...flags) =>
  start((port) => [node, beside('../dist/cli.cjs'), '--no-config', '--quiet', '-p', port, '-d', folder, ...flags], path)

export const startBare = (count, kind = 'items') =>
  start((port) => [node, beside('programs/bare.mjs'), port, count, kind], pathOf(0))

export const startBareRecorder = (folder, upstream) =>
  start((port) => [node, beside('programs/bare-recorder.mjs'), port, folder, upstream], pathOf(0))

export const startEmpty = () => start((port) => [node, beside('programs/empty.cjs'), port], '/')

export const startTalkback = (folder, ...upstream) =>
  start((port) => [node, ...onLoopback, beside('programs/talkback.cjs'), port, folder, ...upstream], pathOf(0))

/** Each starts a server that replays `count` items, and gives it with what stands before an item's path. */
export const REPLAYERS = {
  'bare node:http': startBare,

  swetch: async (count) => ({ ...(await startSwetch(swetchFolder(count), `/${API}${pathOf(0)}`)), prefix: `/${API}` }),

  talkback: (count) =>
    startTalkback(
      folderOf('talkback', count, (id) => [
        `${id}.json5`,
        {
          meta: { resHumanReadable: true },
          req: { url: pathOf(id), method: 'GET', headers: {}, body: '' },
          res: {
            status: 200,
            headers: Object.fromEntries(Object.entries(headersOf(id)).map(([name, value]) => [name, [value]])),
            body: bodyOf(id),
          },
        },
      ]),
    ),

  proxay(count) {
    const interactions = Array.from({ length: count }, (_, id) => ({
      request: { method: 'GET', path: pathOf(id), headers: {}, body: { encoding: 'utf8', data: '' } },
      response: { status: { code: 200 }, headers: headersOf(id), body: { encoding: 'utf8', data: bodyOf(id) } },
    }))
    const folder = folderOf(`proxay-${count}`, 1, () => ['default.yml', { http_interactions: interactions }])
    return start(
      (port) => [
        node,
        ...onLoopback,
        beside('node_modules/proxay/dist/cli.js'),
        '-m',
        'replay',
        '-t',
        folder,
        '-p',
        port,
      ],
      pathOf(0),
    )
  },

  WireMock(count) {
    const folder = folderOf('wiremock', count, (id) => [
      `mappings/${id}.json`,
      {
        request: { method: 'GET', url: pathOf(id) },
        response: { status: 200, headers: headersOf(id), body: bodyOf(id) },
      },
    ])
    const jar = beside('node_modules/wiremock/build/wiremock-standalone-3.13.2.jar')
    const flags = ['--bind-address', '127.0.0.1', '--root-dir', folder, '--max-request-journal-entries', '10000']
    return start((port) => ['java', '-jar', jar, '--port', port, ...flags], pathOf(0))
  },
}
