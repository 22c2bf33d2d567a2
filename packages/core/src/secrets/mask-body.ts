import { isUtf8 } from 'node:buffer'
import { isArchive } from '../content/archives'
import { type BodyDocument, toBytes } from '../content/document'
import { findEventPayload } from '../content/events'
import { mediaTypeOf } from '../content/headers'
import { readJson } from '../content/read-json'
import { readDocument } from '../content/reader'
import { rewriteBytes } from '../content/text'
import { maskBytes, warnOfSecretsIn } from './mask-bytes'
import { maskDocument } from './mask-document'
import type { Masker } from './masker'

/** Masks a whole body, in the syntax that `readDocument` detects. Returns the same buffer if it has no secret. */
export function maskBody(masker: Masker, contentType: string | undefined, body: Buffer, depthLimit: number): Buffer {
  if (isArchive(body)) return maskBytes(masker, body)

  const document = readDocument(contentType, body, depthLimit)
  if (document.syntax === 'protobuf') return maskProtobuf(masker, document, body, depthLimit)
  if (document.syntax !== 'text') return toBytes(maskDocument(masker, document, depthLimit) ?? body)

  const { root } = document
  const content = maskPlainText(masker, mediaTypeOf(contentType), root.text, body)
  return content === root.text ? body : toBytes(document.write([{ node: root, target: 'value', content }]))
}

function maskPlainText(masker: Masker, type: string, text: string, body: Buffer): string {
  if (/(java|ecma|type)script$|^text\/css$/.test(type)) return masker.bareText(text)
  if (type === 'application/graphql') return masker.graphql(text)

  // A short message in a binary format such as MessagePack may have no zero byte to show that it is not text.
  const mayBeBinary = !/^$|^text\/|json|xml|yaml/.test(type) && !isUtf8(body)
  return mayBeBinary ? masker.keepingLengths(() => masker.text(text)) : masker.text(text)
}

/** A response keeps its field lengths. A request does not, so that a dummy of any length gives the same key. */
function maskProtobuf(masker: Masker, document: BodyDocument, body: Buffer, depthLimit: number): Buffer {
  const maskFields = (): Buffer => toBytes(maskDocument(masker, document, depthLimit) ?? body)
  const masked = masker.side === 'request' ? maskFields() : masker.keepingLengths(maskFields)
  // Without a schema, a string field can be misread as a nested message, which splits a secret in two. So search the
  // raw bytes for known secrets as well.
  return masker.keepingLengths(() => rewriteBytes(masked, (text) => masker.seenText(text)))
}

export function maskEvent(masker: Masker, text: string, depthLimit: number): string {
  const found = findEventPayload(text)
  const json = found && readJson(found.payload, depthLimit)
  if (!found || !json) return masker.text(text)
  return (
    masker.text(found.before) + (maskDocument(masker, json, depthLimit) ?? found.payload) + masker.text(found.after)
  )
}

/** Longer than any secret that a pattern can match. */
const OVERLAP = 32 * 1024

/** Masks a body that is too large for memory, chunk by chunk, as unparsed text. */
export async function* maskPieces(masker: Masker, pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let isBinary = false
  let startsArchive: boolean | undefined

  const mask = (bytes: Buffer): Buffer => {
    startsArchive ??= isArchive(bytes)
    isBinary ||= startsArchive || bytes.includes(0)
    if (!isBinary) return rewriteBytes(bytes, (text) => masker.text(text))
    if (masker.secrets.seen.version === 0) return bytes
    if (!startsArchive) return masker.keepingLengths(() => rewriteBytes(bytes, (text) => masker.seenText(text)))

    warnOfSecretsIn(masker, bytes)
    return bytes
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

/**
 * Where to split a chunk: at a separator near its end that is unlikely to fall inside a secret or a name-value pair.
 */
function safeCut(bytes: Buffer): number {
  const tailStart = Math.max(0, bytes.length - OVERLAP)
  const tail = bytes.subarray(tailStart)
  for (const separator of [',"', ', "', '\n', '><', '\0', ' ', ',']) {
    const index = tail.lastIndexOf(separator)
    if (index >= 0) return tailStart + index
  }
  return tailStart
}
