import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli, startUpstream, temporaryFolder } from '../support/world'
import { project } from '../ways-in/project'
import { bunPath } from './runners'

const run = (command, cwd, env) =>
  runCli(['run', '--', ...command], { cwd, env: { SWETCH_CA_DIRECTORY: temporaryFolder(), ...env } })

test.each(['plain', 'with a space'])(
  "Bun's node:http is recorded and replayed, with a temporary folder named %s",
  async (name) => {
    const TMPDIR = join(temporaryFolder(), name)
    mkdirSync(TMPDIR)
    const upstream = await startUpstream((response, { count }) => response.end(`answer ${count}`))
    const cwd = project({ 'app.cjs': `require('node:http').get('${upstream.url}', (r) => r.pipe(process.stdout))` })

    for (const SWETCH_RECORD of ['1', ''])
      expect(await run([bunPath(), 'app.cjs'], cwd, { SWETCH_RECORD, TMPDIR })).toMatchObject({
        code: 0,
        stdout: 'answer 1',
      })
    expect(upstream.seen).toHaveLength(1)
  },
)

test('node gets variables with a dot or a dash in their names', async () => {
  const command = ['node', '-p', 'process.env["a.b"] + process.env["C-D"]']
  expect((await run(command, project(), { 'a.b': '1', 'C-D': '2' })).stdout).toBe('12\n')
})

test("the preload comes after Yarn's, which may be needed to read it", async () => {
  const cwd = project({ '.pnp.cjs': "globalThis.wasFirst = !(Symbol.for('swetch.registered') in globalThis)" })
  const { stdout } = await run(['node', '-p', 'String(wasFirst)'], cwd, { NODE_OPTIONS: '--require ./.pnp.cjs' })
  expect(stdout).toBe('true\n')
})
