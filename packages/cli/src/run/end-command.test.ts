import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { endCommand } from './end-command'

test.skipIf(process.platform === 'win32').each([
  ['succeeds', 'kill -HUP "$2"', 'SIGHUP'],
  ['fails', 'exit 1', 'SIGTERM'],
])("on Windows the command's tree goes to taskkill, and the command ends if that %s", async (_, action, signal) => {
  const folder = mkdtempSync(join(tmpdir(), 'swetch-test-'))
  writeFileSync(join(folder, 'taskkill'), `#!/bin/sh\necho "$@" > "$0.log"\n${action}\n`, { mode: 0o755 })
  vi.stubEnv('PATH', folder)
  const child = spawn(process.execPath, ['-e', 'process.stdin.resume()'])
  onTestFinished(() => {
    child.kill()
    vi.unstubAllEnvs()
    rmSync(folder, { recursive: true })
  })

  endCommand(child, 'SIGTERM', 'win32')
  expect(await once(child, 'exit')).toEqual([null, signal])
  expect(readFileSync(join(folder, 'taskkill.log'), 'utf8')).toBe(`/pid ${child.pid} /T /F\n`)
})
