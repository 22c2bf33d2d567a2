import { type RecordedMessage, withPayload } from '../content/transcript'
import { maskBody } from './mask-body'
import { Masker } from './masker'

/** Masks one message. The app's need a masker for requests, and the upstream's one for responses. */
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

/** Masks a transcript. `masker` is one for responses. */
export function maskTranscript(masker: Masker, messages: RecordedMessage[], depthLimit: number): RecordedMessage[] {
  const ofApp = new Masker(masker.secrets, 'request')
  return messages.map((message) => {
    const masked = maskMessage(message.from === 'app' ? ofApp : masker, message, depthLimit)
    const fresh = message.fresh?.filter(({ value }) => ofApp.bareText(value) === value)
    return fresh?.length === message.fresh?.length ? masked : { ...masked, fresh }
  })
}
