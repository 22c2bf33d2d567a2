import { displayPath } from '@swetch/core/base'
import type { PlainRequest } from '@swetch/core/content'
import {
  checkDataDirectory,
  type Destination,
  isFailureStatus,
  isObstructed,
  Library,
  type Pass,
  splitResponse,
} from '@swetch/core/library'
import { maskRequest } from '@swetch/core/matching'
import type { Settings } from '@swetch/core/options'
import { Masker, maskResponse, maskResponseHeaders } from '@swetch/core/secrets'
import * as v from 'valibot'
import { inParallel, withProgress } from '../report/progress'
import { counted, EXIT, type Report, skippedLines, tally } from '../report/report'
import { compileUrlFilter, type Selection } from '../upkeep/selection'
import { responseHeadersOf } from './entry-headers'
import { requestHeadOf, withRequestBody } from './entry-request'
import { type ImportedResponse, responseOf } from './entry-response'
import { entrySchema, type HarEntry, Unimportable } from './entry-schema'
import { type HarFile, readHarFile } from './har-file'

/** The entries that belong in one file, in the order that they were sent. */
interface Group {
  path: string
  scope?: string
  entries: HarEntry[]
}

const FILES_AT_ONCE = 8

export async function importHar(settings: Settings, file: string, selection: Selection): Promise<Report> {
  checkDataDirectory({ ...settings, mode: 'record', frozen: false })
  const har = readHarFile(file, settings.limits)
  const importer = new Importer(settings, har, selection)
  await importer.run()

  const { imported, files, skipped } = importer
  const entries = `${imported} of ${counted(har.entries.length, 'entry', 'entries')}`
  return {
    exitCode: imported > 0 ? EXIT.fine : EXIT.finding,
    data: { entries: har.entries.length, imported, files: files.sort(), skipped: tally(skipped) },
    lines: [
      ...skippedLines(skipped),
      `Imported ${entries} as ${counted(files.length, 'recording')} in ${displayPath(settings.dataDirectory)}.`,
    ],
  }
}

/** Saves entries as a live recording would. Bodies are decoded again at each step, to keep few of them in memory. */
class Importer {
  imported = 0
  readonly files: string[] = []
  /** A reason for each entry that was left out. */
  readonly skipped: string[] = []
  private readonly library: Library

  constructor(
    private readonly settings: Settings,
    private readonly har: HarFile,
    private readonly selection: Selection,
  ) {
    this.library = new Library(settings)
  }

  async run(): Promise<void> {
    const covers = compileUrlFilter(this.selection.url)
    const wanted: HarEntry[] = []

    // Every entry is read before any is saved, since even one that is left out may show a value to be a secret.
    for (const raw of withProgress('Reading', inOrderSent(this.har.entries))) {
      const { success, output: entry } = v.safeParse(entrySchema, raw)
      const reason = success ? this.learnFrom(entry) : 'not a valid HAR entry'
      const isLeftOut = success && URL.canParse(entry.request.url) && !covers(entry.request.url)
      if (isLeftOut) this.skipped.push('left out by --url')
      else if (reason) this.skipped.push(reason)
      else wanted.push(entry as HarEntry)
    }

    const groups = await this.grouped(wanted)
    await inParallel(withProgress('Saving', groups), FILES_AT_ONCE, (group) => this.save(group))
    await this.library.flush()
  }

  /** Notes an entry's secrets. Returns why it cannot be imported, if it cannot. */
  private learnFrom(entry: HarEntry): string | undefined {
    try {
      const { limits } = this.settings
      const asking = new Masker(this.library.secrets, 'request')
      const answering = new Masker(this.library.secrets, 'response')
      maskResponseHeaders(answering, responseHeadersOf(entry.response.headers))
      const head = requestHeadOf(entry.request, this.har)
      maskRequest(asking, head, limits)
      if (head.method === 'OPTIONS' && head.headers['access-control-request-method']) return 'a CORS preflight'

      const request = withRequestBody(head, entry.request, this.har)
      maskRequest(asking, request, limits)
      maskResponse(answering, this.responseOf(entry, request), limits.jsonDepth)
      return undefined
    } catch (error) {
      if (error instanceof Unimportable) return error.message
      throw error
    }
  }

  private async grouped(entries: HarEntry[]): Promise<Group[]> {
    const groups = new Map<string, Group>()

    for (const entry of withProgress('Sorting', entries)) {
      const scope = this.selection.scope || entry._scope || this.settings.scope
      const { path } = await this.library.placeOf({
        request: this.requestOf(entry),
        scope,
        turn: this.library.nextTurn(),
        marks: marksIn(entry),
      })
      if (!groups.has(path)) groups.set(path, { path, scope, entries: [] })
      groups.get(path)?.entries.push(entry)
    }
    return [...groups.values()]
  }

  private async save({ path, scope, entries }: Group): Promise<void> {
    const skip = (count: number, reason: string): void => {
      for (let index = 0; index < count; index++) this.skipped.push(reason)
    }
    if (isObstructed(this.settings.dataDirectory, path)) return skip(entries.length, 'its folder is a link or a file')

    // What swetch exported as several entries was one history.
    const isExported = this.har.creator === 'swetch'
    const kept = scope || isExported ? entries.slice(0, this.settings.limits.sequenceLength) : [latestOf(entries)]
    const surplus =
      scope || isExported ? 'a repeat beyond limits.sequenceLength' : 'a repeat (--scope keeps them all, in order)'
    skip(entries.length - kept.length, surplus)

    const { library } = this
    const pass: Pass = { keeps: scope || kept.length > 1 ? 'scope' : 'latest', appends: false }
    for (const entry of kept) {
      const request = this.requestOf(entry)
      const { content, marks } = splitResponse(this.responseOf(entry, request))
      const place = await library.placeOf({
        request,
        scope,
        path,
        pass,
        turn: library.nextTurn(),
        marks: marksIn(entry),
      })
      if (!library.accepts(place, content.status)) return skip(1, 'a failure, where a success is recorded')

      await library.save(place, content, { ...marks, waitedLong: marks.waitsFor !== undefined })
      this.imported++
    }
    this.files.push(displayPath(path))
  }

  private requestOf({ request }: HarEntry): PlainRequest {
    return withRequestBody(requestHeadOf(request, this.har), request, this.har)
  }

  private responseOf(entry: HarEntry, request: PlainRequest): ImportedResponse {
    return responseOf(entry, request, this.har, this.settings.limits)
  }
}

/** As in a live recording, a failure does not replace a success. */
function latestOf(entries: HarEntry[]): HarEntry {
  return entries.reduce((kept, entry) =>
    kept.response.status < 400 && isFailureStatus(entry.response.status) ? kept : entry,
  )
}

function inOrderSent(entries: unknown[]): unknown[] {
  const timeOf = (entry: unknown): number =>
    Date.parse(String((entry as { startedDateTime?: unknown })?.startedDateTime))
  return entries.map(timeOf).includes(Number.NaN)
    ? entries
    : entries.toSorted((left, right) => timeOf(left) - timeOf(right))
}

/** An import cannot tell which values were fresh, so it keeps only the marks of a HAR that swetch exported. */
const marksIn = ({ _swetch }: HarEntry): Destination['marks'] => _swetch?.recording ?? {}
