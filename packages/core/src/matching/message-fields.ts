import type { PlainRequest } from '../content/messages'
import { partsOfMessage, type RecordedMessage } from '../content/transcript'
import { withPlainStandIns } from '../secrets/stand-ins'
import type { Fields } from './fields'

type Payload = Pick<RecordedMessage, 'kind' | 'bytes' | 'code'>

/** The field for all that a message has besides its body: its kind, and the text around its JSON. */
const FRAME = 'frame'

/** Wraps an app's message in a POST request, so that the code that masks and matches requests can be reused for it. */
export function requestOfMessage(url: string, message: Payload, depthLimit: number): PlainRequest {
  const { type, body } = partsOfMessage(message, depthLimit)
  return { method: 'POST', url, headers: { 'content-type': type }, body: body.length > 0 ? body : undefined }
}

export const isInBody = ({ field }: { field: string }): boolean => field === 'body' || field.startsWith('body.')

/**
 * The fields by which messages are compared. `fields` come from `requestOfMessage`, and `masked` is the masked message.
 */
export function fieldsOfMessage(fields: Fields, masked: Payload, depthLimit: number): Fields {
  const { before, after } = partsOfMessage(masked, depthLimit)
  const frame = [masked.kind, masked.code, withPlainStandIns(before + (after && `…${after}`))].filter(Boolean).join(' ')
  return new Map([[FRAME, JSON.stringify(frame)], ...[...fields].filter(([field]) => field.startsWith('body'))])
}
