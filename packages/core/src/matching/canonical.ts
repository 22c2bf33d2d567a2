import { digest } from '../content/digest'
import { decodeFormText, FORM_TYPE, splitForm, splitQuery } from '../content/form'
import { isGraphqlRequest, operationNameOf, parseGraphql } from '../content/graphql'
import { mediaTypeOf, type RequestHeaders } from '../content/headers'
import { isJsonDocument } from '../content/json-tokens'
import { isJsonObject, type JsonObject, type JsonTree, memberOf, parseJsonTree, stringOf } from '../content/json-tree'
import type { PlainRequest } from '../content/messages'
import { dispositionOf, type Part, splitMultipart } from '../content/multipart'
import { textOf } from '../content/text'
import { AUTHORIZATION_SCHEME } from '../secrets/mask-headers'
import { MASKED_VALUE } from '../secrets/stand-ins'
import { UNASKED_QUERY } from './unasked'

/**
 * A masked request with everything that makes no difference spelled one way. The key and the
 * explanation of a miss are both made from it, so they cannot disagree.
 *
 * A change here changes file names. Old files are still found, but only by the slower search.
 */
export interface CanonicalRequest {
  method: string
  origin: string
  path: string
  query: JsonObject
  headers: JsonObject
  /** `kind` keeps a form apart from JSON with the same fields. */
  body?: { kind: 'json' | 'form' | 'multipart' | 'text' | 'bytes'; content: JsonTree }
  /** The GraphQL operations that it names. */
  operations: string[]
}

/** More values than anyone reads in a miss. */
const FOLD_AFTER = 20_000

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
  const parameters = canonicalForm(query, depthLimit)
  parameters.members = parameters.members.filter(([name]) => !UNASKED_QUERY.test(name))

  const parsedBody = body?.length ? canonicalBody(headers['content-type'], body, depthLimit) : undefined
  if (parsedBody) {
    const { content } = parsedBody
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

/** Escapes whose character would mean something else if it stood bare in a path. */
const MEANINGFUL_ESCAPE = /%(2F|3F|23|25|5C|3B|2B|2C)/

export function canonicalLocation(url: string): { origin: string; path: string } {
  // `rewriteUrl` may leave a port such as `:PORT`, which is no URL's but names the same thing each time.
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

function canonicalContentType(contentType: string): string {
  const parameters = contentType
    .split(';')
    .slice(1)
    .map((parameter) => parameter.trim())
  return [
    mediaTypeOf(contentType),
    ...parameters.filter((parameter) => !/^(charset=|boundary=|$)/i.test(parameter)),
  ].join(';')
}

function canonicalBody(contentType: string | undefined, body: Buffer, depthLimit: number): CanonicalRequest['body'] {
  const multipart = splitMultipart(contentType, body)
  if (multipart) {
    const members = multipart.parts.map((part): [string, JsonTree] => [
      dispositionOf(part, 'name') ?? '',
      canonicalPart(part, depthLimit),
    ])
    return { kind: 'multipart', content: { members } }
  }

  const text = textOf(body)
  if (text === undefined) return { kind: 'bytes', content: describeBytes(body) }
  if (isJsonDocument(text, depthLimit)) return { kind: 'json', content: parseJsonTree(text, FOLD_AFTER) }

  const type = mediaTypeOf(contentType)
  if (type === FORM_TYPE) return { kind: 'form', content: canonicalForm(text, depthLimit) }
  if (type === 'application/graphql') return { kind: 'text', content: { members: [['query', quote(text)]] } }
  return { kind: 'text', content: quote(text) }
}

const describeBytes = (bytes: Buffer): string => quote(`${bytes.length} bytes, SHA-256 ${digest(bytes)}`)

function canonicalPart(part: Part, depthLimit: number): JsonTree {
  const filename = dispositionOf(part, 'filename')
  const type = canonicalContentType(/^content-type:(.*)/im.exec(part.head)?.[1] ?? 'text/plain')
  const otherHeaders = part.head
    .split('\r\n')
    .filter((line) => line && !/^content-(disposition|type|length):/i.test(line))
  const text = filename === undefined ? textOf(part.content) : undefined
  const content = text === undefined ? describeBytes(part.content) : fieldValue(text, depthLimit)
  if (text !== undefined && type === 'text/plain' && otherHeaders.length === 0) return content

  const about = {
    filename: filename === undefined ? 'null' : quote(filename),
    type: quote(type),
    headers: otherHeaders.map(quote),
  }
  return { members: Object.entries({ ...about, content }) }
}

function canonicalForm(text: string, depthLimit: number): JsonObject {
  const fields = splitForm(text).filter(({ name, value }) => name !== '' || value !== undefined)
  return {
    members: fields.map(({ name, value }) => [
      decodeFormText(name),
      value === undefined ? 'null' : fieldValue(decodeFormText(value), depthLimit),
    ]),
  }
}

function fieldValue(text: string, depthLimit: number): JsonTree {
  return isJsonDocument(text, depthLimit) ? parseJsonTree(text, FOLD_AFTER) : quote(text)
}

/** Clients differ in formatting, in whether they send what is empty or implied, and in naming themselves. */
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
