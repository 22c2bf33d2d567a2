import { type BodyDocument, type Edit, toBytes, type ValueNode } from './document'
import { contentTypeOfPart, dispositionOf, joinMultipart, type Multipart, type Part } from './multipart'

/** The name of a part's header lines, which hold its file name. */
export const PART_HEAD = '#head'

interface PartNode extends ValueNode {
  part: Part
}

/** Each part gives two values: its head, and its content under the field's name or else the part's position. */
export function readMultipart(multipart: Multipart): BodyDocument {
  const children = multipart.parts.flatMap((part, position): PartNode[] => [
    { name: PART_HEAD, kind: 'text', text: part.head, part },
    {
      name: dispositionOf(part, 'name') ?? String(position),
      kind: 'bytes',
      text: '',
      bytes: part.content,
      type: contentTypeOfPart(part),
      part,
    },
  ])

  const write = (edits: Edit<PartNode>[]): Buffer => {
    const parts = new Map(multipart.parts.map((part) => [part, { ...part }]))
    for (const { node, target, content } of edits) {
      const part = parts.get(node.part)
      if (!part || target === 'name') continue

      if (node.kind === 'text') part.head = target === 'value' ? String(content) : part.head
      else if (target === 'whole') parts.delete(node.part)
      else part.content = toBytes(content)
    }
    return joinMultipart({ ...multipart, parts: [...parts.values()] })
  }
  return { syntax: 'multipart', root: { name: '', kind: 'object', text: '', children }, write }
}
