import { statSync } from 'node:fs'
import { wallTime } from '../base/clock'
import { codeOf } from '../base/errors'

/** Milliseconds. File timestamps are coarse, so a file this new could change again without getting a new timestamp. */
const UNSETTLED_FOR = 20

const IF_PRESENT = { throwIfNoEntry: false } as const

/**
 * A number that changes when a file changes, or when a folder gains or loses an entry. Undefined if the path does not
 * exist. NaN, which equals no stamp, if the file is too new or cannot be inspected.
 */
export function stampOf(path: string): number | undefined {
  try {
    const stats = statSync(path, IF_PRESENT)
    if (!stats) return undefined
    if (stats.isFile() && Math.abs(wallTime() - stats.ctimeMs) < UNSETTLED_FOR) return Number.NaN
    return mix(mix(mix(mix(0, stats.ino), stats.size), stats.ctimeMs * 1000), stats.mtimeMs * 1000)
  } catch (error) {
    // With any other error, reading the file will fail too, and report the cause.
    return codeOf(error) === 'ENOTDIR' || codeOf(error) === 'ENAMETOOLONG' ? undefined : Number.NaN
  }
}

/** The result fits in 31 bits, so that V8 can store it without a heap allocation. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value ^ Math.imul(value / 2 ** 32, 0x85ebca6b), 0x9e3779b1)
  return (mixed ^ (mixed >>> 15)) >> 1
}
