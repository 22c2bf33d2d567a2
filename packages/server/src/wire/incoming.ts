import type { IncomingMessage, ServerResponse } from 'node:http'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { SwetchError } from '@swetch/core/base'
import { decodeFormText, type RequestHeaders } from '@swetch/core/content'
import { type Answer, type EngineRequest, steeringOf } from '@swetch/core/exchange'
import { isOwnHost } from '@swetch/core/matching'
import { applyShimNote, parseShimNote } from './shim-note'

/** Leads a redirect to another origin. The client sees only swetch's, and would not drop its credentials itself. */
export const ANONYMOUS_PREFIX = '/anonymous'

/** Which upstream URL a request to the server stands for, and how its client is to be led on. */
export interface Route {
  url: string
  /** Whether the client's credentials were meant for another origin. */
  isAnonymous?: boolean
  /** Whether the client believes that it talks to the upstream itself, so that nothing may be adapted for it. */
  isTransparent?: boolean
  /** What a Location must say to lead the client to `url` through swetch. */
  locationFor?(url: string): string
  /** What a Set-Cookie must say to hold on swetch's address. */
  cookieFor?(line: string): string
  /** What an Origin or a Referer on swetch's address stands for. */
  upstreamUrlOf?(own: string): string
  /** The answer with swetch's address in its body, in place of the upstream's. */
  withOwnUrls?(answer: Answer): Answer
  /** Puts the upstream's address back where the app sends swetch's in a request. */
  restoreUrls?(request: EngineRequest): void
}

/** Whether the client uses swetch as its HTTP proxy, and so names a whole URL where others name a path. */
export function isProxied({ url = '/' }: IncomingMessage): boolean {
  return url[0] !== '/' && url !== '*'
}

// Some clients and proxies collapse the two slashes.
const URL_IN_PATH = new RegExp(`^(${ANONYMOUS_PREFIX})?/(https?|wss?):/{1,2}`, 'i')

/** The route of a path such as `/https://api.example.com/users`. Undefined for any other. */
export function routeInPath({ url: path = '', headers }: Pick<IncomingMessage, 'url' | 'headers'>): Route | undefined {
  const found = URL_IN_PATH.exec(path)
  if (!found) return undefined

  const url = `${found[2]?.toLowerCase()}://${path.slice(found[0].length)}`
  const isAnonymous = found[1] !== undefined
  const locationFor = (next: string): string => {
    const prefix = isAnonymous || new URL(next).origin !== new URL(url).origin ? ANONYMOUS_PREFIX : ''
    return `${headers.host ? `http://${headers.host}` : ''}${prefix}/${next}`
  }
  return { url, isAnonymous, locationFor }
}

/** The request that the app made, as far as the hop to swetch tells. */
export function engineRequestOf(
  incoming: IncomingMessage,
  response: ServerResponse,
  route: Route,
  body: Buffer | undefined,
): EngineRequest {
  const headers = requestHeadersOf(incoming, route)
  const { mode, scope, run } = steeringOf(headers)
  const url = checkedUrl(route.url, headers)
  const { host } = incoming.headers
  // An app may name a virtual host that is not the URL's.
  if (route.isTransparent && host && !isOwnHost(host, url)) headers.host = host

  const request: EngineRequest = {
    method: incoming.method as string,
    url,
    headers,
    body,
    mode,
    scope,
    run,
    abortSignal: abortSignalOf(response),
    socket: incoming.socket,
    headerNames: incoming.rawHeaders.filter((_, index) => index % 2 === 0),
    seesCodings: seesCodings(incoming),
  }

  const note = headers[SHIM_HEADER]
  if (note !== undefined) applyShimNote(request, parseShimNote(note))
  else if (route.locationFor) request.hasHostCookies = true
  route.restoreUrls?.(request)
  return request
}

/** Browsers and Node's fetch send Sec-Fetch-Mode, and always undo a coding before the app gets the body. */
export function seesCodings({ headers }: IncomingMessage): boolean {
  return headers['sec-fetch-mode'] === undefined
}

export function requestHeadersOf(incoming: IncomingMessage, route: Route): RequestHeaders {
  const headers: RequestHeaders = {}
  for (const name in incoming.headers) {
    const value = incoming.headers[name]
    if (name !== 'host' && value !== undefined) headers[name] = typeof value === 'string' ? value : value.join(', ')
  }
  if (route.isAnonymous) {
    delete headers.authorization
    delete headers.cookie
  }
  if (route.upstreamUrlOf && headers.origin) headers.origin = route.upstreamUrlOf(headers.origin)
  if (route.upstreamUrlOf && headers.referer) headers.referer = route.upstreamUrlOf(headers.referer)
  return headers
}

/** Moves a user name and password into `headers`, as clients do, so that they are masked like any credential. */
export function checkedUrl(typed: string, headers: RequestHeaders): string {
  const url = typed.includes('#') ? (typed.split('#')[0] as string) : typed
  const authority = /^https?:\/\/([^/?\\]+)(?=[/?]|$)/i.exec(url)?.[1]
  if (!authority || !URL.canParse(url)) {
    throw new SwetchError('SWETCH_BAD_URL', 'That is not an absolute http or https URL. Ask for /https://host/path.', {
      status: 400,
    })
  }
  if (!authority.includes('@')) return url

  const { username, password } = new URL(url)
  const credentials = decodeFormText(`${username}:${password}`.replaceAll('+', '%2B'))
  headers.authorization ??= `Basic ${Buffer.from(credentials).toString('base64')}`
  return url.replace(authority, () => authority.slice(authority.lastIndexOf('@') + 1))
}

export function abortSignalOf(response: ServerResponse): () => AbortSignal {
  let controller: AbortController | undefined
  return () => {
    if (controller) return controller.signal

    const created = new AbortController()
    if (response.destroyed) created.abort()
    else response.once('close', () => response.writableFinished || created.abort())
    controller = created
    return created.signal
  }
}
