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

/** A polyfilled signal has no `reason`. */
export function abortReason({ reason }: AbortSignal): unknown {
  return reason === undefined ? new DOMException('This operation was aborted', 'AbortError') : reason
}

/** Where node:http has another code for a failure than fetch. Retry logic goes by these. */
const NODE_HTTP_CODES: Record<string, string> = {
  UND_ERR_SOCKET: 'ECONNRESET',
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: 'ECONNRESET',
  UND_ERR_CONNECT_TIMEOUT: 'ETIMEDOUT',
  UND_ERR_HEADERS_TIMEOUT: 'ETIMEDOUT',
  UND_ERR_BODY_TIMEOUT: 'ETIMEDOUT',
  UND_ERR_HEADERS_OVERFLOW: 'HPE_HEADER_OVERFLOW',
}

export function nodeHttpCode(code: string): string {
  return NODE_HTTP_CODES[code] ?? code
}
