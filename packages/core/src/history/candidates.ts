import type { FreshMark, RecordedResponse } from '../content/messages'
import type { StoredRecording } from '../library/recording'
import type { Match } from '../library/search'

/** One of the responses that a request's files hold. */
export interface Candidate {
  recording: StoredRecording
  index: number
  response: RecordedResponse
  /** The fresh values that it was recorded for, in the order of the request's own. */
  fresh: FreshMark[]
}

export function candidatesOf({ parts }: Match, ignoresFresh: boolean): Candidate[] {
  return parts.flatMap(({ recording, fresh }) =>
    recording.responses.flatMap((response, index) => {
      // With fresh values turned off, a file answers only the request that it shows.
      const valuesOf = (marks: FreshMark[] = []): string => marks.map(({ value }) => value).join()
      if (ignoresFresh && response.fresh && valuesOf(response.fresh) !== valuesOf(recording.fresh)) return []
      return [{ recording, index, response, fresh: response.fresh ? aligned(fresh, response.fresh) : fresh }]
    }),
  )
}

/** A response's own marks in the order of the request's. A mark that a rule added is the request's for all. */
function aligned(marks: FreshMark[], own: FreshMark[]): FreshMark[] {
  if (own.length === marks.length && own.every(({ field }, index) => field === marks[index]?.field)) return own
  const left = [...own]
  return marks.map((mark) => {
    const index = left.findIndex(({ field, any }) => field === mark.field && any === mark.any)
    return index < 0 ? mark : (left.splice(index, 1)[0] as FreshMark)
  })
}
