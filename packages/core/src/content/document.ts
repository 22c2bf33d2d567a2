/** The common result of every syntax's reader: a tree of named values, and a way to write changes back. */

export type Syntax = 'json' | 'form' | 'multipart' | 'xml' | 'html' | 'lines' | 'events' | 'protobuf' | 'text' | 'bytes'

export type Content = string | Buffer

export interface Span {
  start: number
  end: number
}

export interface ValueNode {
  /** A member's name, an item's position or a field's number. An attribute's starts with `@`. */
  name: string
  /** Its position among the siblings that share its name, where XML or protobuf repeats one. */
  index?: number
  /** A `literal` is never rewritten. Its text is JSON, such as `true`. */
  kind: 'object' | 'list' | 'text' | 'number' | 'literal' | 'bytes'
  /** The decoded value. Empty for an object, a list and bytes. */
  text: string
  children?: Iterable<ValueNode>
  bytes?: Buffer
  /** The type that the document gives the value: a part's Content-Type, or an HTML input's `type`. */
  type?: string
  /** Structure that the children's names and values do not show, such as their order. */
  layout?: string
}

/** The name of text that belongs to no field, such as a comment or the rest of a page. */
export const MARKUP = '#markup'

export interface Edit<Node extends ValueNode = ValueNode> {
  node: Node
  /** What is replaced. With `whole`, the name and the value are both removed. */
  target: 'value' | 'name' | 'whole'
  content: Content
}

export interface BodyDocument {
  syntax: Syntax
  root: ValueNode
  /** The document with these edits, which are in the order of its nodes. Every other byte is kept. */
  write(edits: Edit[]): Content
}

/** A value in a text-based syntax. `start` and `end` are its offsets in the source text. */
export interface TextNode extends ValueNode, Span {
  /** Quotes or escapes a new value. Without it, the value is written as it is. */
  spell?: (text: string) => string
  /** The span of the name, in a syntax whose names may be any text. `spell` escapes a new name too. */
  nameSpan?: Span
  /** The name and the value together. */
  whole?: Span
}

export function textDocument(syntax: Syntax, source: string, root: ValueNode): BodyDocument {
  const write = (edits: Edit<TextNode>[]): string => {
    let written = ''
    let copied = 0
    for (const { node, target, content } of edits) {
      const span = target === 'name' ? node.nameSpan : (target === 'whole' && node.whole) || node
      if (!span) continue

      const text = String(content)
      const isBare = target === 'whole' || (target === 'value' && node.kind === 'number' && JSON_NUMBER.test(text))
      written += source.slice(copied, span.start) + (isBare || !node.spell ? text : node.spell(text))
      copied = span.end
    }
    return written + source.slice(copied)
  }
  return { syntax, root, write }
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/

export const toBytes = (content: Content): Buffer => (typeof content === 'string' ? Buffer.from(content) : content)

/** Gives an `index` to each node whose name is repeated. */
export function numberRepeats(nodes: ValueNode[]): void {
  const lastOfName = new Map<string, ValueNode>()
  for (const node of nodes) {
    const last = lastOfName.get(node.name)
    if (last) {
      last.index ??= 0
      node.index = last.index + 1
    }
    lastOfName.set(node.name, node)
  }
}

/** An XML name without its `@` and its namespace prefix. */
export const localNameOf = (name: string): string => name.replace(/^@?(?:[^:]*:)?/, '')
