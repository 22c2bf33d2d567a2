import { basename, dirname } from 'node:path'
import { removeFile } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { type Survey, USUAL_NAME } from './survey'

const BODY_FILE_ENDING = /\.[\da-f]{10}\.(?!json$)\w+$/

/** Counts the recordings that name each body file, since one that was copied by hand shares its original's. */
export class BodyFiles {
  private readonly users = new Map<string, number>()
  private brokenFolders: Set<string> | undefined

  /** `survey` must have made a whole pass before anything is released or called an orphan. */
  constructor(
    private readonly settings: Settings,
    private readonly survey: Survey,
  ) {}

  use(paths: string[]): void {
    for (const path of paths) this.users.set(path, (this.users.get(path) ?? 0) + 1)
  }

  /** Removes those that nothing names any more. One that was named by hand stays, unless it `holdsSecret`. */
  release(paths: string[], holdsSecret = false): void {
    for (const path of paths) {
      this.users.set(path, (this.users.get(path) ?? 1) - 1)
      if (this.isUnused(path) && (holdsSecret || BODY_FILE_ENDING.test(path)))
        removeFile(this.settings.dataDirectory, path)
    }
  }

  orphans(): string[] {
    const files = new Set(this.survey.files)
    return this.survey.files.filter((path) => {
      if (!BODY_FILE_ENDING.test(path) || !this.isUnused(path)) return false
      // Bundlers name files in the same way.
      const owner = path.replace(BODY_FILE_ENDING, '.json')
      return USUAL_NAME.test(basename(owner)) || files.has(owner) || !!this.settings.getRequestHash
    })
  }

  /** There is no telling which files a broken recording names, other than that they lie beside it. */
  private isUnused(path: string): boolean {
    this.brokenFolders ??= new Set(this.survey.broken.map((file) => dirname(file.path)))
    return !this.users.get(path) && !this.brokenFolders.has(dirname(path))
  }
}
