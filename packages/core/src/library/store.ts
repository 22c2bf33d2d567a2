import { createHash } from 'node:crypto'
import { createReadStream, existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { displayPath } from '../base/display-path'
import { codeOf, messageOf, SwetchError } from '../base/errors'
import type { ResponseHeaders } from '../content/headers'
import type { RecordedBody } from '../content/messages'
import type { Settings } from '../options/settings'
import { AtomicFiles } from './atomic-files'
import { removeFile } from './folders'
import { bodyFileName } from './paths'
import { bodyFileExtension, printRecording } from './print-recording'
import type { Recording, StoredRecording } from './recording'
import { RecordingCache } from './recording-cache'

/** The recordings in one data directory, by absolute path. */
export class Store {
  private readonly cache: RecordingCache
  private readonly files: AtomicFiles
  private readonly turns = new Map<string, Promise<unknown>>()
  private readonly listeners: ((path: string) => void)[] = []

  constructor(private readonly settings: Settings) {
    this.cache = new RecordingCache({ acceptsAnyText: !!settings.respond })
    this.files = new AtomicFiles(settings.dataDirectory)
  }

  /** Undefined where there is no such file. Throws where it is broken. */
  read(path: string): StoredRecording | undefined {
    return this.cache.read(path)
  }

  /** Stops holding a recording that `read` gave. Returns its file's stamp as of that read, if it was still held. */
  release(recording: StoredRecording): number | undefined {
    return this.cache.release(recording)
  }

  /** What a write would replace. A broken file may be replaced, but not one that only a newer swetch can read. */
  readReplaceable(path: string): StoredRecording | undefined {
    try {
      return this.cache.readFresh(path)
    } catch (error) {
      if (codeOf(error) === 'SWETCH_NEWER_FORMAT') throw error
      return undefined
    }
  }

  /** Tells of each recording that this store writes or removes. */
  onChange(listener: (path: string) => void): void {
    this.listeners.push(listener)
  }

  /** Runs the changes to one file one after another. */
  inTurn<Result>(path: string, change: () => Promise<Result>): Promise<Result> {
    const result = (this.turns.get(path) ?? Promise.resolve()).then(change)
    const finished: Promise<unknown> = result
      .catch(() => {})
      .then(() => this.turns.get(path) === finished && this.turns.delete(path))
    this.turns.set(path, finished)
    return result
  }

  /** Settles when the changes to a file that are under way are done. Undefined where there are none. */
  pendingChange(path: string): Promise<unknown> | undefined {
    return this.turns.get(path)
  }

  /** Body files go in first and old ones go last, so that the recording is whole at every moment. */
  async write(path: string, recording: Recording): Promise<void> {
    const { text, bodyFiles } =
      recording.ownText === undefined
        ? printRecording(recording, basename(path), this.settings.limits.jsonDepth)
        : { text: recording.ownText, bodyFiles: new Map<string, Buffer>() }
    const beside = (name: string): string => join(dirname(path), name)
    const placeBodyFiles = async (): Promise<void> => {
      for (const [name, bytes] of bodyFiles) if (bytes) await this.writeIfChanged(beside(name), bytes)
    }
    const isNew = !existsSync(path)
    const replaced = (isNew ? undefined : this.readReplaceable(path)?.bodyFiles) ?? []

    try {
      await placeBodyFiles()
      await this.writeIfChanged(path, Buffer.from(text), isNew)
      // Another process that replaced this recording meanwhile may have removed one of them.
      if ([...bodyFiles.keys()].some((name) => !existsSync(beside(name)))) await placeBodyFiles()
    } catch (cause) {
      throw writeError(path, cause)
    } finally {
      this.changed(path)
      await this.removeUnused(path, [...replaced, ...[...bodyFiles.keys()].map(beside)])
    }
  }

  /** Puts a body that is too large for memory beside the recording at `path`, which is yet to name it. */
  async writeLargeBody(
    path: string,
    headers: ResponseHeaders,
    pieces: () => AsyncIterable<Buffer>,
  ): Promise<RecordedBody> {
    const body = { kind: 'file' as const, path: '', size: 0 }
    let contentDigest = ''

    async function* measured(): AsyncGenerator<Buffer> {
      const hash = createHash('sha256')
      body.size = 0
      for await (const piece of pieces()) {
        hash.update(piece)
        body.size += piece.length
        yield piece
      }
      contentDigest = hash.digest('hex')
    }

    try {
      await this.files.write(measured, async () => {
        const isText = /^text\/|json|xml/i.test(String(headers['content-type']))
        body.path = join(dirname(path), bodyFileName(basename(path), contentDigest, bodyFileExtension(headers, isText)))
        return existsSync(body.path) && (await digestOfFile(body.path)) === contentDigest ? undefined : body.path
      })
    } catch (cause) {
      throw writeError(path, cause)
    }
    return body
  }

  /** Removes a recording with its body files, and the folders that this leaves empty. */
  async remove(path: string): Promise<void> {
    const bodyFiles = this.readReplaceable(path)?.bodyFiles ?? []
    await this.files.remove(path)
    this.changed(path)
    await this.removeUnused(path, bodyFiles)
    removeFile(this.settings.dataDirectory, path)
  }

  private async writeIfChanged(path: string, bytes: Buffer, isNew = !existsSync(path)): Promise<void> {
    if (!isNew && readFileSync(path).equals(bytes)) return
    await this.files.write(
      () => bytes,
      () => path,
    )
  }

  /** Removes those of `candidates` that the recording, as it now is on disk, does not name. */
  private async removeUnused(path: string, candidates: string[]): Promise<void> {
    if (candidates.length === 0) return
    const used = this.readReplaceable(path)?.bodyFiles ?? []
    // A file that someone named by hand may serve other recordings too.
    const isOwn = (file: string): boolean => basename(file).startsWith(`${basename(path, '.json')}.`)
    for (const file of candidates)
      if (isOwn(file) && !used.includes(file)) await this.files.remove(file).catch(() => {})
  }

  private changed(path: string): void {
    this.cache.forget(path)
    for (const listener of this.listeners) listener(path)
  }
}

async function digestOfFile(path: string): Promise<string> {
  const hash = createHash('sha256')
  for await (const piece of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(piece)
  return hash.digest('hex')
}

function writeError(path: string, cause: unknown): SwetchError {
  if (cause instanceof SwetchError) return cause
  const reason = messageOf(cause).replace(/, \w+ '.*/s, '')
  const message = `Could not save ${displayPath(path)} (${reason}). Make room or make the folder writable, or choose another dataDirectory.`
  return new SwetchError('SWETCH_WRITE_FAILED', message, { cause })
}
