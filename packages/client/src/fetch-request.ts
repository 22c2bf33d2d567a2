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
  typed?: TypedArguments
}

/** The fetch that a shim sends with, and the classes that belong to it. */
export interface FetchRuntime {
  fetch: typeof fetch
  Request: typeof Request
  Headers: typeof Headers
}

export const isRequest = (input: RequestInfo | URL): input is Request => typeof input === 'object' && 'url' in input

export async function readFetchArguments(
  runtime: FetchRuntime,
  input: RequestInfo | URL,
  init: RequestInit | undefined,
  origin: string | undefined,
): Promise<FetchRequest> {
  const resource = isRequest(input) ? input.url : String(input)
  const parsed = absoluteUrl(resource, origin)
  const url = parsed.href.split('#')[0] as string
  const typed = isRequest(input) ? undefined : typedArguments(resource, url, init, origin)
  const { method = 'GET', body, signal, redirect, credentials } = init ?? {}

  // Building a Request costs as much as a whole embedded replay, so the everyday forms do without one.
  const isEveryday = body == null ? method === 'GET' : typeof body === 'string' && /^(POST|PUT|PATCH)$/.test(method)
  if (isEveryday && !isRequest(input) && !parsed.username && !parsed.password && !globalThis.location) {
    const headers = init?.headers ? plainHeaders(new runtime.Headers(init.headers)) : {}
    if (body != null) headers['content-type'] ??= 'text/plain;charset=UTF-8'
    return {
      url,
      method,
      headers,
      body: (body ?? undefined) as string | undefined,
      signal,
      redirect,
      credentials,
      typed,
    }
  }

  const request = new runtime.Request(isRequest(input) ? input : url, init)
  // Firefox has no `Request.body`, so only reading tells whether there is one.
  const bytes = /^(GET|HEAD)$/.test(request.method) ? undefined : new Uint8Array(await request.arrayBuffer())
  return {
    url,
    method: request.method,
    headers: plainHeaders(request.headers),
    body: bytes?.length ? bytes : undefined,
    // A Request's own signal stops following the app's once the Request is collected.
    signal: signal === undefined && isRequest(input) ? input.signal : signal,
    redirect: request.redirect,
    credentials: request.credentials ?? credentials,
    typed,
  }
}

function plainHeaders(headers: Headers): Record<string, string> {
  const plain: Record<string, string> = {}
  headers.forEach((value, name) => {
    plain[name] = value
  })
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
