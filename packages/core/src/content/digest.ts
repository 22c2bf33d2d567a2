import crypto from 'node:crypto'

// Taken at load, so that swetch's own digests are not watched as if the app had made them.
const { hash } = crypto

/** SHA-256 in hex, cut to `length` characters. */
export function digest(content: string | Uint8Array, length = 64): string {
  return hash('sha256', content, 'hex').slice(0, length)
}
