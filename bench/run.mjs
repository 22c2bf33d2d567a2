// `npm run bench` takes every measure, and `npm run bench -- replay miss` only those named.
import { cpus } from 'node:os'
import * as clients from './measures/clients.mjs'
import * as http from './measures/http.mjs'
import * as latency from './measures/latency.mjs'
import * as recording from './measures/recording.mjs'
import { run } from './processes.mjs'
import { printHead } from './report.mjs'

const { replay, peers, scale, graphql } = http
const { embed, embedPeers, shim, bundle } = clients
const { record, largeBody, growth } = recording
const { startUp, miss } = latency
const measures = {
  replay,
  peers,
  scale,
  graphql,
  embed,
  embedPeers,
  shim,
  record,
  startUp,
  miss,
  largeBody,
  growth,
  bundle,
}

function refuse(message) {
  console.error(message)
  process.exit(1)
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures)
const unknown = names.find((name) => !Object.hasOwn(measures, name))
if (unknown) refuse(`There is no measure "${unknown}". There are: ${Object.keys(measures).join(', ')}.`)
if (process.platform !== 'linux') refuse('The benchmark reads memory from /proc, so it needs Linux.')
await run('wrk', ['--version']).catch(({ code }) => code === 'ENOENT' && refuse('The benchmark needs wrk on PATH.'))

// So that the exit handlers end the servers and remove the recordings.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
for (const name of Object.keys(process.env)) if (name.startsWith('SWETCH_')) delete process.env[name]

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}\n`)
printHead()
for (const name of names) await measures[name]()
process.exit(0)
