// Recording: its rate, and its time and memory on large bodies.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { load } from '../processes.mjs'
import { bodyOf, JSON_TYPE, pathOf } from '../programs/data.mjs'
import { printRow } from '../report.mjs'
import { emptyFolder, startBare, startBareRecorder, startSwetch, startTalkback } from '../servers.mjs'

export async function record() {
  const upstream = await startBare(0)
  // Each spell asks for ids that no other has.
  const spell = (server, prefix, number) => load(server.url, 4, 'sweep', number * 1e6, 1e6, prefix + pathOf('%d'))

  const secondSpellOf = async (startRecorder) => {
    const server = await startRecorder(emptyFolder(), upstream.url)
    await spell(server, '', 1)
    const { rate } = await spell(server, '', 2)
    await server.stop()
    return rate
  }
  const bare = await secondSpellOf(startBareRecorder)
  const talkback = await secondSpellOf(startTalkback)

  const swetch = await startSwetch(emptyFolder(), '/', '--record')
  const spells = []
  const files = () => spells.reduce((sum, { requests }) => sum + requests, 0)
  while (spells.length < 3 || files() < 30_000) spells.push(await spell(swetch, `/${upstream.url}`, spells.length + 1))

  const [, { rate: early }] = spells
  const { rate: late } = spells.at(-1)
  printRow(
    'Recording, against talkback (requests/s)',
    { swetch: early, talkback, 'a bare recorder': bare },
    early / talkback,
    {
      least: 3,
    },
  )
  printRow('Recording past 30,000 files, against its early rate', { late, early }, late / early, { least: 0.8 })
  await Promise.all([swetch.stop(), upstream.stop()])
}

/** A JSON list of about this many bytes, in pieces. */
function* listOf(bytes) {
  const piece = Buffer.from(`${Array.from({ length: 50 }, (_, id) => bodyOf(id)).join(',')},`)
  yield '['
  for (let sent = 0; sent < bytes; sent += piece.length) yield piece
  yield '0]'
}

async function withLargeUpstream(use) {
  const upstream = createServer(async (request, response) => {
    await once(request.resume(), 'end')
    await pipeline(Readable.from(listOf(Number(request.url.slice(1)))), response.writeHead(200, JSON_TYPE))
  })
  await once(upstream.listen(0, '127.0.0.1'), 'listening')
  await use(`http://127.0.0.1:${upstream.address().port}`)
  upstream.close().closeAllConnections()
}

/** One exchange on a fresh server, after a small one that has it load what it needs. */
async function exchange(folder, mode, upstream, bytes, body) {
  const server = await startSwetch(folder, '/', '--mode', mode)
  await (await fetch(`${server.url}/${upstream}/1`)).arrayBuffer()

  const started = performance.now()
  const response = await fetch(
    `${server.url}/${upstream}/${bytes}`,
    body && { method: 'POST', headers: JSON_TYPE, body },
  )
  let received = 0
  for await (const piece of response.body) received += piece.length
  if (!response.ok || received < bytes)
    throw new Error(`${mode} gave ${response.status} and ${received} of ${bytes} bytes.`)

  const result = { milliseconds: performance.now() - started, memory: server.peakMemory() }
  await server.stop()
  return result
}

export const largeBody = () =>
  withLargeUpstream(async (upstream) => {
    const folder = emptyFolder()
    const memory = {}
    for (const mode of ['record', 'replay']) memory[mode] = (await exchange(folder, mode, upstream, 1e9)).memory
    printRow('Peak memory with a 1 GB response (MB)', memory, Math.max(...Object.values(memory)), { most: 200 })
  })

export const growth = () =>
  withLargeUpstream(async (upstream) => {
    for (const side of ['response', 'request']) {
      const results = {}
      for (const size of [1, 10, 100]) {
        const body = side === 'request' ? [...listOf(size * 1e6)].join('') : undefined
        results[`${size} MB:`] = await exchange(emptyFolder(), 'record', upstream, body ? 1 : size * 1e6, body)
      }
      for (const [unit, name] of [
        ['milliseconds', 'Time (ms)'],
        ['memory', 'Peak memory (MB)'],
      ]) {
        const figures = Object.fromEntries(Object.entries(results).map(([size, result]) => [size, result[unit]]))
        printRow(
          `${name} to record a JSON ${side}, 100 MB against 10`,
          figures,
          figures['100 MB:'] / figures['10 MB:'],
          { most: 12 },
        )
      }
    }
  })
