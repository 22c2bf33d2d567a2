import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import { join, relative } from 'node:path'
import { childrenOf, displayPath, isInside, nextTurn, now, SwetchError } from '@swetch/core/base'
import { digest } from '@swetch/core/content'
import { inspectFile, isPassedOver, isRecordingName, stampOf } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import type { FileLink, RecordingList as Listed, RecordingRow } from '../shared/views'
import { requestSummary } from './messages'
import type { Redactor } from './redactor'

/** Milliseconds of work after which the app's requests get a turn. */
const SLICE = 4

/** The recordings in the data directory, by id. A file is read again only when it has changed. */
export class RecordingList {
  private readonly paths = new Map<string, string>()
  private known = new Map<string, { stamp?: number; row?: RecordingRow }>()
  private latest: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly settings: Settings,
    private readonly redactor: Redactor,
  ) {}

  /** Scans run one after another, so each sees every change that was made before it was asked for. */
  list(isWanted: () => boolean = () => true): Promise<Listed> {
    const scan = this.latest.then(() => this.scan(isWanted))
    this.latest = scan.catch(() => {})
    return scan
  }

  linkTo(path: string): FileLink {
    const id = digest(relative(this.settings.dataDirectory, path), 16)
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
      return isInside(realpathSync(this.settings.dataDirectory), realpathSync(path))
    } catch {
      return false
    }
  }

  private async scan(isWanted: () => boolean): Promise<Listed> {
    const found: typeof this.known = new Map()
    const rows: RecordingRow[] = []
    const version = createHash('sha256')
    let sliceStart = now()

    for (const path of filesBelow(this.settings.dataDirectory)) {
      if (now() - sliceStart > SLICE) {
        await nextTurn()
        if (!isWanted()) break
        sliceStart = now()
      }
      if (path === undefined) continue

      const stamp = stampOf(path)
      const earlier = this.known.get(path)
      const file = earlier && earlier.stamp === stamp ? earlier : { stamp, row: this.rowOf(path) }
      found.set(path, file)
      if (!file.row) continue

      file.row.url &&= this.redactor.again(file.row.url)
      rows.push(file.row)
      version.update(`${file.row.id}${stamp}${file.row.url}`)
    }

    this.known = isWanted() ? found : new Map([...this.known, ...found])
    return { version: version.digest('hex'), directory: displayPath(this.settings.dataDirectory), rows }
  }

  private rowOf(path: string): RecordingRow | undefined {
    const found = inspectFile(path, this.settings)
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
