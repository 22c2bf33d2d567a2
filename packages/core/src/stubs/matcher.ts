import { splitQuery } from '../content/form'
import type { CallRequest } from '../options/stub-types'
import { originPattern, wildcard } from '../options/url-pattern'
import type { GraphqlCall, ParsedRequest } from './parsed-request'
import { checkRecord, checkText, isRecord, isRegExp, type Location, StubError } from './stub-error'
import { compileUrlMatcher, compileUrlRegExp, type Params, type UrlMatcher } from './url-matcher'
import { compileValueMatcher, contains, patternOf } from './value-matchers'

/**
 * Has `params` if the request matches. If only its URL does, `unmet` names the first condition that failed. That name
 * never includes a value from the request, which could be a secret.
 */
export type Match = { params: Params; unmet?: undefined } | { params?: undefined; unmet?: string }

export interface CompiledMatcher {
  match(request: ParsedRequest): Match
  /** The name of a stub that was given none. */
  description: string
}

interface Condition {
  name: string
  holds(request: ParsedRequest): boolean
}

const MEMBERS = ['method', 'url', 'host', 'query', 'headers', 'body', 'exactBody', 'operation', 'variables']

/** Throws a StubError if `matcher` is not a valid `Matcher`. */
export function compileMatcher(matcher: unknown, location: Location, basePath = ''): CompiledMatcher {
  if (typeof matcher === 'function') return fromFunction(matcher as (call: CallRequest) => unknown)
  if (typeof matcher === 'string' || isRegExp(matcher))
    return fromObject({ url: matcher }, location, basePath, location)
  if (!isRecord(matcher)) throw new StubError(location, 'must be a string, a RegExp, a function or an object')
  return fromObject(matcher, location, basePath, [...location, 'url'])
}

function fromFunction(matches: (call: CallRequest) => unknown): CompiledMatcher {
  return {
    description: matches.name || 'a function',
    match(request: ParsedRequest): Match {
      const result = matches(request.toCall())
      // A promise is truthy, and would match everything.
      if (typeof (result as Promise<unknown> | undefined)?.then === 'function')
        throw new StubError(['match'], 'must not be an async function')
      return result ? { params: {} } : {}
    },
  }
}

function fromObject(
  matcher: Record<string, unknown>,
  location: Location,
  basePath: string,
  urlLocation: Location,
): CompiledMatcher {
  checkRecord(matcher, location, MEMBERS)
  const url = compileUrl(matcher.url, urlLocation, basePath)
  const conditions = [
    ...url.conditions,
    ...(matcher.method === undefined ? [] : [methodCondition(matcher.method, [...location, 'method'])]),
    ...(matcher.host === undefined ? [] : [hostCondition(matcher.host, [...location, 'host'])]),
    ...valueConditions('query', matcher.query, [...location, 'query']),
    ...valueConditions('header', matcher.headers, [...location, 'headers']),
    ...bodyConditions(matcher),
    ...graphqlConditions(matcher, location),
  ]

  const words = [
    matcher.method,
    matcher.host,
    isRecord(matcher.url) ? matcher.url.pattern : matcher.url,
    matcher.operation,
  ]
  return {
    description: words.filter((word) => word !== undefined).join(' ') || 'any request',
    match(request: ParsedRequest): Match {
      const params = url.match(request)
      const unmet = params && conditions.find((condition) => !condition.holds(request))?.name
      return params && !unmet ? { params } : { unmet }
    },
  }
}

function compileUrl(
  url: unknown,
  location: Location,
  basePath: string,
): { match: UrlMatcher; conditions: Condition[] } {
  if (url === undefined)
    return { match: basePath ? compileUrlMatcher('*', basePath, location) : () => ({}), conditions: [] }

  const pattern = patternOf(url, location)
  if (pattern) return { match: compileUrlRegExp(pattern), conditions: [] }
  checkText(url, location)

  const [, method, rest = '*'] =
    /^\s*(?:([a-z-]+|\*)\s+(?=\S)|(?=\S))(.+?)\s*$/is.exec(/^[A-Z]+$/.test(url) ? `${url} *` : url) ?? []
  const { base, query } = splitQuery(rest.split('#')[0] as string)
  const pairs = [...new URLSearchParams(query)].map(([name, value]): Condition => {
    const isBare = value === '' && !`&${query}`.includes(`&${name}=`)
    const test = wildcard(isBare ? '*' : value)
    return { name: `query.${name}`, holds: (request) => valuesOf('query', name, request).some((one) => test.test(one)) }
  })
  return {
    match: compileUrlMatcher(base, basePath, location),
    conditions: method ? [methodCondition(method, location), ...pairs] : pairs,
  }
}

function methodCondition(method: unknown, location: Location): Condition {
  const methods = [method].flat().map((name) => {
    if (typeof name !== 'string' || !/^([a-z-]+|\*)$/i.test(name))
      throw new StubError(location, 'must be a method, such as GET')
    return name.toUpperCase()
  })
  return {
    name: 'method',
    holds: ({ request }) => methods.includes('*') || methods.includes(request.method.toUpperCase()),
  }
}

function hostCondition(host: unknown, location: Location): Condition {
  const pattern = patternOf(host, location)
  if (pattern) return { name: 'host', holds: (request) => new URL(request.location().origin).host.search(pattern) >= 0 }

  if (typeof host !== 'string' || !/^[^/\s]+$/.test(host))
    throw new StubError(location, 'must be a host, with no scheme or path')
  const origin = originPattern(undefined, host)
  return { name: 'host', holds: (request) => origin.test(request.location().origin) }
}

function valuesOf(place: 'query' | 'header', name: string, request: ParsedRequest): string[] {
  const [fields, key] = place === 'query' ? [request.query(), name] : [request.request.headers, name.toLowerCase()]
  return Object.hasOwn(fields, key) ? [fields[key] ?? []].flat() : []
}

function valueConditions(place: 'query' | 'header', matchers: unknown, location: Location): Condition[] {
  if (matchers === undefined) return []
  checkRecord(matchers, location)

  return Object.entries(matchers).map(([name, matcher]) => {
    const test = compileValueMatcher(matcher, [...location, name])
    return { name: `${place}.${name}`, holds: (request) => test(valuesOf(place, name, request)) }
  })
}

function bodyConditions({ body, exactBody }: Record<string, unknown>): Condition[] {
  const holds = (request: ParsedRequest): boolean => {
    if (typeof body === 'boolean') return body === (request.request.body !== undefined)
    return contains(typeof body === 'string' || isRegExp(body) ? (request.text() ?? '') : request.body(), body, false)
  }
  return [
    ...(body === undefined ? [] : [{ name: 'body', holds }]),
    ...(exactBody === undefined
      ? []
      : [{ name: 'body', holds: (request: ParsedRequest) => contains(request.body(), exactBody, true) }]),
  ]
}

function graphqlConditions({ operation, variables }: Record<string, unknown>, location: Location): Condition[] {
  if (operation === undefined && variables === undefined) return []
  if (variables !== undefined) checkRecord(variables, [...location, 'variables'])

  const isNamed =
    operation === undefined ? (): boolean => true : compileValueMatcher(operation, [...location, 'operation'])
  const named = (request: ParsedRequest): GraphqlCall[] =>
    request.graphql().filter((call) => isNamed(call.operation ? [call.operation] : []))
  return [
    { name: 'operation', holds: (request) => named(request).length > 0 },
    {
      name: 'variables',
      holds: (request) => named(request).some((call) => contains(call.variables, variables ?? {}, false)),
    },
  ]
}
