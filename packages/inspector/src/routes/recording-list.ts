import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { childrenOf, displayPath, isInside, nextTurn, now, SwetchError } from '@swetch/core/base'
import { digest } from '@swetch/core/content'
import { inspectFile, isPassedOver, isRecordingName, type Library, stampOf } from '@swetch/core/library'
import { abridgedFields, canonicalize, fieldsOf } from '@swetch/core/matching'
import type { FileLink, RecordingList as Listed, RecordingRow } from '../shared/views'
import { appearanceOf, distinctionsOf, type Lookalike } from './distinctions'
import { LARGEST_SHOWN_BODY, requestSummary } from './messages'
import type { Redactor } from './redactor'

/** Milliseconds of work after which the app's requests get a turn. */
const SLICE = 4

interface File {
  path: string
  stamp?: number
  row: RecordingRow
}

/** Lets the app's requests have a turn when one is due. Resolves to whether the page still wants the list. */
type Pause = () => Promise<boolean>

/** The recordings in the data directory, by id. A file is read again only when it has changed. */
export class RecordingList {
  private readonly paths = new Map<string, string>()
  private known = new Map<string, { stamp?: number; row?: RecordingRow }>()
  /** For each set of rows that look alike, by the state of their files: what tells them apart. */
  private distinctions = new Map<string, Map<string, string>>()
  private latest: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly library: Library,
    private readonly redactor: Redactor,
  ) {}

  /** Scans run one after another, so each sees every change that was made before it was asked for. */
  list(isWanted: () => boolean = () => true): Promise<Listed> {
    const scan = this.latest.then(() => this.scan(isWanted))
    this.latest = scan.catch(() => {})
    return scan
  }

  linkTo(path: string): FileLink {
    const id = digest(relative(this.library.settings.dataDirectory, path), 16)
    this.paths.set(id, path)
    return { id, path: this.redactor.text(displayPath(path)) }
  }

  /** Throws unless the id stands for a recording that lies, at this moment, inside the data directory. */
  async find(id: string): Promise<{ path: string; row: RecordingRow }> {
    if (!this.paths.has(id)) await this.list()
    const path = this.paths.get(id)
    const row = path !== undefined && this.isOwnFile(path) ? this.rowOf(path) : undefined
    if (path !== undefined && row) return { path, row }

    const message = 'This recording is not in the data directory. It may have been deleted or moved.'
    throw new SwetchError('SWETCH_NO_FILE', message, { status: 404 })
  }

  /** A link in a checkout could lead anywhere on the machine. */
  private isOwnFile(path: string): boolean {
    try {
      return isInside(realpathSync(this.library.settings.dataDirectory), realpathSync(path))
    } catch {
      return false
    }
  }

  private async scan(isWanted: () => boolean): Promise<Listed> {
    const found: typeof this.known = new Map()
    const files: File[] = []
    let sliceStart = now()
    const pause: Pause = async () => {
      if (now() - sliceStart <= SLICE) return true
      await nextTurn()
      sliceStart = now()
      return isWanted()
    }

    const { dataDirectory } = this.library.settings
    for (const path of filesBelow(dataDirectory)) {
      if (!(await pause())) break
      if (path === undefined) continue

      const stamp = stampOf(path)
      const earlier = this.known.get(path)
      const file = earlier && earlier.stamp === stamp ? earlier : { stamp, row: this.rowOf(path) }
      found.set(path, file)
      if (!file.row) continue

      file.row.url &&= this.redactor.again(file.row.url)
      files.push({ path, stamp, row: file.row })
    }
    this.known = isWanted() ? found : new Map([...this.known, ...found])
    if (isWanted()) await this.distinguish(files, pause)

    const version = createHash('sha256')
    for (const { stamp, row } of files) version.update(`${row.id}${stamp}${row.url}${row.distinction}`)
    return { version: version.digest('hex'), directory: displayPath(dataDirectory), rows: files.map(({ row }) => row) }
  }

  /** Sets the `distinction` of the rows that look alike. Their requests are too large to keep, and are read again. */
  private async distinguish(files: File[], pause: Pause): Promise<void> {
    const sets = new Map<string, File[]>()
    for (const file of files.filter(({ row }) => row.url)) {
      const appearance = appearanceOf(file.row)
      sets.set(appearance, sets.get(appearance) ?? [])
      sets.get(appearance)?.push(file)
      file.row.distinction = undefined
    }

    const found: typeof this.distinctions = new Map()
    for (const alike of [...sets.values()].filter(({ length }) => length > 1)) {
      // A value is cut short for its row, so a secret that is learned later could not be found in what is left.
      const state = `${this.redactor.version} ${alike.map(({ row, stamp }) => row.id + (stamp || now())).join()}`
      const requests: Lookalike[] = []
      for (const file of this.distinctions.has(state) ? [] : alike) {
        if (!(await pause())) return
        requests.push(this.lookalikeOf(file))
      }
      const distinctions = this.distinctions.get(state) ?? new Map(distinctionsOf(requests))
      found.set(state, distinctions)
      for (const { row } of alike) row.distinction = distinctions.get(row.id)
    }
    this.distinctions = found
  }

  private lookalikeOf({ path, row }: File): Lookalike {
    const found = inspectFile(path, this.library.settings)
    const { request, fresh = [] } = found && !('problem' in found) ? found : {}
    const masked = request && this.redactor.request({ ...request, choseLanguage: true }, LARGEST_SHOWN_BODY)
    return {
      id: row.id,
      fields: masked
        ? abridgedFields(fieldsOf(canonicalize(masked, this.library.settings.limits.jsonDepth)))
        : new Map(),
      fresh: fresh.map(({ field }) => field),
      fileName: basename(row.path),
    }
  }

  private rowOf(path: string): RecordingRow | undefined {
    const found = inspectFile(path, this.library.settings)
    if (!found || 'problem' in found) return found && { kind: 'broken', responses: 0, ...this.linkTo(path) }

    const { request, scope, responses } = found
    return {
      kind: request ? 'recording' : 'old',
      status: responses[0]?.status,
      responses: responses.length,
      ...(request && requestSummary(this.redactor, request)),
      ...this.linkTo(path),
      scope: scope && this.redactor.text(scope),
    }
  }
}

/** In order of path, following no link. Gives undefined for each folder, so that the caller can pause there too. */
function* filesBelow(folder: string): Generator<string | undefined> {
  yield undefined
  for (const child of childrenOf(folder)) {
    const path = join(folder, child.name)
    if (child.isFile() && isRecordingName(child.name)) yield path
    if (child.isDirectory() && !isPassedOver(child.name)) yield* filesBelow(path)
  }
}
