import type { Api, CallFilter } from '@swetch/core/options'

/** The stubs and calls of the running test. Outside a test, those of its file. */
export interface TestApi extends Api {
  /** Behaves as `fetch`, in the test's scope, whatever has become of the global one. */
  fetch: typeof fetch
}

/** For `expect(api)` and `expect(stub)`. A filter is what `api.calls()` takes. */
export interface FetchMatchers<Result> {
  /** There was a call, or one that fits the filter. */
  toHaveFetched(filter?: CallFilter): Result
  /** There were exactly so many calls, or so many that fit the filter. */
  toHaveFetchedTimes(count: number, filter?: CallFilter): Result
  /** Some call fits the filter. */
  toHaveFetchedWith(filter: CallFilter): Result
  /** The call at this position, counted from 1, fits the filter. */
  toHaveNthFetchedWith(position: number, filter: CallFilter): Result
}

/** How a matcher looks at `api` or a stub. Shared by every copy of this module, in every realm. */
export const INSPECT = Symbol.for('swetch.inspect')

export interface Inspection {
  /** In order of arrival. What `describe` gives is masked. */
  calls: { fits: boolean; describe(): string }[]
  dropped: number
}

export interface Inspectable {
  [INSPECT](filter: CallFilter | undefined): Inspection
}

/** The globals that a test sees. Under Jest they are not those of the engine. */
export type Realm = typeof globalThis
