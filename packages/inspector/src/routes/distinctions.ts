import { shorten } from '@swetch/core/content'
import type { RecordingRow } from '../shared/views'

/** One of several requests that look alike in the list. */
export interface Lookalike {
  id: string
  /** Its masked values, by the names that a miss gives them. */
  fields: Map<string, string>
  /** The fields whose values the app makes anew on every run. They differ, but tell a person nothing. */
  fresh: string[]
  /** Tells it apart where no field does. */
  fileName: string
}

const MOST_FIELDS = 3
const LONGEST_VALUE = 40
/** A row has room for about this much of a path and its query. */
const LONGEST_VISIBLE_PATH = 40

/** The same for two rows that look alike in the list. */
export function appearanceOf({ method, url = '', operation, scope }: RecordingRow): string {
  const isQueryHidden = operation !== undefined || url.replace(/^\w+:\/\/[^/?]*/, '').length > LONGEST_VISIBLE_PATH
  return JSON.stringify([method, isQueryHidden ? url.split('?')[0] : url, operation, scope])
}

/**
 * A few fields for each request that tell it from the others, by its id. The field that best splits the requests comes
 * first, and those that agree in it are split again.
 */
export function distinctionsOf(requests: Lookalike[], labels: string[] = []): [id: string, distinction: string][] {
  const field = requests.length > 1 && labels.length < MOST_FIELDS ? mostTellingField(requests) : undefined
  if (field === undefined)
    return requests.map(({ id, fileName }) => [id, (requests.length > 1 ? [...labels, fileName] : labels).join(', ')])

  const byValue = new Map<string | undefined, Lookalike[]>()
  for (const request of requests) {
    const value = request.fields.get(field)
    byValue.set(value, byValue.get(value) ?? [])
    byValue.get(value)?.push(request)
  }
  const skipped = hiddenStartOf([...byValue.keys()].filter((value) => value !== undefined))
  const labelOf = (value: string | undefined): string =>
    value === undefined
      ? `no ${field}`
      : `${field}: ${skipped ? '…' : ''}${shorten(value.slice(skipped), LONGEST_VALUE)}`
  return [...byValue].flatMap(([value, alike]) => distinctionsOf(alike, [...labels, labelOf(value)]))
}

/** The field with the most different values. A fresh one is chosen only where no other differs. */
function mostTellingField(requests: Lookalike[]): string | undefined {
  const seen = new Map<string, { values: Set<string>; holders: number }>()
  for (const { fields } of requests) {
    for (const [field, value] of fields) {
      const { values, holders } = seen.get(field) ?? { values: new Set<string>(), holders: 0 }
      seen.set(field, { values: values.add(value), holders: holders + 1 })
    }
  }

  const fresh = new Set(requests.flatMap((request) => request.fresh))
  const scored = [...seen].flatMap(([field, { values, holders }]) => {
    const count = values.size + (holders < requests.length ? 1 : 0)
    // Among equals, a value of the body or the query says more than a header does.
    const score = fresh.has(field) ? 0 : count + (field.startsWith('header.') ? 0 : 0.5)
    return count > 1 ? [{ field, score }] : []
  })
  return scored.sort((left, right) => right.score - left.score)[0]?.field
}

/** How much of the start that long values share to leave out, so that the part which differs can be seen. */
function hiddenStartOf([first = '', ...others]: string[]): number {
  let shared = 0
  while (others.length > 0 && shared < first.length && others.every((value) => value[shared] === first[shared]))
    shared++
  return shared > LONGEST_VALUE / 2 ? shared - 10 : 0
}
