// The checks that fetch makes on a body's bytes. Loaded only for a request that asks for one.
import type { FetchRequest } from './fetch-request'

/** Whether a body fits fetch's `integrity` option. Only the strongest of the algorithms named there counts. */
export async function hasIntegrity(response: Response, integrity: string): Promise<boolean> {
  const bits = ['512', '384', '256'].find((size) => integrity.includes(`sha${size}-`))
  if (!bits) return true

  const digest = await crypto.subtle.digest(`SHA-${bits}`, await response.clone().arrayBuffer())
  const base64 = btoa(String.fromCharCode(...new Uint8Array(digest))).replace(/=/g, '')
  // The digest may be written in base64 or base64url, with or without padding.
  return integrity.replace(/-/g, '+').replace(/_/g, '/').includes(`sha${bits}+${base64}`)
}

/** Node's fetch refuses a Content-Length that is not the body's. A browser drops the header before it gets here. */
export function checkContentLength({ headers, body }: FetchRequest): void {
  if (!body || Number(headers['content-length']) === new Blob([body]).size) return
  const cause = new Error('Request body length does not match content-length header')
  throw new TypeError('fetch failed', { cause: Object.assign(cause, { code: 'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH' }) })
}
