import type { PlainRequest } from '@swetch/core/content'
import { canonicalize, graphqlCallsOf } from '@swetch/core/matching'

const METHOD_OVERRIDE = /^x-(http-method(-override)?|method-override)$/

/** Tells the requests that only read from those that may change something. */
export class Reads {
  private readonly persistedQueries = new Set<string>()

  constructor(private readonly depthLimit: number) {}

  /** A persisted operation is known to be a query once a recording has its text, or sends it by GET. */
  learnFrom(request: PlainRequest): void {
    for (const { type, persistedId } of graphqlCallsOf(canonicalize(request, this.depthLimit))) {
      const isQuery = type === 'query' || (!type && request.method === 'GET')
      if (isQuery && persistedId) this.persistedQueries.add(persistedId)
    }
  }

  /** Returns why the request might change data, or undefined if it is known to be a read. */
  doubtAbout(request: PlainRequest): string | undefined {
    const { method, headers } = request
    const calls = graphqlCallsOf(canonicalize(request, this.depthLimit))
    const other = calls.find(({ type }) => type && type !== 'query')
    if (other) return `a GraphQL ${other.type}`
    if (Object.keys(headers).some((name) => METHOD_OVERRIDE.test(name))) return 'a request that overrides its method'
    if (method === 'GET' || method === 'HEAD') return undefined
    if (method !== 'POST' || calls.length === 0) return `a ${method}, which may change data`

    const areQueries = calls.every(({ type, persistedId = '' }) => type || this.persistedQueries.has(persistedId))
    return areQueries ? undefined : 'a GraphQL operation that is not known to be a query'
  }
}
