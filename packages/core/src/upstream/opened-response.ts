import type { Message } from '../content/conversation'
import type { BodyStream } from '../content/messages'
import type { UpstreamResponse } from './upstream'

/** The upstream's answer to a request that opens a conversation. It has no messages where that was refused. */
export interface OpenedResponse extends UpstreamResponse {
  messages?: AsyncIterable<Message>
}

export const NO_BODY: BodyStream = { pieces: (async function* (): AsyncGenerator<Buffer> {})(), cancel: () => {} }
