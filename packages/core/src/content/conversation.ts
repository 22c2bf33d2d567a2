import type { MadeValues } from '@swetch/client/protocol'
import type { ResponseHeaders } from './headers'

/** What one side of a conversation says. */
export interface Message {
  /** `end` closes a WebSocket, or ends one direction of an HTTP/2 stream. */
  kind: 'text' | 'binary' | 'protobuf' | 'end'
  /** For `end`, the reason that a WebSocket is closed with. */
  bytes: Buffer
  /** For `end`, a WebSocket's close code or the code of an HTTP/2 reset. Otherwise the flags of a gRPC frame. */
  code?: number
  /** With the `end` of an HTTP/2 response. */
  trailers?: ResponseHeaders
  /** What the app's generators had returned by the time that it sent this. */
  made?: MadeValues
}

/** The app's side of a request that opens a conversation. */
export interface Opening {
  /** Can be read once, and finishes when the app has gone. */
  messages: AsyncIterable<Message>
  /** Whether it reaches the network in replay, where nothing is recorded for its address. */
  mayPass?: boolean
}
