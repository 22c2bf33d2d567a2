import {
  DEFAULT_JSON_DEPTH,
  decodeFormText,
  FILE_SPACING,
  fieldsOfProtobuf,
  headerPairs,
  headerValue,
  isJsonDocument,
  type RecordedMessage,
  type ResponseHeaders,
  respace,
  shorten,
  textOf,
} from '@swetch/core/content'
import type { BodyView, TranscriptLine } from '../shared/views'

// Everything that these functions are given must have been masked.

const MOST_MESSAGES = 500
const LONGEST_MESSAGE = 10_000
/** Longer JSON is indented. */
const LONGEST_ON_ONE_LINE = 70
const MOST_BYTES_SHOWN = 64

/** By number. */
const GRPC_STATUSES =
  `OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS PERMISSION_DENIED
  RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED INTERNAL UNAVAILABLE DATA_LOSS
  UNAUTHENTICATED`.split(/\s+/)

export function transcriptView(messages: RecordedMessage[], trailers: ResponseHeaders = {}): BodyView {
  const lines = messages.slice(0, MOST_MESSAGES).map((message) => {
    const { kind, text } = contentOf(message, trailers)
    return { from: message.from, delay: message.delay, kind, text: shorten(text, LONGEST_MESSAGE) }
  })
  return { kind: 'messages', messages: lines, count: messages.length }
}

/** The start of a message, on one line. */
export function openingOf(message: RecordedMessage): string {
  return shorten(contentOf(message, {}).text.slice(0, 500).replace(/\s+/g, ' '), 32)
}

/** A call that fails at once has its status in the headers, and any other in the trailers. */
export function grpcFailureOf(headersAndTrailers: ResponseHeaders): string | undefined {
  const [status, message] = ['grpc-status', 'grpc-message'].map((name) => headerValue(headersAndTrailers, name))
  if (!status || status === '0') return undefined
  const name = [status, GRPC_STATUSES[Number(status)]].filter(Boolean).join(' ')
  return message ? `${name}: ${decodeFormText(message.replaceAll('+', '%2B'))}` : name
}

function contentOf(
  { from, kind, bytes, code }: RecordedMessage,
  trailers: ResponseHeaders,
): Pick<TranscriptLine, 'kind' | 'text'> {
  if (kind === 'headers') return { kind: 'note', text: 'Sent the headers' }
  if (kind === 'limit') return { kind: 'note', text: 'A limit stopped the recording here' }
  if (kind === 'end') {
    const ending = ['Ended', code !== undefined && ` with code ${code}`, bytes.length > 0 && `: ${bytes}`]
    const lines = from === 'upstream' ? headerPairs(trailers).map((pair) => pair.join(': ')) : []
    return { kind: 'note', text: [ending.filter(Boolean).join(''), ...lines].join('\n') }
  }

  const fields = kind === 'protobuf' ? fieldsOfProtobuf(bytes, DEFAULT_JSON_DEPTH) : undefined
  const text = fields ? JSON.stringify(fields) : textOf(bytes)
  if (text === undefined) {
    const hex = bytes.toString('hex', 0, MOST_BYTES_SHOWN).replace(/../g, ' $&')
    const rest = bytes.length > MOST_BYTES_SHOWN ? ' …' : ''
    return { kind: 'note', text: `${bytes.length.toLocaleString('en')} bytes:${hex}${rest}` }
  }
  if (text === '') return { kind: 'note', text: 'An empty message' }
  if (text.length > LONGEST_MESSAGE || !isJsonDocument(text, DEFAULT_JSON_DEPTH)) return { kind: 'text', text }
  const spacing = text.length > LONGEST_ON_ONE_LINE ? FILE_SPACING : { colon: ' ', comma: ' ' }
  return { kind: 'json', text: respace(text, spacing) }
}
