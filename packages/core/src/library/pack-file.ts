import { randomUUID } from 'node:crypto'
import { closeSync, openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/**
 * Bytes kept out of memory, in a temporary file with no name. Reading them back is one system call into the
 * page cache, where reading a recording again would be three and a parse.
 */
export class PackFile {
  size = 0
  private descriptor: number | undefined

  /** Returns where the bytes are, or undefined where the temporary folder cannot take them. */
  append(bytes: Buffer): number | undefined {
    try {
      this.descriptor ??= openNameless()
      if (writeSync(this.descriptor, bytes, 0, bytes.length, this.size) < bytes.length) return undefined
    } catch {
      return undefined
    }

    this.size += bytes.length
    return this.size - bytes.length
  }

  read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length)
    if (readSync(this.descriptor as number, bytes, 0, length, offset) < length)
      throw new Error('A temporary file ended early.')
    return bytes
  }

  clear(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor)
    this.descriptor = undefined
    this.size = 0
  }
}

function openNameless(): number {
  const path = join(tmpdir(), `swetch-${randomUUID()}.tmp`)
  const descriptor = openSync(path, 'wx+', 0o600)
  rmSync(path)
  return descriptor
}
