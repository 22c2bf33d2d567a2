import {
  isGraphqlRequest,
  type JsonTree,
  memberOf,
  type PlainRequest,
  parseGraphql,
  stringOf,
} from '@swetch/core/content'
import { canonicalize } from '@swetch/core/matching'

interface GraphqlCall {
  /** Undefined where the request does not show it. */
  type?: 'query' | 'mutation' | 'subscription'
  /** The same wherever a persisted operation is sent, with or without its text. */
  persistedId?: string
}

const METHOD_OVERRIDE = /^x-(http-method(-override)?|method-override)$/

/** Tells the requests that only read from those that may change something. */
export class Reads {
  private readonly persistedQueries = new Set<string>()

  constructor(private readonly depthLimit: number) {}

  /** A persisted operation is known to be a query once a recording has its text, or sends it by GET. */
  learnFrom(request: PlainRequest): void {
    for (const { type, persistedId } of graphqlCallsOf(request, this.depthLimit)) {
      const isQuery = type === 'query' || (!type && request.method === 'GET')
      if (isQuery && persistedId) this.persistedQueries.add(persistedId)
    }
  }

  /** Why it is not known to be a read, or undefined where it is. */
  doubtAbout(request: PlainRequest): string | undefined {
    const { method, headers } = request
    const calls = graphqlCallsOf(request, this.depthLimit)
    const other = calls.find(({ type }) => type && type !== 'query')
    if (other) return `a GraphQL ${other.type}`
    if (Object.keys(headers).some((name) => METHOD_OVERRIDE.test(name))) return 'a request that overrides its method'
    if (method === 'GET' || method === 'HEAD') return undefined
    if (method !== 'POST' || calls.length === 0) return `a ${method}, which may change data`

    const areQueries = calls.every(({ type, persistedId = '' }) => type || this.persistedQueries.has(persistedId))
    return areQueries ? undefined : 'a GraphQL operation that is not known to be a query'
  }
}

/** One for each operation of a batch. Empty for a request that is not GraphQL. */
export function graphqlCallsOf(request: PlainRequest, depthLimit: number): GraphqlCall[] {
  const { query, body } = canonicalize(request, depthLimit)
  const parts = [body ? body.content : [], isGraphqlRequest(query) ? query : []].flatMap((part) =>
    Array.isArray(part) ? part : [part],
  )
  return parts.some(isGraphqlRequest) ? parts.map(callOf) : []
}

function callOf(parameters: JsonTree): GraphqlCall {
  const name = stringOf(memberOf(parameters, 'operationName'))
  const operations = parseGraphql(stringOf(memberOf(parameters, 'query')))?.operations ?? []
  const chosen =
    operations.length === 1 ? operations : operations.filter((operation) => name && operation.name === name)

  const hash = stringOf(memberOf(memberOf(memberOf(parameters, 'extensions'), 'persistedQuery'), 'sha256Hash'))
  // One hash stands for a whole document, so it is only sure to be a query where all of that is.
  const isMixed = operations.some(({ type }) => type !== 'query')
  return { type: chosen.length === 1 ? chosen[0]?.type : undefined, persistedId: isMixed ? undefined : hash }
}
