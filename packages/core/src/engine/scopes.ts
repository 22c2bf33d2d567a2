import type { Mode } from '@swetch/client/protocol'
import { boundedMap } from '../base/bounded-map'
import type { RecordedResponse } from '../content/messages'

/** What one attempt at a scope has done with one recording. */
export interface Sequence {
  /** How many requests have come for it. */
  asked: number
  /** The responses that its file held before this attempt first wrote to it. */
  earlier?: RecordedResponse[]
  /** This attempt's responses, by turn. A failed exchange leaves a hole. */
  recorded: (RecordedResponse | undefined)[]
  /** Whether a failure must not replace a success, as outside a scope. */
  keepsSuccess?: boolean
}

/** One pass through a scope, shared by all of its clients. */
export class Attempt {
  private readonly sequences = new Map<string, Sequence>()

  constructor(
    readonly mode: Mode,
    readonly run: string | undefined,
  ) {}

  sequenceOf(path: string): Sequence {
    let sequence = this.sequences.get(path)
    if (!sequence) {
      sequence = { asked: 0, recorded: [] }
      this.sequences.set(path, sequence)
    }
    return sequence
  }
}

/** Far more than can be in use at once. An older scope starts over. */
const MOST_SCOPES = 2000

export class Scopes {
  private readonly attempts = boundedMap<string, Attempt>(MOST_SCOPES)

  /** The scope's current attempt, or a new one where the mode or the run has changed. */
  enter(scope: string, mode: Mode, run: string | undefined): Attempt {
    const current = this.attempts.get(scope)
    if (current?.mode === mode && (run === undefined || run === current.run)) return current

    const attempt = new Attempt(mode, run ?? current?.run)
    this.attempts.set(scope, attempt)
    return attempt
  }

  /** Starts one scope over, or all of them. */
  reset(scope?: string): void {
    if (scope === undefined) this.attempts.clear()
    else this.attempts.delete(scope)
  }
}
