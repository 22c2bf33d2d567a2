import { expect, test } from 'vitest'
import { proxyFor } from './user-proxy'

test.each([
  ['*', 'https://api.test', false],
  ['other.test, api.test', 'https://eu.api.test', false],
  ['.api.test', 'https://api.test', false],
  ['api.test', 'https://notapi.test', true],
  ['api.test:443', 'https://api.test', false],
  ['api.test:8443', 'https://api.test', true],
  ['192.0.2.0/24', 'https://192.0.2.7', false],
  ['192.0.2.0/24,192.0.2.0/99', 'https://198.51.100.7', true],
  ['::1', 'https://[::1]:8443', false],
])('with NO_PROXY=%s, whether %s is proxied: %s', (exceptions, url, isProxied) => {
  const proxy = proxyFor(new URL(url), {}, { HTTPS_PROXY: 'proxy.test:3128', NO_PROXY: exceptions })

  expect(proxy?.href).toBe(isProxied ? 'http://proxy.test:3128/' : undefined)
})

test('a proxy of another kind is refused without quoting its password', () => {
  expect(() => proxyFor(new URL('https://api.test'), {}, { https_proxy: 'socks5://a:secret@proxy.test' })).toThrow(
    /^HTTPS_PROXY must be an http or https URL(?!.*secret)/,
  )
})
