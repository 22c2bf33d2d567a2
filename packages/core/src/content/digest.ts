import crypto from 'node:crypto'

// Captured at load, before the preload wraps `crypto.hash`, so that swetch's own hashes are not taken for the app's.
const { hash } = crypto

/** A hash in hex, cut to `length` characters. */
export function digest(content: string | Uint8Array, length = 64, algorithm = 'sha256'): string {
  return hash(algorithm, content, 'hex').slice(0, length)
}
