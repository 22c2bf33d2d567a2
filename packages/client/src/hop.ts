import { shimError } from './errors'
import type { ShimSettings } from './options'
import { MODE_HEADER, SCOPE_HEADER, SHIM_HEADER, type ShimNote, TOKEN_HEADER, toHeaderJson } from './protocol'

/** The server's guards read these on the hop, so an app's own values travel in the note. */
const GUARDED_HEADERS = ['host', 'origin', 'sec-fetch-site']
/** These describe one connection, so the hop's client writes its own, and would refuse the app's. */
const CONNECTION_HEADERS = [
  'content-length',
  'connection',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'expect',
  'te',
  'trailer',
]
/** A browser adds these to the hop, so only the note can say whether the app set them. */
const BROWSER_HEADERS = ['cache-control', 'pragma', 'accept-language']

/**
 * The headers of the hop to swetch, for a request with these (lower-case) headers.
 * A steering header that the app set on the request wins over the shim's options.
 */
export function hopHeaders(
  { mode, scope, token }: ShimSettings,
  appHeaders: Record<string, string>,
  note: ShimNote,
): Record<string, string> {
  const headers = { ...appHeaders }
  const noted: Record<string, string | null> = {}
  const inPage = note.cookies !== undefined

  for (const name of CONNECTION_HEADERS) delete headers[name]
  for (const name of inPage ? [...GUARDED_HEADERS, ...BROWSER_HEADERS] : GUARDED_HEADERS) {
    if (name in headers) noted[name] = headers[name] as string
    delete headers[name]
  }
  if (inPage) {
    // Keeps the browser's cache from answering, for XMLHttpRequest too, which has no `cache` option.
    headers['cache-control'] = 'no-cache'
    noted['cache-control'] ??= null
    noted.pragma ??= null
  }

  if (mode) headers[MODE_HEADER] ??= mode
  if (scope) headers[SCOPE_HEADER] ??= encodeURIComponent(scope)
  if (token) headers[TOKEN_HEADER] ??= token
  headers[SHIM_HEADER] = toHeaderJson({ ...note, headers: noted })
  return headers
}

/** The method of the hop. Where it is not the app's, the note must name that. */
export function hopMethod(method: string): string {
  return /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(method) ? method : 'POST'
}

export function serverDownError(server: string, cause?: unknown): TypeError & { code: string } {
  const advice = 'Start it with `npx swetch`, or check the "server" option (and, for a page, --allow-origin).'
  return shimError('SWETCH_SERVER_DOWN', `no swetch server answers at ${server}. ${advice}`, cause)
}
