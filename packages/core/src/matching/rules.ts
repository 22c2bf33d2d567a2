import { hookError, messageOf } from '../base/errors'
import { joinCookies, splitCookieHeader } from '../content/cookies'
import { toBytes } from '../content/document'
import { splitQuery } from '../content/form'
import { filterHeaders, isConnectionHeader, type RequestHeaders } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import { readForm } from '../content/read-form'
import { readDocument } from '../content/reader'
import { textOf } from '../content/text'
import type { MatchRule } from '../options/options'
import { compileUrlPattern, wildcard } from '../options/url-pattern'
import { spellingOf } from '../secrets/names'
import { withoutJsonValues, withoutValues } from './ignored-values'

/** The user's `match` rules, ready to apply. */
export interface Rules {
  /** The request without what the rules ignore, and with its URL rewritten. */
  apply(request: PlainRequest): PlainRequest
  /** Which secrets of a request to this URL count toward its key. */
  countedCredentials(url: string): (name: string) => boolean
  /** Which headers of a request to this URL count, though by default they would not. */
  countedHeaders(url: string): (name: string) => boolean
}

export function compileRules(matchRules: MatchRule[], depthLimit: number): Rules {
  const rules = matchRules.map((rule) => ({
    covers: rule.url === undefined ? (): boolean => true : compileUrlPattern(rule.url),
    headers: (rule.ignoreRequestHeaders ?? []).map((name) => wildcard(name, 'i')),
    counted: (rule.countRequestHeaders ?? []).map((name) => wildcard(name, 'i')),
    cookies: (rule.ignoreCookies ?? []).map((name) => wildcard(name)),
    query: rule.ignoreQuery ?? [],
    body: rule.ignoreBody ?? [],
    rewriteUrl: rule.rewriteUrl,
    credentials: Array.isArray(rule.credentials) ? new Set(rule.credentials.map(spellingOf)) : rule.credentials,
  }))

  return {
    apply(request: PlainRequest): PlainRequest {
      let { url, headers, body } = request
      for (const rule of rules) {
        // Either URL will do, so that a rule written for production also covers the staging URL rewritten to it.
        if (!rule.covers(request.url) && !rule.covers(url)) continue

        if (rule.rewriteUrl) url = rewritten(url, rule.rewriteUrl)
        url = withoutQueryFields(url, rule.query, rule.body, depthLimit)
        headers = filterHeaders(headers, (name) => !rule.headers.some((pattern) => pattern.test(name)))
        if (headers.cookie && rule.cookies.length > 0) headers = withoutCookies(headers, rule.cookies)
        if (body && rule.body.length > 0)
          body = withoutBodyFields(request.headers['content-type'], body, rule.body, depthLimit)
      }
      return { method: request.method, url, headers, body }
    },

    countedHeaders(url: string): (name: string) => boolean {
      const patterns = rules.flatMap(({ counted, covers }) => (counted.length > 0 && covers(url) ? counted : []))
      return (name) => patterns.some((pattern) => pattern.test(name)) && !isConnectionHeader(name)
    },

    countedCredentials(url: string): (name: string) => boolean {
      const lists = rules.filter((rule) => rule.credentials && rule.covers(url)).map((rule) => rule.credentials)
      return (name) => lists.some((list) => (typeof list === 'object' ? list.has(spellingOf(name)) : list))
    },
  }
}

function rewritten(url: string, rewrite: NonNullable<MatchRule['rewriteUrl']>): string {
  let result: unknown
  try {
    result =
      typeof rewrite === 'function'
        ? rewrite(url)
        : [rewrite].flat().reduce((text, { from, to }) => text.replace(from, to), url)
  } catch (cause) {
    throw hookError('match.rewriteUrl', `threw: ${messageOf(cause)}`, cause)
  }

  const text = result instanceof URL ? result.href : result
  if (typeof text === 'string' && /^https?:\/\//i.test(text)) return text
  throw hookError('match.rewriteUrl', 'must return an absolute URL, and not a promise')
}

function withoutCookies(headers: RequestHeaders, patterns: RegExp[]): RequestHeaders {
  const kept = splitCookieHeader(headers.cookie ?? '').filter(({ name }) => !patterns.some((one) => one.test(name)))
  return kept.length > 0
    ? { ...headers, cookie: joinCookies(kept) }
    : filterHeaders(headers, (name) => name !== 'cookie')
}

/** GraphQL over GET has its variables in the query, so `ignoreBody` applies to the JSON there too. */
function withoutQueryFields(url: string, names: string[], bodyPaths: string[], depthLimit: number): string {
  const { base, query } = splitQuery(url)
  if (query === undefined || names.length + bodyPaths.length === 0) return url

  const innerPaths = bodyPaths.filter((path) => /^(variables|extensions)\./.test(path))
  const rest = withoutValues(readForm(query), [...names, ...innerPaths], depthLimit) ?? query
  return rest === '' && query !== '' ? base : `${base}?${rest}`
}

function withoutBodyFields(contentType: string | undefined, body: Buffer, paths: string[], depthLimit: number): Buffer {
  const text = textOf(body)
  const document = readDocument(contentType, body, depthLimit)
  const rest =
    document.syntax === 'json' ? withoutJsonValues(text, paths, depthLimit) : withoutValues(document, paths, depthLimit)
  return toBytes(rest ?? body)
}
