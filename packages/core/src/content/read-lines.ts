import { type BodyDocument, MARKUP, type TextNode, textDocument } from './document'

/** Reads line-delimited JSON. Each line is an item, whose text is read as JSON like any other value's. */
export function readLines(source: string): BodyDocument {
  function* lines(): Generator<TextNode> {
    for (let start = 0, position = 0; start < source.length; position++) {
      const lineBreak = source.indexOf('\n', start)
      const end = lineBreak < 0 ? source.length : lineBreak
      // A JSON text sequence has a record separator before each line.
      const first = source[start] === '\x1e' ? start + 1 : start
      yield { name: String(position), kind: 'text', text: source.slice(first, end), start: first, end }
      start = end + 1
    }
  }
  const layout = source.endsWith('\n') ? undefined : 'no line break at the end'
  const children = { [Symbol.iterator]: lines }
  return textDocument('lines', source, { name: '', kind: 'list', text: '', children, layout })
}

/** Reads server-sent events. Each `data` line is named by its event's position, and any other line is markup. */
export function readEvents(source: string): BodyDocument {
  function* lines(): Generator<TextNode> {
    let position = 0
    for (const found of source.matchAll(/(data: ?|(?=[^\r\n]))([^\r\n]*)(?:\r\n?|\n)?([\r\n]*)/g)) {
      const [, field = '', text = '', blankLines] = found
      const start = found.index + field.length
      yield { name: field ? String(position) : MARKUP, kind: 'text', text, start, end: start + text.length }
      if (blankLines) position++
    }
  }
  return textDocument('events', source, { name: '', kind: 'list', text: '', children: { [Symbol.iterator]: lines } })
}
