import { digest } from './digest'
import { closes, forEachToken, opens, Token } from './json-tokens'
import { compareText } from './text'

/**
 * Lossless JSON. A leaf is kept as JSON text, so long numbers keep every digit. An object is a list of members, so a
 * repeated name keeps every value.
 */
export type JsonTree = string | JsonTree[] | JsonObject

export interface JsonObject {
  members: [name: string, value: JsonTree][]
}

export const isJsonObject = (tree: JsonTree | undefined): tree is JsonObject =>
  typeof tree === 'object' && 'members' in tree

/** An object or array that is being read. */
interface OpenContainer {
  tree: JsonTree[] | JsonObject
  /** How many values are in it, at any depth, since it was last folded. */
  values: number
  /** How many of an array's first items are digests of folded values. */
  folds: number
}

/**
 * Parses valid JSON, and normalises the escapes in strings. To bound memory, an array's items are folded each time they
 * add up to `foldAfter` values: they are replaced by one leaf with their digest. That leaf is not JSON, but equal input
 * always folds the same way.
 */
export function parseJsonTree(text: string, foldAfter = Number.POSITIVE_INFINITY): JsonTree {
  const root: JsonTree[] = []
  const open: OpenContainer[] = [{ tree: root, values: Number.NEGATIVE_INFINITY, folds: 0 }]
  let name: string | undefined

  const count = (values: number): void => {
    const parent = open.at(-1) as OpenContainer
    parent.values += values
    if (parent.values < foldAfter || !Array.isArray(parent.tree)) return

    const items = parent.tree.splice(parent.folds++)
    parent.tree.push(`(${items.length} items, SHA-256 ${digest(printJsonTree(items, true))})`)
    parent.values = 0
  }

  forEachToken(text, (kind, start, end, value) => {
    if (kind === Token.comma || kind === Token.colon) return
    if (closes(kind)) return count((open.pop() as OpenContainer).values + 1)

    const { tree: parent } = open.at(-1) as OpenContainer
    if (isJsonObject(parent) && name === undefined) {
      name = value
      return
    }

    const hasEscapes = kind === Token.string && value.length !== end - start - 2
    let tree: JsonTree = hasEscapes ? JSON.stringify(value) : text.slice(start, end)
    if (opens(kind)) tree = kind === Token.openBrace ? { members: [] } : []

    if (isJsonObject(parent)) parent.members.push([name as string, tree])
    else parent.push(tree)
    name = undefined

    if (typeof tree === 'string') count(1)
    else open.push({ tree, values: 0, folds: 0 })
  })
  return root[0] as JsonTree
}

/** Compact JSON. With `sorted`, members are in order of name, and repeated names keep their order. */
export function printJsonTree(tree: JsonTree, sorted = false): string {
  if (typeof tree === 'string') return tree
  if (Array.isArray(tree)) return `[${tree.map((item) => printJsonTree(item, sorted)).join(',')}]`

  const members = sorted ? tree.members.toSorted(([left], [right]) => compareText(left, right)) : tree.members
  return `{${members.map(([name, value]) => `${JSON.stringify(name)}:${printJsonTree(value, sorted)}`).join(',')}}`
}

export function memberOf(tree: JsonTree | undefined, name: string): JsonTree | undefined {
  return isJsonObject(tree) ? tree.members.findLast((member) => member[0] === name)?.[1] : undefined
}

export function stringOf(tree: JsonTree | undefined): string | undefined {
  return typeof tree === 'string' && tree.startsWith('"') ? JSON.parse(tree) : undefined
}
