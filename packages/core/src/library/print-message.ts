import { fieldsOfProtobuf } from '../content/protobuf-fields'
import { respace, spacingOf } from '../content/spacing'
import { textOf } from '../content/text'
import { hasPayload, partsOfMessage, type RecordedMessage } from '../content/transcript'

/** Prints a message on one line, so that a conversation is easy to read from top to bottom. */
export function printMessage(message: RecordedMessage, depthLimit: number): string {
  const { from, kind, code, delay, waitsFor, fresh, secrets } = message
  const members = {
    from: spaced(from),
    delay: spaced(delay || undefined),
    waitsFor: spaced(waitsFor),
    ...payloadMembers(message, depthLimit),
    [kind === 'end' ? 'code' : 'flags']: spaced(code),
    fresh: spaced(fresh?.length ? fresh : undefined),
    secrets: spaced(secrets),
  }
  const items = Object.entries(members).flatMap(([name, value]) => (value ? `"${name}": ${value}` : []))
  return `{ ${items.join(', ')} }`
}

const spaced = (value: unknown): string | undefined => JSON.stringify(value, null, ' ')?.replace(/\n */g, ' ')

function payloadMembers(message: RecordedMessage, depthLimit: number): Record<string, string | undefined> {
  const { kind, bytes } = message
  if (!hasPayload(message)) return { [kind]: 'true', reason: spaced(bytes.toString() || undefined) }
  if (kind === 'protobuf') return { protobuf: spaced(fieldsOfProtobuf(bytes, depthLimit) ?? bytes.toString('base64')) }
  if (kind === 'binary' && !textOf(bytes)) return { base64: spaced(bytes.toString('base64')) }

  const binary = spaced(kind === 'binary' || undefined)
  const { type, before, body, after } = partsOfMessage({ kind: 'text', bytes }, depthLimit)
  if (type !== 'application/json') return { binary, text: spaced(bytes.toString()) }
  return {
    binary,
    before: spaced(before || undefined),
    json: respace(body.toString(), { colon: ' ', comma: ' ' }),
    spacing: JSON.stringify(spacingOf(body.toString())),
    after: spaced(after || undefined),
  }
}
