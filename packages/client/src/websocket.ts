import { isBypassed } from './direct'
import { resolveShimOptions, type ShimOptions } from './options'

/** A page cannot set a handshake's headers, so the shim's options go last in the query, under this name. */
export const STEERING_PARAMETER = '__swetch'

/**
 * A `WebSocket` class whose connections go through a swetch server.
 *
 * ```ts
 * globalThis.WebSocket = swetchWebSocket({ scope: 'chat' })
 * ```
 */
export function swetchWebSocket(options?: ShimOptions): typeof WebSocket {
  const settings = resolveShimOptions(options)
  const { server, mode, origin, scope, token } = settings
  if (mode === 'off') return WebSocket

  return class extends WebSocket {
    constructor(address: string | URL, protocols?: string | string[]) {
      const url = new URL(address, origin ?? globalThis.location?.href).href.replace(/^http/, 'ws')
      const steering = encodeURIComponent(JSON.stringify({ mode, scope, token }))
      const query = `${url.includes('?') ? '&' : '?'}${STEERING_PARAMETER}=${steering}`
      const goesDirect = isBypassed(settings, url)
      super(goesDirect ? url : `${server.replace(/^http/, 'ws')}/${url}${query}`, protocols)
      Object.defineProperty(this, 'url', { value: url })
    }
  }
}
