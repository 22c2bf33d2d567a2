import { networkError } from './errors'
import { type FetchRequest, type FetchRuntime, isRequest, readFetchArguments } from './fetch-request'
import { follow, loadOnDemand, presentAs } from './follow'
import { hopHeaders, hopMethod, serverDownError } from './hop'
import { resolveShimOptions, type ShimOptions, type ShimSettings } from './options'
import { absoluteUrl, needsNoNetwork, sendsCookies } from './page'
import { DIRECT_HEADER, FAILURE_HEADER, OUTCOME_HEADER, SHIM_HEADER, STATUS_HEADER } from './protocol'

/** Where a shim keeps the fetch that it replaces. Shared by the ESM and CommonJS copies of this module. */
const UNDERLYING_FETCH = Symbol.for('swetch.underlyingFetch')

type Shim = typeof fetch & { [UNDERLYING_FETCH]?: typeof fetch; polyfill?: boolean }

/**
 * Returns a `fetch` that sends its requests through a swetch server.
 *
 * ```ts
 * globalThis.fetch = swetch()
 * ```
 */
export function swetch(options?: ShimOptions): typeof fetch {
  return shimOver(resolveShimOptions(options))
}

/** A shim that makes its hops with `underlying`. The default is taken now, since the shim may become the global fetch. */
export function shimOver(settings: ShimSettings, underlying: Shim | undefined = underlyingFetch()): typeof fetch {
  const isNative = underlying && !underlying.polyfill && 'Request' in globalThis
  let runtime: FetchRuntime | undefined = isNative
    ? { fetch: underlying.bind(globalThis), Request, Headers }
    : undefined

  const { mode, origin, bypass } = settings
  const isBypassed = async (url: string): Promise<boolean> => (await loadOnDemand()).isBypassed(settings, url)

  const shim = async (input: RequestInfo | URL, init?: RequestInit): Promise<Response> => {
    if (!runtime) runtime = (await import('./fallback')).fallbackRuntime(underlying)
    if (isLeftAlone(input, init)) return runtime.fetch(input, init)

    const urlOfInput = (): string => absoluteUrl(isRequest(input) ? input.url : String(input), origin).href
    if (mode === 'off' || (bypass && (await isBypassed(urlOfInput()))))
      return runtime.fetch(origin && !isRequest(input) ? urlOfInput() : input, init)

    return follow(await readFetchArguments(runtime, input, init, origin), async (hop) => {
      const goesToServer = !(bypass && (await isBypassed(hop.url)))
      const response = goesToServer && (await sendToServer(runtime as FetchRuntime, settings, hop))
      return response || (await loadOnDemand()).sendDirectly(runtime as FetchRuntime, hop, input, init)
    })
  }
  return Object.assign(shim, { [UNDERLYING_FETCH]: underlying })
}

/** The global fetch, or the one that it replaced where it is a shim. */
export function underlyingFetch(): typeof fetch | undefined {
  const current: Shim | undefined = globalThis.fetch
  return current && UNDERLYING_FETCH in current ? current[UNDERLYING_FETCH] : current
}

/** True of URLs that need no network, and of another shim's hop to the server. */
export function isLeftAlone(input: RequestInfo | URL, init?: RequestInit): boolean {
  if (needsNoNetwork(isRequest(input) ? input.url : String(input))) return true

  const headers = init?.headers ?? (isRequest(input) ? input.headers : {})
  return !!(headers as Record<string, string>)[SHIM_HEADER] || !!(headers as Partial<Headers>).has?.(SHIM_HEADER)
}

/** Undefined where the server says that the request is to go straight to its URL. */
async function sendToServer(
  runtime: FetchRuntime,
  settings: ShimSettings,
  request: FetchRequest,
): Promise<Response | undefined> {
  const { url, method, body, signal, keepalive, typed } = request
  const cookies = sendsCookies(url, request.credentials)
  // A `keepalive` request may outlive its page, which could then not send it a second time.
  const direct = cookies === undefined ? undefined : !keepalive
  const note = { method: hopMethod(method) === method ? undefined : method, cookies, direct, typed }
  // A browser's cache must not answer, and its cookies for the server's host are not the upstream's.
  // `proxy` is Bun's, whose fetch would otherwise take the hop to HTTP_PROXY.
  const init: RequestInit & { proxy: false } = {
    method: hopMethod(method),
    headers: hopHeaders(settings, request.headers, note),
    body,
    signal,
    keepalive,
    cache: cookies === undefined ? undefined : 'no-store',
    credentials: 'omit',
    // The hop never redirects, and with these two Node's fetch does not clone the request in case it does.
    redirect: 'error',
    window: null,
    proxy: false,
  }

  const response = await runtime.fetch(`${settings.server}/${url}`, init).catch((error: unknown) => {
    throw signal?.aborted ? error : serverDownError(settings.server, error)
  })

  if (!response.headers.get(OUTCOME_HEADER)) throw serverDownError(settings.server)
  if (response.headers.get(DIRECT_HEADER)) return undefined

  const failure = response.headers.get(FAILURE_HEADER)
  if (failure) {
    await response.arrayBuffer()
    throw networkError(JSON.parse(failure))
  }

  const status = response.headers.get(STATUS_HEADER)
  return status ? presentAs(response, { status: Number(status), ok: false }) : response
}
