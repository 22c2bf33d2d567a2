import { randomUUID } from 'node:crypto'
import type { Node } from 'jsonc-parser'
import { valueOfNode } from '../content/edited-json'

/** A number in a stub file that has more digits than JavaScript keeps, such as a 64-bit id. */
class ExactNumber {
  constructor(readonly text: string) {}

  toJSON(): number {
    return Number(this.text)
  }
}

/** Returns `value`, or an ExactNumber if `text` has more digits than `value` can hold. */
export function numberWrittenAs(text: string, value: number): unknown {
  const isLong = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && text.length > 15
  return isLong ? new ExactNumber(text) : value
}

/** The value of parsed JSON, with every digit of its long numbers kept. */
export function exactValueOf(root: Node, text: string): unknown {
  const keep = (node: Node): void => {
    if (node.type === 'number')
      Object.assign(node, { value: numberWrittenAs(text.slice(node.offset, node.offset + node.length), node.value) })
    node.children?.forEach(keep)
  }
  keep(root)
  return valueOfNode(root)
}

/** Like `JSON.stringify`, but prints each ExactNumber as it was written. */
export function stringifyExactly(value: unknown): string | undefined {
  const mark = randomUUID()
  const text: string | undefined = JSON.stringify(value, function (name, converted) {
    return this[name] instanceof ExactNumber ? mark + this[name].text : converted
  })
  return text?.replace(new RegExp(`"${mark}([^"]*)"`, 'g'), '$1')
}
