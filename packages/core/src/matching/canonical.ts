import { splitQuery } from '../content/form'
import { isGraphqlRequest, operationNameOf, parseGraphql } from '../content/graphql'
import type { RequestHeaders } from '../content/headers'
import { isJsonObject, type JsonObject, type JsonTree, memberOf, stringOf } from '../content/json-tree'
import type { PlainRequest } from '../content/messages'
import { AUTHORIZATION_SCHEME } from '../secrets/mask-headers'
import { MASKED_VALUE } from '../secrets/stand-ins'
import { type CanonicalBody, canonicalBody, canonicalContentType, canonicalForm } from './canonical-body'
import { isAwsRequest, withoutUnaskedFields } from './unasked-fields'

/**
 * A masked request, normalised so that irrelevant differences disappear. The key and the explanation of a miss are both
 * made from it, so they cannot disagree. A change here changes file names: old files are then still found, but only by
 * the slower search.
 */
export interface CanonicalRequest {
  method: string
  origin: string
  path: string
  query: JsonObject
  headers: JsonObject
  body?: CanonicalBody
  /** The GraphQL operations that it names. */
  operations: string[]
}

const quote = (text: string): string => JSON.stringify(text)

export function canonicalize({ method, url, headers, body }: PlainRequest, depthLimit: number): CanonicalRequest {
  const operations: string[] = []
  const graphql = (tree: JsonTree): JsonTree => {
    if (!isGraphqlRequest(tree)) return tree
    const name = operationNameOf(tree)
    if (name) operations.push(name)
    return canonicalGraphql(tree)
  }

  const { base, query = '' } = splitQuery(url)
  const isAws = isAwsRequest(url, headers)
  const parameters = withoutUnaskedFields(canonicalForm(query, depthLimit), 'query', isAws)

  const parsedBody = body?.length ? canonicalBody(headers['content-type'], body, depthLimit) : undefined
  if (parsedBody) {
    const content = withoutUnaskedFields(parsedBody.content, parsedBody.kind, isAws)
    parsedBody.content = Array.isArray(content) ? content.map(graphql) : graphql(content)
  }

  return {
    method,
    ...canonicalLocation(base),
    query: graphql(parameters) as JsonObject,
    headers: canonicalHeaders(headers),
    body: parsedBody,
    operations,
  }
}

/** Percent-escapes that must stay encoded, because the plain character has another meaning in a path. */
const MEANINGFUL_ESCAPE = /%(2F|3F|23|25|5C|3B|2B|2C)/

export function canonicalLocation(url: string): { origin: string; path: string } {
  // Split by hand, since `rewriteUrl` may return an invalid URL with a placeholder such as `:PORT`.
  const [, typedOrigin = '', typedPath = ''] = /^([^/]*\/\/[^/?]*)([^?]*)/.exec(url) ?? []
  const origin = URL.canParse(typedOrigin) ? new URL(typedOrigin).origin : typedOrigin.toLowerCase()

  const path = new URL(`http://host${typedPath}`).pathname.replace(/%([\da-f]{2})?/gi, (_, hex?: string) => {
    const escaped = `%${hex?.toUpperCase() ?? '25'}`
    const code = Number.parseInt(escaped.slice(1), 16)
    return code > 0x20 && code < 0x7f && !MEANINGFUL_ESCAPE.test(escaped) ? String.fromCharCode(code) : escaped
  })
  return { origin, path }
}

function canonicalHeaders(headers: RequestHeaders): JsonObject {
  const canonicalValue = (name: string, value: string): string => {
    if (name === 'content-type') return canonicalContentType(value)
    if (name === 'accept') return value.replace(/;\s*charset=[^;,]*/gi, '').replace(/\s*([,;])\s*/g, '$1')
    // A dummy need not use the real credential's scheme, which some SDKs choose by its shape.
    const credential = value.replace(AUTHORIZATION_SCHEME, '')
    return MASKED_VALUE.test(credential) ? credential : value
  }
  return { members: Object.entries(headers).map(([name, value]) => [name, quote(canonicalValue(name, value))]) }
}

/** Removes the differences between GraphQL clients: formatting, empty or implied members, and the client's own name. */
function canonicalGraphql(parameters: JsonObject): JsonObject {
  const query = memberOf(parameters, 'query')
  const document = parseGraphql(stringOf(query))
  const impliedName = document?.operations.length === 1 ? document.operations[0]?.name : undefined

  const members = parameters.members.flatMap(([name, sent]): JsonObject['members'] => {
    if (name === 'query' && document && sent === query) return [[name, quote(document.text)]]
    if (name === 'operationName')
      return sent === 'null' || sent === '""' || (impliedName && sent === quote(impliedName)) ? [] : [[name, sent]]
    if (name !== 'variables' && name !== 'extensions') return [[name, sent]]

    const value =
      name === 'extensions' && isJsonObject(sent)
        ? { members: sent.members.filter(([inner]) => inner !== 'clientLibrary') }
        : sent
    return value === 'null' || (isJsonObject(value) && value.members.length === 0) ? [] : [[name, value]]
  })
  return { members }
}
