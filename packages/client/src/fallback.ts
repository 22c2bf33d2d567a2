import crossFetch, { Headers, Request } from 'cross-fetch'
import type { FetchRuntime } from './fetch-request'

/** For runtimes with no fetch of their own, such as Jest's jsdom. */
export const fallbackRuntime: FetchRuntime = { fetch: crossFetch, Headers, Request }
