import { basename, dirname, join } from 'node:path'
import { displayPath, messageOf } from '@swetch/core/base'
import { searchableText } from '@swetch/core/content'
import { BODY_FILE_ENDING, type BrokenFile, Library, USUAL_NAME } from '@swetch/core/library'
import type { Settings } from '@swetch/core/options'
import { Placements } from './placement'
import { SecretScanner } from './secret-scanner'
import { Survey } from './survey'

export interface Finding {
  kind: 'broken' | 'missing-body' | 'orphaned-body' | 'duplicate' | 'secret'
  /** The file's path, with any name that contains a secret masked. */
  file: string
  message: string
}

/** What is known of one readable recording. */
export interface Audited {
  path: string
  /** As reports show it. */
  file: string
  /** The path that it should have under the current rules. For a file with no request, this is its present path. */
  target: string
  key?: string
  /** The places in it that contain secrets, such as `request URL`. */
  secrets: string[]
  hasSecretName: boolean
  /** Another file with the same key, which replay uses instead of this one. */
  rival?: Audited
}

/** Checks all the files of a data directory for `swetch verify`. It changes nothing. */
export class Audit {
  readonly recordings: Audited[] = []
  readonly findings: Finding[] = []
  /** The files with values that may be secrets which no rule finds, and the fields that hold those. */
  readonly warnings: { file: string; fields: string[] }[] = []
  readonly scanner: SecretScanner
  readonly placements: Placements
  orphans: string[] = []
  private readonly survey: Survey
  private readonly namedBodyFiles = new Set<string>()

  private constructor(readonly library: Library) {
    this.survey = new Survey(library.settings)
    this.scanner = new SecretScanner(library)
    this.placements = new Placements(library, this.scanner)
  }

  static async of(settings: Settings): Promise<Audit> {
    const audit = new Audit(new Library(settings))
    await audit.readRecordings()
    audit.findDuplicates()
    audit.findOrphans()
    return audit
  }

  private async readRecordings(): Promise<void> {
    // The first pass only learns secrets, since a later file can show that a value in an earlier one is a secret.
    for (const recording of this.survey.recordings('Reading')) {
      await this.scanner.scan(recording)
      for (const response of recording.responses) this.library.noteReceived(searchableText(response))
    }

    for (const recording of this.survey.recordings('Verifying')) {
      const { path, request, scope } = recording
      for (const file of recording.bodyFiles) this.namedBodyFiles.add(file)
      const secrets = await this.scanner.scan(recording)
      const placing = request && this.placements.place(path, request, recording.fresh)
      const placement = await placing?.catch((error) => this.addBroken({ path, problem: messageOf(error) }))

      const { target, key } = placement ?? { target: path }
      const file = this.placements.show(path, target)
      const hasSecretName = file !== displayPath(path)
      // If a hook threw on the request, the file is reported as broken and `--fix` must skip it.
      if (placement || !request) this.recordings.push({ path, file, target, key, secrets, hasSecretName })

      const fields = placement && secrets.length === 0 ? await this.library.unexplainedIn(recording) : []
      if (fields.length > 0) this.warnings.push({ file, fields })

      const places = [...secrets]
      if (hasSecretName) places.push('path of the file')
      if (scope && this.scanner.isInName(scope)) places.push('name of the scope')
      if (places.length > 0) this.findings.push({ kind: 'secret', file, message: `Secret in: ${places.join(', ')}.` })
    }
    for (const file of this.survey.broken) this.addBroken(file)
  }

  private addBroken({ path, problem }: BrokenFile): undefined {
    const file = this.placements.show(path)
    const message = problem
      .replaceAll(path, () => file)
      .replaceAll(displayPath(path), () => file)
      .replace(/(?<=its body file ).*(?= is )/, (name) => basename(this.placements.show(join(dirname(path), name))))
    this.findings.push({ kind: /its body file .* is /.test(problem) ? 'missing-body' : 'broken', file, message })
  }

  /** As in replay, the file that is named for the key wins, and else the first by path. */
  private findDuplicates(): void {
    const winners = new Map<string, Audited>()
    const inPlace = this.recordings.filter(({ path, target }) => path === target)

    for (const recording of new Set([...inPlace, ...this.recordings])) {
      if (recording.key === undefined) continue
      recording.rival = winners.get(recording.key)
      if (!recording.rival) winners.set(recording.key, recording)
      else {
        const message = `It has the same key as ${recording.rival.file}, which is replayed in its place. Delete one.`
        this.findings.push({ kind: 'duplicate', file: recording.file, message })
      }
    }
  }

  private findOrphans(): void {
    const files = new Set(this.survey.files)
    // A broken recording may refer to any body file in its folder, so none of those is reported.
    const brokenFolders = new Set(this.survey.broken.map(({ path }) => dirname(path)))
    this.orphans = this.survey.files.filter((path) => {
      if (!BODY_FILE_ENDING.test(path) || this.namedBodyFiles.has(path) || brokenFolders.has(dirname(path)))
        return false
      // Bundlers also put hashes in file names, so check that the name could be that of a recording.
      const owner = path.replace(BODY_FILE_ENDING, '.json')
      return USUAL_NAME.test(basename(owner)) || files.has(owner) || !!this.library.settings.getRequestHash
    })

    for (const path of this.orphans) {
      const message = 'No recording names this body file.'
      this.findings.push({ kind: 'orphaned-body', file: this.placements.show(path), message })
    }
  }
}
