import { Substitutions } from '../content/substitutions'
import { isDistinctive } from '../matching/fresh-marks'

/** A fresh value in a file, and the value that takes its place in this run. */
export interface Pair {
  field: string
  recorded: string
  live: string
}

/** The pairs of one request, or of one conversation so far. They apply to its own answers. */
export class OwnPairs {
  /** The recorded values that are distinctive enough to be replaced wherever they stand. */
  distinctive: Substitutions | undefined
  hasShortValues = false
  private readonly byRecorded = new Map<string, Pair[]>()

  get isEmpty(): boolean {
    return this.byRecorded.size === 0
  }

  get list(): Pair[] {
    return [...this.byRecorded.values()].flat().filter(({ recorded, live }) => recorded !== live)
  }

  /** A later pair for the same recorded value wins, as when a heartbeat is sent more often than it was recorded. */
  add(pair: Pair): void {
    const { field, recorded, live } = pair
    const earlier = this.byRecorded.get(recorded)
    if (!earlier && recorded === live) return

    this.byRecorded.set(recorded, [...(earlier ?? []).filter((other) => other.field !== field), pair])
    this.distinctive ??= new Substitutions()
    if (isDistinctive({ value: recorded })) this.distinctive.add(recorded)
    else this.hasShortValues = true
  }

  liveOf(recorded: string): string | undefined {
    return this.byRecorded.get(recorded)?.at(-1)?.live
  }

  /** A short value could turn up by chance, so it is replaced only under the name that it was sent under. */
  liveOfShort(recorded: string, name: string | number | undefined): string | undefined {
    if (isDistinctive({ value: recorded })) return undefined
    return this.byRecorded.get(recorded)?.findLast(({ field }) => field.endsWith(`.${name}`))?.live
  }
}
