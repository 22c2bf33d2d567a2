// Asks for items once each, in their scopes, and prints the milliseconds that took or the peak memory in MB.
// Arguments: `time` or `memory`, the folder, the number of items, and the step from one id to the next.
import { readFileSync } from 'node:fs'
import { embed } from 'swetch/server'
import { API, checkBody, pathOf, scopeOf } from './data.mjs'

const [figure, dataDirectory, count, step] = process.argv.slice(2)

const opening = performance.now()
const api = embed({ dataDirectory })
let milliseconds = performance.now() - opening

for (let id = 0; id < count * step; id += Number(step)) {
  const started = performance.now()
  const response = await api.fetch(API + pathOf(id), { headers: { 'x-swetch-scope': scopeOf(id) } })
  const body = await response.text()
  milliseconds += performance.now() - started
  checkBody(id, body)
}

// The figure of process.resourceUsage() would include the peak of the parent process.
const peakKibibytes = /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
console.log(figure === 'time' ? milliseconds : (peakKibibytes * 1024) / 1e6)
await api.close()
