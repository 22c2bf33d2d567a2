import { closes, forEachToken, opens, Token } from './json-tokens'
import { compareText } from './text'

/**
 * JSON with nothing lost. A leaf is its own JSON text, so long numbers keep every digit,
 * and an object is a list of members, so a repeated name keeps every value.
 */
export type JsonTree = string | JsonTree[] | JsonObject

export interface JsonObject {
  members: [name: string, value: JsonTree][]
}

export const isJsonObject = (tree: JsonTree | undefined): tree is JsonObject =>
  typeof tree === 'object' && 'members' in tree

/** `text` must be valid JSON. Strings get one spelling of their escapes. */
export function parseJsonTree(text: string): JsonTree {
  const root: JsonTree[] = []
  const open: (JsonTree[] | JsonObject)[] = [root]
  let name: string | undefined

  forEachToken(text, (kind, start, end, value) => {
    if (kind === Token.comma || kind === Token.colon) return
    if (closes(kind)) return void open.pop()

    const parent = open.at(-1) as JsonTree[] | JsonObject
    if (isJsonObject(parent) && name === undefined) {
      name = value
      return
    }

    const container = kind === Token.openBrace ? { members: [] } : []
    const hasEscapes = kind === Token.string && value.length !== end - start - 2
    const leaf = hasEscapes ? JSON.stringify(value) : text.slice(start, end)
    const tree = opens(kind) ? container : leaf

    if (isJsonObject(parent)) parent.members.push([name as string, tree])
    else parent.push(tree)
    if (opens(kind)) open.push(container)
    name = undefined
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
