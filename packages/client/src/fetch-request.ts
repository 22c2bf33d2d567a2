import { fetchFailed } from './errors'
import { absoluteUrl } from './page'
import type { TypedArguments } from './protocol'

/** One request, with fetch's many forms of arguments read into plain values. */
export interface FetchRequest {
  url: string
  method: string
  /** Names are lower-case. */
  headers: Record<string, string>
  body?: string | Uint8Array<ArrayBuffer>
  signal?: AbortSignal | null
  redirect?: RequestRedirect
  credentials?: RequestCredentials
  integrity?: string
  keepalive?: boolean
  typed?: TypedArguments
}

/** The fetch that a shim sends with, and the classes that belong to it. */
export interface FetchRuntime {
  fetch: typeof fetch
  Request: typeof Request
  Headers: typeof Headers
  /** Turns a body that this `Request` cannot read into one that it can. */
  encodeBody?(init: RequestInit, requestHeaders?: HeadersInit): Promise<RequestInit>
}

export const isRequest = (input: RequestInfo | URL): input is Request => typeof (input as Request)?.url === 'string'

export async function readFetchArguments(
  runtime: FetchRuntime,
  input: RequestInfo | URL,
  init: RequestInit | undefined,
  origin: string | undefined,
): Promise<FetchRequest> {
  const given = isRequest(input) ? input : undefined
  const resource = given ? given.url : String(input)
  const parsed = absoluteUrl(resource, origin)
  if (!/^https?:$/.test(parsed.protocol)) throw fetchFailed(new Error('unknown scheme'))

  const url = parsed.href.split('#')[0] as string
  const typed = given ? undefined : typedArguments(resource, url, init, origin)
  const { method = 'GET', headers, body, signal = given?.signal } = init ?? {}

  // Building a Request costs as much as a whole embedded replay, so the everyday forms do without one.
  if (!given && !parsed.username && !parsed.password && !globalThis.location && isEveryday(init)) {
    const plain = headers === undefined ? {} : plainHeaders(new runtime.Headers(headers))
    if (body != null) plain['content-type'] ??= 'text/plain;charset=UTF-8'
    return { url, method, headers: plain, body: (body ?? undefined) as string | undefined, signal, typed }
  }

  const isForeign = given && !(given instanceof runtime.Request && /^https?:/.test(resource))
  const request = new runtime.Request(
    isForeign ? await (await import('./fallback')).copyRequest(runtime, given, url) : (given ?? url),
    body && runtime.encodeBody ? await runtime.encodeBody(init as RequestInit, given?.headers) : init,
  )
  return {
    url,
    method: request.method,
    headers: { ...cacheHeaders(request.cache), ...plainHeaders(request.headers) },
    // A string is not read back, since a `keepalive` request must leave before its page closes.
    body: typeof body === 'string' ? body : await readBody(request),
    // Not the Request's own, which stops following the app's once the Request is collected.
    signal,
    redirect: request.redirect,
    credentials: request.credentials ?? init?.credentials,
    integrity: request.integrity,
    keepalive: request.keepalive,
    typed,
  }
}

/** Whether these options need no checking by a Request, other than their headers. */
function isEveryday(init: RequestInit | undefined): boolean {
  if (init == null) return true
  const { method = 'GET', headers: _headers, body, signal, ...others } = init

  return (
    init.constructor?.name === 'Object' &&
    (body == null ? method === 'GET' : typeof body === 'string' && /^(POST|PUT|PATCH)$/.test(method)) &&
    (signal == null || signal instanceof AbortSignal) &&
    Object.values(others).every((value) => value === undefined)
  )
}

async function readBody(request: Request): Promise<FetchRequest['body']> {
  // Firefox has no `Request.body`, so only reading tells whether there is one.
  const { method, body, signal } = request
  if (/^(GET|HEAD)$/.test(method)) return undefined

  try {
    // Piped, so that an abort ends a stream that has stalled.
    const source = body?.pipeThrough ? new Response(body.pipeThrough(asBytes(), { signal })) : request
    const bytes = new Uint8Array(await source.arrayBuffer())
    return bytes.length ? bytes : undefined
  } catch (cause) {
    throw signal?.aborted ? signal.reason : fetchFailed(cause)
  }
}

/** Node's fetch takes a stream of strings too. */
function asBytes(): TransformStream<string | Uint8Array, Uint8Array> {
  return new TransformStream({
    transform: (piece, next) => next.enqueue(typeof piece === 'string' ? new TextEncoder().encode(piece) : piece),
  })
}

/** What fetch adds to a request for its `cache` option. */
function cacheHeaders(cache: RequestCache): Record<string, string> {
  if (cache === 'no-cache') return { 'cache-control': 'max-age=0' }
  return /no-store|reload/.test(cache) ? { 'cache-control': 'no-cache', pragma: 'no-cache' } : {}
}

function plainHeaders(headers: Headers): Record<string, string> {
  const plain: Record<string, string> = {}
  headers.forEach((value, name) => {
    // happy-dom keeps a name's case.
    plain[name.toLowerCase()] = value
  })
  // fetch sends the URL's host, whatever the app says.
  delete plain.host
  return plain
}

/** Undefined unless the arguments are plain data: swetch 3's hash saw every other object as `{}`. */
function typedArguments(
  resource: string,
  url: string,
  init?: RequestInit,
  origin?: string,
): TypedArguments | undefined {
  const whole = /^https?:\/\//.test(resource) ? resource : (origin ?? globalThis.location?.origin) + resource
  const typed: TypedArguments = whole === url ? {} : { resource: whole }
  if (!init) return typed

  const { signal: _signal, ...data } = init
  if (!Object.values(data).every(isPlainData)) return undefined
  return { ...typed, init: data.body ? { ...data, body: true } : data }
}

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return true
  if (Array.isArray(value)) return value.every(isPlainData)
  return value.constructor?.name === 'Object' && Object.values(value).every((item) => typeof item !== 'object')
}
