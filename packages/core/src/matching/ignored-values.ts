import { type BodyDocument, type Content, localNameOf, type Syntax, type ValueNode } from '../content/document'
import { isJsonDocument } from '../content/json-tokens'
import { type JsonObject, type JsonTree, parseJsonTree, printJsonTree } from '../content/json-tree'
import { documentWithin } from '../content/reader'
import { textOf } from '../content/text'
import { rewriteDocument } from '../content/values'
import { wildcard } from '../options/url-pattern'

/** Leaves out the values that `ignoreBody` and `ignoreQuery` name. */

/** The remainders of the ignored paths that lead through a value, and whether one of them ends at the value itself. */
interface Reach {
  paths: string[]
  isIgnored: boolean
}

/** Returns the document without the ignored values, or undefined if it has none. For JSON, use `withoutJsonValues`. */
export function withoutValues(document: BodyDocument, paths: string[], depthLimit: number): Content | undefined {
  if (document.syntax === 'json') return undefined

  const textIn = (node: ValueNode): string | undefined => (node.bytes ? textOf(node.bytes) : node.text)
  return rewriteDocument<Reach>(document, { paths, isIgnored: false }, depthLimit, {
    enter: (outer, node, holder, syntax) => reachOf(outer.paths, node, holder, syntax),
    removes: ({ isIgnored }) => isIgnored,
    opens: (reach, node) => reach.paths.length > 0 && documentWithin(node, depthLimit)?.syntax !== 'json',
    rewrite: (reach, node) => withoutJsonValues(textIn(node), reach.paths, depthLimit),
  })
}

function reachOf(paths: string[], { name, index }: ValueNode, holder: ValueNode, syntax: Syntax): Reach {
  if (syntax === 'form' || syntax === 'multipart') {
    return { paths: pathsBelow(name, paths), isIgnored: isIgnoredField(name, paths) }
  }

  // An XML name may be given without its namespace prefix.
  const names = syntax === 'xml' ? [name, (name.startsWith('@') ? '@' : '') + localNameOf(name)] : [name]
  const named = names.map((one) => step(one, paths))
  // A path without an index applies to every line, and to every element or field of that name.
  if (holder.kind === 'list')
    named.push({ paths: paths.filter((path) => !/^(\d+|\*)(\.|$)/.test(path)), isIgnored: false })

  const below = named.flatMap((reach) => reach.paths)
  // A path with a position also fits an XML element that happens to have no siblings.
  const hasPosition = index !== undefined || (syntax === 'xml' && holder.name !== '')
  const positioned = step(String(index ?? 0), hasPosition ? below : [])
  return {
    paths: [...new Set([...below, ...positioned.paths])],
    isIgnored: named.some(({ isIgnored }) => isIgnored) || (index !== undefined && positioned.isIgnored),
  }
}

function step(name: string, paths: string[]): Reach {
  return { paths: pathsBelow(name, paths), isIgnored: paths.includes(name) || paths.includes('*') }
}

/** A form writes the path `meta.sentAt` as the name `meta[sentAt]`. */
function isIgnoredField(name: string, paths: string[]): boolean {
  const dotted = name.replace(/\[([^\]]*)\]/g, '.$1')
  return paths.some((path) => wildcard(path).test(name) || wildcard(path).test(dotted))
}

/**
 * Undefined where the text is not JSON, or there are no paths. The result is always compact,
 * since a custom `getRequestHash` makes file names from it.
 */
export function withoutJsonValues(text: string | undefined, paths: string[], depthLimit: number): string | undefined {
  if (text === undefined || paths.length === 0 || !isJsonDocument(text, depthLimit)) return undefined
  return printJsonTree(prune(parseJsonTree(text), paths))
}

function prune(tree: JsonTree, paths: string[]): JsonTree {
  if (typeof tree === 'string' || paths.length === 0) return tree

  if (Array.isArray(tree)) {
    return tree.map((item, index) => {
      const reach = step(String(index), paths)
      // An ignored item becomes null, so that the later items keep their indexes.
      return reach.isIgnored ? 'null' : prune(item, reach.paths)
    })
  }
  const members = tree.members.flatMap(([name, value]): JsonObject['members'] => {
    const reach = step(name, paths)
    return reach.isIgnored ? [] : [[name, prune(value, reach.paths)]]
  })
  return { members }
}

/** What is left of the paths that lead through `name`, which may itself hold dots. */
function pathsBelow(name: string, paths: string[]): string[] {
  return paths.flatMap((path) => {
    if (path.startsWith(`${name}.`)) return [path.slice(name.length + 1)]
    return path.startsWith('*.') ? [path.slice(2)] : []
  })
}
