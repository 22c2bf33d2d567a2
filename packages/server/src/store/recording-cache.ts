import { statSync } from 'node:fs'
import { LRUCache } from 'lru-cache'
import { now } from '../clock'
import { codeOf } from '../errors'
import { type ReadOptions, readRecording } from './read-recording'
import type { RecordedBody, StoredRecording } from './recording'

/** How long what was read from disk is trusted, in milliseconds. A hand edit must show within a second. */
export const TRUSTED_FOR = 750

const MOST_BYTES = 32 << 20

/** Changes whenever the file does. Undefined where there is no such file. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs} ${stats.mtimeMs}` : undefined
  } catch (error) {
    if (codeOf(error) === 'ENOTDIR' || codeOf(error) === 'ENAMETOOLONG') return undefined
    // Reading will fail too, and say why.
    return `unreadable ${now()}`
  }
}

interface Entry {
  recording: StoredRecording
  stamp: string
  checkedAt: number
}

/** Recordings as they are on disk. Reads are synchronous, so no number of requests can run out of file handles. */
export class RecordingCache {
  private readonly entries = new LRUCache<string, Entry>({
    maxSize: MOST_BYTES,
    sizeCalculation: ({ recording }) => sizeOf(recording),
  })

  constructor(private readonly options: ReadOptions) {}

  /** Undefined where there is no such file. Throws where it is broken. */
  read(path: string): StoredRecording | undefined {
    const entry = this.entries.get(path)
    return entry && now() - entry.checkedAt < TRUSTED_FOR ? entry.recording : this.readFresh(path)
  }

  /** Looks at the disk however recent the last look was. */
  readFresh(path: string): StoredRecording | undefined {
    const stamp = stampOf(path)
    const entry = this.entries.get(path)
    if (entry && entry.stamp === stamp + bodyStamps(entry.recording)) {
      entry.checkedAt = now()
      return entry.recording
    }

    this.entries.delete(path)
    if (stamp === undefined) return undefined
    try {
      const recording = readRecording(path, this.options)
      this.entries.set(path, { recording, stamp: stamp + bodyStamps(recording), checkedAt: now() })
      return recording
    } catch (error) {
      // Another process may have replaced it, and removed its old body file, in mid-read.
      if (stampOf(path) !== stamp && !stamp.startsWith('unreadable')) return this.readFresh(path)
      throw error
    }
  }

  forget(path: string): void {
    this.entries.delete(path)
  }
}

function bodyStamps({ bodyFiles }: StoredRecording): string {
  return bodyFiles.map((path) => `,${stampOf(path)}`).join('')
}

function sizeOf({ request, responses, ownText = '' }: StoredRecording): number {
  const bodySize = (body: RecordedBody): number => {
    if (body.kind === 'events') return body.events.reduce((size, { text }) => size + text.length + 50, 0)
    return body.kind === 'bytes' ? body.bytes.length : 0
  }
  return responses.reduce(
    (size, { body }) => size + 1000 + bodySize(body),
    1000 + ownText.length + (request?.body?.length ?? 0),
  )
}
