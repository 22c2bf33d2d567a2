import { randomUUID } from 'node:crypto'
import { type FileHandle, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { now, settlesWithin } from '../base/clock'
import { NextEvent } from '../base/next-event'

/** A larger body goes to a temporary file. */
const LARGEST_IN_MEMORY = 16 << 20
const READ_SIZE = 64 * 1024

/** How far the upstream may run ahead of the app, and for how many milliseconds it waits when the app stops reading. */
const MOST_UNREAD = 4 << 20
const PATIENCE = 3000

export interface ArrivedPiece {
  bytes: Buffer
  /** On the `now` clock. */
  at: number
  /** The write that was sent between the piece before it and this one. */
  write?: string
}

/**
 * A body on its way from the upstream to both the app and the disk. The app reads at its own pace,
 * and the recording does not depend on its reading at all.
 */
export class Spool {
  size = 0
  /** Undefined once the body has outgrown memory. */
  pieces: ArrivedPiece[] | undefined = []
  private file: { handle: FileHandle; path: string } | undefined
  private ending: { error?: unknown } | undefined
  private appPosition = 0
  private waitsForApp = true
  private readonly change = new NextEvent()

  async append(bytes: Buffer, write?: string): Promise<void> {
    if (this.pieces && this.size + bytes.length > LARGEST_IN_MEMORY) await this.moveToFile(this.pieces)
    if (this.file) await this.file.handle.appendFile(bytes)
    this.pieces?.push({ bytes, at: now(), write })
    this.size += bytes.length
    this.change.announce()

    while (this.waitsForApp && this.size - this.appPosition > MOST_UNREAD) {
      if (!(await settlesWithin(PATIENCE, this.change.wait()))) this.stopWaitingForApp()
    }
  }

  /** Lets the app read to the end, or to the error. */
  end(error?: unknown): void {
    this.ending ??= { error }
    this.change.announce()
  }

  stopWaitingForApp(): void {
    this.waitsForApp = false
    this.change.announce()
  }

  /** The body as it arrives. With a known `length` the last byte waits for `end`, since that byte is the end to a client. */
  async *readAsItArrives(length = Number.POSITIVE_INFINITY): AsyncGenerator<Buffer> {
    let index = 0
    let pieceStart = 0

    while (true) {
      const isComplete = this.ending !== undefined && this.ending.error === undefined
      const readable = isComplete ? this.size : Math.min(this.size, length - 1)
      if (this.appPosition >= readable) {
        if (isComplete) return
        if (this.ending) throw this.ending.error
        await this.change.wait()
        continue
      }

      const inMemory = this.pieces?.[index]?.bytes
      const bytes = inMemory
        ? inMemory.subarray(this.appPosition - pieceStart, readable - pieceStart)
        : await this.readFile(this.appPosition, readable)
      this.appPosition += bytes.length
      if (inMemory && this.appPosition === pieceStart + inMemory.length) {
        pieceStart = this.appPosition
        index++
      }
      this.change.announce()
      yield bytes
    }
  }

  /** The whole of a body that has outgrown memory. */
  async *readWholeFile(): AsyncGenerator<Buffer> {
    for (let position = 0; position < this.size; ) {
      const bytes = await this.readFile(position, this.size)
      position += bytes.length
      yield bytes
    }
  }

  async dispose(): Promise<void> {
    if (!this.file) return
    await this.file.handle.close()
    await rm(this.file.path, { force: true })
  }

  private async moveToFile(pieces: ArrivedPiece[]): Promise<void> {
    const path = join(tmpdir(), `swetch-${randomUUID()}.tmp`)
    const handle = await open(path, 'ax+', 0o600)
    this.file = { handle, path }
    // It holds unmasked bytes, so it loses its name at once and cannot outlive the process.
    await rm(path).catch(() => {})
    for (const { bytes } of pieces) await handle.appendFile(bytes)
    this.pieces = undefined
  }

  private async readFile(position: number, end: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(Math.min(READ_SIZE, end - position))
    const read = await this.file?.handle.read(buffer, 0, buffer.length, position)
    if (!read?.bytesRead) throw new Error('The temporary file of a large body ended early.')
    return buffer.subarray(0, read.bytesRead)
  }
}
