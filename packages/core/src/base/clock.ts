import { performance } from 'node:perf_hooks'
import timers from 'node:timers'

// Taken at load: a test's fake timers replace these later, and must not freeze swetch.
export const { setTimeout, clearTimeout, setImmediate } = timers
/** Milliseconds on a clock that never goes back. */
export const now: () => number = performance.now.bind(performance)
/** Milliseconds since 1970, whatever a test's fake timers say. */
export const wallTime: () => number = Date.now

/** Resolves after `milliseconds`, or as soon as `signal` aborts. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve()

    const finish = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', finish)
      resolve()
    }
    const timer = setTimeout(finish, milliseconds)
    signal?.addEventListener('abort', finish)
  })
}

/** Lets waiting I/O run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve))
}

/** Whether `work` settles in time. It goes on either way. */
export function settlesWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), milliseconds)
    const settled = (): void => {
      clearTimeout(timer)
      resolve(true)
    }
    work.then(settled, settled)
  })
}
