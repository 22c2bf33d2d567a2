import type { Node } from 'jsonc-parser'
import { lazy } from '../base/lazy'
import { lineAt, parseEditedJson, valueOfEditedJson } from '../content/edited-json'
import { respace, type Spacing } from '../content/spacing'

/** A string, which is kept, or white space between two tokens. */
const STRING_OR_GAP = /("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\r\n]+/g

/** The names and indexes that lead to a value in a file. */
export type Location = (string | number)[]

/** The text of a recording's file, with its value. A JSON body in it keeps every token as the file spells it. */
export class RecordingText {
  readonly value: unknown
  /** The syntax tree, which takes several times as long to make as the value. */
  readonly root: () => Node = lazy(() => parseEditedJson(this.text))
  /** False where the text has a comment, or where parsing has changed a token: a long number, an escape, an order. */
  private readonly isLossless = lazy(() => {
    try {
      return JSON.stringify(this.value) === this.text.replace(STRING_OR_GAP, '$1')
    } catch {
      // It nests too deeply to be printed.
      return false
    }
  })

  /** Throws a `LineError` where the text is not JSON. */
  constructor(readonly text: string) {
    this.value = valueOfEditedJson(text)
  }

  /** The text of a JSON body as the upstream sent it. `json` is the part of `value` at `location`. */
  bodyText(json: unknown, location: Location, spacing: Spacing | undefined): string {
    if (this.isLossless()) return spacing ? respace(JSON.stringify(json), spacing) : JSON.stringify(json)
    const { offset, length } = this.nodeAt(location) as Node
    return respace(this.text.slice(offset, offset + length), spacing)
  }

  lineOf(location: Location): number {
    return lineAt(this.text, this.nodeAt(location)?.offset ?? 0)
  }

  /** Of a repeated name the last counts, as it does in `value`. */
  private nodeAt(location: Location): Node | undefined {
    const childOf = (node: Node | undefined, step: string | number): Node | undefined =>
      typeof step === 'number'
        ? node?.children?.[step]
        : node?.children?.findLast((member) => member.children?.[0]?.value === step)?.children?.[1]
    return location.reduce(childOf, this.root())
  }
}
