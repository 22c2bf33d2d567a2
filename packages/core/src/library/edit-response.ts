import { isAscii } from 'node:buffer'
import { STATUS_CODES } from 'node:http'
import * as v from 'valibot'
import { SwetchError } from '../base/errors'
import { withFittingChecksums } from '../content/checksums'
import { eventEndOf, findEventPayload, possibleEventEndOf, type StreamEvent, splitEvents } from '../content/events'
import { headersFromPairs, headerValue, mayHaveBody, mediaTypeOf, type ResponseHeaders } from '../content/headers'
import { isJsonDocument, jsonc } from '../content/json-tokens'
import type { RecordedBody, RecordedResponse } from '../content/messages'
import { respace, spacingOf } from '../content/spacing'
import { textOf } from '../content/text'
import { responseHeadersSchema, statusSchema } from './recording-schema'

/** What a person has changed in a response. A part that is missing stays as it is. */
export interface ResponseEdit {
  status?: number
  /** A line for each, as `name: value`. */
  headers?: string
  body?: string
}

const badEdit = (message: string): SwetchError =>
  new SwetchError('SWETCH_BAD_EDIT', `${message} Nothing was saved.`, { status: 400 })

/** A body as text to edit. Undefined where it is binary, or too large for memory. */
export function textOfBody(body: RecordedBody): string | undefined {
  if (body.kind === 'events') return body.events.map(({ text }) => text).join('')
  return body.kind === 'bytes' ? textOf(body.bytes) : undefined
}

/** The response with the edit made, and not yet masked. Throws where the edit is invalid. */
export function editedResponse(old: RecordedResponse, edit: ResponseEdit, depthLimit: number): RecordedResponse {
  const { status = old.status } = edit
  if (!v.is(statusSchema, status)) throw badEdit('The status must be a whole number from 200 to 999.')

  const statusText = status === old.status ? old.statusText : (STATUS_CODES[status] ?? '')
  const headers = edit.headers === undefined ? old.headers : parseHeaders(edit.headers, old.headers)
  const head = { ...old, status, statusText, headers }
  if (edit.body === undefined) return head

  const before = textOfBody(old.body)
  if (before === undefined) throw badEdit('This body is binary or very large, and cannot be edited as text.')

  const charset = /charset="?([\w-]+)/i.exec(headerValue(headers, 'content-type') ?? '')?.[1] ?? 'utf-8'
  if (!/^utf-?8$/i.test(charset) && isAscii(Buffer.from(before)) && !isAscii(Buffer.from(edit.body)))
    throw badEdit(
      `An edit is saved as UTF-8, and the app would read it as ${charset}. Change the Content-Type's charset.`,
    )

  // A browser's text field turns every line ending into \n.
  const typed = /\r\n/.test(before) && !/(?<!\r)\n/.test(before) ? edit.body.replace(/\r?\n/g, '\r\n') : edit.body
  const after = mustBeJson(old, head, before, typed, depthLimit) ? asJson(typed, before, depthLimit) : typed
  const body: RecordedBody =
    old.body.kind === 'events'
      ? { ...old.body, events: asEvents(after, old.body.events, headerValue(old.headers, 'content-type'), depthLimit) }
      : { kind: 'bytes', bytes: Buffer.from(after) }
  return { ...head, headers: withFittingChecksums(headers, Buffer.from(before), Buffer.from(after)), body }
}

function parseHeaders(text: string, old: ResponseHeaders): ResponseHeaders {
  const pairs = text.split(/\r?\n/).flatMap((line, index): [string, string][] => {
    if (line.trim() === '') return []
    const [, name = '', value = ''] = /^\s*([^:]*):(.*)$/s.exec(line) ?? []
    if (v.is(responseHeadersSchema, { [name]: value })) return [[name, value.trim()]]
    throw badEdit(`Line ${index + 1} of the headers must be "name: value", in Latin-1 text.`)
  })
  // A header that the file has as a list stays one, so that its lines do not change.
  const entries = Object.entries(headersFromPairs(pairs))
  return Object.fromEntries(entries.map(([name, value]) => [name, Array.isArray(old[name]) ? [value].flat() : value]))
}

/** The Content-Type decides, except where the upstream itself sent JSON under another type, or the other way round. */
function mustBeJson(
  old: RecordedResponse,
  edited: RecordedResponse,
  before: string,
  typed: string,
  depthLimit: number,
): boolean {
  if (old.body.kind === 'events' || (typed === '' && !mayHaveBody('GET', edited.status))) return false

  const [oldType, type = ''] = [old, edited].map(({ headers }) => mediaTypeOf(headerValue(headers, 'content-type')))
  const isLabelled = /[/+]json$/.test(type)
  if (type !== oldType || before === '') return isLabelled
  return isLabelled ? isJson(before) : isJsonDocument(before, depthLimit)
}

/** Checks the text, and gives it the upstream's white space. Its tokens are copied, so a number keeps every digit. */
function asJson(typed: string, before: string, depthLimit: number): string {
  if (!isJson(typed)) throw badEdit(`The body is not valid JSON${whereJsonBreaks(typed)}.`)

  const { gaps, numbers, ...spacing } = (isJsonDocument(before, depthLimit) && spacingOf(before)) || {}
  return respace(typed) === respace(before) && isJson(before) ? before : respace(typed, spacing)
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text.replace(/^\ufeff/, ''))
    return true
  } catch {
    return false
  }
}

/** JSON.parse does not always name the place, and its message may quote a secret. */
function whereJsonBreaks(text: string): string {
  let place = ''
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): void => {
    const problem = jsonc()
      .printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
    place ||= `: ${problem.toLowerCase()} at line ${line + 1}, column ${column + 1}`
  }
  try {
    jsonc().visit(text, { onError }, { disallowComments: true })
  } catch {
    // The text nests too deeply for the parser, so the place is unknown.
  }
  return place
}

/** Each event takes the timing of the one that had its position. */
function asEvents(typed: string, old: StreamEvent[], type: string | undefined, depthLimit: number): StreamEvent[] {
  const { events, rest } = splitEvents(typed, eventEndOf(type) ?? possibleEventEndOf(type) ?? /\n/g)
  const isBroken = (text: string): boolean => {
    const payload = findEventPayload(text)?.payload
    return payload !== undefined && !isJsonDocument(payload, depthLimit)
  }
  // Some streams have events that only look like JSON, such as `data: [DONE]`.
  const recorded = new Set(old.map(({ text }) => text.trim()))
  const holdsJson = old.some(({ text }) => findEventPayload(text) && !isBroken(text))

  return [...events, rest].filter(Boolean).map((text, index) => {
    if (holdsJson && isBroken(text) && !recorded.has(text.trim()))
      throw badEdit(`Event ${index + 1} of the body is not valid JSON.`)
    return { delay: 0, ...old[index], text }
  })
}
