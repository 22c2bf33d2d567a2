export { decodedAnswer, encodedAnswer } from './body-streams'
export type { ClientSettings, ConnectionPlan, Connector, SocketOptions } from './client-settings'
export {
  CONVERSATION_HEADER,
  type HopOpening,
  type Parcel,
  packed,
  packedMessages,
  unpackedMessages,
} from './conversation-hop'
export {
  type Answer,
  answerToError,
  answerWithErrors,
  badRequest,
  decodeScope,
  type EngineRequest,
  isMiss,
  type LeftAlone,
  readWhole,
  type Steering,
  steeringOf,
} from './exchange'
export { responseOf } from './fetch-response'
export {
  HTTP2_HEADER,
  headersOfHttp2,
  isFramed,
  isMessageCodingHeader,
  messagesOfStream,
  writeToStream,
} from './http2-streams'
export { checkRequestSize, readBody } from './request-body'
export { BROKEN_SOCKET, closeReasonOf, FAULT_CODE, messagesOfSocket, protocolsOf, sendToSocket, ws } from './sockets'
export { APP_LEFT, UpstreamFailure } from './upstream-failure'
