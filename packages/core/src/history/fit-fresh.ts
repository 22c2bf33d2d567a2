import { wallTime } from '../base/clock'
import type { FreshMark } from '../content/messages'
import { isAtDistance } from '../matching/times'
import type { Candidate } from './candidates'
import type { Pairs } from './pairs'

export interface FreshContext {
  pairs: Pairs
  /** Whether a recorded id that is already paired may be paired with a new value, as when a page is reloaded. */
  pairsAgain: boolean
  /** When the program started, in milliseconds since 1970. */
  since: number
}

/**
 * Narrows the candidates to those that fit the request's fresh values, or returns the reason for a miss. The candidates
 * with the most equal or already paired values win.
 */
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

/**
 * Compares a live value with a recorded one: true if they are equal or already paired, false if they could be paired
 * now, and otherwise the reason why they cannot.
 */
function fitOf(
  { field, value, time, any, use }: FreshMark,
  live: string,
  { pairs, pairsAgain, since }: FreshContext,
): boolean | string {
  const differs = `${field}: recorded ${JSON.stringify(value)}, requested ${JSON.stringify(live)}.`
  if (time) {
    const isInTime = isAtDistance(live, time, wallTime(), since)
    // A replay right after recording can send the same time by chance, so an equal time need not identify the answer.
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

/** Checks that ids which were equal when recorded are equal now, and that ids which differed still differ. */
function conflictIn(recorded: FreshMark[], live: FreshMark[]): string | undefined {
  const ids = recorded.flatMap(({ value, time, any }, index) => (time || any ? [] : [[value, live[index]?.value]]))
  const counts = [ids.map(([value]) => value), ids.map(([, value]) => value), ids.map(String)].map(
    (values) => new Set(values).size,
  )
  return new Set(counts).size > 1 ? 'Its fresh values do not pair one to one with the recorded ones.' : undefined
}
