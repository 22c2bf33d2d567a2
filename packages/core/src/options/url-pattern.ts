import { domainToASCII } from 'node:url'
import type { UrlPattern } from './options'

/** Escapes all but `*`. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&')

/** Tests a whole text against a pattern in which `*` stands for any text. */
export function wildcard(pattern: string, flags = ''): RegExp {
  return new RegExp(`^${escapeRegExp(pattern).replace(/\*+/g, '.*')}$`, `s${flags}`)
}

/** Tests an origin. A bare host stands for all its ports; after a scheme, no port means the default one, as in any URL. */
export function originPattern(scheme: string | undefined, typedHost: string): RegExp {
  const withoutDefaultPort = scheme
    ? typedHost.replace(scheme.toLowerCase() === 'https' ? /:443$/ : /:80$/, '')
    : typedHost
  const host = withoutDefaultPort.replace(/^[^:]*[^ -~][^:]*/, (name) => domainToASCII(name))
  const anyPort = scheme || /:[\d*]+$/.test(host) ? '' : '(:\\d+)?'
  const hostSource = host ? escapeRegExp(host).replace(/\*+/g, '[^/]*') + anyPort : '.*'
  return new RegExp(`^${scheme?.replace(/\*+/g, '\\w+') ?? '\\w+'}://${hostSource}$`, 'i')
}

/** Turns a `UrlPattern` into a test of absolute URLs. */
export function compileUrlPattern(pattern: UrlPattern): (url: string) => boolean {
  if (typeof pattern === 'function') return pattern
  if (typeof pattern !== 'string') return (url) => url.search(pattern) >= 0

  const [, scheme, host = '', path = ''] = /^(?:([a-z*]+):\/\/)?([^/]*)([^?#]*)/i.exec(pattern) ?? []
  const originTest = originPattern(scheme, host)
  const pathSource = escapeRegExp(new URL(`http://host${path}`).pathname.replace(/\/$/, ''))
    .replace(/\*+/g, '.*')
    .replace(/(?<=\/):\w+/g, '[^/]+')
  const pathTest = new RegExp(`^${pathSource}(/|$)`)

  return (url) => {
    const { protocol, host: urlHost, pathname } = new URL(url)
    return originTest.test(`${protocol}//${urlHost}`) && pathTest.test(pathname)
  }
}
