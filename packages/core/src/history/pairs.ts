import { boundedMap } from '../base/bounded-map'
import type { FreshMark, RecordedResponse } from '../content/messages'
import { alsoInClaims, rewriteResponse, withBody } from '../content/rewrite-response'
import { type Spell, Substitutions } from '../content/substitutions'
import { rewriteValues } from '../content/values'
import { isDistinctive } from '../matching/fresh-marks'
import type { OwnPairs } from './own-pairs'

/** The values that have been paired so far. */
export class Pairs {
  private readonly liveByRecorded = boundedMap<string, string>(100_000)
  private readonly recordedByLive = boundedMap<string, string>(100_000)
  /** The recorded values to replace in every response, and not only in the response to the request that sent them. */
  private readonly shared = new Substitutions()

  /** `below` collects the pairs of all scopes, since a test may use an id that was made in its file's `beforeAll`. */
  constructor(private readonly below?: Pairs) {}

  /** Whether a recorded value is already paired in this scope. Other scopes are not checked. */
  isTaken(recorded: string): boolean {
    return this.liveByRecorded.has(recorded)
  }

  recordedOf(live: string): string | undefined {
    return this.recordedByLive.peek(live)
  }

  liveOf(recorded: string): string | undefined {
    return this.liveByRecorded.peek(recorded) ?? this.below?.liveOf(recorded)
  }

  add(mark: FreshMark, live: string): void {
    const { value, time, any, use } = mark
    // Unrelated data can contain the same time, so a time is paired only if its mark says that other exchanges use it.
    if (!isDistinctive(mark) || (time && !use)) return
    this.liveByRecorded.set(value, live)
    if (!time) this.recordedByLive.set(live, value)
    if (use || any) this.shared.add(value)
    this.below?.add(mark, live)
  }

  /**
   * Replaces the recorded fresh values in a response with this run's. `own` are the pairs of the request being
   * answered.
   */
  applyTo(response: RecordedResponse, own: OwnPairs, depthLimit: number): RecordedResponse {
    const { shared } = this.below ?? this
    if (shared.isEmpty && own.isEmpty) return response

    const replace = (value: string, spell: Spell): string | undefined => {
      const live = own.liveOf(value) ?? this.liveOf(value) ?? value
      return live === value ? undefined : spell(live)
    }
    const replaceUnshared = (value: string, spell: Spell): string | undefined =>
      shared.has(value) ? undefined : replace(value, spell)
    const replaced = rewriteResponse(
      response,
      alsoInClaims((text) => shared.replace(own.distinctive?.replace(text, replaceUnshared) ?? text, replace)),
      depthLimit,
    )

    if (!own.hasShortValues) return replaced
    return withBody(replaced, (bytes, contentType) =>
      rewriteValues(contentType, bytes, depthLimit, ({ path, text }) => own.liveOfShort(text, path.at(-1))),
    )
  }
}
