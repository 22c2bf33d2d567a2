/** Escapes all but `*`. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&')

/** Tests an origin. A bare host stands for all its ports; after a scheme, no port means the default one, as in any URL. */
export function originPattern(scheme: string | undefined, typedHost: string): RegExp {
  const withoutDefaultPort = scheme
    ? typedHost.replace(scheme.toLowerCase() === 'https' ? /:443$/ : /:80$/, '')
    : typedHost
  const host = withoutDefaultPort.replace(/^[^:]*[^ -~][^:]*/, inPunycode)
  const anyPort = scheme || /:[\d*]+$/.test(host) ? '' : '(:\\d+)?'
  const hostSource = host ? escapeRegExp(host).replace(/\*+/g, '[^/]*') + anyPort : '.*'
  return new RegExp(`^${scheme?.replace(/\*+/g, '\\w+') ?? '\\w+'}://${hostSource}$`, 'i')
}

/** A text that is no host name stays as it is, and so matches no URL. */
function inPunycode(name: string): string {
  try {
    // Chromium escapes a `*` in a host name.
    return decodeURIComponent(new URL(`http://${name}`).hostname)
  } catch {
    return name
  }
}

/** Turns a `UrlPattern` into a test of absolute URLs. */
export function compileUrlPattern(pattern: string | RegExp | ((url: string) => boolean)): (url: string) => boolean {
  if (typeof pattern === 'function') return pattern
  if (typeof pattern !== 'string') return (url) => url.search(pattern) >= 0

  const [, scheme, host = '', path = ''] = /^(?:([a-z*]+):\/\/)?([^/]*)([^?#]*)/i.exec(pattern) ?? []
  const originTest = originPattern(scheme, host)
  const pathSource = escapeRegExp(new URL(`http://host${path}`).pathname.replace(/\/$/, ''))
    .replace(/\*+/g, '.*')
    .replace(/\/:\w+/g, '/[^/]+')
  const pathTest = new RegExp(`^${pathSource}(/|$)`)

  return (url) => {
    const { protocol, host: urlHost, pathname } = new URL(url)
    return originTest.test(`${protocol}//${urlHost}`) && pathTest.test(pathname)
  }
}

/** Whether a `bypass` pattern covers a URL: true, false for a `!pattern`, or undefined where none does. */
export function compileBypass(bypass: (string | RegExp)[]): (url: string) => boolean | undefined {
  const isException = (pattern: string | RegExp): pattern is string => typeof pattern === 'string' && pattern[0] === '!'
  const compile = (pattern: string | RegExp): ((url: string) => boolean) =>
    compileUrlPattern(
      typeof pattern === 'string' ? pattern.replace(/^!?(ws(?=s?:))?/, (_, ws) => (ws ? 'http' : '')) : pattern,
    )
  const exceptions = bypass.filter(isException).map(compile)
  const patterns = bypass.filter((pattern) => !isException(pattern)).map(compile)

  return (url) =>
    exceptions.some((covers) => covers(url)) ? false : patterns.some((covers) => covers(url)) || undefined
}
