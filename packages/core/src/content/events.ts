import { mediaTypeOf } from './headers'
import { DEFAULT_JSON_DEPTH, isJsonDocument } from './json-tokens'

/** One server-sent event, or one line of line-delimited JSON, with its line breaks. */
export interface StreamEvent {
  /** Milliseconds since the event before it. */
  delay: number
  text: string
  /** The write that was sent between the event before it and this one. */
  waitsFor?: string
}

const LINE_DELIMITED =
  /^application\/(x-)?(ndjson|jsonl|jsonlines|json-lines|json-seq|ldjson|stream\+json|json-stream)$/

/** The event delimiter for this content type, or undefined for an ordinary body. */
export function eventEndOf(contentType: string | undefined): RegExp | undefined {
  const type = mediaTypeOf(contentType)
  if (type === 'text/event-stream') return /(?:\r\n|\r(?!\n)|\n){2}/g
  return LINE_DELIMITED.test(type) ? /\n/g : undefined
}

/**
 * The event delimiter for a type that is usually an ordinary body, but sometimes an open stream: multipart, as in a
 * GraphQL subscription, or JSON lines sent as `application/json`, as in a Kubernetes watch.
 */
export function possibleEventEndOf(contentType: string | undefined): RegExp | undefined {
  const type = mediaTypeOf(contentType)
  if (/^application\/(.+\+)?json$/.test(type)) return /\n/g
  if (type !== 'multipart/mixed' && type !== 'multipart/x-mixed-replace') return undefined

  // An event includes the boundary after it, which a client needs to see that the part is complete. GraphQL clients
  // assume the boundary `-` if none is given.
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType ?? '') ?? []
  return new RegExp(`\\r\\n--${(quoted ?? bare ?? '-').replace(/\W/g, '\\$&')}`, 'g')
}

/** Whether a body of such a type starts with a complete event. The first line of indented JSON is not valid JSON. */
export function startsWithEvent(contentType: string | undefined, text: string): boolean {
  if (mediaTypeOf(contentType).startsWith('multipart/')) return possibleEventEndOf(contentType)?.test(text) ?? false
  const line = /^\s*([{[].*)\r?\n/.exec(text)?.[1]
  return line !== undefined && isJsonDocument(line, DEFAULT_JSON_DEPTH)
}

/** Cuts text after each event. What follows the last whole one is the `rest`. */
export function splitEvents(text: string, eventEnd: RegExp): { events: string[]; rest: string } {
  const events: string[] = []
  let start = 0
  for (const found of text.matchAll(eventEnd)) {
    const end = found.index + found[0].length
    events.push(text.slice(start, end))
    start = end
  }
  return { events, rest: text.slice(start) }
}

/**
 * Finds the part of an event that looks like JSON: a whole line, or the value of a `data` field. It is not validated.
 */
export function findEventPayload(text: string): { before: string; payload: string; after: string } | undefined {
  const found = /(?<=^(?:data:|[^\P{Cc}\r\n])? *)[{[][^\r\n]*/mu.exec(text)
  if (!found) return undefined
  return { before: text.slice(0, found.index), payload: found[0], after: text.slice(found.index + found[0].length) }
}
