import { locationUrl } from '@swetch/client/redirects'
import type { ResponseHeaders } from '@swetch/core/content'
import type { Route } from './incoming'

/** A link's URL, and its parameters. Those may have commas and angle brackets inside quotes. */
const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^,"])*)/g
const PAGING_RELATION = /;\s*rel\s*=\s*(?:"(?:[^"]*\s)?)?(?:next|prev|previous|first|last)(?![\w-])/i
/** The wait, an optional quote, and the URL. */
const REFRESH = /^(\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?(['"]?))(.+?)(?=\2\s*$)/i
const ORIGIN = /^https?:\/\/[^/?#\s]+/i
/** These say who may do something. A client compares their value, and does not follow it. */
const NAMES_AN_ORIGIN = /origin$|issuer$|^(content-security-policy|access-control-)/

/** Changes the URLs in `headers`, so that a client which follows one stays with swetch. */
export function leadHeadersThrough(route: Route, headers: ResponseHeaders): void {
  for (const name in headers) {
    const value = headers[name] as string | string[]
    headers[name] = Array.isArray(value) ? value.map((one) => lead(route, name, one)) : lead(route, name, value)
  }
}

function lead(route: Route, name: string, value: string): string {
  if (name === 'location' || name === 'content-location') return throughSwetch(route, value)
  if (name === 'refresh')
    return value.replace(REFRESH, (_, start: string, _quote, url: string) => start + throughSwetch(route, url))
  if (name === 'link') return value.replace(LINK, (_, url, rest) => `<${leadLink(route, url, rest)}>${rest}`)

  // APIs have headers of their own for the next page, an upload or a long operation, such as Operation-Location.
  const isUrl = value.startsWith('http') && ORIGIN.test(value) && !/\s/.test(value) && !NAMES_AN_ORIGIN.test(name)
  return isUrl && (name.endsWith('-location') || isUpstreams(route, value)) ? throughSwetch(route, value) : value
}

/** A link to another site is often only a name, as with `rel="type"`, or a hint, as with `rel="preconnect"`. */
function leadLink(route: Route, url: string, parameters: string): string {
  if (!PAGING_RELATION.test(parameters) && !isUpstreams(route, url)) return url
  // Parsing would escape the braces of a URI template.
  const template = url.includes('{') ? url.slice(url.indexOf('{')) : ''
  const start = url.slice(0, url.length - template.length)
  return start ? throughSwetch(route, start) + template : url
}

/** Whether a URL is on the origin that answered, or below some target. */
function isUpstreams(route: Route, url: string): boolean {
  if (!URL.canParse(url, route.url)) return false
  const { origin, href } = new URL(url, route.url)
  // A URL that no target covers is led through swetch whole, as the end of a path.
  return origin === new URL(route.url).origin || !throughSwetch(route, href).endsWith(href)
}

function throughSwetch(route: Route, url: string): string {
  try {
    return route.locationFor?.(locationUrl(url, route.url).href) ?? url
  } catch {
    // It is not an http URL, so no client would take it to an upstream.
    return url
  }
}
