import type { IncomingMessage } from 'node:http'
import { isIP } from 'node:net'
import { RELAYED_HEADER, SHIM_HEADER, type ShimNote, TOKEN_HEADER, toHeaderJson } from '@swetch/client/protocol'
import { filterHeaders, type RequestHeaders } from '@swetch/core/content'
import { isLoopback, withoutBrackets } from '@swetch/core/upstream'
import type { ResolvedConfig } from 'vite'

/** The browser's cookies are those of the dev server's host. The others were added on the way to the dev server. */
const NOT_FOR_THE_UPSTREAM = /^(:|host$|cookie$|forwarded$|x-real-ip$|x-forwarded-)/

/**
 * The headers with which a page's request goes on to swetch. The dev server vouches for its own pages, by whatever
 * name it allows. Any other page is judged by swetch's guards, and a client on another machine is marked as such.
 */
export function relayedHeaders(incoming: IncomingMessage, config: ResolvedConfig, token?: string): RequestHeaders {
  const given = incoming.headers as RequestHeaders
  const headers = filterHeaders(given, (name) => !NOT_FOR_THE_UPSTREAM.test(name)) as RequestHeaders
  if (!isFromThisMachine(incoming)) headers[RELAYED_HEADER] = '1'
  else if (token) headers[TOKEN_HEADER] = token

  const host = given[':authority'] ?? given.host ?? ''
  // A browser leaves the Origin out of a GET to the page's own origin, and would have sent it to the upstream.
  const origin = given.origin ?? `${config.server.https ? 'https' : 'http'}://${host}`
  // To another origin, a browser sends no more of the page's address.
  if (headers.referer) headers.referer = `${origin}/`

  const isOwnPage =
    URL.canParse(origin) && new URL(origin).host === host && isAllowedHost(new URL(origin).hostname, config)
  if (!isOwnPage) return { ...headers, origin }
  // A WebSocket has no note, and the guards take an Origin in the note as the app's own header.
  const note: ShimNote = JSON.parse(given[SHIM_HEADER] ?? '{}')
  const { origin: _, ...others } = headers
  return { ...others, [SHIM_HEADER]: toHeaderJson({ ...note, headers: { origin, ...note.headers } }) }
}

/** A tunnel or a reverse proxy on this machine names the client that it stands for. */
export function isFromThisMachine({ socket, headers }: IncomingMessage): boolean {
  const forwarded = [headers['x-forwarded-for'] ?? [], headers['x-real-ip'] ?? []]
    .flat()
    .flatMap((list) => list.split(','))
  return [socket.remoteAddress ?? '', ...forwarded].every((address) => isLoopback(address.trim()))
}

/** Vite's rule for `server.allowedHosts`, which it applies only after the relay, and not at all to its WebSockets. */
function isAllowedHost(name: string, { server }: ResolvedConfig): boolean {
  const { allowedHosts = [], https, host } = server
  if (allowedHosts === true || https || name === host || isLoopback(name) || isIP(withoutBrackets(name))) return true
  return allowedHosts.some((allowed) => (allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed))
}
