import { protobufOfFields } from '../content/protobuf-fields'
import type { RecordedMessage } from '../content/transcript'
import { definedIn } from './recording'
import type { RecordingFile } from './recording-schema'

export type MessageInFile = NonNullable<RecordingFile['responses'][number]['messages']>[number]

/** Reads a saved message. `text` is its `text` or `json` member. Throws unless it has exactly one kind of content. */
export function readMessage(saved: MessageInFile, text: string): RecordedMessage {
  const { from, delay, waitsFor, fresh, secrets } = saved
  return definedIn({
    from,
    ...payloadOf(saved, text),
    code: saved.code ?? saved.flags,
    delay,
    waitsFor,
    fresh,
    secrets,
  })
}

const CONTENTS = ['json', 'text', 'base64', 'protobuf', 'headers', 'end', 'limit'] as const

function payloadOf(saved: MessageInFile, text: string): Pick<RecordedMessage, 'kind' | 'bytes'> {
  const { before = '', after = '', base64 = '', reason = '', protobuf = {} } = saved
  const [content, other] = CONTENTS.filter((name) => saved[name] !== undefined)
  if (!content || other) throw new Error(`a message must have one of ${CONTENTS.join(', ')}`)

  if (content === 'json' || content === 'text')
    return { kind: saved.binary ? 'binary' : 'text', bytes: Buffer.from(before + text + after) }
  if (content === 'base64') return { kind: 'binary', bytes: Buffer.from(base64, 'base64') }
  if (content !== 'protobuf') return { kind: content, bytes: Buffer.from(reason) }
  return {
    kind: content,
    bytes: typeof protobuf === 'string' ? Buffer.from(protobuf, 'base64') : protobufOfFields(protobuf),
  }
}
