import type { NetworkFailure } from './protocol'

/** A TypeError, as fetch rejects with, that carries a stable `code`. */
export function shimError(code: string, message: string, cause?: unknown): TypeError & { code: string } {
  return Object.assign(new TypeError(`swetch: ${message}`, { cause }), { code })
}

/** What fetch itself rejects with when the network fails. Retry libraries recognise it by its message. */
export function networkError({ code, message }: NetworkFailure): TypeError {
  const cause = Object.assign(new Error(message), { code })
  return new TypeError('process' in globalThis ? 'fetch failed' : 'Failed to fetch', { cause })
}
