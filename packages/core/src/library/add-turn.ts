import { SwetchError } from '../base/errors'
import type { FreshMark } from '../content/messages'
import { CHANGING_FIELD } from '../evidence/find-fresh'
import type { Limits } from '../options/options'
import { byTurn, type Pass, senderOf, type Turn } from './turn'
import { isFailure, isRefusal, isSuccess } from './unchanged'

/** This many equal answers in a row are saved in full. Further ones only increase `times` on the last. */
const WRITTEN_OUT = 3
/** A history that has this many answers stops growing once they take this many bytes. */
const [MANY_ANSWERS, MOST_BYTES] = [20, 2 << 20]

/** Adds a turn to a file's turns, merging or dropping repeats so that the file's size stays bounded. */
export function addTurn(turns: Turn[], added: Turn, { keeps }: Pass, { sequenceLength }: Limits): Turn[] {
  const last = turns.at(-1)
  if (keeps !== 'latest' && last && added.turn < last.turn) return [...turns, added].sort(byTurn)

  const isOneMore =
    keeps !== 'latest' &&
    turns.length >= WRITTEN_OUT &&
    turns.slice(-WRITTEN_OUT).every((one) => isRepeatOf(one, added) && one.marks.after === added.marks.after)
  if (isOneMore && last)
    return turns.with(-1, { ...last, marks: { ...last.marks, times: (last.marks.times ?? 1) + 1 } })

  let kept = turns
  if (keeps === 'latest')
    kept = turns.filter((one) => variantOf(one) !== variantOf(added) && !isPassingFailure(one, added))
  if (keeps === 'history' && last?.marks.after !== added.marks.after) kept = withoutUnchangedState(turns)

  const repeats = kept.filter((one) => variantOf(one) === variantOf(added))
  const isHuge = repeats.length >= MANY_ANSWERS && repeats.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_BYTES
  if (kept.length < sequenceLength && (keeps === 'scope' || !isHuge)) return [...kept, added]
  if (keeps !== 'scope')
    return kept.with(-1, { ...added, marks: { ...added.marks, skipped: (kept.at(-1)?.marks.skipped ?? 0) + 1 } })

  const message = `A scope holds at most ${sequenceLength} responses to one request. Raise limits.sequenceLength to allow more.`
  throw new SwetchError('SWETCH_LIMIT', message)
}

/** The fresh values that identify something. Times and cache-busters count only if another exchange uses them. */
const idsOf = ({ marks }: Turn): FreshMark[] =>
  (marks.fresh ?? []).filter(({ field, time, use }) => use || !(time || CHANGING_FIELD.test(field)))

/** A string that is equal for two turns whose requests have the same credentials and the same fresh ids. */
export function variantOf(turn: Turn): string {
  turn.variant ??= senderOf(turn) + JSON.stringify(idsOf(turn).map(({ value }) => value))
  return turn.variant
}

/**
 * Whether two turns can be saved as one. A fresh id that a write sent must be kept, since a later answer may contain
 * it.
 */
function isRepeatOf(one: Turn, other: Turn): boolean {
  const hasNoIdToKeep = (turn: Turn): boolean => !turn.isWrite && idsOf(turn).every(({ use }) => !use)
  if (variantOf(other).startsWith('conversation')) return false
  const isSameRequest =
    variantOf(one) === variantOf(other) ||
    (senderOf(one) === senderOf(other) && hasNoIdToKeep(one) && hasNoIdToKeep(other))
  return one.gist === other.gist && isSameRequest && !one.marks.waitsFor && !other.marks.waitsFor
}

/** Drops the answers since the last write if they all repeat the answer from before it. */
function withoutUnchangedState(turns: Turn[]): Turn[] {
  const start = turns.findLastIndex(({ marks }) => marks.after !== turns.at(-1)?.marks.after) + 1
  const before = turns[start - 1]
  return before && turns.slice(start).every((turn) => isRepeatOf(before, turn)) ? turns.slice(0, start) : turns
}

/** Whether a new success replaces a temporary failure, such as a 503. A refusal of credentials is not temporary. */
function isPassingFailure(one: Turn, added: Turn): boolean {
  return isSuccess(added.ending) && isFailure(one.ending) && !isRefusal(one.ending.status)
}
