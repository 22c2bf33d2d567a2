import { existsSync, readFileSync } from 'node:fs'
import { basename, join, relative, sep } from 'node:path'
import { displayPath, messageOf, SwetchError } from '@swetch/core/base'
import { compareText } from '@swetch/core/content'
import {
  checkDataDirectory,
  filesBelow,
  isRecordingName,
  readRecording,
  SCOPES_FOLDER,
  type StoredRecording,
  scopeRoot,
} from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { withProgress } from '../report/progress'

/** A name that swetch or swetch 3 gives a recording where no hook has a say. */
export const USUAL_NAME = /^(.+-[\da-f]{16}|[\da-f]{40})\.json$/

/** Why a command passes a file over. */
export const BROKEN = 'the file is broken (`swetch verify` says how)'
export const NO_REQUEST = 'the file holds no request (swetch 3, or serializeResponse)'

export interface BrokenFile {
  path: string
  problem: string
}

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

  /** One pass. Other people's files are passed over. */
  *recordings(label: string): Generator<StoredRecording> {
    this.broken = []
    const candidates = this.files.filter((path) => isRecordingName(basename(path)))

    for (const path of withProgress(label, candidates)) {
      const recording = this.read(path)
      if (recording) yield recording
    }
  }

  private read(path: string): StoredRecording | undefined {
    const hasUsualName = USUAL_NAME.test(basename(path))
    try {
      const recording = readRecording(path, { acceptsAnyText: hasUsualName && !!this.settings.respond })
      // A file with no request has only its name to show that it is a recording, unless a hook chose that.
      const isHooks = !!this.settings.getRequestHash && /^(?=.*"headers")(?=.*"body")/s.test(recording.ownText ?? '')
      return recording.request || hasUsualName || isHooks ? recording : undefined
    } catch (error) {
      if (hasUsualName || claimsOurFormat(path)) this.broken.push({ path, problem: messageOf(error) })
      return undefined
    }
  }
}

function claimsOurFormat(path: string): boolean {
  try {
    // Without its zero bytes, ASCII in UTF-16 reads as ASCII.
    const text = readFileSync(path, 'latin1').replaceAll('\0', '')
    return /"version"\s*:\s*\d/.test(text) && /"(request|responses)"\s*:/.test(text)
  } catch {
    // It may be a recording, and nobody should be told that all is well.
    return true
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

/** Replay goes by the folder, so that wins where a file was moved to another scope's. */
export function scopeOf(dataDirectory: string, { path, scope }: StoredRecording): string | undefined {
  const root = rootOf(dataDirectory, path)
  if (root === dataDirectory) return undefined
  return scopeRoot(dataDirectory, scope) === root ? scope : basename(root)
}
