import { isDeepStrictEqual } from 'node:util'
import type { Circumstances, FreshMark, RecordedResponse } from '../content/messages'
import { definedIn } from './recording'
import type { Pass, Turn } from './turn'

/** The marks of a turn that depend on the other turns in its file. */
type FileMarks = Pick<Circumstances, 'after' | 'waitsFor' | 'times' | 'for' | 'fresh'>

/** Builds a file's `responses` from its turns, without the marks and trailing repeats that replay does not need. */
export function compose(
  turns: Turn[],
  credentials: (string[] | undefined)[],
  requestFresh: FreshMark[] | undefined,
  { keeps }: Pass,
  contentOf: (turn: Turn) => RecordedResponse,
): RecordedResponse[] {
  const usedValuesOf = ({ marks }: Turn): unknown => marks.fresh?.map(({ value, use }) => use && value)
  const isLikeNext = (index: number): boolean => {
    const [one, next] = [turns[index], turns[index + 1]] as [Turn, Turn]
    return (
      one.gist === next.gist &&
      !next.waitedLong &&
      isDeepStrictEqual([credentials[index], usedValuesOf(one)], [credentials[index + 1], usedValuesOf(next)])
    )
  }
  let length = turns.length
  while (length > 1 && isLikeNext(length - 2)) length--
  const varies = length > 1

  // Replay repeats the last answer, so trailing repeats need not be saved. A scope keeps them, so that `auto` mode can
  // tell when the recorded sequence is used up.
  return turns.slice(0, keeps === 'scope' ? undefined : length).map((turn, index) => {
    const { after, waitsFor, times, fresh } = turn.marks
    const marks: FileMarks = {
      // Replay starts with the first answers anyway, so only those that follow a later write need `after`.
      after: varies && after !== turns[0]?.marks.after ? after : undefined,
      waitsFor: turn.turn === 0 || turn.waitedLong || (varies && !turn.isWrite) ? waitsFor : undefined,
      times: keeps === 'scope' || index < length - 1 ? times : undefined,
      for: credentials[index],
      fresh: fresh?.length && !areSameMarks(fresh, requestFresh) ? fresh : undefined,
    }
    return responseOf(turn, contentOf(turn), marks)
  })
}

function areSameMarks(marks: FreshMark[], others: FreshMark[] | undefined): boolean {
  return marks[0]?.value === others?.[0]?.value && isDeepStrictEqual(marks, others)
}

const composed = new WeakMap<Turn, { content: RecordedResponse; marks: FileMarks; response: RecordedResponse }>()

/** An unchanged turn gives the same object each time, so that its text need not be printed again as its file grows. */
function responseOf(turn: Turn, content: RecordedResponse, marks: FileMarks): RecordedResponse {
  const known = composed.get(turn)
  if (known?.content === content && areUnchanged(marks, known.marks)) return known.response

  const response = { ...content, ...definedIn({ ...turn.marks, ...marks }) }
  composed.set(turn, { content, marks, response })
  return response
}

function areUnchanged(marks: FileMarks, earlier: FileMarks): boolean {
  return (
    marks.after === earlier.after &&
    marks.waitsFor === earlier.waitsFor &&
    marks.times === earlier.times &&
    marks.fresh === earlier.fresh &&
    marks.for?.join() === earlier.for?.join()
  )
}
