import { findEventPayload } from '../content/events'
import { decodeFormText, encodeFormText, FORM_TYPE, joinForm, splitForm } from '../content/form'
import { mediaTypeOf } from '../content/headers'
import { isJsonDocument } from '../content/json-tokens'
import { dispositionOf, joinMultipart, type Part, splitMultipart } from '../content/multipart'
import { rewriteBytes } from '../content/text'
import { maskJson, maskString } from './mask-json'
import type { Masker } from './masker'
import type { Place } from './names'

/** Masks a whole body, by what it holds rather than by its label. Returns the same buffer where it has no secret. */
export function maskBody(masker: Masker, contentType: string | undefined, body: Buffer, depthLimit: number): Buffer {
  const multipart = splitMultipart(contentType, body)
  if (multipart) {
    const parts = multipart.parts.map((part) => maskPart(masker, part, depthLimit))
    return parts.every((part, index) => part === multipart.parts[index]) ? body : joinMultipart({ ...multipart, parts })
  }

  const utf16 = utf16OrderOf(body)
  if (utf16) {
    const littleEndian = (bytes: Buffer): Buffer => (utf16 === 'big' ? Buffer.from(bytes).swap16() : bytes)
    const text = littleEndian(body).toString('utf16le')
    return littleEndian(Buffer.from(maskText(masker, contentType, text, depthLimit), 'utf16le'))
  }
  // A name in an archive or an image is no sign of a secret, and masking shifts every byte after it.
  if (body.includes(0)) return rewriteBytes(body, (text) => masker.bareText(text))
  return rewriteBytes(body, (text) => maskText(masker, contentType, text, depthLimit))
}

function utf16OrderOf(body: Buffer): 'little' | 'big' | undefined {
  if (body.length < 2 || body.length % 2 === 1) return undefined
  return ({ 65534: 'little', 65279: 'big' } as const)[body.readUInt16BE(0) as 65534 | 65279]
}

function maskText(masker: Masker, contentType: string | undefined, text: string, depthLimit: number): string {
  if (isJsonDocument(text, depthLimit)) return maskJson(masker, text, depthLimit)

  const type = mediaTypeOf(contentType)
  if (type === FORM_TYPE) return maskForm(masker, text, 'field', depthLimit)
  if (/(java|ecma|type)script$|^text\/css$/.test(type)) return masker.bareText(text)
  return type === 'application/graphql' ? masker.graphql(text) : masker.text(text)
}

function maskPart(masker: Masker, part: Part, depthLimit: number): Part {
  const name = dispositionOf(part, 'name') ?? ''
  const verdict = masker.secrets.rules.verdictOn(name, 'field')
  const content = rewriteBytes(part.content, (text) => maskString(masker, name, verdict, text, depthLimit))
  const head = masker.seenText(part.head)
  return content === part.content && head === part.head ? part : { head, content }
}

/** Masks a query or a form. Fields with no secret keep their spelling. */
export function maskForm(masker: Masker, text: string, place: Place, depthLimit: number): string {
  const recode = (encoded: string, mask: (decoded: string) => string): string => {
    const decoded = decodeFormText(encoded)
    const masked = mask(decoded)
    return masked === decoded ? encoded : encodeFormText(masked)
  }

  const fields = splitForm(text).map((field) => {
    const name = decodeFormText(field.name)
    const isOauthCode = name === 'code' && text.includes('grant_type=')
    const verdict = masker.secrets.rules.verdictOn(name, isOauthCode ? 'query' : place)
    // A secret with a `+` that was sent unescaped is found only before decoding.
    const value = verdict === 'none' && field.value?.includes('+') ? masker.seenText(field.value) : field.value
    return {
      name: recode(field.name, (decoded) => masker.text(decoded)),
      value: value && recode(value, (decoded) => maskString(masker, name, verdict, decoded, depthLimit)),
    }
  })
  return joinForm(fields)
}

export function maskEvent(masker: Masker, text: string, depthLimit: number): string {
  const found = findEventPayload(text)
  if (!found || !isJsonDocument(found.payload, depthLimit)) return masker.text(text)
  return masker.text(found.before) + maskJson(masker, found.payload, depthLimit) + masker.text(found.after)
}

/** Longer than any secret that a pattern can match. */
const OVERLAP = 32 * 1024

/** Masks a body too large for memory as running text, a piece at a time. */
export async function* maskPieces(masker: Masker, pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const mask = (bytes: Buffer): Buffer => {
    const isBinary = bytes.includes(0)
    if (isBinary && masker.secrets.seen.version === 0) return bytes
    return rewriteBytes(bytes, (text) => (isBinary ? masker.seenText(text) : masker.text(text)))
  }

  let held: Buffer = Buffer.alloc(0)
  for await (const piece of pieces) {
    const bytes = held.length > 0 ? Buffer.concat([held, piece]) : piece
    const cut = safeCut(bytes)
    held = bytes.subarray(cut)
    if (cut > 0) yield mask(bytes.subarray(0, cut))
  }
  if (held.length > 0) yield mask(held)
}

/** The latest place near the end that no secret, and no name with its value, is likely to span. */
function safeCut(bytes: Buffer): number {
  const tailStart = Math.max(0, bytes.length - OVERLAP)
  const tail = bytes.subarray(tailStart)
  for (const separator of [',"', ', "', '\n', '><', '\0', ' ', ',']) {
    const index = tail.lastIndexOf(separator)
    if (index >= 0) return tailStart + index
  }
  return tailStart
}
