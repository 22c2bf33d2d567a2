import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { messageOf, SwetchError, VERSION } from '@swetch/core/base'
import { isConversation, loadedBody, type PlainRequest } from '@swetch/core/content'
import { Library, marksOf, readRecording, recordingMarks, responseMarks } from '@swetch/core/library'
import { maskSavedRequest } from '@swetch/core/matching'
import type { Settings } from '@swetch/core/options'
import { Masker, maskResponse } from '@swetch/core/secrets'
import { withProgress } from '../report/progress'
import { counted, EXIT, type Report, skippedLines, tally } from '../report/report'
import { SecretScanner } from '../upkeep/secret-scanner'
import { compileSelection, type Selection } from '../upkeep/selection'
import { BROKEN, NO_REQUEST, requireDataDirectory, Survey, scopeOf } from '../upkeep/survey'
import type { ImportedResponse } from './entry-response'
import { toEntry } from './to-entry'

/** In base64, a larger body would come close to JavaScript's maximum string length. */
const LARGEST_BODY = 256 << 20

export async function exportHar(settings: Settings, file: string, selection: Selection): Promise<Report> {
  requireDataDirectory(settings)
  if (/\.zip$/i.test(file) || (existsSync(file) && !/\.har$/i.test(file)))
    throw new SwetchError('SWETCH_BAD_OPTION', `Will not write a HAR to ${file}. Give a name that ends in .har.`)

  const survey = new Survey(settings)
  const library = new Library(settings)
  const scanner = new SecretScanner(library)
  const isSelected = compileSelection(settings, selection)
  const paths = { unscoped: [] as string[], scoped: [] as string[] }
  const skipped: string[] = []
  let entries = 0

  for (const recording of survey.recordings('Reading')) {
    // Learn every file's secrets first, so that the export masks all that `swetch verify` would find.
    await scanner.scan(recording)
    if (!isSelected(recording)) continue

    const { path, request, responses } = recording
    if (!request) skipped.push(NO_REQUEST)
    else if (isConversation(request.method)) skipped.push('a conversation has no form in a HAR')
    else if (responses.some(({ body }) => body.kind === 'file' && body.size > LARGEST_BODY))
      skipped.push('a body is too large for a HAR')
    else {
      paths[scopeOf(settings.dataDirectory, recording) ? 'scoped' : 'unscoped'].push(path)
      entries += responses.length
    }
  }
  for (const _ of survey.broken) skipped.push(BROKEN)

  // Unscoped recordings come first, because Playwright replays the first entry that matches a request.
  const ordered = [...paths.unscoped, ...paths.scoped]
  if (entries > 0) await writeWhole(file, harText(library, ordered))

  const summary = `Exported ${counted(ordered.length, 'recording')} as ${counted(entries, 'entry', 'entries')} to ${file}.`
  return {
    exitCode: entries > 0 && survey.broken.length === 0 ? EXIT.fine : EXIT.finding,
    data: { file, recordings: ordered.length, entries, skipped: tally(skipped) },
    lines: [...skippedLines(skipped), entries > 0 ? summary : 'There is no recording to export. Nothing was written.'],
  }
}

/** Yields the HAR's text entry by entry, so that it is never all in memory. */
function* harText(library: Library, paths: string[]): Generator<string> {
  const { settings, secrets } = library
  const log = { version: '1.2', creator: { name: 'swetch', version: VERSION }, entries: [] }
  const [start, end] = JSON.stringify({ log }, null, 2).split('[]')
  let before = `${start}[`

  for (const path of withProgress('Writing', paths)) {
    const recording = readRecording(path)
    const request = maskSavedRequest(new Masker(secrets, 'request'), recording.request as PlainRequest, settings.limits)
    for (const response of recording.responses) {
      const masked = maskResponse(
        new Masker(secrets, 'response'),
        { ...response, body: loadedBody(response.body) },
        settings.limits.jsonDepth,
      ) as ImportedResponse
      const marks = { recording: marksOf(recording, recordingMarks), response: marksOf(response, responseMarks) }
      const hasMarks = Object.keys({ ...marks.recording, ...marks.response }).length > 0
      const entry = {
        ...toEntry(request, masked, scopeOf(settings.dataDirectory, recording)),
        _swetch: hasMarks ? marks : undefined,
      }
      yield before + `\n${JSON.stringify(entry, null, 2)}`.replaceAll('\n', '\n      ')
      before = ','
    }
  }
  yield `\n    ]${end}\n`
}

/** Writes through a temporary file, so that a failure leaves an earlier export intact. */
async function writeWhole(file: string, pieces: Iterable<string>): Promise<void> {
  const staged = `${file}.${randomUUID()}.tmp`
  try {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(staged, pieces, { flag: 'wx' })
    await rename(staged, file)
  } catch (cause) {
    await rm(staged, { force: true }).catch(() => {})
    const message = `Could not write ${file} (${messageOf(cause)}). Choose a place that is writable and has room.`
    throw new SwetchError('SWETCH_WRITE_FAILED', message, { cause })
  }
}
