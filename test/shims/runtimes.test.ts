import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, startProcess, temporaryFolder } from '../support/world'
import { startApi, startWorld } from './support/api'

const PROGRAMS = join(import.meta.dirname, 'programs')
const installed = (name) => realpathSync(join(ROOT, 'test/node_modules', name))

/** Runs a program that checks its own answers: once to record, and once with the API stopped. */
async function recordAndReplay(command, values, cwd = PROGRAMS, environment = {}) {
  const { api, proxy } = await startWorld()
  for (const mode of ['record', 'replay']) {
    const env = { ...environment, API: api.url, SWETCH_SERVER: proxy.url, SWETCH_MODE: mode }
    const { code, stdout, stderr } = await startProcess(command, values, { cwd, env }).exited
    expect(code, stdout + stderr).toBe(0)
    await api.close()
  }
  expect(api.seen).not.toEqual([])
}

test.each(['node', 'jsdom'])("the shims work in Jest's %s environment", async (testEnvironment) => {
  const config = { testEnvironment, transform: {}, testRegex: 'jest\\.cjs$', cacheDirectory: temporaryFolder() }
  const jest = join(installed('jest'), 'bin/jest.js')
  await recordAndReplay(process.execPath, [
    jest,
    '--runInBand',
    '--no-watchman',
    '--config',
    JSON.stringify({ ...config, rootDir: PROGRAMS }),
  ])
})

test('the shims work in Bun, whatever HTTP_PROXY says', async () => {
  // Bun's install script, which is not run, would only copy the binary out of its platform's package.
  const platforms = join(installed('bun'), '../@oven')
  const binaries = readdirSync(platforms).flatMap((name) =>
    ['bun', 'bun.exe'].map((file) => join(platforms, name, 'bin', file)),
  )
  const detour = await startApi()
  const environment = { HTTP_PROXY: detour.url, http_proxy: detour.url, NO_PROXY: '', no_proxy: '' }

  await recordAndReplay(binaries.find(existsSync), ['--no-install', 'bun.mjs'], PROGRAMS, environment)
  expect(detour.seen).toEqual([])
})

test.each([
  ['apollo-client-3', 'import'],
  ['apollo-client-3', 'require'],
  ['@apollo/client', 'import'],
  ['@apollo/client', 'require'],
])('swetchLink loads with %s by %s, with no React', async (apollo, way) => {
  const app = temporaryFolder()
  mkdirSync(join(app, 'node_modules/@apollo'), { recursive: true })
  symlinkSync(installed(apollo), join(app, 'node_modules/@apollo/client'), 'junction')
  for (const name of ['dist', 'package.json'])
    cpSync(join(ROOT, name), join(app, 'node_modules/swetch', name), { recursive: true })
  cpSync(join(PROGRAMS, 'apollo.mjs'), join(app, 'apollo.mjs'))

  // Jest, like older Node, cannot require an ES module.
  await recordAndReplay(process.execPath, ['--no-experimental-require-module', 'apollo.mjs', way], app)
})
