import type { DefinitionNode, DocumentNode, OperationDefinitionNode } from 'graphql'
import { LRUCache } from 'lru-cache'
import { lazyRequire } from '../base/lazy'
import { isJsonObject, type JsonObject, type JsonTree, memberOf, stringOf } from './json-tree'
import { compareText } from './text'

// The package's index takes several times as long to load as these two files.
const parser = lazyRequire<{ parse(source: string, options: object): DocumentNode }>('graphql/language/parser.js')
const printer = lazyRequire<{ print(document: DocumentNode): string }>('graphql/language/printer.js')

export interface GraphqlDocument {
  /** The document in a normal form, which is the same however it was formatted. */
  text: string
  operations: { name?: string; type: 'query' | 'mutation' | 'subscription' }[]
}

const documents = new LRUCache<string, GraphqlDocument>({
  maxSize: 4 << 20,
  sizeCalculation: (_, source) => 200 + source.length,
})

/** Undefined for anything that is not a GraphQL operation, such as a search text in a field named `query`. */
export function parseGraphql(source: string | undefined): GraphqlDocument | undefined {
  if (!source || !/^[\s,]*(#|\{|(query|mutation|subscription|fragment)\b)/.test(source)) return undefined

  const known = documents.get(source)
  if (known) return known

  try {
    const document = parser().parse(source, { noLocation: true })
    const operations = document.definitions
      .filter((node): node is OperationDefinitionNode => node.kind === 'OperationDefinition')
      .map((node) => ({ name: node.name?.value, type: node.operation }))
    // A printed string never spans lines, unless it is a block string.
    const printed = printer().print({ ...document, definitions: document.definitions.toSorted(byFragmentName) })
    const parsed = { text: printed.includes('"""') ? printed : printed.replace(/\n\s*/g, ' '), operations }
    documents.set(source, parsed)
    return parsed
  } catch {
    return undefined
  }
}

/** Sorts operations first, in their own order, and then fragments by name, since tools order fragments differently. */
function byFragmentName(left: DefinitionNode, right: DefinitionNode): number {
  const nameOf = (node: DefinitionNode): string => (node.kind === 'FragmentDefinition' ? node.name.value : '')
  return compareText(nameOf(left), nameOf(right))
}

/** Whether these are the parameters of a GraphQL request, a persisted one included. */
export function isGraphqlRequest(parameters: JsonTree | undefined): parameters is JsonObject {
  if (!isJsonObject(parameters)) return false
  const isPersisted = memberOf(memberOf(parameters, 'extensions'), 'persistedQuery') !== undefined
  return isPersisted || parseGraphql(stringOf(memberOf(parameters, 'query'))) !== undefined
}

export function operationNameOf(parameters: JsonObject): string | undefined {
  const operations = parseGraphql(stringOf(memberOf(parameters, 'query')))?.operations
  return stringOf(memberOf(parameters, 'operationName')) || operations?.[0]?.name
}
