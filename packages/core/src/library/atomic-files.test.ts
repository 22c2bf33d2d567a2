import { expect, test, vi } from 'vitest'
import { retryWhileBlocked } from './atomic-files'

function failing(...codes) {
  return vi.fn(() => {
    if (codes.length > 0) throw Object.assign(new Error('blocked'), { code: codes.shift() })
  })
}

test('on Windows, a rename that is blocked is tried again', () => {
  const rename = failing('EPERM', 'EBUSY', 'EACCES')
  retryWhileBlocked(rename, 'win32')
  expect(rename).toHaveBeenCalledTimes(4)
})

test.each([
  ['another error', 'win32', ['ENOSPC']],
  ['another system', 'linux', ['EPERM']],
  ['a block that lasts', 'win32', Array(20).fill('EPERM')],
])('with %s, the rename fails', (_, platform, codes) => {
  expect(() => retryWhileBlocked(failing(...codes), platform)).toThrow('blocked')
})
