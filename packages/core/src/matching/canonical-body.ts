import { digest } from '../content/digest'
import type { ValueNode } from '../content/document'
import { mediaTypeOf } from '../content/headers'
import { isJsonDocument } from '../content/json-tokens'
import { type JsonObject, type JsonTree, parseJsonTree } from '../content/json-tree'
import { contentTypeOfPart, dispositionOf, type Multipart, type Part, splitMultipart } from '../content/multipart'
import { readForm } from '../content/read-form'
import { readDocument } from '../content/reader'
import { textOf } from '../content/text'
import { MOST_NESTED_DOCUMENTS } from '../content/values'

/** A request's body as a tree with one leaf for each value. A change here changes file names. */

export interface CanonicalBody {
  /** Keeps a form apart from JSON with the same fields. */
  kind: 'json' | 'form' | 'multipart' | 'xml' | 'lines' | 'protobuf' | 'text' | 'bytes'
  content: JsonTree
}

/**
 * In a JSON body with more values than this, large parts are folded into a digest. Nobody reads that many in a miss.
 */
const FOLD_AFTER = 20_000

/** The member for structure that the values alone do not show, such as the order of XML elements. */
const LAYOUT = '#layout'

const quote = (text: string): string => JSON.stringify(text)

export function canonicalBody(contentType: string | undefined, body: Buffer, depthLimit: number): CanonicalBody {
  const multipart = splitMultipart(contentType, body)
  if (multipart) {
    return { kind: 'multipart', content: canonicalMultipart(multipart, depthLimit, MOST_NESTED_DOCUMENTS) }
  }

  const text = textOf(body)
  const type = mediaTypeOf(contentType)
  const isPlainJson = type === 'application/json' && text !== undefined && isJsonDocument(text, depthLimit)
  const document = isPlainJson ? undefined : readDocument(contentType, body, depthLimit)

  if (document?.syntax === 'protobuf') return { kind: 'protobuf', content: treeOf(document.root) }
  if (text === undefined) return { kind: 'bytes', content: describeBytes(body) }
  if (!document || document.syntax === 'json') return { kind: 'json', content: parseJsonTree(text, FOLD_AFTER) }
  if (document.syntax === 'form') return { kind: 'form', content: canonicalForm(text, depthLimit) }
  if (document.syntax === 'xml') return { kind: 'xml', content: treeOf(document.root) }
  if (document.syntax === 'lines') return { kind: 'lines', content: canonicalLines(document.root, depthLimit) }
  return { kind: 'text', content: type === 'application/graphql' ? { members: [['query', quote(text)]] } : quote(text) }
}

export function canonicalContentType(contentType: string): string {
  const parameters = contentType
    .split(';')
    .slice(1)
    .map((parameter) => parameter.trim())
  return [
    mediaTypeOf(contentType),
    ...parameters.filter((parameter) => !/^(charset=|boundary=|$)/i.test(parameter)),
  ].join(';')
}

export function canonicalForm(text: string, depthLimit: number): JsonObject {
  const fields = [...(readForm(text).root.children ?? [])].filter(({ name, kind }) => name !== '' || kind === 'text')
  return {
    members: fields.map((field) => [field.name, field.kind === 'text' ? fieldValue(field.text, depthLimit) : 'null']),
  }
}

function fieldValue(text: string, depthLimit: number): JsonTree {
  return isJsonDocument(text, depthLimit) ? parseJsonTree(text, FOLD_AFTER) : quote(text)
}

const describeBytes = (bytes: Buffer): string => quote(`${bytes.length} bytes, SHA-256 ${digest(bytes)}`)

/** Line-delimited JSON as one array. A trailing `null` means that the final line break is missing. */
function canonicalLines({ children = [], layout }: ValueNode, depthLimit: number): JsonTree {
  const isJson = (text: string): boolean => !text.startsWith('\ufeff') && isJsonDocument(text, depthLimit)
  const items = Array.from(children, ({ text }) => (isJson(text) ? text : quote(text)))
  if (layout) items.push('null')
  return parseJsonTree(`[${items.join(',')}]`, FOLD_AFTER)
}

/** XML or protobuf. The values of a repeated name become a list. */
function treeOf({ kind, text, bytes, children, layout }: ValueNode): JsonTree {
  if (bytes) return JSON.stringify({ bytes: bytes.length, sha256: digest(bytes) })
  if (!children) return kind === 'text' ? quote(text) : text

  const members = new Map<string, JsonTree>()
  for (const child of children) {
    const tree = treeOf(child)
    if (child.index) (members.get(child.name) as JsonTree[]).push(tree)
    else members.set(child.name, child.index === 0 ? [tree] : tree)
  }
  if (layout !== undefined) members.set(LAYOUT, quote(layout))
  return { members: [...members] }
}

function canonicalMultipart({ parts }: Multipart, depthLimit: number, levels: number): JsonObject {
  const inner = parts.map((part) => (levels > 1 ? splitMultipart(contentTypeOfPart(part), part.content) : undefined))
  // Unnamed parts are named by position only in a nested multipart. In a flat one they share the empty name, since the
  // names of existing recordings depend on that.
  const isNested = levels < MOST_NESTED_DOCUMENTS || inner.some(Boolean)

  const members = parts.map((part, position): [string, JsonTree] => {
    const multipart = inner[position]
    return [
      dispositionOf(part, 'name') ?? (isNested ? String(position) : ''),
      canonicalPart(part, depthLimit, multipart && canonicalMultipart(multipart, depthLimit, levels - 1)),
    ]
  })
  return { members }
}

function canonicalPart(part: Part, depthLimit: number, innerParts?: JsonObject): JsonTree {
  const filename = dispositionOf(part, 'filename')
  const sentType = innerParts ? contentTypeOfPart(part) : /^content-type:(.*)/im.exec(part.head)?.[1]
  const type = canonicalContentType(sentType ?? 'text/plain')
  const otherHeaders = part.head
    .split(innerParts ? /\r\n(?![ \t])/ : '\r\n')
    .filter((line) => line && !/^content-(disposition|type|length):/i.test(line))
  const text = filename === undefined ? textOf(part.content) : undefined
  const content = innerParts ?? (text === undefined ? describeBytes(part.content) : fieldValue(text, depthLimit))
  if (text !== undefined && type === 'text/plain' && otherHeaders.length === 0) return content

  const about = {
    filename: filename === undefined ? 'null' : quote(filename),
    type: quote(type),
    headers: otherHeaders.map(quote),
  }
  return { members: Object.entries({ ...about, content }) }
}
