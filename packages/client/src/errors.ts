import { isBrowser } from './browser'
import type { NetworkFailure } from './protocol'

/** A TypeError, as fetch rejects with, that carries a stable `code`. */
export function shimError(code: string, message: string, cause?: unknown): TypeError & { code: string } {
  return Object.assign(new TypeError(`swetch: ${message}`, { cause }), { code })
}

/** What fetch itself rejects with when the network fails. Retry libraries recognise it by its message. */
export function networkError({ code, message }: NetworkFailure): TypeError {
  return fetchFailed(Object.assign(new Error(message), { code }))
}

export function fetchFailed(cause: unknown): TypeError {
  return new TypeError(isBrowser() ? 'Failed to fetch' : 'fetch failed', { cause })
}
