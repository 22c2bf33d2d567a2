import { isUtf8 } from 'node:buffer'
import type { Node, ParseError } from 'jsonc-parser'
import * as v from 'valibot'
import { jsonc } from './json-tokens'

/** An error at a line of a file. */
export class LineError extends Error {
  constructor(
    readonly line: number,
    readonly problem: string,
  ) {
    super(`line ${line}: ${problem}`)
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length
}

/** Reads a file's text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeFileText(bytes: Buffer): string {
  const start = bytes.length < 2 ? -1 : bytes.readUInt16BE(0)
  if (start === 0xfffe || (start > 0 && bytes[1] === 0)) return new TextDecoder('utf-16le').decode(bytes)
  if (start === 0xfeff || (start > 0 && bytes[0] === 0)) return new TextDecoder('utf-16be').decode(bytes)

  const text = bytes.toString().replace(/^\ufeff/, '')
  if (isUtf8(bytes)) return text
  throw new LineError(lineAt(text, text.indexOf('\ufffd')), 'it is neither UTF-8 nor UTF-16; save it as UTF-8')
}

/** Parses hand-edited JSON, which may have comments and trailing commas. */
export function parseEditedJson(text: string): Node {
  const errors: ParseError[] = []
  const root = jsonc().parseTree(text, errors, { allowTrailingComma: true })
  const [error] = errors
  if (root && !error) return root

  const conflict = /^(<{7}|={7}|>{7})/m.exec(text)
  if (conflict) throw new LineError(lineAt(text, conflict.index), 'it has an unresolved merge conflict')

  const problem = error
    ? jsonc()
        .printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()
    : 'empty'
  throw new LineError(lineAt(text, error?.offset ?? 0), `it is not valid JSON (${problem})`)
}

/** The value of hand-edited JSON. Most has no comment, and then needs no parser but the platform's. */
export function valueOfEditedJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // Its error names the line, where that of JSON.parse would quote text that may be a secret.
    return valueOfNode(parseEditedJson(text))
  }
}

/**
 * Converts a node to a value, with ordinary prototypes unlike jsonc-parser's. `keepsNode` picks members to leave as
 * nodes.
 */
export function valueOfNode(node: Node, keepsNode: (name: string, parent: Node) => boolean = () => false): unknown {
  const children = node.children ?? []
  if (node.type === 'array') return children.map((child) => valueOfNode(child, keepsNode))
  if (node.type !== 'object') return node.value

  return Object.fromEntries(
    children.map((property) => {
      const [name, value] = property.children as [Node, Node]
      return [name.value, keepsNode(name.value, node) ? value : valueOfNode(value, keepsNode)]
    }),
  )
}

/** Validates a value that was read from `text`. Throws a `LineError` for the first problem. */
export function checkNode<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  text: string,
  rootOf: () => Node,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true })
  if (result.success) return result.output

  const root = rootOf()
  const [issue] = result.issues
  const keys = (issue.path ?? []).map(({ key }) => key as string | number)
  const name = keys.length > 0 ? JSON.stringify(keys.join('.')) : 'the file'
  const node =
    jsonc().findNodeAtLocation(root, [...keys]) ?? jsonc().findNodeAtLocation(root, keys.slice(0, -1)) ?? root
  const line = lineAt(text, node.offset)

  if (issue.expected === 'never') throw new LineError(line, `${name} is not part of the format`)
  throw new LineError(
    line,
    (issue.path ? issue.path.at(-1)?.value : issue.input) === undefined
      ? `${name} is missing`
      : `${name} must be ${issue.message}`,
  )
}
