// Real servers, folders and processes for one test. Each is cleaned up when the test ends.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { embed, server } from 'swetch/server'
import { onTestFinished, vi } from 'vitest'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'dist/cli.cjs')
export const JSON_TYPE = { 'content-type': 'application/json' }

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'swetch-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Every file below a folder, as `{ 'relative/path': text }`. */
export function filesIn(folder) {
  if (!existsSync(folder)) return {}
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(paths.sort().map((path) => [relative(folder, path), readFileSync(path, 'utf8')]))
}

export function sendJson(response, value, status = 200, headers = {}) {
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end(JSON.stringify(value))
}

/** An API on loopback. `handle(response, { method, url, headers, body, count })` answers; `seen` lists the requests. */
export async function startUpstream(handle) {
  const seen = []
  const listener = createServer(async (request, response) => {
    const { method, url, headers } = request
    const call = { method, url, headers, body: await buffer(request).catch(() => Buffer.alloc(0)), count: 0 }
    call.count = seen.push(call)
    await handle(response, call)
  })
  await once(listener.listen(0, '127.0.0.1'), 'listening')

  const close = () => new Promise((resolve) => listener.close(resolve).closeAllConnections())
  onTestFinished(close)
  return { url: `http://127.0.0.1:${listener.address().port}`, seen, close, listener }
}

export async function startSwetch(options = {}) {
  const proxy = await server({ port: 0, config: false, ...options })
  onTestFinished(() => proxy.close())
  return proxy
}

export function startEmbedded(options = {}) {
  const api = embed({ config: false, ...options })
  onTestFinished(() => api.close())
  return api
}

/** Collects what swetch warns of in this process, in place of printing it. */
export function captureWarnings() {
  const warnings = []
  const spy = vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message))
  onTestFinished(() => spy.mockRestore())
  return warnings
}

/** Starts a program. `printed(pattern)` resolves to the match once its output has one. */
export function startProcess(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name]?.setEncoding('utf8').on('data', (text) => (output[name] += text))

  const exited = once(child, 'close').then(([code, signal]) => ({ code, signal, ...output }))
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exited
  })

  const printed = (pattern) =>
    vi.waitFor(
      () => {
        const found = pattern.exec(output.stdout + output.stderr)
        if (!found) throw new Error(`No ${pattern} in:\n${output.stdout}${output.stderr}`)
        return found
      },
      { timeout: 30_000, interval: 10 },
    )
  return { child, output, exited, printed }
}

export const startCli = (args, options) => startProcess(process.execPath, [CLI, ...args], options)

/** Resolves to `{ code, stdout, stderr }`. */
export const runCli = (args, options) => startCli(args, options).exited
