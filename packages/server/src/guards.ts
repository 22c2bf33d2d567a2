import { createHash, timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'
import { RELAYED_HEADER, SHIM_HEADER, TOKEN_HEADER } from '@swetch/client/protocol'
import { SwetchError } from '@swetch/core/base'
import { type Settings, wildcard } from '@swetch/core/options'
import { isLoopback } from '@swetch/core/upstream'
import { isPreflight } from './wire/cors'
import { isProxied } from './wire/incoming'

/** In any case, as the router reads it. */
export const CONTROL_PATH = /^\/__swetch/i

const refusal = (code: `SWETCH_${string}`, message: string): SwetchError =>
  new SwetchError(code, message, { status: 403 })
const parsed = (url: string | undefined): URL | undefined => (url && URL.canParse(url) ? new URL(url) : undefined)
const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Who may use the server. Every request passes `refusalOf` before the shortcut or the Koa app sees it. */
export class Guards {
  private readonly origins: RegExp[]
  private readonly hosts: RegExp[]

  constructor(
    private readonly settings: Pick<Settings, 'allowOrigins' | 'token'>,
    /** Whether the server listens where only this machine can reach it. */
    private readonly isOnLoopback: boolean,
  ) {
    const origins = settings.allowOrigins.map((origin) => origin.replace(/\/$/, ''))
    this.origins = origins.map((origin) => wildcard(origin, 'i'))
    this.hosts = origins
      .flatMap((origin) => /\/\/([^:]+)/.exec(origin)?.slice(1) ?? [])
      .map((host) => wildcard(host, 'i'))
  }

  refusalOf(incoming: IncomingMessage): SwetchError | undefined {
    // No page can make such a request, and its Host and Origin are meant for the upstream.
    if (isProxied(incoming)) return undefined
    return this.foreignHost(incoming) ?? this.foreignPage(incoming) ?? this.lockedControl(incoming)
  }

  /** Whether the client lacks a token that it would need for more than a replay. */
  isStranger(incoming: IncomingMessage): boolean {
    if (this.settings.token !== undefined) return !this.hasToken(incoming)
    return !this.isOnLoopback || RELAYED_HEADER in incoming.headers
  }

  /** A name that its owner points at 127.0.0.1 would make that owner's pages same-origin with swetch. */
  private foreignHost({ headers: { host } }: IncomingMessage): SwetchError | undefined {
    if (!this.isOnLoopback || host === undefined) return undefined

    const name = host.replace(/:\d*$/, '')
    if (isLoopback(name) || this.hosts.some((allowed) => allowed.test(name))) return undefined
    const message = `The Host "${host}" is not this machine's. Reach swetch as localhost, or allow the name with --allow-origin http://${host}.`
    return refusal('SWETCH_FOREIGN_HOST', message)
  }

  private foreignPage(incoming: IncomingMessage): SwetchError | undefined {
    const origin = incoming.headers.origin ?? unstatedOrigin(incoming)
    if (origin === undefined) return undefined
    if (origin === 'null') {
      const message =
        'A page that hides its origin, such as a sandboxed one or a file, may not use swetch. Serve it from localhost, or allow its origin with --allow-origin and let it send a Referer.'
      return refusal('SWETCH_FOREIGN_ORIGIN', message)
    }

    const url = parsed(origin)
    if (url && /^https?:$/.test(url.protocol) && isLoopback(url.hostname)) return undefined
    if (this.origins.some((allowed) => allowed.test(origin))) return undefined
    if (url?.host === incoming.headers.host && this.hasToken(incoming)) return undefined
    return refusal(
      'SWETCH_FOREIGN_ORIGIN',
      `A page on ${origin} may not use swetch. To allow it, start swetch with --allow-origin ${origin}.`,
    )
  }

  private lockedControl(incoming: IncomingMessage): SwetchError | undefined {
    if (!CONTROL_PATH.test(incoming.url as string) || isPreflight(incoming) || !this.isStranger(incoming))
      return undefined
    const advice = this.settings.token === undefined ? 'Start swetch with --token, and send that' : 'Send it'
    return refusal(
      'SWETCH_NEEDS_TOKEN',
      `/__swetch/ needs the token. ${advice} as ${TOKEN_HEADER}, as a Bearer token or as ?token=.`,
    )
  }

  private hasToken(incoming: IncomingMessage): boolean {
    const { token } = this.settings
    return (
      token !== undefined &&
      offeredTokens(incoming).some((offer) => offer && timingSafeEqual(digest(offer), digest(token)))
    )
  }
}

/** The page behind a request that has no Origin, as an image, a link or a no-cors GET has none. */
function unstatedOrigin({ headers }: IncomingMessage): string | undefined {
  const site = headers['sec-fetch-site']
  if (site === 'none' || site === 'same-origin') return undefined
  // Browsers send Sec-Fetch-Site only to loopback and https. Elsewhere the Referer is all there is.
  if (
    site === undefined &&
    (!headers.referer || headers[SHIM_HEADER] || !headers['user-agent']?.startsWith('Mozilla/'))
  )
    return undefined

  const page = parsed(headers.referer)
  if (page?.host !== headers.host) return page?.origin ?? 'null'
  // Only a sandboxed page is on swetch's own address and yet of another site.
  return site === undefined ? undefined : 'null'
}

function offeredTokens({ headers, url = '' }: IncomingMessage): (string | undefined)[] {
  const bearer = (header: string | undefined): string | undefined => /^bearer (.+)/i.exec(header ?? '')?.[1]
  const basic = Buffer.from(/^basic (.+)/i.exec(headers['proxy-authorization'] ?? '')?.[1] ?? '', 'base64').toString()
  const offers = [
    headers[TOKEN_HEADER] as string | undefined,
    bearer(headers['proxy-authorization']),
    basic.slice(basic.indexOf(':') + 1),
  ]
  // Anywhere else, these two are the app's own, and meant for the upstream.
  if (CONTROL_PATH.test(url))
    offers.push(bearer(headers.authorization), new URLSearchParams(url.split('?')[1]).get('token') ?? undefined)
  return offers
}
