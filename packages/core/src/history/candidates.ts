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

export function candidatesOf({ parts }: Match, ignoresFresh: boolean): Candidate[] {
  return parts.flatMap(({ recording, fresh }) =>
    recording.responses.flatMap((response, index) => {
      // With `fresh: false`, skip the responses that were recorded for other values than those of the file's `request`.
      const valuesOf = (marks: FreshMark[] = []): string => marks.map(({ value }) => value).join()
      if (ignoresFresh && response.fresh && valuesOf(response.fresh) !== valuesOf(recording.fresh)) return []
      return [{ recording, index, response, fresh: response.fresh ? aligned(fresh, response.fresh) : fresh }]
    }),
  )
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
