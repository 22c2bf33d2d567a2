import type { BodyDocument, Content, ValueNode } from '../content/document'
import { decodeFormText } from '../content/form'
import type { FormNode } from '../content/read-form'
import { PART_HEAD } from '../content/read-multipart'
import { rewriteBytes } from '../content/text'
import { rewriteDocument } from '../content/values'
import { isCount } from './data-values'
import { maskBytes } from './mask-bytes'
import type { Masker } from './masker'
import type { Place } from './names'
import { UUID } from './shapes'
import { type Surroundings, surroundingsOf } from './surroundings'

/** Masks the secrets of a document in any syntax, and changes no other byte. Returns undefined if it has none. */
export function maskDocument(
  masker: Masker,
  document: BodyDocument,
  depthLimit: number,
  place: Place = 'field',
): Content | undefined {
  return rewriteDocument<Surroundings>(document, { name: '', verdict: 'none' }, depthLimit, {
    enter: (outer, node, holder, syntax) =>
      surroundingsOf(masker, outer, node, holder, syntax, holder === document.root ? place : 'field'),
    // JSON under a secret's name is masked as a whole.
    opens: ({ name, verdict }, { text, bytes }) =>
      verdict === 'none' || (verdict !== 'kept' && !masker.isSecret(verdict, bytes?.toString() ?? text, name)),
    rewrite: (surroundings, node) => maskValue(masker, surroundings, node),
    rename: (name) => (name.length < SHORTEST_NAME_WITH_SECRET ? undefined : masker.text(name)),
  })
}

const SHORTEST_NAME_WITH_SECRET = 12

function maskValue(masker: Masker, surroundings: Surroundings, node: ValueNode): Content | undefined {
  const { name, verdict } = surroundings
  if (verdict === 'kept') return undefined
  if (node.name === PART_HEAD) return masker.seenText(node.text)
  if (node.kind === 'number') return maskNumber(masker, surroundings, node.text)

  if (node.bytes) {
    const isSecret = verdict !== 'none' && masker.isSecret(verdict, node.bytes.toString(), name)
    return isSecret ? rewriteBytes(node.bytes, (text) => masker.hide(text, name)) : maskBytes(masker, node.bytes)
  }

  if (masker.isSecret(verdict, node.text, name) && !isDataHere(masker, surroundings, node.text)) {
    return masker.hide(node.text, name)
  }
  const text = withoutSecretsWithPlus(masker, node)
  return name === 'query' ? masker.graphql(text) : masker.text(text, name.startsWith('#') ? '' : name)
}

function isDataHere(masker: Masker, { verdict, holdsMessages, isInItem }: Surroundings, value: string): boolean {
  if (masker.side === 'request' || verdict === 'chosen') return false
  // When a list item has a UUID in a field such as `token`, that is the item's id.
  return (!!holdsMessages && value.includes(' ')) || (verdict === 'likely' && !!isInItem && UUID.test(value))
}

/** Masks known secrets before a form value is decoded, because decoding turns an unescaped `+` into a space. */
function withoutSecretsWithPlus(masker: Masker, node: ValueNode): string {
  const sent = (node as Partial<FormNode>).field?.value
  return sent?.includes('+') ? decodeFormText(masker.seenText(sent)) : node.text
}

function maskNumber(masker: Masker, { name, verdict }: Surroundings, digits: string): string | undefined {
  // Only these names make a number a secret. Under others it is a count or a flag, as in `"apiKeys": 3`.
  const isSecret =
    verdict === 'sure' &&
    /(pass(word|wd|code)|pwd|secret|key|token)$/i.test(name) &&
    (masker.side === 'request' || !isCount(name, digits))
  if (verdict !== 'chosen' && !isSecret) return undefined

  const json = masker.hideNumber(digits, name)
  return json.startsWith('"') ? JSON.parse(json) : json
}
