import { shorten } from '../content/text'
import type { ErrorEntry } from '../options/options'
import type { Difference } from './fields'
import { suggestMatch } from './suggest-match'

/** Why a request has no recording, and how to mend that. It holds no secret. */
export interface Miss extends ErrorEntry {
  request: { method: string; url: string; operation?: string; scope?: string }
  /** The recording that differs least, by its path from the current folder. */
  nearest?: { file: string; differences: Difference[] }
  /** The `match` setting that would make it a hit, as source text. */
  match?: string
}

export interface MissFacts {
  request: Miss['request']
  nearest?: Miss['nearest']
  /** Where recordings were looked for. */
  directory: string
  /** Files that might have been the recording, had they been readable. */
  problems: string[]
  /** Why a recording that has the request's key has no answer for it. */
  reason?: string
  /** The other scopes that have this very request. */
  otherScopes: string[]
  /** The words before the request, where only a part of a conversation is missing. */
  subject?: string
}

const MOST_SHOWN = 10

export function explainMiss({
  request,
  nearest,
  directory,
  problems,
  reason,
  otherScopes,
  subject = '',
}: MissFacts): Miss {
  const operation = request.operation ? ` (GraphQL ${request.operation})` : ''
  const scope = request.scope ? ` in scope ${JSON.stringify(request.scope)}` : ''
  const lines = [`No recording for ${subject}${request.method} ${shorten(request.url, 500)}${operation}${scope}.`]
  const match = nearest && !reason ? suggestMatch(nearest.differences) : undefined

  if (nearest)
    lines.push(`Nearest: ${nearest.file}`, ...(reason ? [`  ${reason}`] : describeDifferences(nearest.differences)))
  else if (otherScopes.length + problems.length === 0) lines.push(`Nothing is recorded in ${directory}.`)
  if (otherScopes.length > 0) {
    const names = otherScopes.map((name) => JSON.stringify(shorten(name, 200))).join(' and ')
    lines.push(`It is recorded in the scope ${names}. If a test was renamed or moved, record it again.`)
  }
  lines.push(...problems.slice(0, 3))

  if (match)
    lines.push(
      'That looks like a value that changes on every run. If it is, add this to swetch.config.ts:',
      `  ${match}`,
    )
  else lines.push('To record it, run the app with SWETCH_RECORD=1, or start the server with `swetch --record`.')

  const shown = nearest && { file: nearest.file, differences: nearest.differences.slice(0, 100) }
  return { message: lines.join('\n'), code: 'SWETCH_MISS', request, nearest: shown, match }
}

function describeDifferences(differences: Difference[]): string[] {
  if (differences.length === 0)
    return ['  Its fields are the same, but its key is not: look at getRequestHash, or at the type of the body.']

  const lines = differences.slice(0, MOST_SHOWN).map(({ field, recorded, requested }) => {
    const start = excerptStart(recorded ?? '', requested ?? '')
    const show = (value?: string): string =>
      value === undefined ? 'nothing' : (start ? '…' : '') + shorten(value.slice(start), 100)
    return `  ${shorten(field, 100)}: recorded ${show(recorded)}, requested ${show(requested)}`
  })
  return differences.length > MOST_SHOWN ? [...lines, `  and ${differences.length - MOST_SHOWN} more`] : lines
}

/** Skips most of a long start that two values share. */
function excerptStart(left: string, right: string): number {
  let same = 0
  while (same < left.length && left[same] === right[same]) same++
  return same < 60 ? 0 : same - 30
}
