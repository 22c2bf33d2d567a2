// Replay over HTTP, in requests a second.
import { load, medians, run } from '../processes.mjs'
import { API, bodyOf, pathOf, queryOf } from '../programs/data.mjs'
import { printRow } from '../report.mjs'
import { REPLAYERS, startBare, startSwetch, swetchFolder } from '../servers.mjs'

const SECONDS = 2
const ROUNDS = 11

/** Starts a server, checks an answer, and asks for every item until it is warm. */
async function warm(name, count) {
  const server = await REPLAYERS[name](count)
  const path = (server.prefix ?? '') + pathOf('%d')
  const answer = await (await fetch(server.url + path.replace('%d', 7))).text()
  if (answer !== bodyOf(7)) throw new Error(`${name} gave a wrong answer: ${answer.slice(0, 200)}`)

  // A JVM needs longer to reach its speed.
  const seconds = name === 'WireMock' ? 15 : 2
  for (let asked = 0; asked < count; )
    asked += (await load(server.url, seconds, 'sweep', asked % count, count - asked, path)).requests
  await load(server.url, 2, 'random', 0, count, path)
  return { ...server, load: (duration = SECONDS) => load(server.url, duration, 'random', 0, count, path) }
}

async function ratesOf(servers, rounds = ROUNDS) {
  const measures = Object.entries(servers).map(([name, server]) => [name, async () => (await server.load()).rate])
  return medians(Object.fromEntries(measures), rounds)
}

const stopAll = (servers) => Promise.all(Object.values(servers).map((server) => server.stop()))

export async function replay() {
  const servers = { swetch: await warm('swetch', 1000), bare: await warm('bare node:http', 1000) }
  const rates = await ratesOf(servers)
  printRow('Replay, 1,000 recordings, against bare `node:http` (requests/s)', rates, rates.swetch / rates.bare, {
    least: 0.6,
  })
  await stopAll(servers)
}

export async function peers() {
  const hasJava = await run('java', ['-version']).then(
    () => true,
    () => false,
  )
  const servers = {}
  for (const name of ['swetch', 'talkback', 'proxay', ...(hasJava ? ['WireMock'] : [])])
    servers[name] = await warm(name, 1000)

  const rates = await ratesOf(servers, 7)
  printRow('The same, against the best Node peer', rates, rates.swetch / Math.max(rates.talkback, rates.proxay), {
    least: 1.5,
  })
  await stopAll(servers)
}

export async function scale() {
  const servers = {}
  for (const count of [1000, 10_000, 100_000])
    servers[`at ${count.toLocaleString('en-US')}:`] = await warm('swetch', count)

  const rates = Object.entries(await ratesOf(servers))
  for (const [name, rate] of rates.slice(1)) {
    printRow(
      `Replay ${name.slice(0, -1)} recordings, against its own rate`,
      Object.fromEntries([[name, rate], rates[0]]),
      rate / rates[0][1],
      { least: 0.8 },
    )
  }

  const largest = Object.values(servers).at(-1)
  for (let asked = 0; asked < 1_000_000; ) asked += (await largest.load(10)).requests
  printRow('Peak memory with 100,000 recordings, after a million calls (MB)', {}, largest.peakMemory(), { most: 200 })
  await stopAll(servers)
}

export async function graphql() {
  const template = queryOf(0).replace('"id":0', '"id":%d')
  const posting = (server, path) => ({
    ...server,
    load: () => load(server.url, SECONDS, 'post', 0, 1000, template, path),
  })
  const servers = {
    swetch: posting(await startSwetch(swetchFolder(1000, 'graphql')), `/${API}/graphql`),
    bare: posting(await startBare(1000, 'graphql'), '/graphql'),
  }

  await ratesOf(servers, 1)
  const rates = await ratesOf(servers)
  printRow(
    'Replay of a 2 KB GraphQL POST, against a bare server that reads the body',
    rates,
    rates.swetch / rates.bare,
    { least: 0.6 },
  )
  await stopAll(servers)
}
