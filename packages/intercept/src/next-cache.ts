import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createLog, lazy, messageOf } from '@swetch/core/base'

/** Where Next.js looks for the caches of a hosting platform. A `cacheHandler` in the app's config wins over them. */
const CACHE_HANDLERS = Symbol.for('@next/cache-handlers')
const BUILT_IN_CACHE = 'next/dist/server/lib/incremental-cache/file-system-cache'

/** Holds the answers to `fetch` and, in production, the rendered pages too. */
type CacheClass = new () => {
  get(key: string, context?: { kind?: string }): Promise<unknown>
  set(key: string, value: { kind?: string } | null, context: unknown): Promise<void>
}

/**
 * Keeps Next.js from caching the answers to `fetch`. That cache outlives a run and is shared by all tests, so a request
 * that it answers is not recorded, and then misses on a machine where the cache is empty. It would also hide stubs and
 * edited recordings.
 */
export function disableNextFetchCache(): void {
  if (CACHE_HANDLERS in globalThis) return

  const handlers = Object.defineProperty({}, 'FetchCache', { get: lazy(cacheWithoutFetches) })
  Object.defineProperty(globalThis, CACHE_HANDLERS, { value: handlers, configurable: true, writable: true })
}

/** Runs only when Next.js asks for its cache. Given undefined, Next.js uses its built-in one. */
function cacheWithoutFetches(): CacheClass | undefined {
  try {
    // The main script is one of Next's own, or an app's custom server. Either can resolve the copy that is running.
    const BuiltIn: CacheClass = createRequire(mainScript())(BUILT_IN_CACHE).default

    return class extends BuiltIn {
      override async get(key: string, context?: { kind?: string }): Promise<unknown> {
        return context?.kind === 'FETCH' ? null : super.get(key, context)
      }

      override async set(key: string, value: { kind?: string } | null, context: unknown): Promise<void> {
        if (value?.kind !== 'FETCH') await super.set(key, value, context)
      }
    }
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]
    createLog().warn(
      `Could not turn off the fetch cache of Next.js (${reason}), so it may hide requests from swetch. Delete the .next folder before you record.`,
    )
    return undefined
  }
}

/** With links followed, since pnpm puts a package's dependencies beside its real folder. */
function mainScript(): string {
  return createRequire(import.meta.url).resolve(resolve(process.argv[1] ?? 'package.json'))
}
