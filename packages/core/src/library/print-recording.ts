import { STATUS_CODES } from 'node:http'
import { basename } from 'node:path'
import { digest } from '../content/digest'
import { findEventPayload, type StreamEvent } from '../content/events'
import { headerValue, mediaTypeOf, type ResponseHeaders } from '../content/headers'
import { isJsonDocument, parseJsonDocument } from '../content/json-tokens'
import type { RecordedBody, RecordedResponse } from '../content/messages'
import { FILE_SPACING, respace, spacingOf } from '../content/spacing'
import { textOf } from '../content/text'
import { bodyFileName } from './paths'
import { printMessage } from './print-message'
import { FORMAT_VERSION, marksOf, type Recording } from './recording'
import { recordingMarks, responseMarks } from './recording-schema'

export interface PrintedRecording {
  text: string
  /** The recording's body files, by name. The value is undefined for one that is already on disk. */
  bodyFiles: Map<string, Buffer | undefined>
}

/** A larger body goes in a body file, since it would make the recording slow to read and its diffs useless. */
const LARGEST_INLINE_BODY = 512 * 1024

/** Text and JSON get `txt`, so that no formatter rewrites them and nothing takes them for a recording. */
export function bodyFileExtension(headers: ResponseHeaders, isText: boolean): string {
  const subtype = /^(?:image|application|audio|video|font)\/(png|jpeg|gif|webp|avif|pdf|zip|mp4|wasm|woff2?)$/.exec(
    mediaTypeOf(headerValue(headers, 'content-type')),
  )
  return subtype?.[1] ?? (isText ? 'txt' : 'bin')
}

/** JSON text, text that is indented for its place already, or an object or array with a line for each item. */
type Value = string | { text: string } | { brackets: '{}' | '[]'; items: [label: string, value: Value][] }
/** A member with a falsy value is not printed. */
type Members<Kind extends Value = Value> = Record<string, Kind | false | undefined>

const json = (value: unknown): string => JSON.stringify(value)

function labelled<Kind extends Value>(members: Members<Kind>): [label: string, value: Kind][] {
  const items: [string, Kind][] = []
  for (const name in members) {
    const value = members[name]
    if (value) items.push([`"${name}": `, value])
  }
  return items
}

const object = (members: Members): Value => ({ brackets: '{}', items: labelled(members) })
const array = (values: Value[]): Value => ({ brackets: '[]', items: values.map((value) => ['', value]) })

/** `lineStart` is a line break and the value's own indentation. */
function layOut(value: Value, lineStart: string): string {
  if (typeof value === 'string') return value.replaceAll('\n', lineStart)
  if ('text' in value) return value.text
  const { brackets, items } = value
  if (items.length === 0) return brackets

  const itemStart = `${lineStart}  `
  const lines = items.map(([label, item]) => itemStart + label + layOut(item, itemStart))
  return brackets[0] + lines.join(',') + lineStart + brackets[1]
}

