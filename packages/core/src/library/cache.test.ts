import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Cache } from './cache'
import { stampOf } from './stamp'

test('a value is given out only while its source is unchanged', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'swetch-cache-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [cache, path] = [new Cache(10_000), join(folder, 'file')]
  writeFileSync(path, 'a')
  await expect.poll(() => stampOf(path)).not.toBeNaN()

  cache.set('key', 'value', 1, [[path, stampOf(path)]])
  expect(cache.get('key')).toBe('value')
  writeFileSync(path, 'b')
  expect([cache.get('key'), cache.getUnchecked('key')]).toEqual([undefined, 'value'])
})

test('the value used longest ago makes room, and a cache of no size holds nothing', () => {
  const [cache, none] = [new Cache(3000), new Cache(0)]
  for (const key of ['a', 'b', 'c']) for (const one of [cache, none]) one.set(key, key, 1000)
  expect([cache.get('a'), cache.get('c'), none.get('c')]).toEqual([undefined, 'c', undefined])
})
