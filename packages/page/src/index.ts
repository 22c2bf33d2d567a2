import { resolveShimOptions, type ShimOptions } from '@swetch/client/options'
import { patchPage } from './patch-page'
import { routingFor } from './routing'

/**
 * Sends this page's or worker's fetch, XMLHttpRequest, EventSource, WebSocket and sendBeacon through a swetch server,
 * and returns the function that undoes it. The page's own origin and hot reload are left alone. A miss is shown in the
 * console. Where there is no page, as in server-side rendering, it does nothing.
 *
 * ```ts
 * if (process.env.NODE_ENV === 'development') install()
 * ```
 */
export function install(options?: ShimOptions): () => void {
  const { mode } = resolveShimOptions(options)
  if (mode === 'off' || !globalThis.location) return () => {}
  return patchPage((natives) => routingFor(options, natives))
}
