import type * as Saxes from 'saxes'
import { lazyRequire } from '../base/lazy'
import { type BodyDocument, MARKUP, numberRepeats, type TextNode, textDocument } from './document'

const saxes = lazyRequire<typeof Saxes>('saxes')

/** The name of an element's text, where the element also has attributes or children. */
export const XML_TEXT = '#text'

const ATTRIBUTE = /(?<=\s)([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' }

const escapeCharacter = (character: string): string => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`
const spellText = (text: string): string => text.replace(/[&<>\r]/g, escapeCharacter)
const spellAttribute = (text: string): string => text.replace(/[&<"'\t\r\n]/g, escapeCharacter)
const spellCdata = (text: string): string => `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`

/** Undefined where the text is not well-formed, nests too deeply, or uses an entity that XML does not predefine. */
export function readXml(source: string, depthLimit: number): BodyDocument | undefined {
  const parser = new (saxes().SaxesParser)()
  const tree = new XmlTree(source, depthLimit)

  // The parser reports text once it has read the `<` after it.
  parser.on('text', (text) => tree.addText(text, parser.position - 1))
  parser.on('cdata', (text) => tree.addText(text, parser.position))
  parser.on('comment', () => tree.addMarkup('-->'))
  parser.on('processinginstruction', () => tree.addMarkup('?>'))
  parser.on('opentag', (tag) => tree.open(tag.name, tag.attributes, parser.position))
  parser.on('closetag', (tag) => tree.close(tag.isSelfClosing, parser.position))
  try {
    parser.write(source).close()
  } catch {
    return undefined
  }
  return textDocument('xml', source, tree.finish())
}

interface OpenElement {
  name: string
  start: number
  attributes: TextNode[]
  content: TextNode[]
}

/** Builds the nodes from the parser's events, and finds where each stands in the source. */
class XmlTree {
  private readonly elements: OpenElement[] = [{ name: '', start: 0, attributes: [], content: [] }]
  /** Everything before this position has been given to a node. */
  private position = 0

  constructor(
    private readonly source: string,
    private readonly depthLimit: number,
  ) {}

  private get content(): TextNode[] {
    return (this.elements.at(-1) as OpenElement).content
  }

  /** Text and CDATA sections that follow each other are one value. */
  addText(text: string, end: number): void {
    if (this.elements.length === 1) return

    const last = this.content.at(-1)
    const spell = this.source.startsWith('<![CDATA[', this.position) ? spellCdata : spellText
    if (last?.name === XML_TEXT) Object.assign(last, { text: last.text + text, end })
    else this.content.push({ name: XML_TEXT, kind: 'text', text, start: this.position, end, spell })
    this.position = end
  }

  addMarkup(ending: string): void {
    if (this.elements.length > 1) this.addMarkupUpTo(this.source.indexOf(ending, this.position + 2) + ending.length)
  }

  open(name: string, values: Record<string, string>, end: number): void {
    if (this.elements.length > this.depthLimit) throw new RangeError('The XML nests too deeply.')

    const start = this.source.lastIndexOf('<', end - 1)
    if (this.elements.length === 1) this.addMarkupUpTo(start)

    const attributes = Array.from(this.source.slice(start, end).matchAll(ATTRIBUTE), (found): TextNode => {
      const [whole, attribute = '', doubleQuoted, singleQuoted = ''] = found
      const valueEnd = start + found.index + whole.length - 1
      return {
        name: `@${attribute}`,
        kind: 'text',
        text: values[attribute] ?? '',
        start: valueEnd - (doubleQuoted ?? singleQuoted).length,
        end: valueEnd,
        whole: { start: start + found.index - 1, end: valueEnd + 1 },
        spell: spellAttribute,
      }
    })
    this.elements.push({ name, start, attributes, content: [] })
    this.position = end
  }

  close(isSelfClosing: boolean, end: number): void {
    const element = this.elements.pop() as OpenElement
    const { name, attributes, content } = element
    const whole = { start: element.start, end }

    if (attributes.length > 0 || content.some((node) => node.name !== XML_TEXT)) {
      this.content.push({ ...parentNode(element), ...whole })
    } else if (isSelfClosing) {
      const spell = (text: string): string => `<${name}>${spellText(text)}</${name}>`
      this.content.push({ name, kind: 'text', text: '', ...whole, spell })
    } else {
      const empty = { text: '', start: this.position, end: this.position, spell: spellText }
      this.content.push({ ...(content[0] ?? empty), name, kind: 'text', whole })
    }
    this.position = end
  }

  finish(): TextNode {
    this.addMarkupUpTo(this.source.length)
    return { ...parentNode(this.elements[0] as OpenElement), start: 0, end: this.source.length }
  }

  private addMarkupUpTo(end: number): void {
    const text = this.source.slice(this.position, end)
    if (text.trim()) this.content.push({ name: MARKUP, kind: 'text', text, start: this.position, end })
    this.position = end
  }
}

/** White space between elements is not a value, so it is kept in `layout`, together with the order of the elements. */
function parentNode({ name, attributes, content }: OpenElement): Omit<TextNode, 'start' | 'end'> {
  const isSpace = (node: TextNode): boolean => content.length > 1 && node.name === XML_TEXT && !/\S/.test(node.text)
  const values = content.filter((node) => !isSpace(node))
  numberRepeats(values)

  const needsLayout = content.some((node) => node.name !== content[0]?.name)
  const layout = needsLayout ? content.map((node) => (isSpace(node) ? node.text : `<${node.name}>`)) : undefined
  return { name, kind: 'object', text: '', children: [...attributes, ...values], layout: layout?.join('') }
}
