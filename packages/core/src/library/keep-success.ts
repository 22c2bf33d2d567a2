import { displayPath } from '../base/display-path'
import { gaveUp, type PlainRequest } from '../content/messages'
import { shorten } from '../content/text'
import type { Place } from './place'
import type { Recording } from './recording'
import { type Pass, senderOf, type Turn } from './turn'
import { isFailure, isFailureStatus, isRefusal, isSuccess } from './unchanged'

/**
 * Whether to leave a file unchanged for now, because it has a success and this pass has had only failures. That stops
 * an expired token or an outage from wiping the recordings. If a success follows, the failures are saved before it.
 */
export function isWithheld(turns: Turn[], earlier: Recording | undefined, { keeps }: Pass): boolean {
  const isUseless = ({ ending }: Turn): boolean => (keeps === 'scope' ? gaveUp(ending) : isFailure(ending))
  return turns.every(isUseless) && !!earlier?.responses.some(isSuccess)
}

/** Whether to drop a failure in favour of this pass's success. A refusal is kept if its credentials had no success. */
export function losesToSuccess(turns: Turn[], added: Pick<Turn, 'ending' | 'credentials' | 'marks'>): boolean {
  const successes = turns.filter(({ ending }) => isSuccess(ending))
  if (!isFailure(added.ending) || successes.length === 0) return false
  return !isRefusal(added.ending.status) || successes.some((turn) => senderOf(turn) === senderOf(added))
}

/** The warning for a failure whose request has a saved success. `isSaved` says whether the failure replaces it. */
export function failureNotice(
  place: Place,
  status: number,
  turns: Turn[],
  earlier: Recording | undefined,
): { message: string; isSaved: boolean } | undefined {
  const { path, pass, replaces, identity, credentials } = place
  if (!isFailureStatus(status) || pass.appends) return undefined

  const ownSuccess = turns.find(({ ending }) => isSuccess(ending))?.ending
  const saved = earlier?.responses ?? []
  let old: Turn['ending'] | undefined = saved[Math.min(replaces ?? turns.length, saved.length - 1)]
  if (pass.keeps === 'history' && turns.some(({ ending }) => !isFailure(ending))) return undefined
  if (pass.keeps === 'latest' && replaces === undefined && turns.some(({ ending }) => !isFailure(ending)))
    old = losesToSuccess(turns, { ending: { status }, credentials, marks: {} }) ? ownSuccess : undefined
  if (!old || !isSuccess(old)) return undefined

  const isSaved = pass.keeps === 'scope'
  const outcome = isSaved
    ? 'That replaces it, since a scope keeps what happened.'
    : 'It was kept; to save this answer, delete it first.'
  const what = status === 0 ? 'got no answer' : `answered ${status}`
  return {
    message: `${describeRequest(identity.masked)} ${what}, where ${displayPath(path)} holds a ${old.status}. ${outcome}`,
    isSaved,
  }
}

export function describeRequest({ method, url }: PlainRequest): string {
  return `${method} ${shorten(url, 200)}`
}
