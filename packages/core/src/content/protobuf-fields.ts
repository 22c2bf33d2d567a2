import type { ValueNode } from './document'
import { readProtobuf, varintOf, WireType } from './read-protobuf'

/**
 * A protobuf message as JSON, keyed by field number. Text is a string, a varint is a number, and a repeated field is a
 * list. A large varint is `{ varint }`, a fixed-width value is `{ fixed }`, and other bytes are `{ base64 }`.
 */
export type ProtobufFields = { [number: string]: unknown }

/** Decodes a message. Returns undefined unless encoding the result would give exactly the same bytes. */
export function fieldsOfProtobuf(bytes: Buffer, depthLimit: number): ProtobufFields | undefined {
  const root = bytes.length <= 1 << 20 ? readProtobuf(bytes, depthLimit)?.root : undefined
  const fields = root && (valueOfField(root) as ProtobufFields)
  return fields && protobufOfFields(fields).equals(bytes) ? fields : undefined
}

function valueOfField({ kind, text, bytes, children }: ValueNode): unknown {
  if (bytes) return { base64: bytes.toString('base64') }
  if (kind === 'text') return text
  if (kind === 'number') return Number.isSafeInteger(Number(text)) ? Number(text) : { varint: text }
  if (!children) return JSON.parse(text)

  const fields: ProtobufFields = {}
  for (const child of children) {
    const value = valueOfField(child)
    if (child.index) (fields[child.name] as unknown[]).push(value)
    else fields[child.name] = child.index === 0 ? [value] : value
  }
  return fields
}

/** The inverse of `fieldsOfProtobuf`. Throws if the fields are malformed. */
export function protobufOfFields(fields: ProtobufFields): Buffer {
  return Buffer.concat(
    Object.entries(fields).flatMap(([number, values]) => {
      if (!/^[1-9]\d{0,8}$/.test(number)) throw new Error(`"${number}" is not a field's number`)
      return [values].flat().flatMap((value) => {
        const [wireType, bytes] = wireValueOf(value)
        return [varintOf(BigInt(number) * 8n + BigInt(wireType)), bytes]
      })
    }),
  )
}

function wireValueOf(value: unknown): [wireType: number, bytes: Buffer] {
  const delimited = (bytes: Buffer): [number, Buffer] => [
    WireType.delimited,
    Buffer.concat([varintOf(BigInt(bytes.length)), bytes]),
  ]
  const varint = (number: string | number): [number, Buffer] => [
    WireType.varint,
    varintOf(BigInt.asUintN(64, BigInt(number))),
  ]
  if (typeof value === 'string') return delimited(Buffer.from(value))
  if (Number.isSafeInteger(value)) return varint(value as number)
  if (typeof value !== 'object' || !value || Array.isArray(value))
    throw new Error(`${JSON.stringify(value)} is not a text, a whole number or a message`)

  const { base64, fixed, varint: digits } = value as Record<string, unknown>
  if (typeof base64 === 'string') return delimited(Buffer.from(base64, 'base64'))
  if (typeof digits === 'string' && /^-?\d+$/.test(digits)) return varint(digits)
  if (typeof fixed === 'string' && /^([\da-f]{8}){1,2}$/i.test(fixed))
    return [fixed.length === 8 ? WireType.fixed32 : WireType.fixed64, Buffer.from(fixed, 'hex')]
  return delimited(protobufOfFields(value as ProtobufFields))
}
