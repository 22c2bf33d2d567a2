// Runs commands and servers in the project, and ends those that are left when the benchmark exits.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { CLI, project } from './project.mjs'

const TIMEOUT = 300_000

const running = new Set()
process.on('exit', () => {
  for (const child of running) child.kill()
})

function track(child) {
  running.add(child)
  child.on('close', () => running.delete(child))
}

/** Runs a command to its end, and gives its output and how long it took. Throws if it fails. */
export async function run(command, args, variables) {
  const options = { cwd: project, env: { ...process.env, ...variables }, timeout: TIMEOUT, maxBuffer: 1e8 }
  const started = performance.now()
  const ended = promisify(execFile)(command, args.map(String), options)
  track(ended.child)
  const { stdout } = await ended
  return { stdout, milliseconds: performance.now() - started }
}

export const runNode = (args, variables) => run(process.execPath, args, variables)

/** Runs a program that takes a figure itself, and prints it. */
export async function figureFrom(...args) {
  const { stdout } = await runNode(args)
  if (!(Number(stdout) > 0)) throw new Error(`${args.join(' ')} printed no figure: ${stdout}`)
  return Number(stdout)
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await new Promise((resolve) => probe.close(resolve))
  return port
}

function isListening(port) {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  )
}

/** Starts a Node program with a free port as its last argument, and resolves once it listens there. */
export async function startServer(...args) {
  const port = await freePort()
  const child = spawn(process.execPath, [...args, port].map(String), {
    cwd: project,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  track(child)
  const closed = once(child, 'close')

  const deadline = performance.now() + TIMEOUT
  while (!(await isListening(port))) {
    if (!running.has(child) || performance.now() > deadline) throw new Error(`${args.join(' ')} did not start.`)
    await sleep(20)
  }
  return { host: `127.0.0.1:${port}`, stop: () => child.kill() && closed }
}

export const startSwetch = (folder, mode) => startServer(CLI, '--quiet', '--mode', mode, '-d', folder, '-p')
