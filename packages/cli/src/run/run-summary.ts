import type { Outcome } from '@swetch/client/protocol'
import { shorten } from '@swetch/core/content'
import { type Engine, isUnrecordedSocket, type JournalEntry } from '@swetch/core/engine'
import { APP_LEFT, isMiss, type LeftAlone } from '@swetch/core/exchange'
import type { Findings } from '@swetch/core/library'
import { withAnyIndex } from '@swetch/core/matching'
import type { Note } from '@swetch/core/run'
import { compileBypass } from '@swetch/core/upstream'

const MOST_KEPT = 1000

/** A miss or an error, with its repeats. */
interface Problem {
  outcome: 'miss' | 'error'
  /** Masked. */
  message: string
  count: number
  url?: URL
}

export interface RunSummary {
  counts: Record<Outcome, number>
  /** The first different ones. `counts` has them all. */
  problems: Problem[]
  /** Origins, by why they were left alone. */
  leftAlone: Map<LeftAlone, Set<string>>
  /** The absolute paths of the recordings that were replayed or written. */
  files: Set<string>
  /** For each field with a fresh value: the first pair, masked, where the run's own engine made it. */
  paired: Map<string, string | undefined>
  findings: Findings[]
  /** What happened in the run's processes, out of the server's sight. */
  notes: Note[]
}

/** Adds up a run as it goes, since the journal keeps only the latest calls. */
export class RunTally {
  private readonly counts = { hit: 0, recorded: 0, stub: 0, live: 0, miss: 0, error: 0 }
  private readonly problems = new Map<string, Problem>()
  private readonly leftAlone: RunSummary['leftAlone'] = new Map()
  private readonly files = new Set<string>()
  private readonly paired: RunSummary['paired'] = new Map()
  /** The broken connections that were saved as answers, by file. */
  private readonly savedFailures = new Map<string, { url: URL; count: number }>()

  constructor(private readonly engine: Engine) {}

  addCall(entry: JournalEntry): void {
    const { request, answer } = entry
    if (isUnrecordedSocket(entry)) return void this.addLeftAlone('local WebSocket', new URL(request.url).origin)
    const { file, errors = [], failure } = answer
    const outcome = isMiss(answer) ? 'miss' : answer.outcome
    if (failure?.code === APP_LEFT.code) return
    if (file) this.files.add(file)
    if (file && failure && outcome === 'recorded')
      this.savedFailures.set(file, { url: new URL(request.url), count: (this.savedFailures.get(file)?.count ?? 0) + 1 })
    for (const pair of answer.paired ?? []) this.addPair(pair.field, `${pair.recorded} is now ${pair.live}`)
    if (outcome !== 'miss' && outcome !== 'error') return void this.counts[outcome]++

    const url = new URL(request.url)
    // A miss names its request itself.
    const call = outcome === 'miss' ? '' : `${request.method} ${shorten(this.engine.maskUrl(request.url), 200)}: `
    this.addProblem(outcome, call + errors.map(({ message }) => message).join('\n'), url)
  }

  addError(message: string): void {
    this.addProblem('error', message)
  }

  /** A call that was counted as recorded, and then was not saved. */
  addLateFailure(message: string): void {
    this.counts.recorded--
    this.addError(message)
  }

  addLeftAlone(reason: LeftAlone, origin: string): void {
    const origins = this.leftAlone.get(reason) ?? new Set()
    if (origins.size < MOST_KEPT) this.leftAlone.set(reason, origins.add(origin))
  }

  /** To be called once, at the end, with what the run's processes noted. */
  async summary(notes: Note[]): Promise<RunSummary> {
    const findings = [this.engine.library.findings]
    for (const note of notes) {
      if ('refusal' in note) this.addError(note.refusal)
      else if ('test' in note) this.addTest(note)
      else if ('file' in note) this.files.add(note.file)
      else if ('leftAlone' in note) this.addLeftAlone(note.leftAlone, note.origin)
      else if ('paired' in note) this.addPair(note.paired)
      else if ('findings' in note) findings.push(note.findings)
    }
    await this.forgetEarlyPolls()

    const { counts, leftAlone, files, paired } = this
    return { counts, problems: [...this.problems.values()], leftAlone, files, paired, findings, notes }
  }

  /** Scripts poll the app's own server until it is up, and nothing can know whose port it is before then. */
  private async forgetEarlyPolls(): Promise<void> {
    const { settings, library } = this.engine
    const isBypassed = compileBypass(settings.bypass)
    const isOwn = (url?: URL): boolean =>
      !!url && !!this.leftAlone.get('own server')?.has(url.origin) && isBypassed(url.href) !== false

    for (const [message, { url, outcome, count }] of this.problems) {
      if (!isOwn(url)) continue
      this.counts[outcome] -= count
      this.problems.delete(message)
    }
    for (const [file, { url, count }] of this.savedFailures) {
      if (!isOwn(url) || !library.read(file)?.responses.every(({ failure }) => failure)) continue
      this.counts.recorded -= count
      this.files.delete(file)
      await library.remove(file)
    }
  }

  private addPair(field: string, pair?: string): void {
    const name = withAnyIndex(field)
    if (this.paired.has(name) || this.paired.size >= MOST_KEPT) return
    this.paired.set(name, pair && shorten(this.engine.maskText(pair), 160))
  }

  private addTest({ outcomes }: Extract<Note, { test: string }>): void {
    for (const [outcome, count] of Object.entries(outcomes)) this.counts[outcome as Outcome] += count
  }

  private addProblem(outcome: Problem['outcome'], message: string, url?: URL): void {
    this.counts[outcome]++
    const known = this.problems.get(message)
    if (known) known.count++
    else if (this.problems.size < MOST_KEPT) this.problems.set(message, { outcome, message, count: 1, url })
  }
}
