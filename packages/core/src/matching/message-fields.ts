import type { PlainRequest } from '../content/messages'
import { partsOfMessage, type RecordedMessage } from '../content/transcript'
import { withPlainStandIns } from '../secrets/stand-ins'
import type { Fields } from './fields'

type Payload = Pick<RecordedMessage, 'kind' | 'bytes' | 'code'>

/** The field for all that a message has besides its body: its kind, and the text around its JSON. */
const FRAME = 'frame'

/** An app's message as a request to its conversation's URL, so that the rules and the evidence for requests apply. */
export function requestOfMessage(url: string, message: Payload, depthLimit: number): PlainRequest {
  const { type, body } = partsOfMessage(message, depthLimit)
  return { method: 'POST', url, headers: { 'content-type': type }, body: body.length > 0 ? body : undefined }
}

export const isInBody = ({ field }: { field: string }): boolean => field === 'body' || field.startsWith('body.')

/** What two messages are compared by. `fields` are those of the message's request, and `masked` is the message. */
export function fieldsOfMessage(fields: Fields, masked: Payload, depthLimit: number): Fields {
  const { before, after } = partsOfMessage(masked, depthLimit)
  const frame = [masked.kind, masked.code, withPlainStandIns(before + (after && `…${after}`))].filter(Boolean).join(' ')
  return new Map([[FRAME, JSON.stringify(frame)], ...[...fields].filter(([field]) => field.startsWith('body'))])
}
