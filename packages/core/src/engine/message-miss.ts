import { displayPath } from '../base/display-path'
import { shorten } from '../content/text'
import type { Cursor } from '../history/cursor'
import type { Line } from '../history/script'
import { type MessageForm, withoutFreshValues } from '../library/message-forms'
import { abridgedFields, type Difference, differencesBetween, distanceBetween } from '../matching/fields'
import { explainMiss, type Miss } from '../matching/miss'

/** Explains a message that none of the conversations has, by the recorded message that differs least from it. */
export function missOfMessage(request: Miss['request'], sent: MessageForm, cursors: Cursor[]): Miss {
  let nearest: { cursor: Cursor; line: Line; differences: Difference[] } | undefined
  let shortest = Number.POSITIVE_INFINITY

  for (const cursor of cursors) {
    for (const line of cursor.expected) {
      const form = line.form as MessageForm
      const [recorded, requested] = [abridgedFields(form.fields), abridgedFields(withoutFreshValues(form, sent))]
      // Of two that are as near, the app more likely meant the one that it has not sent.
      const distance = distanceBetween(recorded, requested, shortest) + (cursor.hasSent(line) ? 0.1 : 0)
      if (distance >= shortest) continue
      shortest = distance
      nearest = { cursor, line, differences: differencesBetween(recorded, requested) }
    }
  }

  const subject = `the message ${describeMessage(sent)} in `
  if (!nearest) return missIn(cursors[0] as Cursor, request, subject, { reason: 'In it the app sends nothing.' })
  const { cursor, line, differences } = nearest
  const reason =
    differences.length > 0
      ? undefined
      : `Its message ${line.index + 1} is like this one, but not at this point: the app has sent it more often, in another order, or with another id or token.`
  return missIn(cursor, request, subject, { differences, reason })
}

/** Explains a conversation that cannot go on, though all that the app sent was recorded. */
export function missOfRest(request: Miss['request'], cursor: Cursor, reason: string): Miss {
  return missIn(cursor, request, 'the rest of ', { reason })
}

export function describeMessage({ fields }: MessageForm): string {
  const [frame, ...body] = fields
  const values = body.map(([field, value]) => (field === 'body' ? value : `${field.slice('body.'.length)}: ${value}`))
  return shorten(`(${values.join(', ') || frame?.[1]})`, 300)
}

function missIn(
  { candidate }: Cursor,
  request: Miss['request'],
  subject: string,
  { differences = [], reason }: { differences?: Difference[]; reason?: string },
): Miss {
  const nearest = { file: displayPath(candidate.recording.path), differences }
  return explainMiss({ request, subject, nearest, reason, directory: '', problems: [], otherScopes: [] })
}
