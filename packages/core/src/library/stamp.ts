import { statSync } from 'node:fs'
import { codeOf } from '../base/errors'

/** How long what was read from disk is trusted, in milliseconds. A hand edit must show within a second. */
export const TRUSTED_FOR = 850

const IF_PRESENT = { throwIfNoEntry: false } as const

/** A number that changes whenever the file does. Undefined where there is no such file, and NaN where none can tell. */
export function stampOf(path: string): number | undefined {
  try {
    const stats = statSync(path, IF_PRESENT)
    if (!stats?.isFile()) return undefined
    return mix(mix(mix(mix(0, stats.ino), stats.size), stats.ctimeMs * 1000), stats.mtimeMs * 1000)
  } catch (error) {
    // Any other fault will fail the reading too, which says why.
    return codeOf(error) === 'ENOTDIR' || codeOf(error) === 'ENAMETOOLONG' ? undefined : Number.NaN
  }
}

/** Keeps to 31 bits, which V8 holds without a box. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value ^ Math.imul(value / 2 ** 32, 0x85ebca6b), 0x9e3779b1)
  return (mixed ^ (mixed >>> 15)) >> 1
}
