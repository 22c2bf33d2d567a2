import { type BodyDocument, MARKUP, type TextNode, textDocument } from './document'

// Only a few tags matter here, and they can be found without building the page's tree.
const FIELD_TAG = /<(input|meta|param|textarea)(?=\s)((?:[^<>"']|"[^"<]*"|'[^'<]*'){1,2000})>/gi
const ATTRIBUTE = /(?<=[\s"'])([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

type Value = Pick<TextNode, 'text' | 'start' | 'end' | 'spell'>

/** Reads a page's form fields and meta tags. Everything between their values becomes a `MARKUP` node. */
export function readHtml(source: string): BodyDocument {
  const children: TextNode[] = []
  let position = 0
  const addMarkup = (end: number): void => {
    children.push({ name: MARKUP, kind: 'text', text: source.slice(position, end), start: position, end })
  }

  for (const tag of source.matchAll(FIELD_TAG)) {
    const attributes = attributesOf(tag[0], tag.index)
    const label = ['name', 'property', 'http-equiv', 'id'].map((name) => attributes.get(name)).find(Boolean)
    const value =
      tag[1]?.toLowerCase() === 'textarea'
        ? textFrom(source, tag.index + tag[0].length)
        : (attributes.get('value') ?? attributes.get('content'))
    if (!value) continue

    addMarkup(value.start)
    children.push({ name: label?.text ?? '', kind: 'text', type: attributes.get('type')?.text.toLowerCase(), ...value })
    position = value.end
  }
  addMarkup(source.length)
  return textDocument('html', source, { name: '', kind: 'object', text: '', children })
}

function attributesOf(tag: string, tagStart: number): Map<string, Value> {
  const attributes = new Map<string, Value>()
  for (const found of tag.slice(0, -1).matchAll(ATTRIBUTE)) {
    const [whole, name = '', doubleQuoted, singleQuoted, bare] = found
    const spelled = doubleQuoted ?? singleQuoted ?? bare ?? ''
    const end = tagStart + found.index + whole.length - (bare === undefined ? 1 : 0)
    const spell = bare === undefined ? escapeHtml : (text: string): string => `"${escapeHtml(text)}"`
    attributes.set(name.toLowerCase(), { text: unescapeHtml(spelled), start: end - spelled.length, end, spell })
  }
  return attributes
}

function textFrom(source: string, start: number): Value | undefined {
  const end = source.indexOf('<', start)
  return end < 0 ? undefined : { text: unescapeHtml(source.slice(start, end)), start, end, spell: escapeHtml }
}

function unescapeHtml(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? (ENTITIES[name] as string) : String.fromCodePoint(Number(`0${code}`)),
  )
}

/** A named entity that `unescapeHtml` does not know, such as `&nbsp;`, stays as it is. */
function escapeHtml(text: string): string {
  return text
    .replace(/&(?!(?!(?:amp|lt|gt|quot|apos);)[a-zA-Z]{2,30};)/g, '&amp;')
    .replace(/[<"']/g, (character) => `&#${character.charCodeAt(0)};`)
}
