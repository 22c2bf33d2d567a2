import { displayPath } from '../base/display-path'
import { abridgedFields, differencesBetween, distanceBetween, type Fields } from '../matching/fields'
import { comparableFieldsOf, marksLike } from '../matching/fresh-marks'
import type { Identity } from '../matching/identifier'
import { explainMiss, type Miss } from '../matching/miss'
import { entriesOf, type Listing } from './listing'

/** Why a recording that has a request's key has no answer for it. */
export interface Refusal {
  path: string
  reason: string
}

/** Explains a miss by the recording in `listings` that differs least from the request, or by its refusal. */
export function missAmong(
  listings: Listing[],
  { masked, canonical }: Identity,
  scope: string | undefined,
  dataDirectory: string,
  refusal?: Refusal,
): Miss {
  const whole = comparableFieldsOf(canonical)
  const requested = abridgedFields(whole)
  const problems = new Set<string>()
  let nearest: { path: string; fields: Fields } | undefined
  let shortest = Number.POSITIVE_INFINITY

  for (const { path, request, problem } of entriesOf(listings)) {
    if (problem) problems.add(problem)
    if (!request) continue
    // A fresh value is no difference.
    const fresh = request.template
      .filter((slot) => marksLike([slot], whole))
      .map(({ field }) => [field, requested.get(field) as string] as const)
    const fields = fresh.length > 0 ? new Map([...request.fields, ...fresh]) : request.fields
    const distance = distanceBetween(fields, requested, shortest)
    if (distance < shortest) [nearest, shortest] = [{ path, fields }, distance]
  }

  const found = nearest && {
    file: displayPath(nearest.path),
    differences: differencesBetween(abridgedFields(nearest.fields), requested),
  }
  return explainMiss({
    request: { method: masked.method, url: masked.url, operation: canonical.operations.join(', ') || undefined, scope },
    nearest: refusal ? { file: displayPath(refusal.path), differences: [] } : found,
    reason: refusal?.reason,
    directory: displayPath(dataDirectory),
    problems: [...problems],
  })
}
