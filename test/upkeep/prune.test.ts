import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, startCli, startUpstream } from '../support/world'
import { API, FOREIGN_FILES, recording, upkeepProject } from './project'

const node = (script) => ['--', process.execPath, '--input-type=module', '-e', script]
const FETCH = `await fetch('${API}/used');`
const embedded = (url, options = '') => `await (await import('swetch/server')).embed(${options}).fetch('${url}');`

function filled() {
  const app = upkeepProject()
  app.write('used.json', recording('/used', { file: 'shared.0123456789.bin' }))
  app.write('shared.json', recording('/shared', { file: 'shared.0123456789.bin' }))
  app.write('shared.0123456789.bin', 'both name this')
  app.write('_scopes/cart/embedded.json', { ...recording('/embedded'), scope: 'cart' })
  app.write('deep/er/unused.json', recording('/unused', { file: 'unused.0123456789.bin' }))
  app.write('deep/er/unused.0123456789.bin', 'body')
  app.write(`deep/${'a'.repeat(40)}.json`, { headers: {}, body: {} })
  app.write('broken/get-0123456789abcdef.json', '{')
  for (const [name, text] of Object.entries(FOREIGN_FILES)) app.write(name, text)
  return app
}

test('counts use by every process, and deletes only with --delete, and only recordings with their own bodies', async () => {
  const app = filled()
  const before = app.files()
  const child = JSON.stringify(['--input-type=module', '-e', embedded(`${API}/embedded`, '{ scope: "cart" }')])
  const command = node(
    `${FETCH} console.log('chatter'); (await import('node:child_process')).execFileSync(process.execPath, ${child})`,
  )
  const unused = [`deep/${'a'.repeat(40)}.json`, 'deep/er/unused.json', 'shared.json']

  const listed = await app.json('prune', ...command)
  expect(listed).toMatchObject({ code: 1, used: 2, deleted: false, stderr: expect.stringContaining('chatter') })
  expect(listed.unused.map(({ file }) => file)).toEqual(unused.map((name) => `.swetch/${name}`))
  expect(app.files()).toEqual(before)

  const deleted = await app.run('prune', '--delete', ...command)
  expect(deleted).toMatchObject({ code: 0, stdout: expect.stringMatching(/chatter.*2 recordings used, 3 deleted/s) })
  const gone = Object.keys(before).filter((name) => !(name in app.files()))
  expect(gone).toEqual([...unused, 'deep/er/unused.0123456789.bin'].sort())
  expect(readdirSync(app.dataDirectory)).not.toContain('deep')
})

test.each([
  ['fails', `${FETCH} process.exit(7)`, 'failed with status 7'],
  ['has a miss', `${FETCH} await fetch('${API}/new')`, 'missed'],
  ['has a miss in an embedded engine', FETCH + embedded(`${API}/new`), 'missed'],
  ['makes no request', '', 'replayed no recording'],
])('deletes nothing after a command that %s', async (_, script, doubt) => {
  const app = filled()
  const before = app.files()
  expect(await app.json('prune', '--delete', ...node(script))).toMatchObject({
    code: 3,
    deleted: false,
    doubt: expect.stringContaining(doubt),
  })
  expect(app.files()).toEqual(before)
})

test('deletes nothing after an interruption, even where the command then exits with 0', async () => {
  const app = filled()
  const before = app.files()
  const script = `${FETCH} process.on('SIGINT', () => process.exit(0)); console.log('waiting'); setTimeout(() => {}, 50_000)`
  const prune = startCli(['prune', '--delete', ...node(script)], { cwd: app.cwd, env: app.env })
  await prune.printed(/waiting/)
  prune.child.kill('SIGINT')

  expect(await prune.exited).toMatchObject({ code: 3, stdout: expect.stringContaining('interrupted') })
  expect(app.files()).toEqual(before)
})

test('only replays, whatever the environment or the command asks for', async () => {
  const upstream = await startUpstream((response) => response.end())
  const app = upkeepProject()
  await app.record([upstream.url])
  const script = `await fetch('${upstream.url}'); ${embedded(upstream.url, '{ mode: "record" }')}`

  const prune = startCli(['prune', ...node(script)], { cwd: app.cwd, env: { ...app.env, SWETCH_RECORD: '1' } })
  expect(await prune.exited).toMatchObject({ code: 0, stdout: '1 recording used, 0 unused.\n' })
  expect(upstream.seen).toHaveLength(1)
})

test('keeps the recordings of tests that exist and did not run, and says so', async () => {
  const testOf = (title, how = '') => `test${how}('${title}', () => fetch('${API}/${title}'));`
  const app = upkeepProject({
    'package.json': '{ "type": "module" }',
    'vitest.config.js': "export default { test: { globals: true, setupFiles: ['swetch/vitest'] } }",
    'one.test.js': testOf('runs') + testOf('skipped', '.skip'),
    'two.test.js': testOf('elsewhere'),
  })
  const scopes = [
    'one.test.js > runs',
    'one.test.js > skipped',
    'two.test.js > elsewhere',
    'one.test.js > renamed',
    'gone.test.js > old',
  ]
  const upstream = await startUpstream((response) => response.end())
  const match = { rewriteUrl: { from: upstream.url, to: API } }
  for (const scope of scopes) await app.record([`${upstream.url}/${scope.split(' > ')[1]}`], { scope, match })
  for (const [name, text] of Object.entries(app.files())) app.write(name, text.replace(upstream.url, API))

  const vitest = [process.execPath, join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', 'one.test.js']
  const { code, stdout } = await app.run('prune', '--delete', '--', ...vitest)
  expect([code, stdout]).toEqual([0, expect.stringContaining('Kept 2 recordings of tests that did not run')])
  expect((await app.json('ls')).recordings.map(({ scope }) => scope).sort()).toEqual(scopes.slice(0, 3))
})
