import type { Outcome } from '@swetch/client/protocol'
import { shorten } from '@swetch/core/content'
import type { Engine, JournalEntry } from '@swetch/core/engine'
import { APP_LEFT, isMiss, type LeftAlone } from '@swetch/core/exchange'
import type { Note } from '@swetch/core/run'
import { compileBypass } from '@swetch/core/upstream'

const MOST_KEPT = 1000
const MOST_SHOWN = 20
const MOST_ORIGINS_SHOWN = 5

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
  /** What happened in the run's processes, out of the server's sight. */
  notes: Note[]
}

/** Adds up a run as it goes, since the journal keeps only the latest calls. */
export class RunTally {
  private readonly counts = { hit: 0, recorded: 0, stub: 0, live: 0, miss: 0, error: 0 }
  private readonly problems = new Map<string, Problem>()
  private readonly leftAlone: RunSummary['leftAlone'] = new Map()
  private readonly files = new Set<string>()

  constructor(private readonly engine: Engine) {}

  addCall({ request, answer }: JournalEntry): void {
    const { file, errors = [], failure } = answer
    const outcome = isMiss(answer) ? 'miss' : answer.outcome
    if (failure?.code === APP_LEFT.code) return
    if (file) this.files.add(file)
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
  summary(notes: Note[]): RunSummary {
    for (const note of notes) {
      if ('refusal' in note) this.addError(note.refusal)
      else if ('test' in note) this.addTest(note)
      else if ('file' in note) this.files.add(note.file)
      else if ('leftAlone' in note) this.addLeftAlone(note.leftAlone, note.origin)
    }

    const isBypassed = compileBypass(this.engine.settings.bypass)
    for (const [message, { url, outcome, count }] of this.problems) {
      // Scripts poll the app's own server until it is up, and nothing can know whose port it is before then.
      if (!url || !this.leftAlone.get('own server')?.has(url.origin) || isBypassed(url.href) === false) continue
      this.counts[outcome] -= count
      this.problems.delete(message)
    }
    return {
      counts: this.counts,
      problems: [...this.problems.values()],
      leftAlone: this.leftAlone,
      files: this.files,
      notes,
    }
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

const counted = (count: number, one: string, many = one): string => `${count} ${count === 1 ? one : many}`

/** The summary's lines. */
export function describeRun({ counts, problems, leftAlone, notes }: RunSummary): string[] {
  const { hit, recorded, stub, live, miss, error } = counts
  const rarer = [stub && `${stub} stubbed`, live && `${live} live`, error && counted(error, 'error', 'errors')].filter(
    Boolean,
  )
  const lines = [
    [counted(hit, 'hit', 'hits'), `${recorded} recorded`, counted(miss, 'miss', 'misses'), ...rarer].join(', '),
  ]

  for (const [reason, origins] of leftAlone) {
    const more = origins.size > MOST_ORIGINS_SHOWN ? ` and ${origins.size - MOST_ORIGINS_SHOWN} more` : ''
    lines.push(`  left alone (${reason}): ${[...origins].slice(0, MOST_ORIGINS_SHOWN).join(', ')}${more}`)
  }
  // A test runner's own engine may have had traffic that the run did not see.
  if (!notes.some((note) => 'test' in note) && Object.values(counts).every((count) => count === 0)) {
    lines.push(
      '  Warning: swetch saw no traffic to record or replay. If the command calls an API, it went past swetch: see docs/run.md.',
    )
  }

  const shown = problems.slice(0, MOST_SHOWN)
  for (const { outcome, message, count } of shown) {
    lines.push(
      '',
      `  ${outcome}${count > 1 ? ` (${count} times)` : ''}: ${shorten(message, 4000).replaceAll('\n', '\n    ')}`,
    )
  }
  const unshown = miss + error - shown.reduce((sum, { count }) => sum + count, 0)
  if (unshown > 0) lines.push('', `  and ${unshown} more, logged above`)
  return shown.length > 0 ? [...lines, ''] : lines
}
