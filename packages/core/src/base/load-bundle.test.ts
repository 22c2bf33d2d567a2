import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'

const LOADER = fileURLToPath(new URL('../../../../dist/load-bundle.cjs', import.meta.url))

function installed() {
  const root = mkdtempSync(join(tmpdir(), 'swetch-bundle-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, 'node_modules/package'), { recursive: true })
  const [path, cache] = [join(root, 'node_modules/package/bundle.cjs'), join(root, 'node_modules/.cache')]
  const program = 'console.log(require(process.argv[1]).loadBundle(process.argv[2]).exports.word())'
  return {
    cache,
    write: (word) => writeFileSync(path, `exports.word = () => '${word}'`),
    run: (before = '', after = '') =>
      execFileSync(process.execPath, ['-e', `${before}; ${program}; ${after}`, LOADER, path], {
        encoding: 'utf8',
      }).trim(),
    saved: () => readdirSync(join(cache, 'swetch')).map((name) => join(cache, 'swetch', name)),
  }
}

test('compiled code is saved once, and is not used for another source of the same length', () => {
  const { write, run, saved } = installed()
  write('old')
  expect(run()).toBe('old')
  const { ino } = statSync(saved()[0])
  expect(run()).toBe('old')
  expect(saved().map((path) => statSync(path).ino)).toEqual([ino])

  write('new')
  expect(run()).toBe('new')
})

test.each([
  ['changed', (bytes) => Buffer.from(bytes.toString('latin1').replace('right', 'wrong'), 'latin1')],
  ['cut off', (bytes) => bytes.subarray(0, 100)],
  ['empty', () => ''],
])('code that is %s is replaced', (_, damage) => {
  const { write, run, saved } = installed()
  write('right')
  run()
  const [path] = saved()
  writeFileSync(path, damage(readFileSync(path)))

  expect(run()).toBe('right')
  expect(readFileSync(path, 'latin1')).toContain('right')
})

test('each release of Node has code of its own', () => {
  const { write, run, saved } = installed()
  write('word')
  run()
  run(`Object.defineProperty(process.versions, 'node', { value: '20.0.0' })`)
  expect(saved()).toHaveLength(2)
})

test("the app's mocks do not see the code being saved", () => {
  const { write, run, saved } = installed()
  write('word')
  expect(run('', `fs.writeFileSync = fs.renameSync = () => console.log('seen')`)).toBe('word')
  expect(saved()).toEqual([expect.stringMatching(/\.bin$/)])
})

test('the command starts through a link that Node does not follow', () => {
  const link = join(installed().cache, '../swetch')
  symlinkSync(join(LOADER, '../cli.cjs'), link)
  expect(String(execFileSync(process.execPath, ['--preserve-symlinks-main', link, '--version']))).toMatch(/^\d+\./)
})

test('a bundle runs where its code cannot be saved', () => {
  const { cache, write, run } = installed()
  writeFileSync(cache, 'not a folder')
  write('word')
  expect(run()).toBe('word')
})
