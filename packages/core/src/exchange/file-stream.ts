import { createReadStream } from 'node:fs'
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
