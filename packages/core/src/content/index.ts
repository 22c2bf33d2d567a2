export { withFittingChecksums, withoutChecksums } from './checksums'
export { decodedPieces } from './coded-body'
export { codingsOf, decodedBytes } from './compression'
export type { Message, Opening } from './conversation'
export { splitCookieHeader, splitSetCookie } from './cookies'
export { digest } from './digest'
export { decodeFileText, LineError, lineAt, parseEditedJson, valueOfEditedJson, valueOfNode } from './edited-json'
export { eventEndOf, findEventPayload, type StreamEvent, splitEvents } from './events'
export { decodeFormText, encodeFormText, FORM_TYPE, joinForm, splitForm, splitQuery } from './form'
export {
  filterHeaders,
  headerPairs,
  headersFromPairs,
  headerValue,
  isConnectionHeader,
  mayHaveBody,
  mediaTypeOf,
  type RequestHeaders,
  type ResponseHeaders,
  withHeader,
} from './headers'
export { DEFAULT_JSON_DEPTH, isJsonDocument, jsonc, parseJsonDocument } from './json-tokens'
export {
  type BodyStream,
  type CapturedResponse,
  digestOfPieces,
  EMPTY_BODY,
  type FreshMark,
  loadedBody,
  type PlainRequest,
  piecesOfFile,
  type RecordedBody,
  type RecordedResponse,
  searchableText,
  sizeOfBody,
  withText,
} from './messages'
export { dispositionOf, type Part, splitMultipart } from './multipart'
export { fieldsOfProtobuf } from './protobuf-fields'
export { headersFromRaw } from './raw-headers'
export { FILE_SPACING, respace } from './spacing'
export { compareText, shorten, textOf } from './text'
export { isConversation, NOTHING, type RecordedMessage, streamMethodOf, WEBSOCKET } from './transcript'
