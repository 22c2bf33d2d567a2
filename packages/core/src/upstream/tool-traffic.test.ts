import { expect, test } from 'vitest'
import { compileLeftAlone } from './left-alone'

const inRun = (bypass = []) => compileLeftAlone(bypass, () => false)

test.each([
  ['https://telemetry.nextjs.org/api/v1/record', 'development tool'],
  ['https://update.googleapis.com/', 'development tool'],
  ['https://storage.googleapis.com/bucket', undefined],
  ['https://telemetry.nuxt.com/', 'development tool'],
  ['https://registry.example.com/astro/latest', 'development tool'],
  ['https://mirror.example.com/npm/-/package/next/dist-tags', 'development tool'],
  ['https://registry.example.com/left-pad/latest', undefined],
  ['https://api.example.com/next/latest', undefined],
  ['https://telemetry.nextjs.org.example.com/', undefined],
])('in a run, %s is left alone as: %s', (url, reason) => expect(inRun()(url, {})).toBe(reason))

test("a tool's URL is recorded where a !pattern says so, and by a server that is no run's", () => {
  const url = 'https://registry.example.com/next'
  expect(inRun(['!registry.example.com'])(url, {})).toBeUndefined()
  expect(compileLeftAlone(['other.example.com'])(url, {})).toBeUndefined()
})
