import { type RecordedMessage, withPayload } from '../content/transcript'
import { maskBody } from './mask-body'
import { Masker } from './masker'

/**
 * Masks one message of a conversation. Pass a request masker for the app's, and a response masker for the upstream's.
 */
export function maskMessage<Kind extends Pick<RecordedMessage, 'kind' | 'bytes'>>(
  masker: Masker,
  message: Kind,
  depthLimit: number,
): Kind {
  return withPayload(
    message,
    depthLimit,
    (body, type) => maskBody(masker, type, body, depthLimit),
    (text) => masker.text(text),
  )
}

/** Masks all the messages of a conversation. `masker` must be a response masker. */
export function maskTranscript(masker: Masker, messages: RecordedMessage[], depthLimit: number): RecordedMessage[] {
  const ofApp = new Masker(masker.secrets, 'request')
  return messages.map((message) => {
    const masked = maskMessage(message.from === 'app' ? ofApp : masker, message, depthLimit)
    const fresh = message.fresh?.filter(({ value }) => ofApp.bareText(value) === value)
    return fresh?.length === message.fresh?.length ? masked : { ...masked, fresh }
  })
}
