import type { UrlPattern } from '../options/options'

const escapeRegExp = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&')

/** Tests a whole text against a pattern in which `*` stands for any text. */
export function wildcard(pattern: string, flags = ''): RegExp {
  return new RegExp(`^${escapeRegExp(pattern).replace(/\*+/g, '.*')}$`, `s${flags}`)
}

/** Turns a `UrlPattern` into a test of absolute URLs. */
export function compileUrlPattern(pattern: UrlPattern): (url: string) => boolean {
  if (typeof pattern === 'function') return pattern
  if (typeof pattern !== 'string') return (url) => url.search(pattern) >= 0

  const [, scheme, host = '', path = ''] = /^(?:([a-z*]+):\/\/)?([^/]*)([^?#]*)/i.exec(pattern) ?? []
  const defaultPort = scheme?.toLowerCase() === 'https' ? /:443$/ : /:80$/
  // A bare host stands for all its ports. After a scheme, no port means the default one, as in any URL.
  const anyPort = scheme || /:[\d*]+$/.test(host) ? '' : '(:\\d+)?'
  const hostSource = escapeRegExp(scheme ? host.replace(defaultPort, '') : host).replace(/\*+/g, '[^/]*')
  const originTest = new RegExp(
    `^${scheme?.replace(/\*+/g, '\\w+') ?? '\\w+'}://${host ? hostSource + anyPort : '.*'}$`,
    'i',
  )

  const pathSource = escapeRegExp(new URL(`http://host${path}`).pathname.replace(/\/$/, ''))
    .replace(/\*+/g, '.*')
    .replace(/(?<=\/):\w+/g, '[^/]+')
  const pathTest = new RegExp(`^${pathSource}(/|$)`)

  return (url) => {
    const { protocol, host: urlHost, pathname } = new URL(url)
    return originTest.test(`${protocol}//${urlHost}`) && pathTest.test(pathname)
  }
}
