import crypto from 'node:crypto'

// Captured at load, before the preload wraps `crypto.hash`, so that swetch's own hashes are not taken for the app's.
const { hash } = crypto

/** SHA-256 in hex, cut to `length` characters. */
export function digest(content: string | Uint8Array, length = 64): string {
  return hash('sha256', content, 'hex').slice(0, length)
}
