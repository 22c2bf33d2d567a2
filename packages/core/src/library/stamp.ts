import { statSync } from 'node:fs'
import { wallTime } from '../base/clock'
import { codeOf } from '../base/errors'

/** A file system's clock moves in steps, so a second change this soon after the first may leave the same stamp. */
const UNSETTLED_FOR = 20

const IF_PRESENT = { throwIfNoEntry: false } as const

/**
 * A number that changes whenever a file does, or the names in a folder do. Undefined where there is no such file, and
 * NaN where none can tell.
 */
export function stampOf(path: string): number | undefined {
  try {
    const stats = statSync(path, IF_PRESENT)
    if (!stats) return undefined
    if (stats.isFile() && Math.abs(wallTime() - stats.ctimeMs) < UNSETTLED_FOR) return Number.NaN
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
