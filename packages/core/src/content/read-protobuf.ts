// Protobuf libraries need a schema, and swetch has none. So this reads only each field's number and wire type.

import { isUtf8 } from 'node:buffer'
import { type BodyDocument, type Edit, numberRepeats, toBytes, type ValueNode } from './document'

export const WireType = { varint: 0, fixed64: 1, delimited: 2, fixed32: 5 } as const
const FRAME_HEADER = 5
const COMPRESSED_FLAG = 1
/** Limits the nesting. Any bytes can happen to parse as nested messages, and each level scans them again. */
const DEEPEST = 32

interface WireNode extends ValueNode {
  /** A field's tag, or a frame's flags. */
  prefix: Buffer
  /** How its length is written, where it has one. */
  length?: 'varint' | 'frame'
  /** The value as it was sent, without its length. */
  payload: Buffer
  children?: WireNode[]
}

/** Reads a bare message. Undefined where the bytes are not one. */
export function readProtobuf(body: Buffer, depthLimit: number): BodyDocument | undefined {
  const message = messageIn(body, Math.min(depthLimit, DEEPEST))
  return message && wireDocument({ name: '', prefix: Buffer.alloc(0), payload: body, ...message })
}

/** Reads the frames of gRPC, gRPC-Web or Connect. A lone message is the root, and several frames are a list. */
export function readFrames(body: Buffer, holdsJson: boolean, depthLimit: number): BodyDocument | undefined {
  const frames: WireNode[] = []
  for (let start = 0; start < body.length; ) {
    if (start + FRAME_HEADER > body.length) return undefined
    const end = start + FRAME_HEADER + body.readUInt32BE(start + 1)
    if (end > body.length) return undefined

    const flags = body[start] as number
    const payload = body.subarray(start + FRAME_HEADER, end)
    const message = flags === 0 && !holdsJson ? messageIn(payload, Math.min(depthLimit, DEEPEST)) : undefined
    const value = message ?? leafOf(payload, !(flags & COMPRESSED_FLAG) && isText(payload))
    frames.push({ name: String(frames.length), prefix: Buffer.of(flags), length: 'frame', payload, ...value })
    start = end
  }

  const layout = frames.some(({ prefix }) => prefix[0]) ? frames.map(({ prefix }) => prefix[0]).join(' ') : undefined
  if (frames.length === 1 && !layout) return wireDocument(frames[0] as WireNode)
  const list = { kind: 'list', text: '', children: frames, layout } as const
  return wireDocument({ name: '', prefix: Buffer.alloc(0), payload: body, ...list })
}

type Value = Pick<WireNode, 'kind' | 'text' | 'bytes' | 'children' | 'layout'>

function messageIn(bytes: Buffer, depthLimit: number): Value | undefined {
  const fields = depthLimit > 0 ? fieldsIn(bytes) : undefined
  return fields && messageOfFields(fields, depthLimit)
}

function messageOfFields(fields: WireNode[], depthLimit: number): Value {
  for (const field of fields) {
    if (field.length) Object.assign(field, delimitedValue(field.payload, depthLimit - 1))
  }
  numberRepeats(fields)

  const isInOrder = fields.every(({ name }, index) => Number(name) >= Number(fields[index - 1]?.name ?? 0))
  const layout = isInOrder ? undefined : fields.map(({ name }) => name).join(' ')
  return { kind: 'object', text: '', children: fields, layout }
}

/** A string, a message and bytes share a wire type, so only the content tells them apart. */
function delimitedValue(payload: Buffer, depthLimit: number): Value {
  const fields = depthLimit > 0 && payload.length > 0 ? fieldsIn(payload) : undefined
  const looksLikeText = isText(payload)
  // Short text often parses as numbers by chance, but seldom as fields whose lengths fit.
  const isMessage = fields && (!looksLikeText || payload[0] === 0x0a || fields.every(({ length }) => length))
  return isMessage ? messageOfFields(fields, depthLimit) : leafOf(payload, looksLikeText)
}

function leafOf(payload: Buffer, asText: boolean): Value {
  return asText ? { kind: 'text', text: payload.toString() } : { kind: 'bytes', text: '', bytes: payload }
}

function isText(bytes: Buffer): boolean {
  return bytes.every((byte) => byte >= 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d) && isUtf8(bytes)
}

function fieldsIn(bytes: Buffer): WireNode[] | undefined {
  const fields: WireNode[] = []
  for (let start = 0; start < bytes.length; ) {
    const tag = varintAt(bytes, start)
    if (!tag || tag.value < 8n || tag.value >= 1n << 32n) return undefined

    const name = String(tag.value >> 3n)
    const prefix = bytes.subarray(start, tag.end)
    const wireType = Number(tag.value & 7n)
    const number = varintAt(bytes, tag.end)

    if (wireType === WireType.fixed32 || wireType === WireType.fixed64) {
      start = tag.end + (wireType === WireType.fixed32 ? 4 : 8)
      const payload = bytes.subarray(tag.end, start)
      fields.push({ name, prefix, kind: 'literal', text: `{"fixed":"${payload.toString('hex')}"}`, payload })
    } else if (wireType === WireType.varint && number) {
      start = number.end
      fields.push({ name, prefix, kind: 'number', text: String(number.value), payload: bytes.subarray(tag.end, start) })
    } else if (wireType === WireType.delimited && number) {
      start = number.end + Number(number.value)
      const payload = bytes.subarray(number.end, start)
      fields.push({ name, prefix, kind: 'bytes', text: '', length: 'varint', payload })
    } else return undefined

    if (start > bytes.length) return undefined
  }
  return fields
}

/** Undefined for one that is cut off or padded, since a padded one would not be written back the same. */
function varintAt(bytes: Buffer, start: number): { value: bigint; end: number } | undefined {
  let value = 0n
  for (let offset = 0; offset < 10 && start + offset < bytes.length; offset++) {
    const byte = bytes[start + offset] as number
    value |= BigInt(byte & 0x7f) << BigInt(7 * offset)
    if (byte < 0x80) return byte === 0 && offset > 0 ? undefined : { value, end: start + offset + 1 }
  }
  return undefined
}

export function varintOf(value: bigint): Buffer {
  const bytes: number[] = []
  let rest = value
  for (; rest >= 0x80n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80)
  return Buffer.from([...bytes, Number(rest)])
}

function wireDocument(root: WireNode): BodyDocument {
  const write = (edits: Edit[]): Buffer =>
    encode(root, new Map(edits.filter(({ target }) => target !== 'name').map((edit) => [edit.node, edit])))
  return { syntax: 'protobuf', root, write }
}

function encode(node: WireNode, edits: Map<ValueNode, Edit>): Buffer {
  const edit = edits.get(node)
  if (edit?.target === 'whole') return Buffer.alloc(0)

  let { payload } = node
  if (node.children) payload = Buffer.concat(node.children.map((child) => encode(child, edits)))
  else if (edit && node.kind !== 'number') payload = toBytes(edit.content)
  // A number field cannot hold text, so it takes only another number.
  else if (edit && /^\d{1,20}$/.test(String(edit.content))) payload = varintOf(BigInt(String(edit.content)))

  const length = node.length === 'varint' ? varintOf(BigInt(payload.length)) : Buffer.alloc(node.length ? 4 : 0)
  if (node.length === 'frame') length.writeUInt32BE(payload.length)
  return Buffer.concat([node.prefix, length, payload])
}
