// Starts the programs under test on loopback, loads them, and ends them.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { get } from 'node:http'
import { createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url))
export const run = promisify(execFile)

const running = new Set()
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

const statusAt = (url) =>
  new Promise((resolve) =>
    get(url, { agent: false }, (response) => resolve(response.resume().statusCode)).on('error', () => resolve(0)),
  )

/** `commandFor(port)` gives the command line. Resolves once `path` is answered, with how long that took. */
export async function start(commandFor, path) {
  const port = await freePort()
  const [command, ...args] = commandFor(String(port))
  const url = `http://127.0.0.1:${port}`

  const started = performance.now()
  const child = spawn(command, args, { stdio: 'ignore' })
  running.add(child)
  const exited = once(child, 'exit').then(() => running.delete(child))
  while ((await statusAt(url + path)) === 0) {
    if (!running.has(child) || performance.now() - started > 180_000)
      throw new Error(`${args.join(' ')} did not start.`)
    await sleep(2)
  }

  return {
    url,
    startMilliseconds: performance.now() - started,
    /** The most that it has held so far, in MB of 1,000,000 bytes. Linux only. */
    peakMemory: () =>
      (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) * 1024) / 1e6,
    stop: () => child.kill('SIGKILL') && exited,
  }
}

/** Runs wrk on 32 connections. Throws unless every answer was a success. See programs/load.lua for `args`. */
export async function load(url, seconds, ...args) {
  const flags = ['-t1', '-c32', `-d${seconds}s`, '--timeout', '30s', '-s', beside('programs/load.lua')]
  const { stdout } = await run('wrk', [...flags, url, '--', ...args.map(String)])
  const result = JSON.parse(stdout.trim().split('\n').at(-1))
  if (result.failed > 0) throw new Error(`${result.failed} of ${result.requests} requests to ${url} failed.`)
  return { requests: result.requests, rate: result.requests / result.seconds }
}

/** Takes each measure in turn, `rounds` times over, so that a slow spell of the machine hits all alike. Gives medians. */
export async function medians(measures, rounds) {
  const values = Object.keys(measures).map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of Object.values(measures).entries()) values[index].push(await measure())
  }
  const median = (list) => list.sort((left, right) => left - right)[Math.floor(list.length / 2)]
  return Object.fromEntries(Object.keys(measures).map((name, index) => [name, median(values[index])]))
}
