import type { Mode } from '@swetch/client/protocol'
import { boundedMap } from '../base/bounded-map'
import type { Pass } from '../library/draft'

/** One pass through a scope, shared by all of its clients. */
export class Attempt implements Pass {
  readonly appends: boolean
  /** How many requests have come for each recording, by its path. */
  private readonly asked = new Map<string, number>()
  private latest: Promise<unknown> = Promise.resolve()

  constructor(
    readonly mode: Mode,
    readonly run: string | undefined,
    /** Whether its mode is the server's, rather than the scope's own or its requests'. */
    readonly followsServer: boolean,
  ) {
    this.appends = mode === 'auto'
  }

  /** Runs lookups one after another, so that a request takes its turn when it arrives, however long its lookup takes. */
  inTurn<Result>(lookUp: () => Promise<Result>): Promise<Result> {
    const result = this.latest.then(lookUp)
    this.latest = result.catch(() => {})
    return result
  }

  /** Counts a request for a recording. Returns how many came before it. */
  count(path: string): number {
    const earlier = this.asked.get(path) ?? 0
    this.asked.set(path, earlier + 1)
    return earlier
  }
}

/** Far more than can be in use at once. An older scope starts over. */
const MOST_SCOPES = 2000

export class Scopes {
  private readonly attempts = boundedMap<string, Attempt>(MOST_SCOPES)

  /** The scope's current attempt, or a new one where the mode or the run has changed. */
  enter(scope: string, mode: Mode, run: string | undefined, followsServer: boolean): Attempt {
    const current = this.attempts.get(scope)
    if (current?.mode === mode && (run === undefined || run === current.run)) return current

    const attempt = new Attempt(mode, run ?? current?.run, followsServer)
    this.attempts.set(scope, attempt)
    return attempt
  }

  /** Starts over the scopes that pass a test. */
  reset(test: (scope: string, attempt: Attempt) => boolean): void {
    for (const [scope, attempt] of [...this.attempts]) if (test(scope, attempt)) this.attempts.delete(scope)
  }
}
