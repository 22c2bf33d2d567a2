import { isUtf8 } from 'node:buffer'

/** The bytes as a string that encodes back to the same bytes, or undefined where they are not UTF-8 text. */
export function textOf(bytes: Buffer): string | undefined {
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined
}

/**
 * Rewrites bytes as text: UTF-8 if they are valid, and otherwise Latin-1. Returns the same buffer if nothing changes.
 */
export function rewriteBytes(bytes: Buffer, rewrite: (text: string) => string): Buffer {
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const text = bytes.toString(encoding)
  const rewritten = rewrite(text)
  return rewritten === text ? bytes : Buffer.from(rewritten, encoding)
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}

export function compareText(left: string, right: string): number {
  if (left === right) return 0
  return left < right ? -1 : 1
}
