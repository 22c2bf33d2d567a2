import { isUtf8 } from 'node:buffer'
import { type BodyDocument, type TextNode, textDocument, type ValueNode } from './document'
import { FORM_TYPE } from './form'
import { mediaTypeOf } from './headers'
import { isJsonDocument } from './json-tokens'
import { splitMultipart } from './multipart'
import { readForm } from './read-form'
import { readHtml } from './read-html'
import { readJson } from './read-json'
import { readEvents, readLines } from './read-lines'
import { readMultipart } from './read-multipart'
import { readFrames, readProtobuf } from './read-protobuf'
import { readXml } from './read-xml'

const FRAMED_TYPE = /^application\/(grpc(-web)?(\+(proto|json))?|connect\+(proto|json))$/
const PROTOBUF_TYPE = /^application\/(.*[.+-])?proto(buf|buffer)?$/
const LINES_TYPE = /[/+.-](ndjson|jsonl|jsonlines|json-lines|json-seq|ldjson|stream\+json|json-stream)$/

/** XML and protobuf are read into memory as a whole tree, so a longer body counts as plain text or bytes. */
const LONGEST_XML = 4 << 20
const LONGEST_PROTOBUF = 1 << 20

/** Reads any body. One that is in no known syntax, or is not valid in its own, is a single value of text or bytes. */
export function readDocument(contentType: string | undefined, body: Buffer, depthLimit: number): BodyDocument {
  const type = mediaTypeOf(contentType)
  const multipart = depthLimit > 0 ? splitMultipart(contentType, body) : undefined
  const binary = multipart ? readMultipart(multipart) : readWire(type, body, depthLimit)
  if (binary) return binary

  const decoded = decode(body)
  if (!decoded) {
    const root: ValueNode = { name: '', kind: 'bytes', text: '', bytes: body }
    return { syntax: 'bytes', root, write: (edits) => edits[0]?.content ?? body }
  }

  const document = readText(type, decoded.text, depthLimit)
  return { ...document, write: (edits) => decoded.encode(String(document.write(edits))) }
}

/** The document that a value holds: a part's content, or JSON in a string. */
export function documentWithin(node: ValueNode, depthLimit: number): BodyDocument | undefined {
  if (node.bytes) return node.type === undefined ? undefined : readDocument(node.type, node.bytes, depthLimit)
  return node.kind === 'text' && /^\s*[{[]/.test(node.text) ? readJson(node.text, depthLimit) : undefined
}

function readWire(type: string, body: Buffer, depthLimit: number): BodyDocument | undefined {
  if (body.length > LONGEST_PROTOBUF) return undefined
  if (FRAMED_TYPE.test(type)) return readFrames(body, type.endsWith('json'), depthLimit)
  return PROTOBUF_TYPE.test(type) ? readProtobuf(body, depthLimit) : undefined
}

function readText(type: string, text: string, depthLimit: number): BodyDocument {
  if (LINES_TYPE.test(type) && !isJsonOnManyLines(text, depthLimit)) return readLines(text)

  // JSON is often sent with the wrong Content-Type, so it is detected by its content.
  const json = readJson(text, depthLimit)
  if (json) return json

  if (type === FORM_TYPE) return readForm(text)
  if (type === 'text/event-stream') return readEvents(text)
  if (/html/.test(type) || (type === '' && /^\s*<(!doctype html|html)/i.test(text))) return readHtml(text)
  if (/^$|json|envelope/.test(type) && startsWithJsonLine(text, depthLimit)) return readLines(text)

  const mayBeXml = /^$|[/+]xml$/.test(type) && text.length <= LONGEST_XML && /^\s*</.test(text)
  const root: TextNode = { name: '', kind: 'text', text, start: 0, end: text.length }
  return (mayBeXml && readXml(text, depthLimit)) || textDocument('text', text, root)
}

function startsWithJsonLine(text: string, depthLimit: number): boolean {
  const lineBreak = text.indexOf('\n')
  return lineBreak > 0 && isJsonDocument(text.slice(0, lineBreak), depthLimit)
}

function isJsonOnManyLines(text: string, depthLimit: number): boolean {
  return text.trim().includes('\n') && !startsWithJsonLine(text, depthLimit) && isJsonDocument(text, depthLimit)
}

/** The body as text that encodes back to the same bytes. Undefined where it is binary. */
function decode(body: Buffer): { text: string; encode(text: string): Buffer } | undefined {
  const mark = body.length >= 2 && body.length % 2 === 0 ? body.readUInt16BE(0) : 0
  if (mark === 0xfffe || mark === 0xfeff) {
    const littleEndian = (bytes: Buffer): Buffer => (mark === 0xfeff ? Buffer.from(bytes).swap16() : bytes)
    return {
      text: littleEndian(body).toString('utf16le'),
      encode: (text) => littleEndian(Buffer.from(text, 'utf16le')),
    }
  }
  if (body.includes(0)) return undefined

  const encoding = isUtf8(body) ? 'utf8' : 'latin1'
  return { text: body.toString(encoding), encode: (text) => Buffer.from(text, encoding) }
}
