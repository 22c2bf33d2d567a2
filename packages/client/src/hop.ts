import { shimError } from './errors'
import type { ShimSettings } from './options'
import { MODE_HEADER, SCOPE_HEADER, SHIM_HEADER, type ShimNote, TOKEN_HEADER, toHeaderJson } from './protocol'

/** The server's guards read these on the hop, and a client may refuse `te`, so an app's own values travel in the note. */
const GUARDED_HEADER = /^(host|origin|sec-fetch-site|te)$/
/** These describe one connection, so the hop's client writes its own, and would refuse the app's. */
const CONNECTION_HEADER = /^(content-length|connection|keep-alive|transfer-encoding|upgrade|expect|trailer)$/
/** A browser adds these to the hop, so only the note can say whether the app set them. */
const BROWSER_HEADER = /^(cache-control|pragma|accept-language)$/

/**
 * The headers of the hop to swetch, for a request with these (lower-case) headers.
 * A steering header that the app set on the request wins over the shim's options.
 */
export function hopHeaders(
  { mode, scope, token }: ShimSettings,
  appHeaders: Record<string, string>,
  note: ShimNote,
): Record<string, string> {
  const inPage = note.cookies !== undefined
  // Keeps the browser's cache from answering, for XMLHttpRequest too, which has no `cache` option.
  const headers: Record<string, string> = inPage ? { 'cache-control': 'no-cache' } : {}
  const noted: Record<string, string | null> = inPage ? { 'cache-control': null, pragma: null } : {}

  if (mode) headers[MODE_HEADER] = mode
  if (scope) headers[SCOPE_HEADER] = encodeURIComponent(scope)
  if (token) headers[TOKEN_HEADER] = token

  for (const [name, value] of Object.entries(appHeaders)) {
    if (GUARDED_HEADER.test(name) || (inPage && BROWSER_HEADER.test(name))) noted[name] = value
    else if (!CONNECTION_HEADER.test(name)) headers[name] = value
  }
  headers[SHIM_HEADER] = toHeaderJson({ ...note, headers: noted })
  return headers
}

/** Gives lower-case headers the spelling that they have among `names`, since some servers compare names exactly. */
export function spelledAs<Value>(names: string[], headers: Record<string, Value>): Record<string, Value> {
  const spellings = new Map(names.map((name) => [name.toLowerCase(), name]))
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [spellings.get(name) ?? name, value]))
}

/** The method of the hop. Where it is not the app's, the note must name that. */
export function hopMethod(method: string): string {
  return /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method) ? method : 'POST'
}

export function serverDownError(server: string, cause?: unknown): TypeError & { code: string } {
  return shimError(
    'SWETCH_SERVER_DOWN',
    `no swetch server answers at ${server}. Start it with \`npx swetch\`, or check the "server" option (and, for a page, --allow-origin).`,
    cause,
  )
}
