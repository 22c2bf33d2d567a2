import {
  DEFAULT_JSON_DEPTH,
  EMPTY_BODY,
  headerPairs,
  headerValue,
  isConversation,
  loadedBody,
  type PlainRequest,
  type RecordedResponse,
  shorten,
  sizeOfBody,
} from '@swetch/core/content'
import { canonicalize } from '@swetch/core/matching'
import type { BodyView, MessageView, RequestSummary, ResponseView } from '../shared/views'
import { bodyView, eventsView, noteView } from './body-view'
import { grpcFailureOf, transcriptView } from './conversation-view'
import type { Redactor } from './redactor'

/** Masking is synchronous, and a larger body would hold up the app's requests. */
export const LARGEST_SHOWN_BODY = 4 << 20
const LARGEST_LISTED_BODY = 64 << 10
const LONGEST_LISTED_URL = 1000

const tooLarge = (size: number): BodyView => noteView(`${size.toLocaleString('en')} bytes, which is too large to show.`)

/** A request as a list shows it. Its headers and body may name a secret that stands in its URL too. */
export function requestSummary(redactor: Redactor, request: PlainRequest): RequestSummary {
  const masked = redactor.request(request, LARGEST_LISTED_BODY)
  const mayBeGraphql = /query/i.test(masked.url) || masked.body?.includes('uery')
  const operations = mayBeGraphql ? canonicalize(masked, DEFAULT_JSON_DEPTH).operations : []
  return {
    method: masked.method,
    url: shorten(masked.url, LONGEST_LISTED_URL),
    operation: shorten(operations.join(', '), 200) || undefined,
  }
}

export function requestView(redactor: Redactor, request: PlainRequest): MessageView {
  const { headers, body } = redactor.request(request, LARGEST_SHOWN_BODY)
  if (isConversation(request.method))
    return { headers: Object.entries(headers), body: noteView('It opens a conversation, and has no body.') }
  return {
    headers: Object.entries(headers),
    body: request.body && !body ? tooLarge(request.body.length) : bodyView(headers['content-type'], body),
  }
}

export function responseView(redactor: Redactor, response: RecordedResponse): ResponseView {
  const size = sizeOfBody(response.body)
  const fits = size <= LARGEST_SHOWN_BODY
  const { status, statusText, headers, body, messages, trailers } = redactor.response({
    ...response,
    body: fits ? loadedBody(response.body) : EMPTY_BODY,
  })

  // Decoding the gRPC message may bring a secret to light.
  const failure = grpcFailureOf({ ...headers, ...trailers })
  const head = { status, statusText, headers: headerPairs(headers), grpcFailure: failure && redactor.text(failure) }
  if (messages) return { ...head, body: transcriptView(messages, trailers) }
  if (!fits || body.kind === 'file') return { ...head, body: tooLarge(size) }
  if (body.kind === 'events') return { ...head, body: eventsView(body.events, body.open) }
  return { ...head, body: bodyView(headerValue(headers, 'content-type'), body.bytes) }
}
