import type { RecordedResponse } from '../content/messages'
import type { Recording } from './recording'
import type { Pass, Turn } from './turn'

/** A recording without its responses. */
export type Head = Omit<Recording, 'responses' | 'ownText'>

/** The state of one file that this run is recording into. */
export class Draft {
  /**
   * The `SeenSecrets.version` that the file was last masked with. If that has changed, the file needs masking again.
   */
  secretsVersion = Number.POSITIVE_INFINITY
  turns: Turn[] = []
  /**
   * The file's content from before this pass, kept while the new content differs. A new response that is equivalent to
   * an old one is saved as the old one, so that recording an unchanged API changes no file.
   */
  earlier: Recording | undefined
  /** The responses of `earlier`, masked with the current rules and grouped by `wholeEssenceOf`. */
  earlierByEssence: Map<string, RecordedResponse[]> | undefined
  /** Whether this pass created the file. */
  isNew = false
  /**
   * The last content written, kept for a file with several turns so that each new turn need not parse the file again.
   */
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
