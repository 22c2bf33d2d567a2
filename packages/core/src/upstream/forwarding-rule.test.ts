import { expect, test } from 'vitest'
import { compileForwardingRule, refusingLinkLocal } from './forwarding-rule'

// Nothing here opens a connection or resolves a name.
const rule = (settings = {}) => compileForwardingRule({ frozen: false, allowUpstreams: [], targets: [], ...settings })

test.each(['169.254.7.7', '0xa9fe0707', '[fe80::1]', '[::ffff:169.254.7.7]'])(
  '%s is refused unless it is named',
  (host) => {
    const url = `http://${host}/a`

    expect(() => rule()({ url })).toThrow('link-local')
    expect(() => rule({ allowUpstreams: ['*', 'http://*', '/a'] })({ url })).toThrow('link-local')
    expect(rule({ allowUpstreams: [new URL(url).host] })({ url })).toEqual({ allowsLinkLocal: true })
    expect(rule({ targets: [{ prefix: '', url: new URL(url).origin }] })({ url })).toEqual({ allowsLinkLocal: true })
  },
)

test('only http and https are forwarded', () => {
  expect(() => rule()({ url: 'ftp://api.test/' })).toThrow('Only http and https')
  expect(rule()({ url: 'https://api.test/' })).toEqual({ allowsLinkLocal: false })
})

test.each([
  ['169.254.7.7', 'SWETCH_NOT_FORWARDED'],
  [[{ address: '192.0.2.1' }, { address: 'fe80::1%eth0' }], 'SWETCH_NOT_FORWARDED'],
  [[{ address: '192.0.2.1' }], undefined],
])('a name that resolves to %j gives %s', async (found, code) => {
  const lookup = refusingLinkLocal((_name, _options, done) => done(null, found))

  expect((await new Promise((resolve) => lookup('api.test', {}, resolve)))?.code).toBe(code)
})
