import { lstatSync, readFileSync } from 'node:fs'
import { STATUS_CODES } from 'node:http'
import { dirname, join } from 'node:path'
import { displayPath } from '../base/display-path'
import { codeOf, messageOf, SwetchError } from '../base/errors'
import { checkNode, decodeFileText, LineError } from '../content/edited-json'
import { EMPTY_BODY, type RecordedBody, type RecordedResponse } from '../content/messages'
import type { RecordedMessage } from '../content/transcript'
import { type MessageInFile, readMessage } from './read-message'
import { FORMAT_VERSION, marksOf, type StoredRecording } from './recording'
import { type RecordingFile, recordingMarks, recordingSchema, responseMarks } from './recording-schema'
import { type Location, RecordingText } from './recording-text'
import { swetch3Response } from './swetch-3'

/** A larger body file is streamed from disk on each replay. */
const LARGEST_LOADED_BODY = 1 << 20

export interface ReadOptions {
  /** Accepts a file in an unknown format, as when hooks both write and serve the files. */
  acceptsAnyText?: boolean
  /** Leaves the bodies of its responses unread, which is most of the work. They are still checked. */
  skipsBodies?: boolean
}

/** Throws a SwetchError that names file and line where the file is broken. */
export function readRecording(path: string, options: ReadOptions = {}): StoredRecording {
  try {
    return parseRecording(decodeFileText(readFileSync(path)), path, options)
  } catch (cause) {
    if (cause instanceof SwetchError) throw cause
    const where = cause instanceof LineError ? `:${cause.line}` : ''
    const problem = cause instanceof LineError ? cause.problem : messageOf(cause)
    const message = `Cannot read the recording ${displayPath(path)}${where}: ${problem}. Mend ${where ? `line ${where.slice(1)}` : 'it'}, or record it again.`
    throw new SwetchError(codeOf(cause) === 'ENOENT' ? 'SWETCH_NO_FILE' : 'SWETCH_BROKEN_RECORDING', message, { cause })
  }
}

function parseRecording(text: string, path: string, { acceptsAnyText, skipsBodies }: ReadOptions): StoredRecording {
  const inOwnFormat = (response?: RecordedResponse): StoredRecording => ({
    path,
    bodyFiles: [],
    ownText: text,
    responses: [response ?? { status: 200, statusText: 'OK', headers: {}, delay: 0, body: EMPTY_BODY }],
  })
  const claimsOurFormat = text.includes('"version"') && text.includes('"responses"')

  try {
    const source = new RecordingText(text)
    const has = (name: string): boolean => Object.hasOwn(Object(source.value), name)
    const isOurs = has('responses') || (has('version') && !has('body')) || !(has('headers') || has('body'))
    return isOurs ? parseOwnFormat(source, path, skipsBodies) : inOwnFormat(swetch3Response(text, source.root()))
  } catch (error) {
    if (acceptsAnyText && !claimsOurFormat) return inOwnFormat()
    throw error
  }
}

function parseOwnFormat(source: RecordingText, path: string, skipsBodies = false): StoredRecording {
  const { version } = Object(source.value)
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const place = `${displayPath(path)}:${source.lineOf(['version'])}`
    const message = `The recording ${place} has format version ${version}, and this swetch reads up to ${FORMAT_VERSION}. Upgrade swetch.`
    throw new SwetchError('SWETCH_NEWER_FORMAT', message)
  }

  const file = checkNode(recordingSchema, source.value, source.text, source.root)
  const bodies = new BodyReader(source, path)

  const { method, url, headers } = file.request
  const requestBody = bodies.read(file.request, ['request'], Number.POSITIVE_INFINITY)
  const body = requestBody.kind === 'bytes' && requestBody.bytes.length > 0 ? requestBody.bytes : undefined

  bodies.skipsText = skipsBodies
  const responses = file.responses.map((response, index) => ({
    ...marksOf(response, responseMarks),
    status: response.status ?? 0,
    statusText: response.statusText ?? STATUS_CODES[response.status ?? 0] ?? '',
    // Copied, since the parser's strings are slices that would keep the whole text alive, in the journal too.
    headers: JSON.parse(JSON.stringify(response.headers)),
    delay: response.delay,
    body: bodies.read(response, ['responses', index], LARGEST_LOADED_BODY),
    ...(response.messages && { messages: bodies.messages(response.messages, ['responses', index, 'messages']) }),
  }))
  return {
    path,
    bodyFiles: bodies.files,
    scope: file.scope,
    request: { method, url, headers, body },
    ...marksOf(file, recordingMarks),
    responses,
  }
}

type BodyMembers = Partial<
  Pick<RecordingFile['responses'][number], 'json' | 'spacing' | 'text' | 'file' | 'events' | 'open'>
>

class BodyReader {
  readonly files: string[] = []
  skipsText = false

  constructor(
    private readonly source: RecordingText,
    private readonly path: string,
  ) {}

  read(members: BodyMembers, location: Location, largestLoaded: number): RecordedBody {
    const given = (['json', 'text', 'file', 'events'] as const).filter((name) => members[name] !== undefined)
    if (given.length > 1)
      throw this.fault([...location, given[1] as string], `it has both "${given[0]}" and "${given[1]}"`)

    if (members.file !== undefined) return this.fromFile(members.file, [...location, 'file'], largestLoaded)
    if (members.events === undefined) return { kind: 'bytes', bytes: Buffer.from(this.inlineText(members, location)) }

    const events = members.events.map((event, index) => ({
      delay: event.delay,
      ...(event.waitsFor && { waitsFor: event.waitsFor }),
      text: (event.before ?? '') + this.inlineText(event, [...location, 'events', index]) + (event.after ?? ''),
    }))
    return { kind: 'events', events, open: members.open ?? false }
  }

  messages(messages: MessageInFile[], location: Location): RecordedMessage[] {
    return messages.map((message, index) => {
      try {
        return readMessage(message, this.inlineText(message, [...location, index]))
      } catch (error) {
        throw this.fault([...location, index], messageOf(error))
      }
    })
  }

  private inlineText({ json, spacing, text = '' }: BodyMembers, location: Location): string {
    if (this.skipsText) return ''
    return json === undefined ? [text].flat().join('') : this.source.bodyText(json, [...location, 'json'], spacing)
  }

  private fromFile(name: string, location: Location, largestLoaded: number): RecordedBody {
    const path = join(dirname(this.path), name)
    // Symbolic links are not followed, since one in a checkout could otherwise serve any file on the machine.
    const stats = lstatSync(path, { throwIfNoEntry: false })
    if (!stats?.isFile())
      throw this.fault(location, `its body file ${name} is ${stats ? 'not a plain file' : 'missing'}`)

    this.files.push(path)
    return stats.size > largestLoaded || this.skipsText
      ? { kind: 'file', path, size: stats.size }
      : { kind: 'bytes', bytes: readFileSync(path) }
  }

  private fault(location: Location, problem: string): LineError {
    return new LineError(this.source.lineOf(location), problem)
  }
}
