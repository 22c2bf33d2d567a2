import { hash } from 'node:crypto'

/** SHA-256 in hex, cut to `length` characters. */
export function digest(content: string | Uint8Array, length = 64): string {
  return hash('sha256', content, 'hex').slice(0, length)
}
