import { SwetchError } from '@swetch/core/base'
import type { Job, Question, Verdict } from './messages'
import { Packer } from './packing'

type Outcome = { value?: unknown; error?: unknown }

/** The functions that a test has given to the engine, and that can run only in its page. */
export class PageFunctions {
  readonly packer: Packer = new Packer({
    call: (handle, values) => this.order(handle, values, false),
    ask: (handle, value) => this.ask(handle, value),
  })
  private readonly jobs: (Job & { isQuestion: boolean })[] = []
  private readonly ordered = new Map<number, (outcome: Outcome) => void>()
  private lastId = 0
  private wake = (): void => {}
  private isClosed = false
  private verdicts: Record<string, Verdict> = {}
  private questions: Map<string, Question> | undefined

  /** The page keeps one such request open. Undefined once the file is closed. */
  async nextJob(): Promise<Job | undefined> {
    while (this.jobs.length === 0 && !this.isClosed) {
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
    return this.jobs.shift()
  }

  finishJob(id: number, outcome: Outcome): void {
    this.ordered.get(id)?.(outcome)
    this.ordered.delete(id)
  }

  /**
   * The engine cannot wait for a predicate. So `work` is tried with the verdicts that are known, and each one that it
   * lacks counts as a no and becomes a question. Its result holds only where there is no question.
   */
  tryWith<Result>(verdicts: Record<string, Verdict>, work: () => Result): { result: Result; questions: Question[] } {
    const standing = this.verdicts
    this.verdicts = verdicts
    this.questions = new Map()
    try {
      return { result: work(), questions: [...this.questions.values()] }
    } finally {
      this.verdicts = standing
      this.questions = undefined
    }
  }

  /** Gets all the verdicts that `work` needs from the page, and keeps them for when the engine does the same work. */
  async prepareFor(work: () => void): Promise<void> {
    const verdicts: Record<string, Verdict> = {}
    for (;;) {
      const { questions } = this.tryWith(verdicts, work)
      if (questions.length === 0) break
      for (const { key, handle, value } of questions)
        verdicts[key] = (await this.order(handle, [this.packer.unpack(value)], true).catch(String)) as Verdict
    }
    Object.assign(this.verdicts, verdicts)
  }

  close(): void {
    this.isClosed = true
    this.wake()
    for (const id of this.ordered.keys()) this.finishJob(id, { error: pageGone() })
  }

  private ask(handle: number, given: unknown): boolean {
    const value = this.packer.pack(given)
    // The engine adds the cookies that it keeps for the page after the questions have been asked.
    const key = `${handle} ${JSON.stringify(value).replace(/,\["cookie","(\\.|[^"\\])*"\]/, '')}`
    const verdict = this.verdicts[key]
    if (typeof verdict === 'string') throw new Error(verdict)
    if (verdict === undefined) this.questions?.set(key, { key, handle, value })
    return !!verdict
  }

  private order(handle: number, values: unknown[], isQuestion: boolean): Promise<unknown> {
    if (this.isClosed) return Promise.reject(pageGone())
    const id = ++this.lastId
    this.jobs.push({ id, handle, values, isQuestion })
    this.wake()
    return new Promise((resolve, reject) =>
      this.ordered.set(id, (outcome) => ('error' in outcome ? reject(outcome.error) : resolve(outcome.value))),
    )
  }
}

const pageGone = (): SwetchError => new SwetchError('SWETCH_CLOSED', "The test file's page has been closed.")
