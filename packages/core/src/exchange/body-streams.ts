import { createReadStream } from 'node:fs'
import { nextTurn } from '../base/clock'
import type { BodyStream } from '../content/messages'

/** Opens the file only once it is read, and closes it when the reading stops. */
export function fileStream(path: string, size: number): BodyStream {
  let file: ReturnType<typeof createReadStream> | undefined

  async function* pieces(): AsyncGenerator<Buffer> {
    file = createReadStream(path, { end: Math.max(0, size - 1), highWaterMark: 256 * 1024 })
    yield* file
    if (file.bytesRead < size) throw new Error('A body file shrank while it was being sent.')
  }
  return { pieces: pieces(), cancel: () => void file?.destroy() }
}

/** Sends all of a body, and breaks where the end would come. */
export function cutOffBody(content: Buffer | BodyStream): BodyStream {
  async function* pieces(): AsyncGenerator<Buffer> {
    if (Buffer.isBuffer(content)) yield content
    else yield* content.pieces
    await nextTurn()
    throw Object.assign(new Error('other side closed'), { code: 'ECONNRESET' })
  }
  return { pieces: pieces(), cancel: () => void (Buffer.isBuffer(content) || content.cancel()) }
}
