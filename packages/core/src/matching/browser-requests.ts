import { filterHeaders, type RequestHeaders } from '../content/headers'
import type { EngineRequest } from '../exchange/exchange'

/** Tells what a browser put into a request from what the app did. */

const VALIDATORS = ['if-none-match', 'if-modified-since']

/** An origin or URL on a developer's machine or network. A host with no dot is `localhost`, or a container's name. */
const LOCAL_URL =
  /^https?:\/\/([\w-]+|[\w.-]+\.(localhost|local|internal)|(0|127|10|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+|\[::1])(:\d+)?(\/|$)/i

export const isLocalUrl = (url: string): boolean => LOCAL_URL.test(url)

/** Of the `sec-fetch-*` headers, Node's fetch sends only Sec-Fetch-Mode. */
export const isFromBrowser = (headers: RequestHeaders): boolean => headers['sec-fetch-site'] !== undefined

/** Whether a local page sent the request to its own host, as it does when a dev server's proxy forwards it. */
export function isForOwnHost(headers: RequestHeaders): boolean {
  const site = headers['sec-fetch-site']
  return (site === 'same-origin' || site === 'same-site') && isLocalUrl(headers.referer ?? headers.origin ?? '')
}

/**
 * The request that a browser with an empty cache would have sent. The answer to a cache's own validators is an empty
 * 304, which no other browser can use. With `remembers`, they are kept aside to find an old recording that holds them.
 */
export function withoutCacheValidators(request: EngineRequest, remembers: boolean): EngineRequest {
  const { headers } = request
  if (headers['if-none-match'] === undefined && headers['if-modified-since'] === undefined) return request
  if (!hasCacheValidators(request)) return request

  return {
    ...request,
    headers: filterHeaders(headers, (name) => !VALIDATORS.includes(name)),
    cacheValidators: remembers ? filterHeaders(headers, (name) => VALIDATORS.includes(name)) : undefined,
  }
}

function hasCacheValidators({ method, headers, usesCookieJar }: EngineRequest): boolean {
  // A shim in a page turns the browser's cache off, and removes the headers that would show it.
  if ((method !== 'GET' && method !== 'HEAD') || usesCookieJar !== undefined) return false
  // By the Fetch standard, a validator that the app sets makes the browser add `Pragma: no-cache`.
  if (headers.pragma !== undefined) return false

  const cacheControl = headers['cache-control']
  if (cacheControl === undefined && isFromBrowser(headers)) return true
  if (cacheControl !== undefined && cacheControl !== 'max-age=0') return false

  // Chromium adds `max-age=0` instead, as it also does on a reload. And a browser sends no `sec-fetch-*` to a plain http
  // host other than localhost. What is left is the order: the cache's headers follow the browser's, and the app's do not.
  const mayBeBrowser = isFromBrowser(headers) || (!!headers.referer && !!headers['user-agent']?.startsWith('Mozilla/'))
  const names = Object.keys(headers)
  const firstValidator = names.findIndex((name) => VALIDATORS.includes(name))
  const before = names.slice(0, firstValidator)
  return mayBeBrowser && ['user-agent', 'accept-encoding', 'accept-language'].every((name) => before.includes(name))
}