/** Built from text rather than with JSON.stringify, since a body's numbers and escapes must stay as they are. */
export function printRecording(recording: Recording, fileName: string, depthLimit: number): PrintedRecording {
  const { scope, request, responses } = recording
  const bodyFiles: PrintedRecording['bodyFiles'] = new Map()

  const bytesMembers = (bytes: Buffer | undefined, headers: ResponseHeaders): Members => {
    if (!bytes?.length) return {}

    const text = textOf(bytes)
    if (text === undefined || bytes.length > LARGEST_INLINE_BODY) {
      const name = bodyFileName(fileName, digest(bytes), bodyFileExtension(headers, text !== undefined))
      bodyFiles.set(name, bytes)
      return { file: json(name) }
    }
    const value = parseJsonDocument(text, depthLimit)
    // Fast path: most APIs' JSON survives a round trip through JSON.stringify unchanged. A number such as 1e+21 takes
    // the slow path, which notes its spelling in case a formatter changes it.
    if (value && json(value) === text && !text.includes('e+')) return { json: JSON.stringify(value, null, 2) }
    if (value) return { json: respace(text, FILE_SPACING), spacing: json(spacingOf(text)) }

    const lines = text.split(/(?<=\n)/)
    return { text: lines.length > 1 ? array(lines.map(json)) : json(text) }
  }

  const bodyMembers = (body: RecordedBody, headers: ResponseHeaders): Members => {
    if (body.kind === 'bytes') return bytesMembers(body.bytes, headers)
    if (body.kind === 'events') {
      return {
        events: array(body.events.map((event) => printEvent(event, depthLimit))),
        open: body.open && 'true',
      }
    }
    bodyFiles.set(basename(body.path), undefined)
    return { file: json(basename(body.path)) }
  }

  const printResponse = (response: RecordedResponse): Value => {
    const known = printedResponses.get(response)
    if (known) return known

    const { status, statusText, headers, delay, body, failure } = response
    const content = bodyMembers(body, headers)
    const members = object({
      ...markMembers(marksOf(response, responseMarks)),
      status: !failure && json(status),
      statusText: statusText !== (STATUS_CODES[status] ?? '') && json(statusText),
      delay: delay > 0 && json(delay),
      headers: !failure && JSON.stringify(headers, null, 2),
      ...content,
      messages: response.messages && array(response.messages.map((message) => printMessage(message, depthLimit))),
    })
    const printed = { text: layOut(members, RESPONSE_LINE) }
    if (!content.file) printedResponses.set(response, printed)
    return printed
  }

  const file = object({
    version: json(needsVersion2(recording) ? FORMAT_VERSION : 1),
    scope: json(scope),
    request:
      request &&
      object({
        method: json(request.method),
        url: json(request.url),
        headers: JSON.stringify(request.headers, null, 2),
        ...bytesMembers(request.body, request.headers),
      }),
    ...markMembers(marksOf(recording, recordingMarks)),
    responses: array(responses.map(printResponse)),
  })
  return { text: `${layOut(file, '\n')}\n`, bodyFiles }
}

/** How the lines of a response start, inside the list of responses. */
const RESPONSE_LINE = '\n    '

/** A history's file is written again for each response that it gains, so the text of the others is kept. */
const printedResponses = new WeakMap<RecordedResponse, Value>()

/** Prints each mark on one line, or a list with one line for each item. */
function markMembers(marks: object): Members {
  const oneLine = (value: unknown): string => JSON.stringify(value, null, ' ').replace(/\n */g, ' ')
  const members = Object.entries(marks).map(([name, value]) => [
    name,
    Array.isArray(value) ? array(value.map(oneLine)) : oneLine(value),
  ])
  return Object.fromEntries(members)
}

function needsVersion2(recording: Recording): boolean {
  const isMarked = (response: RecordedResponse): boolean =>
    Object.keys(marksOf(response, responseMarks)).length > 0 ||
    !!response.messages ||
    (response.body.kind === 'events' && response.body.events.some(({ waitsFor }) => waitsFor))
  return Object.keys(marksOf(recording, recordingMarks)).length > 0 || recording.responses.some(isMarked)
}

/** One line for each event, so that a stream reads as it was sent. */
function printEvent({ delay, waitsFor, text }: StreamEvent, depthLimit: number): string {
  const found = findEventPayload(text)
  const members: Members<string> =
    found && isJsonDocument(found.payload, depthLimit)
      ? {
          before: found.before && json(found.before),
          json: respace(found.payload, { colon: ' ', comma: ' ' }),
          spacing: json(spacingOf(found.payload)),
          after: found.after && json(found.after),
        }
      : { text: json(text) }
  const items = labelled<string>({ delay: delay > 0 && json(delay), waitsFor: json(waitsFor), ...members })
  return `{ ${items.map(([label, value]) => label + value).join(', ')} }`
}
