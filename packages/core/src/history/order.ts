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
  /** For each file, a count for each of its responses. */
  private readonly served = new Map<string, number[]>()

  constructor(private readonly writes: Writes) {}

  count({ recording, index }: Candidate): number {
    return this.served.get(recording.path)?.[index] ?? 0
  }

  serve({ recording, index }: Candidate, times = 1): void {
    const counts = this.served.get(recording.path) ?? []
    counts[index] = (counts[index] ?? 0) + times
    this.served.set(recording.path, counts)
  }

  /** Undoes `serve`, for when the app's messages turn out to belong to another recorded conversation. */
  giveBack(candidate: Candidate): void {
    this.serve(candidate, -1)
  }

  /** Counts a file's responses from `index` on as not yet served. Returns whether any had been. */
  rewind(path: string, index: number): boolean {
    return (this.served.get(path)?.splice(index).length ?? 0) > 0
  }

  /** The next answer among those that belong to the writes sent so far. `candidates` must not be empty. */
  next(candidates: Candidate[]): Due {
    const { states, isPolled } = statesOf(candidates)
    const position = Math.max(
      0,
      states.findLastIndex(({ after }) => this.writes.hasSent(after)),
    )
    const { start, answers } = states[position] as State
    const isUnserved = (candidate: Candidate): boolean => this.count(candidate) < (candidate.response.times ?? 1)

    // In long polling each answer delivers an event, so the app must get the ones that it has not seen yet, even if it
    // has since sent later writes.
    const passed = isPolled ? candidates.slice(0, start) : []
    const due = passed[passed.findLastIndex((candidate) => !isUnserved(candidate)) + 1] ?? answers.find(isUnserved)
    return due
      ? { candidate: due, isRepeat: false }
      : { candidate: answers.at(-1) as Candidate, isRepeat: true, blockedBy: states[position + 1]?.after }
  }

  /**
   * The latest answer that is not a failed connection. Answers that were recorded for different fresh ids take turns.
   */
  latest(candidates: Candidate[]): Due {
    if (candidates.length === 1) return { candidate: candidates[0] as Candidate, isRepeat: false }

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

/** The answers that came after one write. `start` is the position of the first among all the candidates. */
interface State {
  after: string | undefined
  start: number
  answers: Candidate[]
}

/** Kept for each list, since a long history would otherwise be grouped again for each of its requests. */
const grouped = new WeakMap<Candidate[], { states: State[]; isPolled: boolean }>()

function statesOf(candidates: Candidate[]): { states: State[]; isPolled: boolean } {
  const known = grouped.get(candidates)
  if (known) return known

  const states = new Map<string | undefined, State>()
  let waiting = 0
  for (const [start, candidate] of candidates.entries()) {
    const { after, waitsFor } = candidate.response
    if (!states.get(after)?.answers.push(candidate)) states.set(after, { after, start, answers: [candidate] })
    if (waitsFor) waiting++
  }
  const result = { states: [...states.values()], isPolled: waiting > 1 }
  if (candidates.length > 1) grouped.set(candidates, result)
  return result
}
