import { type BodyDocument, type Content, type Edit, type Syntax, toBytes, type ValueNode } from './document'
import { documentWithin, readDocument } from './reader'

/** Goes through the values of a body in any syntax, and writes the changed ones back in place. */

export interface NamedValue {
  /** The names and positions that lead to it, such as `['items', '0', 'id']`. Empty for a body of plain text. */
  path: string[]
  /** Decoded. A number is given as its digits. */
  text: string
  isNumber: boolean
}

/**
 * Calls `rewrite` for each text and number in the body, and `rename` for each name in JSON or a form.
 * Undefined leaves one alone. Returns the same buffer where nothing changed.
 */
export function rewriteValues(
  contentType: string | undefined,
  body: Buffer,
  depthLimit: number,
  rewrite: (value: NamedValue) => string | undefined,
  rename?: (name: string) => string | undefined,
): Buffer {
  const rewritten = rewriteDocument<string[]>(readDocument(contentType, body, depthLimit), [], depthLimit, {
    enter: (path, { name, index }) => (index === undefined ? [...path, name] : [...path, name, String(index)]),
    rewrite: (path, { kind, text }) =>
      kind === 'bytes' ? undefined : rewrite({ path, text, isNumber: kind === 'number' }),
    rename,
  })
  return rewritten === undefined ? body : toBytes(rewritten)
}

/** What to do with a document's values. `Position` is whatever the visitor needs to know about where a value stands. */
export interface Visitor<Position> {
  /** The position of `node`, from that of the node that holds it. */
  enter(outer: Position, node: ValueNode, holder: ValueNode, syntax: Syntax): Position
  /** The new content of a text, a number or bytes. */
  rewrite(position: Position, node: ValueNode): Content | undefined
  /** Whether to go into a document that the value holds, rather than rewrite it as a whole. By default, yes. */
  opens?(position: Position, node: ValueNode): boolean
  /** Whether to leave the value out. JSON does not support this. */
  removes?(position: Position): boolean
  rename?(name: string): string | undefined
}

/** Each nested multipart scans its content again, so the depth is limited to keep the time linear. */
export const MOST_NESTED_DOCUMENTS = 8

/** The document with the visitor's changes, or undefined where there are none. */
export function rewriteDocument<Position>(
  document: BodyDocument,
  start: Position,
  depthLimit: number,
  visitor: Visitor<Position>,
  nesting = 0,
): Content | undefined {
  const { syntax, root } = document
  const edits: Edit[] = []

  const newContentOf = (node: ValueNode, position: Position, depthLeft: number): Content | undefined => {
    const mayOpen = syntax !== 'text' && nesting < MOST_NESTED_DOCUMENTS && visitor.opens?.(position, node) !== false
    const inner = mayOpen ? documentWithin(node, depthLeft) : undefined
    return inner ? rewriteDocument(inner, position, depthLeft, visitor, nesting + 1) : visitor.rewrite(position, node)
  }

  const visit = (node: ValueNode, position: Position, depthLeft: number): void => {
    if (!node.children) {
      const content = node.kind === 'literal' ? undefined : newContentOf(node, position, depthLeft)
      if (content !== undefined && content !== (node.bytes ?? node.text)) edits.push({ node, target: 'value', content })
      return
    }

    const hasFreeNames = node.kind === 'object' && (syntax === 'json' || syntax === 'form')
    for (const child of node.children) {
      const inner = visitor.enter(position, child, node, syntax)
      if (visitor.removes?.(inner)) {
        edits.push({ node: child, target: 'whole', content: '' })
        continue
      }

      const name = hasFreeNames ? visitor.rename?.(child.name) : undefined
      if (name !== undefined && name !== child.name) edits.push({ node: child, target: 'name', content: name })
      visit(child, inner, depthLeft - 1)
    }
  }

  visit(root, start, depthLimit)
  return edits.length > 0 ? document.write(edits) : undefined
}
