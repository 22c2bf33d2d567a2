import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { childrenOf } from '../base/children'
import { displayPath } from '../base/display-path'
import { abridgedFields, differencesBetween, distanceBetween, type Fields } from '../matching/fields'
import { comparableFieldsOf, marksLike } from '../matching/fresh-marks'
import type { Identity } from '../matching/identifier'
import { explainMiss, type Miss } from '../matching/miss'
import { entriesOf, type Listing } from './listing'
import { SCOPES_FOLDER } from './paths'
import type { Recording } from './recording'

/** Why a recording that has a request's key has no answer for it. */
export interface Refusal {
  path: string
  reason: string
}

export interface MissContext {
  scope?: string
  dataDirectory: string
  refusal?: Refusal
  otherScopes: string[]
}

/** Explains a miss by the recording in `listings` that differs least from the request, or by its refusal. */
export function missAmong(
  listings: Listing[],
  { masked, canonical }: Identity,
  { scope, dataDirectory, refusal, otherScopes }: MissContext,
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
    otherScopes,
  })
}

const MOST_SCOPES_NAMED = 3

/** The names of some scopes that have a file under this request's own name. */
export function scopesWith(
  { folder, name }: Identity,
  dataDirectory: string,
  read: (path: string) => Recording | undefined,
): string[] {
  const names: string[] = []
  for (const { name: scope } of childrenOf(join(dataDirectory, SCOPES_FOLDER))) {
    const path = join(dataDirectory, SCOPES_FOLDER, scope, folder, name)
    if (existsSync(path) && names.push(read(path)?.scope ?? scope) === MOST_SCOPES_NAMED) break
  }
  return names
}
