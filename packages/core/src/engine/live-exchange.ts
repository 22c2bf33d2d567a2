import { now } from '../base/clock'
import type { SentWrite, Writes } from '../history/writes'
import type { Place, Saved, Timing } from '../library/place'

/** Milliseconds. A request that had been waiting this long when a write was sent hardly overlapped it by chance. */
const LONG_WAIT = 100

/** A request on its way upstream, and where it stands among the writes to that upstream. */
export class LiveExchange {
  private readonly origin: string
  private readonly before: SentWrite | undefined
  private readonly own: SentWrite | undefined
  private readonly sentAt = now()
  /** The latest write that some part of the answer has come after. */
  private seen: SentWrite | undefined

  /** To be made in the request's turn. */
  constructor(
    readonly place: Place,
    private readonly writes?: Writes,
  ) {
    this.origin = place.identity.canonical.origin
    if (!this.keepsHistory) this.writes = undefined
    this.before = this.writes?.lastTo(this.origin)
    this.own = place.writeId === undefined ? undefined : this.writes?.add(this.origin, [place.writeId], true)
    this.seen = this.own ?? this.before
  }

  /** Whether a failure is an answer too. */
  get keepsHistory(): boolean {
    return this.place.pass.keeps !== 'latest'
  }

  /** Milliseconds since it was sent. */
  get age(): number {
    return now() - this.sentAt
  }

  /** To be called when the headers come, or the exchange fails. */
  timing(): Timing {
    const write = this.newWrite()
    return {
      after: this.before?.reference,
      waitsFor: write?.reference,
      waitedLong: write && write.at - this.sentAt >= LONG_WAIT,
    }
  }

  /** The write that has been sent since this was last asked, if any. */
  newWrite(): SentWrite | undefined {
    const latest = this.writes?.lastTo(this.origin)
    if (!latest || latest.at <= (this.seen?.at ?? 0)) return undefined
    this.seen = latest
    return latest
  }

  saved({ isRepeat }: Saved): void {
    if (isRepeat && this.own) this.writes?.noteRepeat(this.origin, this.own, this.before)
  }
}
