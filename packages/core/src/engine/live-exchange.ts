import { now } from '../base/clock'
import type { SentWrite, Writes } from '../history/writes'
import type { Place, Saved, Timing } from '../library/place'

/** Milliseconds. A request that had waited this long when a write was sent was probably waiting for that write. */
const LONG_WAIT = 100

/** A request on its way upstream. It tracks which writes to that upstream came before it, and during it. */
export class LiveExchange {
  private readonly origin: string
  private readonly before: SentWrite | undefined
  private readonly own: SentWrite | undefined
  private readonly sentAt = now()
  /** The latest write that was sent before some part of the answer arrived. */
  private seen: SentWrite | undefined

  /** Create it during the request's turn, so that it sees the writes in their order of arrival. */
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

  /** Whether the recording keeps every answer in order, failures included. */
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
