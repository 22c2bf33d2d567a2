import { expect, test } from 'vitest'
import { addressOfConnect, isRefusedOffline } from './other-connections'

test.each([
  [[5432, 'db.example.com'], true],
  [[[{ host: '203.0.113.7', port: '6379' }, null]], true],
  [[{ host: '2001:db8::1', port: 27017 }], true],
  [[5432], false],
  [[{ host: '::1', port: 5432 }], false],
  [[5432, 'allowed.example.com'], false],
])('offline, whether connect(%j) is refused is %s', (values, isRefused) => {
  expect(isRefusedOffline(addressOfConnect(values) as URL, ['allowed.example.com'])).toBe(isRefused)
})

test('a Unix socket has no address', () => {
  expect([addressOfConnect(['/run/db.sock']), addressOfConnect([{ path: '/run/db.sock' }])]).toEqual([
    undefined,
    undefined,
  ])
})
