import { decodeFormText } from '../content/form'
import { canonicalLocation } from '../matching/canonical'
import { escapeRegExp, originPattern } from '../options/url-pattern'
import type { ParsedRequest } from './parsed-request'
import { type Location, StubError } from './stub-error'

export type Params = Record<string, string>

/** Gives the params where the request's URL fits. */
export type UrlMatcher = (request: ParsedRequest) => Params | undefined

const decode = (text: string): string => decodeFormText(text.replaceAll('+', '%2B'))

/** Compiles a full URL, or a path on any host, with `:params` and `*`. It holds no query. */
export function compileUrlMatcher(pattern: string, basePath: string, location: Location): UrlMatcher {
  const [, scheme, host = '', typedPath = ''] = /^(?:(https?|\*):\/\/([^/]+))?(.*)$/is.exec(pattern) ?? []
  if (!/^(\/|\*|$)/.test(typedPath) || pattern === '') {
    throw new StubError(location, 'must be a full URL, or a path that starts with "/" or "*"')
  }

  const origin = scheme ? originPattern(scheme, host) : undefined
  const path = scheme
    ? typedPath || (host.endsWith('*') ? '/*' : '/')
    : basePath + (basePath && typedPath === '/' ? '' : typedPath)
  const { test, names } = pathPattern(path)

  return (request) => {
    const { origin: requestOrigin, path: requestPath } = request.location()
    const found = (!origin || origin.test(requestOrigin)) && test.exec(requestPath)
    return found ? Object.fromEntries(names.map((name, index) => [name, decode(found[index + 1] ?? '')])) : undefined
  }
}

function pathPattern(path: string): { test: RegExp; names: string[] } {
  const normal = canonicalLocation(`http://host/${path.replace(/^\//, '')}`).path.slice(path.startsWith('/') ? 0 : 1)
  const names: string[] = []
  let wildcards = 0

  // A colon in mid-segment is text, as in Google's `models/x:generate`.
  const source = escapeRegExp(normal).replace(/\*+|(?<=[/.-]):([a-z_]\w*)/gi, (_, name?: string) => {
    names.push(name ?? String(wildcards++))
    return name ? '([^/]+?)' : '(.*)'
  })
  return { test: new RegExp(`^${source}$`), names }
}

export function compileUrlRegExp(pattern: RegExp): UrlMatcher {
  const stateless = new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''))
  return ({ request }) => {
    const found = stateless.exec(request.url)
    const groups = Object.entries(found?.groups ?? {}).filter(([, value]) => value !== undefined)
    return found ? Object.fromEntries(groups.map(([name, value]) => [name, decode(value)])) : undefined
  }
}
