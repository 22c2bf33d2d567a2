import { existsSync } from 'node:fs'
import { basename, join, relative, sep } from 'node:path'
import { displayPath, SwetchError } from '@swetch/core/base'
import { compareText } from '@swetch/core/content'
import {
  type BrokenFile,
  checkDataDirectory,
  filesBelow,
  inspectFile,
  isRecordingName,
  SCOPES_FOLDER,
  type StoredRecording,
  scopeRoot,
} from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { withProgress } from '../report/progress'

/** Reasons for skipping a file. */
export const BROKEN = 'the file is broken (`swetch verify` says how)'
export const NO_REQUEST = 'the file holds no request (swetch 3, or serializeResponse)'

/** Goes through a data directory. It follows no link, and holds one recording in memory at a time. */
export class Survey {
  /** Every plain file, in order of path. */
  readonly files: string[]
  /** The recordings that could not be read in the latest pass. */
  broken: BrokenFile[] = []

  constructor(private readonly settings: Settings) {
    const { dataDirectory, stubSources } = settings
    checkDataDirectory({ ...settings, frozen: true })
    const stubFiles = stubSources.map((source) => 'path' in source && source.path)
    this.files = [...filesBelow(dataDirectory)].filter((path) => !stubFiles.includes(path)).sort(compareText)
  }

  /** Reads each recording in turn, and resets `broken`. Files that are not recordings are skipped. */
  *recordings(label: string): Generator<StoredRecording> {
    this.broken = []
    const candidates = this.files.filter((path) => isRecordingName(basename(path)))

    for (const path of withProgress(label, candidates)) {
      const found = inspectFile(path, this.settings)
      if (found && 'problem' in found) this.broken.push(found)
      else if (found) yield found
    }
  }
}

/** A mistyped folder would otherwise pass every check. */
export function requireDataDirectory({ dataDirectory }: Settings): void {
  if (existsSync(dataDirectory)) return
  const message = `There is no folder ${displayPath(dataDirectory)}. Record something first, or name the data directory with -d.`
  throw new SwetchError('SWETCH_BAD_DIRECTORY', message)
}

/** The folder of the scope that a file lies in, or the data directory. */
export function rootOf(dataDirectory: string, path: string): string {
  const [first, second = '', ...rest] = relative(dataDirectory, path).split(sep)
  return first === SCOPES_FOLDER && rest.length > 0 ? join(dataDirectory, first, second) : dataDirectory
}

/** A recording's scope. If the file was moved to another scope's folder, the folder wins, as it does in replay. */
export function scopeOf(dataDirectory: string, { path, scope }: StoredRecording): string | undefined {
  const root = rootOf(dataDirectory, path)
  if (root === dataDirectory) return undefined
  return scopeRoot(dataDirectory, scope) === root ? scope : basename(root)
}
