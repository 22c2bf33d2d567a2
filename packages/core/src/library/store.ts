import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { displayPath } from '../base/display-path'
import { codeOf, messageOf, SwetchError } from '../base/errors'
import type { ResponseHeaders } from '../content/headers'
import { digestOfPieces, piecesOfFile, type RecordedBody, sizeOfBody } from '../content/messages'
import type { Settings } from '../options/settings'
import { AtomicFiles, renameInto } from './atomic-files'
import type { Cache, Sources } from './cache'
import type { Catalogue } from './catalogue'
import { removeFile } from './folders'
import { BODY_FILE_ENDING, bodyFileName } from './paths'
import { bodyFileExtension, type PrintedRecording, printRecording } from './print-recording'
import { readRecording } from './read-recording'
import type { Recording, StoredRecording } from './recording'
import { stampOf } from './stamp'

/** Reads and writes the files of one data directory, by absolute path. It masks nothing: only `Library` may use it. */
export class Store {
  private readonly files: AtomicFiles
  private readonly turns = new Map<string, Promise<unknown>>()

  constructor(
    private readonly settings: Settings,
    private readonly cache: Cache,
    private readonly catalogue: Catalogue,
  ) {
    this.files = new AtomicFiles(settings.dataDirectory)
  }

  /**
   * Undefined where there is no such file. Throws where it is broken.
   * It is synchronous, so that no number of requests can run out of file handles.
   */
  read(path: string, failedVersion?: string): StoredRecording | undefined {
    const known = this.cache.get<StoredRecording>(path)
    const stamp = known ? undefined : stampOf(path)
    if (stamp === undefined) return known

    try {
      const recording = readRecording(path, { acceptsAnyText: !!this.settings.respond })
      const bodyFiles: Sources = recording.bodyFiles.map((file) => [file, stampOf(file)])
      this.cache.offer(path, recording, sizeOf(recording), [[path, stamp], ...bodyFiles])
      return recording
    } catch (error) {
      // Another process may have replaced it, and removed its old body file, in mid-read. So it counts as broken only
      // if it was the same file before and after a read that failed.
      const version = versionOf(path)
      if (version !== failedVersion) return this.read(path, version)
      throw error
    }
  }

  /** What a write would replace. A broken file may be replaced, but not one that only a newer swetch can read. */
  readReplaceable(path: string): StoredRecording | undefined {
    try {
      return this.read(path)
    } catch (error) {
      if (codeOf(error) === 'SWETCH_NEWER_FORMAT') throw error
      return undefined
    }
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

  /** Body files go in first and old ones go last, so that the recording is whole at every moment. */
  async write(path: string, recording: Recording, { text, bodyFiles } = this.print(path, recording)): Promise<void> {
    const beside = (name: string): string => join(dirname(path), name)
    const placeBodyFiles = async (): Promise<void> => {
      for (const [name, bytes] of bodyFiles) if (bytes) await this.writeIfChanged(beside(name), bytes)
    }
    const replaced = (mayNameBodyFiles(path) ? this.readReplaceable(path)?.bodyFiles : undefined) ?? []

    try {
      await this.catalogue.changing(
        path,
        async () => {
          await placeBodyFiles()
          await this.writeIfChanged(path, Buffer.from(text))
          // Another process that replaced this recording meanwhile may have removed one of them.
          if ([...bodyFiles.keys()].some((name) => !existsSync(beside(name)))) await placeBodyFiles()
        },
        { ...recording, path, bodyFiles: [...bodyFiles.keys()].map(beside) },
      )
    } catch (cause) {
      await this.removeBodyFiles([...bodyFiles.keys()].map(beside))
      throw writeError(path, cause)
    }
    await this.removeBodyFiles(replaced.filter((file) => !bodyFiles.has(basename(file))))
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
        return existsSync(body.path) && (await digestOfPieces(piecesOfFile(body.path))) === contentDigest
          ? undefined
          : body.path
      })
    } catch (cause) {
      throw writeError(path, cause)
    }
    return body
  }

  /** Removes a recording with its body files, and the folders that this leaves empty. */
  async remove(path: string): Promise<void> {
    const bodyFiles = this.readReplaceable(path)?.bodyFiles ?? []
    await this.catalogue.changing(path, () => removeFile(this.settings.dataDirectory, path))
    await this.removeBodyFiles(bodyFiles)
  }

  /** Gives a recording that has no body files another name, and leaves its bytes as they are. */
  async rename(from: string, to: string): Promise<void> {
    await this.catalogue.changing(to, () => renameInto(from, to))
    await this.remove(from)
  }

  /**
   * Removes those of `files` that no recording names: one that was copied by hand shares its original's.
   * A file that was named by hand stays, unless it `holdsSecret`.
   */
  async removeBodyFiles(files: string[], holdsSecret = false): Promise<void> {
    for (const file of files.filter((path) => holdsSecret || BODY_FILE_ENDING.test(path))) {
      const entries = [...(await this.catalogue.list(dirname(file))).entries.values()]
      // There is no telling which files a broken recording names.
      if (entries.some(({ bodyFiles, problem }) => problem || bodyFiles.includes(file))) continue
      await this.catalogue.changing(file, () => removeFile(this.settings.dataDirectory, file))
    }
  }

  private print(path: string, recording: Recording): PrintedRecording {
    if (recording.ownText !== undefined) return { text: recording.ownText, bodyFiles: new Map() }
    return printRecording(recording, basename(path), this.settings.limits.jsonDepth)
  }

  private async writeIfChanged(path: string, bytes: Buffer): Promise<void> {
    if (statSync(path, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(path).equals(bytes)) return
    await this.files.write(
      () => bytes,
      () => path,
    )
  }
}

/** Goes by the bytes, since parsing a long history for each response that it gains would take longer and longer. */
function mayNameBodyFiles(path: string): boolean {
  const bytes = existsSync(path) ? readFileSync(path) : undefined
  // A file with a zero byte is in UTF-16.
  return !!bytes && (bytes.includes('"file"') || bytes.includes(0))
}

/**
 * Tells a file from one that has replaced it. The inode alone would not, since a file system soon reuses its number.
 * Nor would `stampOf`, by which a file that was just written never equals itself.
 */
function versionOf(path: string): string {
  try {
    const { ino, ctimeMs } = statSync(path)
    return `${ino} ${ctimeMs}`
  } catch (error) {
    return codeOf(error) ?? ''
  }
}

function sizeOf({ request, responses, ownText = '' }: StoredRecording): number {
  const own = 1000 + ownText.length + (request?.body?.length ?? 0)
  return responses.reduce(
    (size, { body, messages = [] }) =>
      messages.reduce(
        (sum, { bytes }) => sum + 500 + bytes.length,
        size + 1000 + (body.kind === 'file' ? 0 : sizeOfBody(body)),
      ),
    own,
  )
}

function writeError(path: string, cause: unknown): SwetchError {
  if (cause instanceof SwetchError) return cause
  const reason = messageOf(cause).replace(/, \w+ '.*/s, '')
  const message = `Could not save ${displayPath(path)} (${reason}). Make room or make the folder writable, or choose another dataDirectory.`
  return new SwetchError('SWETCH_WRITE_FAILED', message, { cause })
}
