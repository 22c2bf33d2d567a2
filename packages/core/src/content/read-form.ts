import type { BodyDocument, Edit, ValueNode } from './document'
import { decodeFormText, encodeFormText, type FormField, joinForm, splitForm } from './form'

export interface FormNode extends ValueNode {
  /** The field as it was sent. */
  field: FormField
}

/** Reads a form or a query. */
export function readForm(source: string): BodyDocument {
  const children = splitForm(source).map(
    (field): FormNode => ({
      name: decodeFormText(field.name),
      kind: field.value === undefined ? 'literal' : 'text',
      text: field.value === undefined ? 'null' : decodeFormText(field.value),
      field,
    }),
  )

  const write = (edits: Edit<FormNode>[]): string => {
    const fields = new Map(children.map((node) => [node, { ...node.field }]))
    for (const { node, target, content } of edits) {
      if (target === 'whole') fields.delete(node)
      else (fields.get(node) as FormField)[target] = encodeFormText(String(content))
    }
    return joinForm([...fields.values()])
  }
  return { syntax: 'form', root: { name: '', kind: 'object', text: '', children }, write }
}
