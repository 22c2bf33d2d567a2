import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, startProcess, temporaryFolder } from './support/world'

const manifest = (name, more) => JSON.stringify({ name: `@swetch/${name}`, exports: { '.': './src/a.ts' }, ...more })
const SOUND = {
  'package.json': '{ "dependencies": { "koa": "3" } }',
  'packages/core/package.json': manifest('core', { devDependencies: { '@swetch/server': '*' } }),
  'packages/core/src/a.ts': "import 'node:fs'; import './inner/b'",
  'packages/core/src/inner/b.ts': '',
  'packages/server/package.json': manifest('server', { dependencies: { '@swetch/core': '*', koa: '3' } }),
  'packages/server/src/a.ts': "import '@swetch/core'; import 'koa'",
}

test.each([
  ['nothing', {}, 0, 'are in order'],
  ['a cycle of types', { 'packages/core/src/inner/b.ts': "import type { A } from '../a'" }, 1, 'import each other'],
  ['an import against the order', { 'packages/core/src/a.ts': "import('@swetch/server')" }, 1, 'against the order'],
  ['an undeclared dependency', { 'packages/core/src/a.ts': "lazyRequire<Koa>('koa')" }, 1, 'is no dependency'],
  ['what is not exported', { 'packages/server/src/a.ts': "import '@swetch/core/inner'" }, 1, 'is not exported'],
  ['a path into another package', { 'packages/server/src/a.ts': "import '../../core/src/a'" }, 1, 'reaches outside'],
  ['a dependency that users would lack', { 'package.json': '{}' }, 1, 'does not list'],
])('the check of imports finds %s', async (_, changes, code, text) => {
  const root = temporaryFolder()
  for (const [name, content] of Object.entries({ ...SOUND, ...changes })) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  const { exited } = startProcess(process.execPath, [join(ROOT, 'scripts/check-imports.mjs'), root])
  expect(await exited).toMatchObject({ code, stdout: expect.stringContaining(text) })
})
