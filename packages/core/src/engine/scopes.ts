import { relative, sep } from 'node:path'
import type { Mode } from '@swetch/client/protocol'
import { boundedMap } from '../base/bounded-map'
import { Positions } from '../history/order'
import { Pairs } from '../history/pairs'
import { Writes } from '../history/writes'
import type { Pass } from '../library/turn'

const ignore = (): void => {}

/** One pass through a scope, or through the requests outside any, shared by all of its clients. */
export class Attempt implements Pass {
  readonly appends: boolean
  readonly writes = new Writes()
  readonly positions = new Positions(this.writes)
  readonly pairs: Pairs
  /** Whether it has been started over, or its test has ended. */
  isOver = false
  private latest: Promise<unknown> = Promise.resolve()

  constructor(
    readonly mode: Mode,
    readonly keeps: Pass['keeps'],
    readonly run: string | undefined,
    /** Whether its mode is the server's, rather than the scope's own or its requests'. */
    readonly followsServer: boolean,
    allPairs: Pairs,
  ) {
    this.appends = mode === 'auto'
    this.pairs = new Pairs(allPairs)
  }

  /** Runs lookups one after another, so that a request takes its turn when it arrives, however long its lookup takes. */
  inTurn<Result>(lookUp: () => Promise<Result>): Promise<Result> {
    if (this.keeps === 'latest') return lookUp()
    const result = this.latest.then(lookUp)
    // The result is dropped here, since it would keep a recording in memory for every scope.
    this.latest = result.then(ignore, ignore)
    return result
  }
}

/** Far more than can be in use at once. An older scope starts over. */
const MOST_SCOPES = 2000

export class Scopes {
  private readonly attempts = boundedMap<string, Attempt>(MOST_SCOPES)

  private readonly pairs = new Pairs()

  /** The scope's current attempt, or a new one where the mode or the run has changed. */
  enter(
    scope: string | undefined,
    mode: Mode,
    keeps: Pass['keeps'],
    run: string | undefined,
    followsServer: boolean,
  ): Attempt {
    // Clients outside any scope have nothing to do with each other, so one's mode must not start another over.
    const key = scope ? `scope ${scope}` : mode
    const current = this.attempts.get(key)
    if (current?.mode === mode && (run === undefined || run === current.run)) return current

    const attempt = new Attempt(mode, keeps, run ?? current?.run, followsServer, this.pairs)
    if (current) current.isOver = true
    this.attempts.set(key, attempt)
    return attempt
  }

  /** Takes every attempt that has passed a file's response back to it. Returns whether there was one. */
  rewind(path: string, index: number): boolean {
    return [...this.attempts.values()].filter(({ positions }) => positions.rewind(path, index)).length > 0
  }

  /** Starts one scope over, or all that pass a test. */
  reset(which: string | ((attempt: Attempt) => boolean)): void {
    const keys =
      typeof which === 'string'
        ? [`scope ${which}`]
        : [...this.attempts].flatMap(([key, attempt]) => (which(attempt) ? key : []))
    for (const key of keys) {
      const attempt = this.attempts.get(key)
      if (attempt) attempt.isOver = true
      this.attempts.delete(key)
    }
  }
}

/** The scope of a test file is named for its path from the project's folder, in the same way on every system. */
export function testFileScope(projectFolder: string, path: string): string {
  return relative(projectFolder, path).replaceAll(sep, '/').normalize()
}
