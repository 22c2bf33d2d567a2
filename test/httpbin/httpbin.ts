import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll } from 'vitest'
import { CLI } from '../support/world'

/** One `swetch --httpbin` for all the tests of a file, since its routes keep no state. */
export function sharedHttpbin() {
  const httpbin = {
    url: '',
    ask: (path, init = {}) => fetch(httpbin.url + path, { redirect: 'manual', ...init }),
    json: async (path, init = {}) => (await httpbin.ask(path, init)).json(),
    curl: async (path, ...args) =>
      (await promisify(execFile)('curl', ['-sS', '--noproxy', '*', ...args, httpbin.url + path])).stdout,
  }
  let child
  let cwd

  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), 'swetch-test-'))
    child = spawn(process.execPath, [CLI, '--httpbin', '--port', '0', '--quiet'], {
      cwd,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const [greeting] = await once(child.stdout, 'data')
    httpbin.url = /listening on (\S+)/.exec(greeting)[1]
  })
  afterAll(() => {
    child.kill('SIGKILL')
    rmSync(cwd, { recursive: true, force: true })
  })
  return httpbin
}
