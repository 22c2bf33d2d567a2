// `npm run bench` takes every measure, and `npm run bench -- fetch miss` only those named.
import { availableParallelism, cpus } from 'node:os'
import { bundle } from './measures/bundle.mjs'
import { miss, scale } from './measures/cold.mjs'
import { axios, children, fetchCalls, record } from './measures/commands.mjs'
import { fresh, history, messages } from './measures/growth.mjs'
import { vitest } from './measures/vitest.mjs'
import { embed, http, websocket } from './measures/warm.mjs'
import { run } from './processes.mjs'
import { printHead } from './report.mjs'

const measures = {
  vitest,
  fetch: fetchCalls,
  axios,
  record,
  children,
  miss,
  http,
  embed,
  scale,
  history,
  fresh,
  messages,
  websocket,
  bundle,
}

/** These would steer swetch, slow every start of Node, or send loopback traffic to a proxy. */
const UNWANTED_VARIABLES = /^(SWETCH_.*|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|(HTTPS?|ALL)_PROXY)$/i

function refuse(message) {
  console.error(message)
  process.exit(1)
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures)
const unknown = names.find((name) => !Object.hasOwn(measures, name))
if (unknown) refuse(`There is no measure "${unknown}". There are: ${Object.keys(measures).join(', ')}.`)
if (process.platform !== 'linux') refuse('The benchmark reads memory from /proc, so it needs Linux.')
if (names.includes('http'))
  await run('wrk', ['--version']).catch(
    ({ code }) => code === 'ENOENT' && refuse('The measure "http" needs wrk on PATH.'),
  )

// So that the exit handlers end the servers and remove the recordings.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
for (const name of Object.keys(process.env)) if (UNWANTED_VARIABLES.test(name)) delete process.env[name]

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}\n`)
printHead()
for (const name of names) await measures[name]()
process.exit(0)
