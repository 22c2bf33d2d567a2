import { LRUCache } from 'lru-cache'
import { now } from '../base/clock'
import type { RecordedBody } from '../content/messages'
import { type ReadOptions, readRecording } from './read-recording'
import type { StoredRecording } from './recording'
import { stampOf, TRUSTED_FOR } from './stamp'

const MOST_BYTES = 32 << 20

interface Entry {
  recording: StoredRecording
  stamp: number
  bodyStamps: string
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
    if (entry && entry.stamp === stamp && entry.bodyStamps === bodyStamps(entry.recording)) {
      entry.checkedAt = now()
      return entry.recording
    }

    this.entries.delete(path)
    if (stamp === undefined) return undefined
    try {
      const recording = readRecording(path, this.options)
      this.entries.set(path, { recording, stamp, bodyStamps: bodyStamps(recording), checkedAt: now() })
      return recording
    } catch (error) {
      // Another process may have replaced it, and removed its old body file, in mid-read.
      if (!Object.is(stampOf(path), stamp)) return this.readFresh(path)
      throw error
    }
  }

  /** Hands a recording over to someone who keeps what it needs of it. Returns its file's stamp, if it was held. */
  release(recording: StoredRecording): number | undefined {
    const entry = this.entries.peek(recording.path)
    if (entry?.recording !== recording) return undefined
    this.entries.delete(recording.path)
    return entry.stamp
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
