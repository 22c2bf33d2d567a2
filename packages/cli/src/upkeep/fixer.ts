import { mkdirSync, renameSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { RecordedResponse } from '@swetch/core/content'
import {
  AtomicFiles,
  essenceOf,
  isObstructed,
  isTaken,
  printRecording,
  readRecording,
  removeFile,
  Store,
  type StoredRecording,
} from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { Masker, maskPieces, maskResponse } from '@swetch/core/secrets'
import { withProgress } from '../report/progress'
import type { Audit, Audited } from './audit'
import { maskOwnText } from './mask-own-text'
import { piecesOfFile } from './secret-scanner'

export interface Fix {
  action: 'masked' | 'renamed' | 'removed'
  file: string
  /** Its new path, where it was renamed. */
  to?: string
}

/** Mends what an audit found, as far as that loses no recording. */
export class Fixer {
  private readonly fixes: Fix[] = []
  private readonly files: AtomicFiles

  constructor(
    private readonly settings: Settings,
    private readonly audit: Audit,
  ) {
    this.files = new AtomicFiles(settings.dataDirectory)
  }

  async fix(): Promise<Fix[]> {
    const { orphans, placer, recordings } = this.audit
    for (const path of orphans) {
      removeFile(this.settings.dataDirectory, path)
      this.fixes.push({ action: 'removed', file: placer.show(path) })
    }

    const leaking = recordings.filter(({ secrets }) => secrets.length > 0)
    for (const recording of withProgress('Masking', leaking)) {
      const leaksInBody = recording.secrets.some((place) => place.includes(' body'))
      await this.rewrite(recording.path, recording.path, leaksInBody)
      this.fixes.push({ action: 'masked', file: recording.file })
    }

    const copies = new Set(recordings.filter((recording) => this.isCopy(recording)))
    for (const { path, file } of copies) {
      const { bodyFiles } = this.read(path)
      removeFile(this.settings.dataDirectory, path)
      this.audit.bodyFiles.release(bodyFiles)
      this.fixes.push({ action: 'removed', file })
    }

    await this.rename(recordings.filter((recording) => !copies.has(recording) && this.shouldMove(recording)))
    return this.fixes
  }

  private read(path: string): StoredRecording {
    return readRecording(path, { acceptsAnyText: true })
  }

  /** A file in its right place may be found by its name, whatever its key. */
  private isCopy({ path, target, rival }: Audited): boolean {
    if (!rival || path === target) return false
    const answersIn = (file: string): string[] => this.read(file).responses.map(essenceOf)
    return isDeepStrictEqual(answersIn(path), answersIn(rival.path))
  }

  private shouldMove({ path, target, rival, hasSecretName }: Audited): boolean {
    return path !== target && (!rival || hasSecretName) && !isObstructed(this.settings.dataDirectory, target)
  }

  private async rename(movers: Audited[]): Promise<void> {
    const targets = new Set(movers.map(({ target }) => target))
    const waiting = new Map<Audited, string>()

    // A file that holds another's place steps aside first, since two may have to swap.
    for (const mover of movers) {
      const { path } = mover
      waiting.set(mover, targets.has(path) ? await this.move(path, spareNameFor(path)) : path)
    }
    // Of two with one key, the one that is replayed today gets the name.
    const ordered = [...waiting].sort(([left], [right]) => Number(!!left.rival) - Number(!!right.rival))
    for (const [{ path, file, target, hasSecretName }, current] of withProgress('Renaming', ordered)) {
      let to = current
      if (!isTaken(target)) to = await this.move(current, target)
      else if (hasSecretName) to = await this.move(current, spareNameFor(target))
      if (to !== path) this.fixes.push({ action: 'renamed', file, to: this.audit.placer.show(to) })
    }
  }

  private async move(from: string, to: string): Promise<string> {
    if (this.read(from).bodyFiles.length > 0) await this.rewrite(from, to)
    else {
      mkdirSync(dirname(to), { recursive: true })
      renameSync(from, to)
    }
    removeFile(this.settings.dataDirectory, from)
    return to
  }

  /** Writes a recording masked. Not `Store.write`, which would remove a body file that another recording shares. */
  private async rewrite(from: string, to: string, leaksInBody = false): Promise<void> {
    const { scope, request, responses, ownText = '', bodyFiles: oldBodyFiles } = this.read(from)
    const { scanner, placer, bodyFiles } = this.audit
    const { jsonDepth } = this.settings.limits
    if (!request) return this.write(to, maskOwnText(new Masker(scanner.secrets, 'response'), ownText, jsonDepth))

    const maskedRequest = placer.identifier.mask({ ...request, url: withoutUser(request.url), choseLanguage: true })
    const maskedResponses: RecordedResponse[] = []
    for (const response of responses) maskedResponses.push(await this.masked(response, to))

    const masked = { scope, request: maskedRequest, responses: maskedResponses }
    const printed = printRecording(masked, basename(to), jsonDepth)
    const beside = (name: string): string => join(dirname(to), name)
    for (const [name, bytes] of printed.bodyFiles) if (bytes) await this.write(beside(name), bytes)
    await this.write(to, printed.text)

    bodyFiles.use(this.read(to).bodyFiles)
    bodyFiles.release(oldBodyFiles, leaksInBody)
  }

  private async masked(response: RecordedResponse, path: string): Promise<RecordedResponse> {
    const { secrets } = this.audit.scanner
    const { headers, body } = response
    const masked = maskResponse(secrets, response, this.settings.limits.jsonDepth)
    if (body.kind !== 'file') return masked

    const pieces = (): AsyncIterable<Buffer> => maskPieces(new Masker(secrets, 'response'), piecesOfFile(body.path))
    return { ...masked, body: await new Store(this.settings).writeLargeBody(path, headers, pieces) }
  }

  private write(path: string, content: string | Buffer): Promise<void> {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    return this.files.write(
      () => bytes,
      () => path,
    )
  }
}

function withoutUser(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?]*@/, '$1')
}

function spareNameFor(path: string): string {
  for (let number = 2; ; number++) {
    const spare = path.replace(/\.json$/, `-${number}.json`)
    if (!isTaken(spare)) return spare
  }
}
