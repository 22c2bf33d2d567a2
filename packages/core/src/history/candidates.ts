import { isDeepStrictEqual } from 'node:util'
import type { FreshMark, RecordedResponse } from '../content/messages'
import type { StoredRecording } from '../library/recording'
import type { Match } from '../library/search'

/** One of the responses that a request's files hold. */
export interface Candidate {
  recording: StoredRecording
  index: number
  response: RecordedResponse
  /** The fresh values of the request that got this response, in the same order as those of the incoming request. */
  fresh: FreshMark[]
}

/** A recording is never changed once it has been read, so neither are its candidates. */
const made = new WeakMap<StoredRecording, { fresh: FreshMark[]; candidates: Candidate[] }>()

export function candidatesOf({ parts }: Match, ignoresFresh: boolean): Candidate[] {
  const lists = parts.map(candidatesIn)
  const all = lists.length === 1 ? (lists[0] as Candidate[]) : lists.flat()
  if (!ignoresFresh) return all

  // With fresh values turned off, a file answers only the request that it shows.
  const valuesOf = (marks: FreshMark[] = []): string => marks.map(({ value }) => value).join()
  return all.filter(
    ({ recording, response }) => !response.fresh || valuesOf(response.fresh) === valuesOf(recording.fresh),
  )
}

function candidatesIn({ recording, fresh }: Match['parts'][number]): Candidate[] {
  const known = made.get(recording)
  if (known && isDeepStrictEqual(known.fresh, fresh)) return known.candidates

  const candidates = recording.responses.map((response, index) => ({
    recording,
    index,
    response,
    fresh: response.fresh ? aligned(fresh, response.fresh) : fresh,
  }))
  // Remembering only pays for a history.
  if (candidates.length > 1) made.set(recording, { fresh, candidates })
  return candidates
}

/**
 * Reorders a response's marks (`own`) to line up with the request's. A mark that the response lacks, as when
 * `match.fresh` added it, is taken from the request.
 */
function aligned(marks: FreshMark[], own: FreshMark[]): FreshMark[] {
  if (own.length === marks.length && own.every(({ field }, index) => field === marks[index]?.field)) return own
  const left = [...own]
  return marks.map((mark) => {
    const index = left.findIndex(({ field, any }) => field === mark.field && any === mark.any)
    return index < 0 ? mark : (left.splice(index, 1)[0] as FreshMark)
  })
}
