import { type BodyDocument, type Span, type TextNode, textDocument } from './document'
import { closes, isJsonDocument, jsonc, opens, Token } from './json-tokens'

/** In longer JSON the items of the outer lists are read one at a time, so that they are never all in memory. */
const LONGEST_READ_AT_ONCE = 1 << 20
const OUTER_LISTS = 2

const spell = (text: string): string => JSON.stringify(text)

/** Undefined unless the text is a JSON object or array. */
export function readJson(source: string, depthLimit: number): BodyDocument | undefined {
  if (!isJsonDocument(source, depthLimit)) return undefined

  const reader = new JsonReader(source, source.startsWith('\ufeff') ? 1 : 0)
  const lazyLists = source.length > LONGEST_READ_AT_ONCE ? OUTER_LISTS : 0
  return textDocument('json', source, reader.value(reader.next(), '', lazyLists))
}

/** Reads valid JSON from a position on. */
class JsonReader {
  private readonly scanner: ReturnType<ReturnType<typeof jsonc>['createScanner']>

  constructor(
    private readonly source: string,
    position: number,
  ) {
    this.scanner = jsonc().createScanner(source, true)
    this.scanner.setPosition(position)
  }

  /** The kind of the next token that is not a comma or a colon. */
  next(): number {
    const kind: number = this.scanner.scan()
    return kind === Token.comma || kind === Token.colon ? this.scanner.scan() : kind
  }

  /** The value that starts at the current token. `lazyLists` is how many levels of lists are read only when asked. */
  value(token: number, name: string, lazyLists: number, nameSpan?: Span): TextNode {
    const start = this.scanner.getTokenOffset()
    const end = this.scanner.getPosition()
    const node: TextNode = { name, kind: 'literal', text: '', children: undefined, start, end, nameSpan, spell }

    if (token === Token.openBrace) {
      node.kind = 'object'
      node.children = this.members(lazyLists)
    } else if (token === Token.openBracket) {
      node.kind = 'list'
      node.children = lazyLists > 0 ? this.lazyItems(lazyLists - 1) : [...this.items(0)]
    } else if (token === Token.string) {
      node.kind = 'text'
      node.text = this.scanner.getTokenValue()
    } else {
      if (token === Token.number) node.kind = 'number'
      node.text = this.source.slice(start, end)
    }
    return node
  }

  private members(lazyLists: number): TextNode[] {
    const members: TextNode[] = []
    while (this.next() === Token.string) {
      const name = this.scanner.getTokenValue()
      const nameSpan = { start: this.scanner.getTokenOffset(), end: this.scanner.getPosition() }
      members.push(this.value(this.next(), name, lazyLists, nameSpan))
    }
    return members
  }

  private *items(lazyLists: number): Generator<TextNode> {
    let position = 0
    for (let token = this.next(); !closes(token); token = this.next()) {
      yield this.value(token, String(position++), lazyLists)
    }
  }

  private lazyItems(lazyLists: number): Iterable<TextNode> {
    const start = this.scanner.getPosition()
    for (let depth = 1; depth > 0; ) {
      const token = this.next()
      if (opens(token)) depth++
      else if (closes(token)) depth--
    }
    return { [Symbol.iterator]: () => new JsonReader(this.source, start).items(lazyLists) }
  }
}
