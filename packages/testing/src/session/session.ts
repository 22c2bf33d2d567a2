import { randomUUID } from 'node:crypto'
import type { Outcome } from '@swetch/client/protocol'
import { nextTurn, printable, SwetchError, settlesWithin } from '@swetch/core/base'
import { shorten } from '@swetch/core/content'
import { Engine, type JournalEntry } from '@swetch/core/engine'
import { isMiss } from '@swetch/core/exchange'
import type { Settings } from '@swetch/core/options'
import { folderOfRun, RunFolder, readRunContext } from '@swetch/core/run'

/** One try at one test. */
export interface TestRun {
  scope: string
  run: string
}

const MOST_PROBLEMS_SHOWN = 10

/** An engine that serves tests, each in its own scope. */
export class Session {
  /** There under `swetch run`. */
  readonly runFolder: RunFolder | undefined
  private outcomes: Partial<Record<Outcome, number>> = {}

  constructor(
    settings: Settings,
    readonly engine = new Engine(settings),
  ) {
    this.engine.printsFindings = true
    const context = readRunContext()
    this.runFolder = context && new RunFolder(context.folder)
    if (context?.server) this.engine.journal.listen((entry) => this.count(entry))
  }

  begin(scope: string): TestRun {
    // An earlier try that timed out may never have ended.
    this.clear(scope)
    folderOfRun()?.note({ started: scope })
    return { scope, run: randomUUID() }
  }

  /** Saves the test's recordings and clears up after it. Throws if it had a miss. */
  async end({ scope }: TestRun): Promise<void> {
    await this.settle(scope)
    const failure = this.failureIn(scope)
    this.clear(scope)
    this.reportToRun()
    if (failure) throw failure
  }

  /** Throws if there was a miss that no test has answered for. */
  async close(): Promise<void> {
    await this.settle(undefined)
    const failure = this.failureIn(undefined)
    await this.engine.close()
    this.reportToRun()
    if (failure) throw failure
  }

  private async settle(scope: string | undefined): Promise<void> {
    const { journal, settings } = this.engine
    // A request that the test did not await may not have arrived yet.
    await nextTurn()
    // A test of a loading state leaves a slow stub behind, and there is nothing to save of that.
    for (const call of journal.listWithStarted())
      if (call.stub && (scope === undefined || call.scope === scope)) journal.stopWaitingFor(call)
    await settlesWithin(settings.upstream.drainTimeout, this.engine.flush(scope))
  }

  private clear(scope: string): void {
    this.engine.stubs.reset(scope)
    this.engine.journal.clear(scope)
    this.engine.restart(scope)
  }

  private failureIn(scope: string | undefined): SwetchError | undefined {
    const { journal } = this.engine
    // A network failure is the upstream's own doing, which the app has seen.
    const entries = journal
      .list()
      .filter((entry) => (scope === undefined || entry.scope === scope) && entry.answer.errors && !entry.answer.failure)
    const dropped = journal.dropped(scope).misses
    if (entries.length + dropped === 0) return undefined

    const problems = [...new Set(entries.map((entry) => this.explain(entry)))]
    const unshown = Math.max(0, problems.length - MOST_PROBLEMS_SHOWN) + dropped
    const hasMiss = dropped > 0 || entries.some(({ answer }) => isMiss(answer))
    const paragraphs = [
      ...problems.slice(0, MOST_PROBLEMS_SHOWN),
      ...(unshown > 0 ? [`${unshown} more requests were not answered, and are not shown.`] : []),
      ...(hasMiss ? ['If the test expects a miss, call api.resetCalls() after it.'] : []),
    ]
    const failure = new SwetchError(hasMiss ? 'SWETCH_MISS' : 'SWETCH_NOT_ANSWERED', printable(paragraphs.join('\n\n')))
    // Runners would show swetch's own source, which says nothing of the cause.
    failure.stack = `${failure.name}: ${failure.message}`
    return failure
  }

  private explain({ request, answer }: JournalEntry): string {
    const message = answer.errors?.map((error) => error.message).join('\n')
    const call = isMiss(answer) ? '' : `${request.method} ${shorten(this.engine.maskUrl(request.url), 200)}: `
    return call + message
  }

  /** Misses and errors are left out: whether they fail anything is the test's to say. */
  private count({ answer: { outcome } }: JournalEntry): void {
    if (outcome !== 'miss' && outcome !== 'error') this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1
  }

  private reportToRun(): void {
    folderOfRun()?.note({ test: randomUUID(), outcomes: this.outcomes })
    this.outcomes = {}
  }
}
