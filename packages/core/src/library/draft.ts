import type { RecordedResponse } from '../content/messages'
import type { Recording } from './recording'
import type { Pass, Turn } from './turn'

/** A recording without its responses. */
export type Head = Omit<Recording, 'responses' | 'ownText'>

/** What this run has done to one file. */
export class Draft {
  /** The version of the seen secrets that the file was last masked with. */
  secretsVersion = Number.POSITIVE_INFINITY
  turns: Turn[] = []
  /**
   * What the file held before, while it differs from that. A response that turns out to be the same is put back, so
   * that recording an unchanged API changes nothing.
   */
  earlier: Recording | undefined
  /** The responses of `earlier`, masked by today's rules, by their essence. */
  earlierByEssence: Map<string, RecordedResponse[]> | undefined
  /** Whether there was no such file before. */
  isNew = false
  /** What was last written, while the file has several turns, so that each repeat need not parse it. */
  written: Recording | undefined

  constructor(
    readonly path: string,
    readonly scope: string | undefined,
    readonly pass: Pass,
  ) {}

  get firstTurn(): number {
    return this.turns.find(({ turn }) => turn > 0)?.turn ?? 0
  }
}
