import { isGraphqlRequest, parseGraphql } from '../content/graphql'
import { type JsonTree, memberOf, stringOf } from '../content/json-tree'
import { isConversation } from '../content/transcript'
import type { CanonicalRequest } from './canonical'

interface GraphqlCall {
  /** Undefined where the request does not show it. */
  type?: 'query' | 'mutation' | 'subscription'
  /** The same wherever a persisted operation is sent, with or without its text. */
  persistedId?: string
}

/** The methods that IANA's registry lists as safe. */
const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH'])

/** In an API where every call is a POST, an operation that is named so only reads. */
const READING_OPERATION = /^(get|list|describe|query|scan|search|find|count|lookup|read|head)(?![a-z])/

/** Whether a request may change the upstream's data, and so the answers that other requests get after it. */
export function isWrite(request: CanonicalRequest): boolean {
  const { method, path, query, headers, body } = request
  if (SAFE_METHODS.has(method)) return false
  // Opening a conversation is not a write. Its messages may be.
  if (method !== 'POST') return !isConversation(method)

  const calls = graphqlCallsOf(request)
  if (calls.length > 0) return calls.some(({ type }) => type !== 'query')

  // Where AWS, SOAP and JSON-RPC name the operation. gRPC and Elasticsearch name it at the end of the path.
  const named = [
    memberOf(headers, 'x-amz-target'),
    memberOf(headers, 'soapaction'),
    memberOf(body?.content, 'Action') ?? memberOf(query, 'Action'),
    memberOf(body?.content, 'method'),
  ]
  const operation = named.map(stringOf).find(Boolean) ?? path
  const name =
    operation
      .replaceAll('"', '')
      .split(/[./#:]/)
      .at(-1) ?? ''
  return !READING_OPERATION.test(
    name
      .replace(/^_|^[a-z]+_(?=get)/, '')
      .replace(/^[A-Z]/, (letter) => letter.toLowerCase())
      .replace('batchGet', 'get'),
  )
}

/** One for each operation of a batch. Empty for a request that is not GraphQL. */
export function graphqlCallsOf({ query, body }: CanonicalRequest): GraphqlCall[] {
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
  // The hash covers the whole document, so it identifies a query only if every operation in the document is one.
  const isMixed = operations.some(({ type }) => type !== 'query')
  return { type: chosen.length === 1 ? chosen[0]?.type : undefined, persistedId: isMixed ? undefined : hash }
}
