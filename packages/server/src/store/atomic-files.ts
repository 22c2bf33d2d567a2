import { randomUUID } from 'node:crypto'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type FsExtra from 'fs-extra'
import { codeOf } from '../errors'
import { lazyRequire } from '../lazy'

const fs = lazyRequire<typeof FsExtra>('fs-extra')

/** Far below any limit on open files, and enough to keep Node's thread pool busy. */
const MOST_AT_ONCE = 16

type Content = string | Buffer | AsyncIterable<Buffer>

/**
 * Writes a file elsewhere, then renames it into place: a reader, another writer or a crash sees the old file
 * or the new one. The unfinished file is never where git would see it.
 */
export class AtomicFiles {
  /** Windows would carry the temporary folder's permissions along with the file. */
  private stagesInDataDirectory = process.platform === 'win32'
  private running = 0
  private readonly waiting: (() => void)[] = []

  constructor(private readonly dataDirectory: string) {}

  /** `pathOf` is asked once the content is written, since a body file is named for it. Undefined drops the file. */
  async write(content: () => Content, pathOf: () => string | undefined | Promise<string | undefined>): Promise<void> {
    if (this.running < MOST_AT_ONCE) this.running++
    else await new Promise<void>((resolve) => this.waiting.push(resolve))

    try {
      await this.stageAndRename(content, pathOf)
    } finally {
      const next = this.waiting.shift()
      if (next) next()
      else this.running--
    }
  }

  async remove(path: string): Promise<void> {
    await fs().remove(path)
  }

  private async stageAndRename(
    content: () => Content,
    pathOf: () => string | undefined | Promise<string | undefined>,
  ): Promise<void> {
    const usesSystemFolder = !this.stagesInDataDirectory
    const staged = join(usesSystemFolder ? tmpdir() : await this.ownStagingFolder(), `swetch-${randomUUID()}.tmp`)
    let isStaged = false

    try {
      await fs().promises.writeFile(staged, content(), { flag: 'wx' })
      isStaged = true
      const path = await pathOf()
      await (path ? renameInto(staged, path) : this.remove(staged))
    } catch (error) {
      await this.remove(staged).catch(() => {})
      // The system's temporary folder is on another disk, is full, or is not ours to write to.
      const isFolderAtFault = isStaged ? codeOf(error) === 'EXDEV' : /^E[A-Z]+$/.test(codeOf(error) ?? '')
      if (!usesSystemFolder || !isFolderAtFault) throw error
      this.stagesInDataDirectory = true
      await this.stageAndRename(content, pathOf)
    }
  }

  private async ownStagingFolder(): Promise<string> {
    const folder = join(this.dataDirectory, '.tmp')
    const ignoreFile = join(folder, '.gitignore')
    if (!fs().statSync(ignoreFile, { throwIfNoEntry: false })?.size) await fs().outputFile(ignoreFile, '*\n')
    return folder
  }
}

async function renameInto(staged: string, path: string): Promise<void> {
  try {
    await fs().rename(staged, path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
    await fs().ensureDir(dirname(path))
    await fs().rename(staged, path)
  }
}
