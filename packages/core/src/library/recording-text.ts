import type { Node } from 'jsonc-parser'
import { lineAt, parseEditedJson, valueOfNode } from '../content/edited-json'
import { jsonc } from '../content/json-tokens'
import { respace, type Spacing } from '../content/spacing'

/** A string, which is kept, or white space between two tokens. */
const STRING_OR_GAP = /("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\r\n]+/g

/** The text of a recording's file, with its value. A JSON body in it keeps every token as the file spells it. */
export class RecordingText {
  readonly value: unknown
  /** Whether the bodies in `value` are syntax nodes. They are plain values wherever that loses nothing. */
  private readonly hasNodes: boolean
  private parsed: Node | undefined

  /** Throws a `LineError` where the text is not JSON. */
  constructor(readonly text: string) {
    const plain = losslessValueOf(text)
    this.hasNodes = plain === undefined
    this.value = this.hasNodes ? valueOfNode(this.root, isBody) : plain
  }

  /** The syntax tree, which takes several times as long to make as the value. */
  get root(): Node {
    this.parsed ??= parseEditedJson(this.text)
    return this.parsed
  }

  /** The text of a `json` member of `value`, as the upstream sent it. */
  bodyText(json: unknown, spacing: Spacing | undefined): string {
    if (!this.hasNodes) return spacing ? respace(JSON.stringify(json), spacing) : JSON.stringify(json)
    const { offset, length } = json as Node
    return respace(this.text.slice(offset, offset + length), spacing)
  }

  lineOf(location: (string | number)[]): number {
    return lineAt(this.text, jsonc().findNodeAtLocation(this.root, location)?.offset ?? 0)
  }
}

const isBody = (name: string, parent: Node): boolean =>
  name === 'json' && parent.parent?.children?.[0]?.value !== 'headers'

/** Undefined where the text has a comment, or where parsing would change a token: a long number, an escape, an order. */
function losslessValueOf(text: string): unknown {
  try {
    const value = JSON.parse(text)
    return JSON.stringify(value) === text.replace(STRING_OR_GAP, '$1') ? value : undefined
  } catch {
    return undefined
  }
}
