import type { MadeValues } from '@swetch/client/protocol'
import type { ResponseHeaders } from './headers'

/** One message of a conversation, from either side. */
export interface Message {
  /** `end` closes a WebSocket, or ends one direction of an HTTP/2 stream. */
  kind: 'text' | 'binary' | 'protobuf' | 'end'
  /** For `end`, the reason that a WebSocket is closed with. */
  bytes: Buffer
  /** For `end`, a WebSocket's close code or the code of an HTTP/2 reset. Otherwise the flags of a gRPC frame. */
  code?: number
  /** Set on the `end` message of an HTTP/2 response. */
  trailers?: ResponseHeaders
  /** The outputs of the app's random generators and hash functions up to this message. */
  made?: MadeValues
}

/** The app's side of a request that opens a conversation. */
export interface Opening {
  /** Can be read once, and finishes when the app has gone. */
  messages: AsyncIterable<Message>
  /** Whether replay may let the connection through to the network if nothing is recorded for its address. */
  mayPass?: boolean
}
