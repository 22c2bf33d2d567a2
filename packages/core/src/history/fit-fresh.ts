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

  const time = wallTime()
  let [best, most] = [[] as Candidate[], 0]
  for (const candidate of candidates) {
    const known = knownValuesOf(candidate.fresh, live, context, time)
    if (known > most) [best, most] = [[candidate], known]
    else if (known === most) best.push(candidate)
  }
  if (best.length > 0) return best

  const marks = candidates.at(-1)?.fresh ?? []
  const reasons = marks.map((mark, index) => {
    const value = live[index]?.value ?? ''
    return explain(fitOf(mark, value, context, time), mark, value, context.pairs)
  })
  return (
    reasons.find(Boolean) ?? (marks.length > 0 ? 'Its fresh values do not pair one to one with the recorded ones.' : '')
  )
}

/** How many of the live values are equal to the recorded ones or paired with them. It is -1 if any does not fit. */
function knownValuesOf(recorded: FreshMark[], live: FreshMark[], context: FreshContext, time: number): number {
  let known = 0
  for (const [index, mark] of recorded.entries()) {
    const fit = fitOf(mark, live[index]?.value ?? '', context, time)
    if (fit === 'known') known++
    else if (fit !== 'possible') return -1
  }
  return recorded.length > 1 && hasConflict(recorded, live) ? -1 : known
}

/** A live value is equal to the recorded one or paired with it, could be paired now, or else cannot be. */
type Fit = 'known' | 'possible' | 'other time' | 'live is taken' | 'recorded is taken'

function fitOf({ value, time, any, use }: FreshMark, live: string, context: FreshContext, now: number): Fit {
  const { pairs, pairsAgain, since } = context
  if (time) {
    const isInTime = isAtDistance(live, time, now, since)
    // A replay right after recording can send the same time by chance, so an equal time need not identify the answer.
    if (value === live) return !isInTime || use === 'again' ? 'known' : 'possible'
    if (use === 'again' && pairs.liveOf(value) === live) return 'known'
    return isInTime ? 'possible' : 'other time'
  }

  if (value === live || pairs.liveOf(value) === live) return 'known'
  if (!any && pairs.recordedOf(live) !== undefined) return 'live is taken'
  return !use || !pairs.isTaken(value) || (use === 'first' && pairsAgain) ? 'possible' : 'recorded is taken'
}

/** Undefined where the value fits. */
function explain(fit: Fit, { field, value, time, use }: FreshMark, live: string, pairs: Pairs): string | undefined {
  if (fit === 'known' || fit === 'possible') return undefined

  const differs = `${field}: recorded ${JSON.stringify(value)}, requested ${JSON.stringify(live)}.`
  if (fit === 'other time') return `${differs} The recorded time was ${time}, and this one is not.`
  if (fit === 'live is taken') return `${differs} This value stands for another recorded one already.`
  return use === 'again'
    ? `${differs} When it was recorded, that was a value of an earlier request, which in this run had ${JSON.stringify(pairs.liveOf(value))}.`
    : `${differs} The app has made more such values than when it was recorded, and later answers depend on them.`
}

/** Whether ids that were equal when recorded differ now, or ids that differed are equal now. */
function hasConflict(recorded: FreshMark[], live: FreshMark[]): boolean {
  const ids = recorded.flatMap(({ value, time, any }, index) => (time || any ? [] : [[value, live[index]?.value]]))
  const counts = [ids.map(([value]) => value), ids.map(([, value]) => value), ids.map(String)].map(
    (values) => new Set(values).size,
  )
  return new Set(counts).size > 1
}
