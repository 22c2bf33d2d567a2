import { hash } from 'node:crypto'
import { expect, test } from 'vitest'
import { looksRandom } from './shapes'

test.each(['hex', 'base64', 'base64url'] as const)('nearly every key in %s looks random', (encoding) => {
  const keys = Array.from({ length: 2000 }, (_, index) => hash('sha256', String(index), encoding).slice(0, 32))
  expect(keys.filter(looksRandom).length).toBeGreaterThan(1990)
})

test.each([
  'storefront-production',
  'my-service-account-2024',
  'DATABASE_PASSWORD_PROD',
  'resetPasswordConfirmation',
  'Summer2024!Winter2025',
  'check your inbox for 3f786850e387550f',
  'https://example.com/3f786850e387550fdab836ed',
  '/v1/Accounts/3f786850e387550fdab836ed',
  'photos/3f786850e387550fdab836ed.jpg',
  '2026-03-01T09:00:00.000Z',
  '1234567890123456789',
  'x7Kp2mQ9',
])('%s does not look random', (value) => {
  expect(looksRandom(value)).toBe(false)
})
