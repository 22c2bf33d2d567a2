import { CHANGING_FIELD } from '../evidence/find-fresh'
import type { Candidate } from './candidates'
import type { Writes } from './writes'

/** The answer to give next. */
export interface Due {
  candidate: Candidate
  /** Whether the answers for the writes sent so far are used up, so that the last one is being repeated. */
  isRepeat: boolean
  /** The write that the app must send before it can get the later answers. */
  blockedBy?: string
}

/** Counts how often each recorded answer has been served in one attempt. */
export class Positions {
  private readonly served = new Map<string, number>()

  constructor(private readonly writes: Writes) {}

  count(candidate: Candidate): number {
    return this.served.get(keyOf(candidate)) ?? 0
  }

  serve(candidate: Candidate): void {
    this.served.set(keyOf(candidate), this.count(candidate) + 1)
  }

  /** Undoes `serve`, for when the app's messages turn out to belong to another recorded conversation. */
  giveBack(candidate: Candidate): void {
    this.served.set(keyOf(candidate), this.count(candidate) - 1)
  }

  /** Counts a file's responses from `index` on as not yet served. Returns whether any had been. */
  rewind(path: string, index: number): boolean {
    const later = [...this.served.keys()].filter(
      (key) => key.slice(key.indexOf(' ') + 1) === path && Number.parseInt(key, 10) >= index,
    )
    for (const key of later) this.served.delete(key)
    return later.length > 0
  }

  /** The next answer among those that belong to the writes sent so far. `candidates` must not be empty. */
  next(candidates: Candidate[]): Due {
    const states = [...new Set(candidates.map(({ response }) => response.after))]
    const position = Math.max(
      0,
      states.findLastIndex((after) => this.writes.hasSent(after)),
    )
    const isUnserved = (candidate: Candidate): boolean => this.count(candidate) < (candidate.response.times ?? 1)
    const current = candidates.filter(({ response }) => response.after === states[position])

    // In long polling each answer delivers an event, so the app must get the ones that it has not seen yet, even if it
    // has since sent later writes.
    const passed = candidates.slice(0, candidates.indexOf(current[0] as Candidate))
    const isPolled = candidates.filter(({ response }) => response.waitsFor).length > 1
    const firstUnserved = passed.findLastIndex((candidate) => !isUnserved(candidate)) + 1
    const due = (isPolled ? passed[firstUnserved] : undefined) ?? current.find(isUnserved)
    return due
      ? { candidate: due, isRepeat: false }
      : { candidate: current.at(-1) as Candidate, isRepeat: true, blockedBy: states[position + 1] }
  }

  /**
   * The latest answer that is not a failed connection. Answers that were recorded for different fresh ids take turns.
   */
  latest(candidates: Candidate[]): Due {
    const answered = candidates.filter(({ response }) => !response.failure && !response.cutOff)
    const byIds = new Map<string, Candidate>()
    for (const candidate of answered.length > 0 ? answered : candidates) {
      const ids = candidate.fresh.filter(({ field, time }) => !time && !CHANGING_FIELD.test(field))
      byIds.set(ids.map(({ value }) => value).join(), candidate)
    }
    const least = [...byIds.values()].reduce((one, other) => (this.count(other) < this.count(one) ? other : one))
    return { candidate: least, isRepeat: false }
  }
}

const keyOf = ({ recording, index }: Candidate): string => `${index} ${recording.path}`
