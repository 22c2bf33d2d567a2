import { wallTime } from '../base/clock'
import type { FreshMark } from '../content/messages'
import { isAtDistance } from '../matching/times'
import type { Candidate } from './candidates'
import type { Pairs } from './pairs'

export interface FreshContext {
  pairs: Pairs
  /** Whether an id that is paired already may be made anew, as when a page is loaded again. */
  pairsAgain: boolean
  /** When the program started, in milliseconds since 1970. */
  since: number
}

/** The candidates that a request's fresh values lead to, or why there is none. Known values win over new ones. */
export function fitFresh(candidates: Candidate[], live: FreshMark[], context: FreshContext): Candidate[] | string {
  if (live.length === 0) return candidates

  let [best, most, reason] = [[] as Candidate[], -1, '']
  for (const candidate of candidates) {
    const fits = candidate.fresh.map((mark, index) => fitOf(mark, live[index]?.value ?? '', context))
    const problem = fits.find((fit) => typeof fit === 'string') ?? conflictIn(candidate.fresh, live)
    const known = fits.filter((fit) => fit === true).length
    if (problem) reason = problem
    else if (known > most) [best, most] = [[candidate], known]
    else if (known === most) best.push(candidate)
  }
  return best.length > 0 ? best : reason
}

/** True where the value is known to be this one, false where it may be, and else why it is not. */
function fitOf(
  { field, value, time, any, use }: FreshMark,
  live: string,
  { pairs, pairsAgain, since }: FreshContext,
): boolean | string {
  const differs = `${field}: recorded ${JSON.stringify(value)}, requested ${JSON.stringify(live)}.`
  if (time) {
    const isInTime = isAtDistance(live, time, wallTime(), since)
    // Right after recording, the clock may well give a recorded time again, which says nothing about which answer is due.
    if (value === live) return !isInTime || use === 'again'
    if (use === 'again' && pairs.liveOf(value) === live) return true
    return isInTime ? false : `${differs} The recorded time was ${time}, and this one is not.`
  }

  if (value === live || pairs.liveOf(value) === live) return true
  if (pairs.recordedOf(live) !== undefined && !any)
    return `${differs} This value stands for another recorded one already.`
  if (!use || !pairs.isTaken(value) || (use === 'first' && pairsAgain)) return false
  return use === 'again'
    ? `${differs} When it was recorded, that was a value of an earlier request, which in this run had ${JSON.stringify(pairs.liveOf(value))}.`
    : `${differs} The app has made more such values than when it was recorded, and later answers depend on them.`
}

/** Two places that had one id when it was recorded must have one now, and two that had different ones must still. */
function conflictIn(recorded: FreshMark[], live: FreshMark[]): string | undefined {
  const ids = recorded.flatMap(({ value, time, any }, index) => (time || any ? [] : [[value, live[index]?.value]]))
  const counts = [ids.map(([value]) => value), ids.map(([, value]) => value), ids.map(String)].map(
    (values) => new Set(values).size,
  )
  return new Set(counts).size > 1 ? 'Its fresh values do not pair one to one with the recorded ones.' : undefined
}
