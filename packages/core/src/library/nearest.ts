import { displayPath } from '../base/display-path'
import { abridged, differencesBetween, distanceBetween, type Fields, fieldsOf } from '../matching/fields'
import type { Identity } from '../matching/identifier'
import { explainMiss, type Miss } from '../matching/miss'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { entriesOf } from './finder'
import type { Listing } from './listing'

/** Explains a miss by the recording in `listings` that differs least from the request. */
export function missAmong(
  listings: Listing[],
  { masked, canonical }: Identity,
  scope: string | undefined,
  dataDirectory: string,
): Miss {
  const requested = fieldsOf(canonical)
  const problems: string[] = []
  let nearest: { path: string; fields: Fields } | undefined
  let shortest = Number.POSITIVE_INFINITY

  for (const { path, request, problem } of entriesOf(listings)) {
    if (problem) problems.push(problem)
    const distance = request ? distanceBetween(request.fields, requested, shortest) : shortest
    if (!request || distance >= shortest) continue
    nearest = {
      path,
      fields: new Map(
        [...request.fields].map(([name, value]) => [name, value.includes(PLACEHOLDER) ? abridged(value) : value]),
      ),
    }
    shortest = distance
  }

  return explainMiss({
    request: { method: masked.method, url: masked.url, operation: canonical.operations.join(', ') || undefined, scope },
    nearest: nearest && { file: displayPath(nearest.path), differences: differencesBetween(nearest.fields, requested) },
    directory: displayPath(dataDirectory),
    problems: [...new Set(problems)],
  })
}
