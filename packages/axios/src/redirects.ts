import { isRedirect, redirectedRequest } from '@swetch/client/redirects'
import type { AxiosResponse, InternalAxiosRequestConfig } from 'axios'
import type { AdapterKind } from './adapter'
import { networkError } from './failures'
import type { Call } from './hop'
import { type AxiosRequest, lowerCased } from './request'

const MOST_REDIRECTS = { http: 21, xhr: 20, fetch: 20 }

export function followsRedirects(config: InternalAxiosRequestConfig, kind: AdapterKind): boolean {
  if (kind === 'xhr') return true
  return config.maxRedirects !== 0 && (kind === 'http' || config.fetchOptions?.redirect !== 'manual')
}

export function redirects({ status, headers }: AxiosResponse, kind: AdapterKind): boolean {
  return kind === 'http' ? status >= 300 && status < 400 && !!headers.location : isRedirect(status, headers.location)
}

/** The request that the adapter would make after its `count`th redirect. Throws what it would where it makes none. */
export function nextRequest(call: Call, request: AxiosRequest, response: AxiosResponse, count: number): AxiosRequest {
  const { config, adapter } = call
  const failure = (code: string, message: string): Error =>
    networkError({ code, message }, adapter.kind, config, response.request)

  const most = (adapter.kind === 'http' && config.maxRedirects) || MOST_REDIRECTS[adapter.kind]
  if (count > most) throw failure('ERR_FR_TOO_MANY_REDIRECTS', 'Maximum number of redirects exceeded')

  try {
    if (adapter.kind === 'fetch' && config.fetchOptions?.redirect === 'error') throw new Error('unexpected redirect')

    const next = { ...redirectedRequest(request, response.status, response.headers.location) }
    next.urlWithoutParams = undefined
    if (new URL(next.url).origin !== new URL(request.url).origin) dropCredentials(next, call)
    return adapter.kind === 'http' && config.beforeRedirect ? askApp(config, request, response, next) : next
  } catch (error) {
    throw failure('ERR_FR_REDIRECTION_FAILURE', `Redirected request failed: ${(error as Error).message}`)
  }
}

function dropCredentials(request: AxiosRequest, { config, adapter }: Call): void {
  request.auth = undefined
  if (adapter.kind === 'http')
    for (const name of config.sensitiveHeaders ?? []) delete request.headers[name.toLowerCase()]
}

/** Calls `beforeRedirect` with the options of Node's `http.request`, and reads back what it changed. */
function askApp(
  config: InternalAxiosRequestConfig,
  previous: AxiosRequest,
  response: AxiosResponse,
  next: AxiosRequest,
): AxiosRequest {
  const { href, protocol, host, hostname, port, pathname, search } = new URL(next.url)
  const options = {
    ...{ href, protocol, host, hostname, port, pathname, search },
    path: pathname + search,
    method: next.method,
    headers: spelledAsIn(config, next.headers),
    auth: next.auth && `${next.auth.username ?? ''}:${next.auth.password ?? ''}`,
  }
  config.beforeRedirect?.(
    options,
    { headers: { ...response.headers } as Record<string, string>, statusCode: response.status },
    { url: previous.url, method: previous.method, headers: spelledAsIn(config, previous.headers) },
  )

  const [username = '', ...password] = options.auth?.split(':') ?? []
  return {
    url: new URL(`${options.protocol}//${options.hostname}:${options.port ?? ''}${options.path}`).href,
    method: options.method.toUpperCase(),
    headers: lowerCased(options.headers),
    body: next.body,
    auth: options.auth ? { username, password: password.join(':') } : undefined,
  }
}

/** A hook looks a header up by the name that the app gave it. */
function spelledAsIn(config: InternalAxiosRequestConfig, headers: Record<string, string>): Record<string, string> {
  const spellings = new Map(Object.keys(config.headers).map((name) => [name.toLowerCase(), name]))
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [spellings.get(name) ?? name, value]))
}
