import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const IN_MEMORY = 18 << 20

/**
 * Bytes kept out of the heap: the first in one buffer, and the rest in a temporary file with no name. Reading
 * those back is one system call into the page cache, where reading a recording again would be three and a parse.
 */
export class PackFile {
  size = 0
  private start: Buffer | undefined
  private descriptor: number | undefined

  /** Returns where the bytes are, or undefined where the temporary folder cannot take them. */
  append(bytes: Buffer): number | undefined {
    if (this.size + bytes.length <= IN_MEMORY) {
      this.start ??= Buffer.allocUnsafeSlow(IN_MEMORY)
      bytes.copy(this.start, this.size)
    } else if (!this.appendToFile(bytes)) return undefined

    this.size += bytes.length
    return this.size - bytes.length
  }

  read(offset: number, length: number): Buffer {
    if (this.start && offset + length <= IN_MEMORY) return this.start.subarray(offset, offset + length)

    const bytes = Buffer.allocUnsafe(length)
    if (readSync(this.descriptor as number, bytes, 0, length, offset) < length)
      throw new Error('A temporary file ended early.')
    return bytes
  }

  clear(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
    // Not reused, since answers that are still being sent point into it.
    this.start = undefined
    this.size = 0
  }

  private appendToFile(bytes: Buffer): boolean {
    try {
      this.descriptor ??= openNameless()
      return writeSync(this.descriptor, bytes, 0, bytes.length, this.size) === bytes.length
    } catch {
      return false
    }
  }
}

function openNameless(): number {
  const path = join(tmpdir(), `swetch-${randomUUID()}.tmp`)
  const descriptor = openSync(path, 'wx+', 0o600)
  rmSync(path)
  return descriptor
}
