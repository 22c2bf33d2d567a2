import type { IncomingMessage } from 'node:http'
import { splitSetCookie } from '@swetch/core/content'
import type { Target } from '@swetch/core/options'
import { changeUrlsInRequest, withUrlsInBody } from './wire/body-urls'
import { type Route, routeInPath } from './wire/incoming'

/** What follows `base` in `text`, where `base` ends at the end of a path segment. */
function below(base: string, text: string): string | undefined {
  const rest = text.slice(base.length)
  return text.startsWith(base) && /^([/?#]|$)/.test(rest) ? rest : undefined
}

const targetAt = (targets: Target[], path: string): Target | undefined =>
  targets.find(({ prefix }) => below(prefix, path) !== undefined)

/** The reverse proxy: the route of a path on swetch's own address, where a target covers it. */
export function routeToTarget(targets: Target[], incoming: IncomingMessage): Route | undefined {
  const path = incoming.url as string
  const target = targetAt(targets, path)
  if (!target) return undefined

  const ownOrigin = incoming.headers.host ? `http://${incoming.headers.host}` : ''
  const url = target.url + path.slice(target.prefix.length)

  const locationFor = (next: string): string => {
    for (const other of [target, ...targets]) {
      const rest = below(other.url, next)
      const ownPath = rest === undefined ? undefined : (other.prefix + rest).replace(/^(?!\/)/, '/')
      if (ownPath && targetAt(targets, ownPath) === other) return ownOrigin + ownPath
    }
    return routeInPath({ url: `/${url}`, headers: incoming.headers })?.locationFor?.(next) ?? next
  }
  const route: Route = {
    url,
    locationFor,
    cookieFor: (line) => cookieOnProxy(line, target),
    upstreamUrlOf(own: string): string {
      const ownPath = ownOrigin ? below(ownOrigin, own) : undefined
      if (ownPath === undefined) return own
      return (ownPath && urlAt(targets, ownPath)) || new URL(target.url).origin + ownPath
    },
  }
  return target.rewritesBodyUrls && ownOrigin ? { ...route, ...bodyRewriting(targets, incoming, locationFor) } : route
}

/** The upstream URL that a path on swetch's address stands for, where a target covers it. */
function urlAt(targets: Target[], path: string): string | undefined {
  const target = targetAt(targets, path)
  return target && target.url + path.slice(target.prefix.length)
}

/** The members of a route that the option `rewriteBodyUrls` adds. */
function bodyRewriting(
  targets: Target[],
  { method = 'GET', headers }: IncomingMessage,
  locationFor: (url: string) => string,
): Pick<Route, 'withOwnUrls' | 'restoreUrls'> {
  const ownOrigin = `http://${headers.host}`
  const origins = targets.map(({ url }) => new URL(url).origin)
  // An app may append a path to a base URL, which must then not gain a slash.
  const toOwn = (url: string): string => (url.endsWith('/') ? locationFor(url) : locationFor(url).replace(/\/$/, ''))
  const toUpstream = (own: string): string => {
    const path = own.slice(ownOrigin.length)
    return routeInPath({ url: path, headers })?.url ?? urlAt(targets, path) ?? own
  }
  return {
    withOwnUrls: (answer) => withUrlsInBody(answer, method, origins, toOwn),
    restoreUrls: (request) => changeUrlsInRequest(request, ownOrigin, toUpstream),
  }
}

/** Fits a Set-Cookie to swetch's address, which has another host, other paths and no TLS. */
function cookieOnProxy(line: string, { prefix, url }: Target): string {
  const { name, attributes } = splitSetCookie(line)
  const pair = line.slice(0, line.length - attributes.length)
  const hostless = attributes.replace(/;\s*domain=[^;]*/gi, '')
  // A browser rejects a `__Host-` cookie that lacks Secure or has another Path. It accepts Secure from localhost.
  if (/^__Host-/i.test(name)) return pair + hostless

  const base = new URL(url).pathname.replace(/\/$/, '')
  const moved = hostless.replace(/(;\s*path=)([^;]*)/gi, (whole, start: string, path: string) => {
    const rest = below(base, path) ?? (below(path.replace(/\/$/, ''), base) === undefined ? undefined : '')
    return rest === undefined ? whole : start + (prefix + (rest === '/' ? '' : rest) || '/')
  })
  if (/^__Secure-/i.test(name)) return pair + moved
  return pair + moved.replace(/;\s*(secure|partitioned)\s*(?=;|$)/gi, '').replace(/(;\s*samesite=)none/i, '$1Lax')
}
