// Rates, once every recording has been used and the code is warm.
import { figureFrom, run, startServer, startSwetch } from '../processes.mjs'
import { askQuestions, readStream } from '../programs/conversations.mjs'
import { API, checkBody, pathOf } from '../programs/data.mjs'
import { emptyFolder } from '../project.mjs'
import { swetchFolder, talkbackFolder } from '../recordings.mjs'
import { medians, printRatio } from '../report.mjs'
import { expectingRequests, UPSTREAM_HOST } from '../upstream.mjs'

const RECORDINGS = 1000
const MESSAGES = 8000

/** Requests a second, from wrk on 32 connections. Throws unless every answer was a success. */
async function rateUnderLoad(host, prefix) {
  const flags = ['-t1', '-c32', '-d1s', '--timeout', '30s', '-s', 'load.lua']
  const { stdout } = await run('wrk', [...flags, `http://${host}`, '--', RECORDINGS, prefix + pathOf('%d')])
  const { requests, seconds, failed } = JSON.parse(stdout.trim().split('\n').at(-1))
  if (failed > 0 || requests === 0) throw new Error(`${failed} of ${requests} requests to ${host} failed.`)
  return requests / seconds
}

/** Checks each of a server's answers, and gives the function that takes its rate. */
async function loadOn({ host }, prefix = '') {
  for (let id = 0; id < RECORDINGS; id++)
    checkBody(id, await (await fetch(`http://${host}${prefix}${pathOf(id)}`)).text())
  return () => rateUnderLoad(host, prefix)
}

/** The first two rounds warm the contestants up, and do not count. */
async function warmMedians(contestants, rounds) {
  await medians(contestants, 2)
  return medians(contestants, rounds)
}

export async function http() {
  const servers = [
    await startSwetch(swetchFolder(RECORDINGS), 'replay'),
    await startServer('bare.mjs', RECORDINGS),
    await startServer('talkback.cjs', talkbackFolder(RECORDINGS)),
  ]
  const { swetch, bare, talkback } = await warmMedians(
    { swetch: await loadOn(servers[0], `/${API}`), bare: await loadOn(servers[1]), talkback: await loadOn(servers[2]) },
    5,
  )
  printRatio('Warm replay over HTTP, against bare `node:http` (requests/s)', { swetch, bare }, { least: 0.6 })
  printRatio('The same, against talkback', { swetch, talkback }, { least: 1.5 })
  await Promise.all(servers.map((server) => server.stop()))
}

export async function embed() {
  const count = 200
  const folder = swetchFolder(count)
  const rateOf = (tool) => () => figureFrom('call-rate.mjs', tool, count, folder)
  const rates = await medians({ swetch: rateOf('swetch'), MockAgent: rateOf('MockAgent') }, 3)
  printRatio("Warm `embed().fetch`, against undici's MockAgent (calls/s)", rates, { least: 2 })
}

export async function websocket() {
  const conversations = { 'question and answer': askQuestions, 'a stream from the server': readStream }
  const through = ({ host }) => `ws://${host}/ws://${UPSTREAM_HOST}`

  const folder = emptyFolder()
  const recorder = await startSwetch(folder, 'record')
  for (const converse of Object.values(conversations)) await converse(through(recorder), MESSAGES)
  await recorder.stop()

  const [swetch, bare] = [await startSwetch(folder, 'replay'), await startServer('bare.mjs', 0)]
  for (const [name, converse] of Object.entries(conversations)) {
    const rateAt = (origin) => async () => {
      const started = performance.now()
      await expectingRequests(0, () => converse(origin, MESSAGES))
      return (MESSAGES * 1000) / (performance.now() - started)
    }
    const rates = await warmMedians({ swetch: rateAt(through(swetch)), bare: rateAt(`ws://${bare.host}`) }, 7)
    printRatio(`WebSocket replay, ${name}, against a bare \`ws\` server (messages/s)`, rates, { least: 0.5 })
  }
  await Promise.all([swetch.stop(), bare.stop()])
}
