import { expect, test } from 'vitest'
import { isChosen } from './masked-request'

test.each([
  ['host', 'API.example.com:443', false],
  ['host', 'api.example.com:8443', true],
  ['host', 'other.example.com', true],
  ['x-forwarded-host', 'localhost:5173', false],
  ['x-forwarded-for', '::ffff:127.0.0.1, 192.168.1.4', false],
  ['x-forwarded-for', '127.0.0.1, 203.0.113.9', true],
  ['x-forwarded-proto', 'https', false],
  ['x-forwarded-user', 'ada', true],
  ['forwarded', 'for="[::1]";proto=http', false],
  ['forwarded', 'for=203.0.113.9', true],
  ['priority', 'u=1, i', false],
  ['priority', 'urgent', true],
])('the header %s: %s counts: %s', (name, value, counts) => {
  expect(isChosen({ method: 'GET', url: 'https://api.example.com/', headers: {} }, name, value)).toBe(counts)
})
