import type { Node } from 'jsonc-parser'
import { jsonc } from '../content/json-tokens'
import { maskBody } from './mask-body'
import { maskResponseHeaders } from './mask-headers'
import type { Masker } from './masker'

/** Masks a file that swetch 3 or a `serializeResponse` hook wrote, and leaves the rest of its text as it is. */
export function maskOwnText(masker: Masker, text: string, depthLimit: number): string {
  const maskText = (part: string): string => maskBody(masker, undefined, Buffer.from(part), depthLimit).toString()
  const root = text.trimStart().startsWith('{') ? jsonc().parseTree(text) : undefined
  const headers = root && jsonc().findNodeAtLocation(root, ['headers'])
  if (headers?.type !== 'object') return maskText(text)

  // Headers have rules of their own, so they are taken out while the rest is masked.
  const rest = maskText(replaceNode(text, headers, '{}'))
  const gap = jsonc().findNodeAtLocation(jsonc().parseTree(rest) as Node, ['headers'])
  const headersText = text.slice(headers.offset, headers.offset + headers.length)
  return gap ? replaceNode(rest, gap, maskHeadersText(masker, headersText)) : rest
}

function maskHeadersText(masker: Masker, text: string): string {
  let masked = text
  // Replace from the end, so that the earlier offsets stay valid.
  for (const property of jsonc().parseTree(text)?.children?.toReversed() ?? []) {
    const [key, values] = property.children as [Node, Node?]
    const name = String(key.value).toLowerCase()
    for (const node of values?.children?.toReversed() ?? [values]) {
      if (node?.type !== 'string') continue
      const value = maskResponseHeaders(masker, { [name]: node.value })[name]
      if (value !== node.value) masked = replaceNode(masked, node, JSON.stringify(value))
    }
  }
  return masked
}

function replaceNode(text: string, { offset, length }: Node, replacement: string): string {
  return text.slice(0, offset) + replacement + text.slice(offset + length)
}
