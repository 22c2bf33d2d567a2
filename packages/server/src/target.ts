import type { IncomingMessage } from 'node:http'
import { splitSetCookie } from '@swetch/core/content'
import type { Target } from '@swetch/core/options'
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

  return {
    url,
    locationFor(next: string): string {
      for (const other of [target, ...targets]) {
        const rest = below(other.url, next)
        const ownPath = rest === undefined ? undefined : (other.prefix + rest).replace(/^(?!\/)/, '/')
        if (ownPath && targetAt(targets, ownPath) === other) return ownOrigin + ownPath
      }
      return routeInPath({ url: `/${url}`, headers: incoming.headers })?.locationFor?.(next) ?? next
    },
    cookieFor: (line) => cookieOnProxy(line, target),
    upstreamUrlOf(own: string): string {
      const ownPath = ownOrigin ? below(ownOrigin, own) : undefined
      if (ownPath === undefined) return own
      const other = ownPath ? targetAt(targets, ownPath) : undefined
      return other ? other.url + ownPath.slice(other.prefix.length) : new URL(target.url).origin + ownPath
    },
  }
}

/** Fits a Set-Cookie to swetch's address, which has another host, other paths and no TLS. */
function cookieOnProxy(line: string, { prefix, url }: Target): string {
  const { name, attributes } = splitSetCookie(line)
  const pair = line.slice(0, line.length - attributes.length)
  const hostless = attributes.replace(/;\s*domain=[^;]*/gi, '')
  // These are void without Secure and their Path. Browsers take a Secure cookie from localhost.
  if (/^__Host-/i.test(name)) return pair + hostless

  const base = new URL(url).pathname.replace(/\/$/, '')
  const moved = hostless.replace(/(;\s*path=)([^;]*)/gi, (whole, start: string, path: string) => {
    const rest = below(base, path) ?? (below(path.replace(/\/$/, ''), base) === undefined ? undefined : '')
    return rest === undefined ? whole : start + (prefix + (rest === '/' ? '' : rest) || '/')
  })
  if (/^__Secure-/i.test(name)) return pair + moved
  return pair + moved.replace(/;\s*(secure|partitioned)\s*(?=;|$)/gi, '').replace(/(;\s*samesite=)none/i, '$1Lax')
}
