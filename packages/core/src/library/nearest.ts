import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { childrenOf } from '../base/children'
import { displayPath } from '../base/display-path'
import { abridgedFields, differencesBetween, distanceBetween, type Fields } from '../matching/fields'
import { comparableFieldsOf, marksLike } from '../matching/fresh-marks'
import type { Identity } from '../matching/identifier'
import { explainMiss, type Miss, type OtherScope } from '../matching/miss'
import { entriesOf, type Listing } from './listing'
import { isRecordingName, SCOPES_FOLDER } from './paths'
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
  otherScopes: OtherScope[]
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
    // A fresh value is expected to differ, so it is not shown as a difference.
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
  const isSamePath = found?.differences.every(({ field }) => field.includes('.'))
  return explainMiss({
    request: { method: masked.method, url: masked.url, operation: canonical.operations.join(', ') || undefined, scope },
    nearest: refusal ? { file: displayPath(refusal.path), differences: [] } : found,
    reason: refusal?.reason,
    directory: displayPath(dataDirectory),
    hasScopes: !nearest && childrenOf(join(dataDirectory, SCOPES_FOLDER)).length > 0,
    problems: [...problems],
    // Another scope's request to the same path is no help where this scope has one too.
    otherScopes: otherScopes.filter(({ isSame }) => isSame || !isSamePath),
  })
}

const MOST_SCOPES_NAMED = 3

/**
 * Some scopes that have a file with this request's name, or else one with its method and path. It looks at one folder
 * of each scope, and reads only the files whose scope it names.
 */
export function scopesWith(
  { folder, name }: Identity,
  dataDirectory: string,
  read: (path: string) => Recording | undefined,
): OtherScope[] {
  const scopes = join(dataDirectory, SCOPES_FOLDER)
  // A file's name starts with its method, or its GraphQL operation.
  const start = name.slice(0, name.lastIndexOf('-') + 1)
  const same: [scope: string, file: string][] = []
  const similar: typeof same = []

  for (const { name: scope } of childrenOf(scopes)) {
    const place = join(scopes, scope, folder)
    if (existsSync(join(place, name))) {
      if (same.push([scope, name]) === MOST_SCOPES_NAMED) break
    } else if (similar.length < MOST_SCOPES_NAMED && existsSync(place)) {
      const file = childrenOf(place).find((child) => child.name.startsWith(start) && isRecordingName(child.name))
      if (file) similar.push([scope, file.name])
    }
  }

  const isSame = same.length > 0
  return (isSame ? same : similar).map(([scope, file]) => ({
    name: read(join(scopes, scope, folder, file))?.scope ?? scope,
    isSame,
  }))
}
