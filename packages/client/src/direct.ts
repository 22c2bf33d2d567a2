// For requests that go straight to the network. Loaded only when a shim meets one, or has a `bypass`.
import type { FetchRequest, FetchRuntime } from './fetch-request'
import type { ShimSettings } from './options'
import { compileBypass } from './url-pattern'

const tests = new WeakMap<ShimSettings, ReturnType<typeof compileBypass>>()

/** Whether the shim's `bypass` option covers an absolute URL, which may be a WebSocket's. */
export function isBypassed(settings: ShimSettings, url: string): boolean {
  if (!settings.bypass) return false
  if (!tests.has(settings)) tests.set(settings, compileBypass(settings.bypass))
  return !!tests.get(settings)?.(url.replace(/^ws/, 'http'))
}

/**
 * Sends a request that the shim has read already, with the runtime's own fetch. `input` and `init` are the app's
 * arguments, for the options that a `FetchRequest` does not keep.
 */
export function sendDirectly(
  runtime: FetchRuntime,
  { url, typed: _typed, ...request }: FetchRequest,
  input: RequestInfo | URL,
  init?: RequestInit,
): Promise<Response> {
  // A string and a URL have none of the members that are read here.
  const given = input as Partial<Request>
  const appHeaders = new runtime.Headers(init?.headers ?? given.headers)
  const headers = { ...request.headers }
  // These may stand for the `cache` option. As headers, they would make a browser ask another origin for permission.
  for (const name of ['cache-control', 'pragma']) if (!appHeaders.has(name)) delete headers[name]

  const { cache, mode, referrer, referrerPolicy } = given
  return runtime.fetch(url, { cache, mode, referrer, referrerPolicy, ...init, ...request, headers })
}
