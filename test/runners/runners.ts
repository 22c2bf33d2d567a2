// Runs the real test runners on a user's project in a temporary folder.
import { once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { delimiter, dirname, join } from 'node:path'
import { vi } from 'vitest'
import { bin, dependencies } from '../../package.json'
import { chromiumPath } from '../support/chromium'
import { CLI, ROOT, startProcess, temporaryFolder } from '../support/world'

// Each test starts a whole runner two or three times, perhaps on a busy machine.
vi.setConfig({ testTimeout: 240_000 })

const pathOf = (name) => [join(ROOT, 'test/node_modules', name), join(ROOT, 'node_modules', name)].find(existsSync)
const installed = (name) => realpathSync(pathOf(name))
export const isInstalled = (name) => pathOf(name) !== undefined

export const VITEST = [process.execPath, join(installed('vitest'), 'vitest.mjs'), 'run', '--testTimeout=60000']
export const JEST = [
  process.execPath,
  join(installed('jest'), 'bin/jest.js'),
  '--cacheDirectory=.cache',
  '--testTimeout=60000',
]
export const PLAYWRIGHT = [process.execPath, join(installed('@playwright/test'), 'cli.js'), 'test', '--timeout=90000']
export const TSC = [process.execPath, join(installed('typescript'), 'bin/tsc')]
export const SWETCH_RUN = [process.execPath, CLI, 'run']

const PACKAGES = [
  'vitest',
  'jest-environment-jsdom',
  'jsdom',
  ...['happy-dom'].filter(isInstalled),
  'axios',
  'puppeteer-core',
  'expect',
  '@playwright/test',
  '@jest/globals',
  '@types/jest',
  '@types/node',
]

/** A copy of a folder of this repository, with swetch installed as a package manager would: as files, not a link. */
export function copyOf(source, files = {}) {
  const folder = join(temporaryFolder(), 'my project')
  cpSync(join(ROOT, source), folder, {
    recursive: true,
    filter: (path) => !/node_modules|\.swetch/.test(path.slice(ROOT.length)),
  })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)

  const modules = join(folder, 'node_modules')
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(modules, 'swetch', name), { recursive: true })
  for (const name of [...PACKAGES, ...Object.keys(dependencies)]) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(
      name === 'expect' ? join(installed('@types/jest'), '../../expect') : installed(name),
      join(modules, name),
      'junction',
    )
  }
  mkdirSync(join(modules, '.bin'))
  writeFileSync(
    join(modules, '.bin/swetch'),
    `#!/bin/sh\nexec "${process.execPath}" "${modules}/swetch/${bin.swetch}" "$@"\n`,
    { mode: 0o755 },
  )
  return folder
}

/** Resolves to the exit code, and to all that was printed as `output`. */
export async function run([command, ...values], folder, environment = {}) {
  const PATH = [join(folder, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  // With NODE_PATH, as pnpm sets it, a project would find packages that it has not installed.
  const env = {
    PATH,
    NODE_PATH: '',
    NO_COLOR: '1',
    FORCE_COLOR: '0',
    CHROMIUM: chromiumPath,
    SWETCH_CA_DIRECTORY: join(folder, '.ca'),
    ...environment,
  }
  const { code, stdout, stderr } = await startProcess(command, values, { cwd: folder, env }).exited
  return { code, stdout, output: stdout + stderr }
}

/** For a server that cannot be told to take a free port itself. */
export async function freePort() {
  const listener = createServer()
  await once(listener.listen(0, '127.0.0.1'), 'listening')
  const { port } = listener.address()
  await once(listener.close(), 'close')
  return port
}

/** Bun's install script, which is not run, would only copy the binary out of its platform's package. */
export function bunPath() {
  const platforms = join(installed('bun'), '../@oven')
  const paths = readdirSync(platforms).flatMap((name) =>
    ['bun', 'bun.exe'].map((file) => join(platforms, name, 'bin', file)),
  )
  return paths.find(existsSync)
}
