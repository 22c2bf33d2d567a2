// The waits that a developer notices, in milliseconds.
import { setTimeout as sleep } from 'node:timers/promises'
import { medians } from '../processes.mjs'
import { API } from '../programs/data.mjs'
import { printRow } from '../report.mjs'
import { REPLAYERS, startEmpty, startSwetch, swetchFolder } from '../servers.mjs'

export async function startUp() {
  const timeOf = (startServer) => async () => {
    const server = await startServer()
    await server.stop()
    return server.startMilliseconds
  }
  const measures = {
    few: timeOf(() => REPLAYERS.swetch(100)),
    many: timeOf(() => REPLAYERS.swetch(100_000)),
    bare: timeOf(startEmpty),
  }
  const { few, many, bare } = await medians(measures, 15)

  printRow(
    'Start to first answer, 100,000 recordings against 100 (ms)',
    { 'at 100,000:': many, 'at 100:': few },
    many / few,
    { most: 1.1 },
  )
  printRow('The same, against a bare Node server that does nothing', { swetch: many, bare }, many / bare, { most: 2 })
}

export async function miss() {
  const server = await startSwetch(swetchFolder(10_000, 'search'))
  const timeOf = async (id, outcome) => {
    const started = performance.now()
    const response = await fetch(`${server.url}/${API}/search?id=${id}`)
    const text = await response.text()
    if (response.headers.get('x-swetch') !== outcome || (outcome === 'miss' && !text.includes('query.id')))
      throw new Error(text)
    return performance.now() - started
  }

  await timeOf(1, 'hit')
  const [hits, misses] = [[], []]
  let isMissing = true
  const flowing = (async () => {
    while (isMissing) hits.push((await Promise.all([timeOf(1, 'hit'), sleep(10)]))[0])
  })()

  const first = await timeOf('none', 'miss')
  // Spread over time, so that some meet the look at the folder that keeps edits fresh.
  for (let count = 0; count < 30; count++)
    misses.push((await Promise.all([timeOf(`none${count}`, 'miss'), sleep(200)]))[0])
  isMissing = false
  await flowing
  await server.stop()

  misses.sort((left, right) => left - right)
  printRow(
    'Slowest of 30 warm misses beside 10,000 recordings of one path (ms)',
    { median: misses[15], 'the cold first': first },
    misses.at(-1),
    { most: 50 },
  )
  printRow('Slowest hit meanwhile (ms)', {}, Math.max(...hits), { most: 100 })
}
