import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, startProcess, startSwetch, startUpstream } from '../support/world'
import { project, recordingsIn } from './project'

const preloaded = (cwd, env) =>
  startProcess(process.execPath, ['--import', 'swetch/register', 'app.mjs'], { cwd, env }).exited

test('the preload alone records and replays a program, its worker and a child in another folder', async () => {
  const upstream = await startUpstream((response, { url }) => response.end(url))
  const cwd = project({
    'swetch.config.json': '{ "dataDirectory": "kept" }',
    'sub/get.cjs': `fetch('${upstream.url}/' + process.argv[2]).then((r) => r.text()).then(console.log)`,
    'app.mjs': `
      import { execFileSync } from 'node:child_process'
      import { Worker } from 'node:worker_threads'
      console.log(await (await fetch('${upstream.url}/main')).text())
      execFileSync(process.execPath, ['get.cjs', 'child'], { cwd: 'sub', stdio: 'inherit' })
      new Worker('./sub/get.cjs', { argv: ['worker'] })`,
  })
  const expected = { code: 0, stdout: '/main\n/child\n/worker\n', stderr: '' }

  expect(await preloaded(cwd, { SWETCH_RECORD: '1' })).toMatchObject(expected)
  await upstream.close()
  expect(recordingsIn(join(cwd, 'kept'))).toHaveLength(3)
  expect(await preloaded(cwd)).toMatchObject(expected)
})

test('a body that the program never reads is saved before it exits', async () => {
  const upstream = await startUpstream((response) => {
    response.write('a')
    setTimeout(() => response.end('b'.repeat(20_000_000)), 100)
  })
  const cwd = project({ 'app.mjs': `await fetch('${upstream.url}/big')` })

  expect(await preloaded(cwd, { SWETCH_RECORD: '1' })).toMatchObject({ code: 0, stderr: '' })
  expect(Object.values(filesIn(join(cwd, '.swetch'))).some((text) => text.length > 20_000_000)).toBe(true)
})

test('with SWETCH_SERVER it sends to that server, and says so when none is there', async () => {
  const upstream = await startUpstream((response) => response.end('hello'))
  const cwd = project({ 'app.mjs': `console.log(await (await fetch('${upstream.url}')).text())` })
  const proxy = await startSwetch({ dataDirectory: join(cwd, 'served'), mode: 'record' })

  expect((await preloaded(cwd, { SWETCH_SERVER: proxy.url })).stdout).toBe('hello\n')
  expect(recordingsIn(join(cwd, 'served'))).toHaveLength(1)
  await proxy.close()
  expect((await preloaded(cwd, { SWETCH_SERVER: proxy.url })).stderr).toContain('no swetch server answers')
})

const require = createRequire(import.meta.url)
const bunPackage = `@oven/bun-${process.platform}-${process.arch.replace('arm64', 'aarch64')}`
const bun = () =>
  join(dirname(createRequire(require.resolve('bun/package.json')).resolve(`${bunPackage}/package.json`)), 'bin/bun')

test.each([
  [
    'Jest',
    () => [process.execPath, [require.resolve('jest/bin/jest'), '--no-cache', '--testTimeout=50000']],
    'jest.useFakeTimers()',
  ],
  ['Bun', () => [bun(), ['test', '--timeout=50000']], ''],
])('install() records and replays inside %s', async (_, command, setUp) => {
  const upstream = await startUpstream((response, { url }) => response.end(url))
  const cwd = project({
    'package.json': '{}',
    'app.test.js': `
      const earlyFetch = typeof Bun === 'undefined' && fetch
      const api = require('swetch/server').embed()
      beforeAll(() => void api.install())
      afterAll(() => api.close())
      test('calls', async () => {
        ${setUp}
        expect(await (await fetch('${upstream.url}/a')).text()).toBe('/a')
        expect(await (await (earlyFetch || fetch)('${upstream.url}/b')).text()).toBe('/b')
        expect((await require('axios').get('${upstream.url}/c')).data).toBe('/c')
      })`,
  })
  const run = async (env) => {
    const { code, stderr } = await startProcess(...command(), { cwd, env }).exited
    expect(code, stderr).toBe(0)
  }

  await run({ SWETCH_RECORD: '1' })
  await upstream.close()
  await run()
})
