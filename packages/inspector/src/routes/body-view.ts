import {
  DEFAULT_JSON_DEPTH,
  dispositionOf,
  eventEndOf,
  FILE_SPACING,
  isJsonDocument,
  mediaTypeOf,
  type Part,
  respace,
  type StreamEvent,
  shorten,
  splitEvents,
  splitMultipart,
  textOf,
} from '@swetch/core/content'
import type { BodyView } from '../shared/views'

const MOST_CHARACTERS = 300_000
const MOST_EVENTS = 500
const LONGEST_EVENT = 10_000
const MOST_PARTS = 100

export function noteView(note: string): BodyView {
  return { kind: 'note', note }
}

/** `bytes` must have been masked. */
export function bodyView(contentType: string | undefined, bytes: Buffer | undefined): BodyView {
  if (!bytes?.length) return { kind: 'none' }

  const type = mediaTypeOf(contentType)
  const text = textOf(bytes) ?? legacyText(contentType, bytes)
  const size = bytes.length
  if (/^image\/[\w.+-]+$/.test(type)) {
    const source = type === 'image/svg+xml' ? text?.slice(0, MOST_CHARACTERS) : undefined
    return { kind: 'image', url: `data:${type};base64,${bytes.toString('base64')}`, size, source }
  }

  const parts = splitMultipart(contentType, bytes)?.parts
  if (parts && parts.length <= MOST_PARTS) return { kind: 'parts', parts: parts.map(partView) }
  if (text === undefined) return noteView(`${size.toLocaleString('en')} bytes of ${type || 'binary data'}.`)

  const eventEnd = eventEndOf(contentType)
  if (!eventEnd) return textView(text, size)
  const { events, rest } = splitEvents(text, eventEnd)
  return eventsView(
    [...events, rest].filter(Boolean).map((event) => ({ delay: 0, text: event })),
    false,
  )
}

export function eventsView(events: StreamEvent[], open: boolean): BodyView {
  const shown = events.slice(0, MOST_EVENTS).map(({ delay, text }) => ({ delay, text: shorten(text, LONGEST_EVENT) }))
  return { kind: 'events', events: shown, count: events.length, open }
}

function textView(text: string, size: number): BodyView {
  const isJson = isJsonDocument(text, DEFAULT_JSON_DEPTH)
  const json = text.replace(/^\ufeff/, '')
  const shown = isJson ? respace(json.slice(0, MOST_CHARACTERS + 1), FILE_SPACING) : text
  const query: unknown = isJson && text.length < MOST_CHARACTERS ? JSON.parse(json).query : undefined
  return {
    kind: isJson ? 'json' : 'text',
    text: shown.slice(0, MOST_CHARACTERS),
    size,
    isCut: Math.max(shown.length, text.length) > MOST_CHARACTERS,
    // In JSON its line breaks are escapes.
    graphql: typeof query === 'string' && /\{.*\n.*\}/s.test(query.slice(0, 2000)) ? query : undefined,
  }
}

function partView(part: Part): { name: string; body: BodyView } {
  const name = [dispositionOf(part, 'name'), dispositionOf(part, 'filename')].filter(Boolean).join(': ')
  const type = /^content-type: *(.*)/im.exec(part.head)?.[1]
  // Parts within parts stay text, so that no body can nest without end.
  return { name, body: bodyView(/^multipart/i.test(type ?? '') ? undefined : type, part.content) }
}

/** Text in a character set other than UTF-8. */
function legacyText(contentType: string | undefined, bytes: Buffer): string | undefined {
  const charset = /charset="?(iso-8859-\d+|windows-\d+|latin1)/i.exec(contentType ?? '')?.[1]
  try {
    return charset && new TextDecoder(charset).decode(bytes)
  } catch {
    return undefined
  }
}
