import { randomUUID } from 'node:crypto'
import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type FsExtra from 'fs-extra'
import { codeOf } from '../base/errors'
import { lazyRequire } from '../base/lazy'

const fs = lazyRequire<typeof FsExtra>('fs-extra')

/** Up to this size a write is synchronous: that costs less than a trip to the thread pool, and holds no file open. */
const LARGEST_AT_ONCE = 1 << 20

type Content = Buffer | AsyncIterable<Buffer>
type PathOf = () => string | undefined | Promise<string | undefined>

/**
 * Writes a file elsewhere, then renames it into place: a reader, another writer or a crash sees the old file
 * or the new one. The unfinished file is never where git would see it.
 */
export class AtomicFiles {
  /**
   * The system's temporary folder, if usable. It is not on Windows, where a moved file keeps that folder's permissions.
   */
  private systemFolder = process.platform === 'win32' ? undefined : tmpdir()

  constructor(private readonly dataDirectory: string) {}

  /**
   * `pathOf` is called after writing, since a body file's name has a hash of its content. Undefined discards the file.
   */
  async write(content: () => Content, pathOf: PathOf): Promise<void> {
    const { systemFolder } = this
    const staged = join(systemFolder ?? this.ownStagingFolder(), `swetch-${randomUUID()}.tmp`)
    let isStaged = false

    try {
      const data = content()
      if (Buffer.isBuffer(data) && data.length <= LARGEST_AT_ONCE) writeFileSync(staged, data, { flag: 'wx' })
      else await writeFile(staged, data, { flag: 'wx' })
      isStaged = true

      const path = await pathOf()
      if (path) renameInto(staged, path)
      else rmSync(staged)
    } catch (error) {
      await fs()
        .remove(staged)
        .catch(() => {})
      // The system's temporary folder is on another disk, is full, or is not ours to write to.
      const isFolderAtFault = isStaged ? codeOf(error) === 'EXDEV' : /^E[A-Z]+$/.test(codeOf(error) ?? '')
      if (!systemFolder || !isFolderAtFault) throw error
      this.systemFolder = undefined
      await this.write(content, pathOf)
    }
  }

  private ownStagingFolder(): string {
    const folder = join(this.dataDirectory, '.tmp')
    const ignoreFile = join(folder, '.gitignore')
    if (!statSync(ignoreFile, { throwIfNoEntry: false })?.size) fs().outputFileSync(ignoreFile, '*\n')
    return folder
  }
}

export function renameInto(staged: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  retryWhileBlocked(() => renameSync(staged, path))
}

/** Milliseconds between the tries. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280]

/** On Windows, a virus scanner or the indexer holds a new file open for a moment, and it cannot be renamed meanwhile. */
export function retryWhileBlocked(rename: () => void, platform: string = process.platform): void {
  for (const pause of platform === 'win32' ? PAUSES : []) {
    try {
      rename()
      return
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  rename()
}
