import { shorten } from '../content/text'
import type { ErrorEntry } from '../options/options'
import { COOKIE_FIELD, cookiesIn, type Difference } from './fields'
import { ignoreCookiesSetting, listOfNames, suggestMatch } from './suggest-match'

/** Why a request has no recording, and how to mend that. It holds no secret. */
export interface Miss extends ErrorEntry {
  request: { method: string; url: string; operation?: string; scope?: string }
  /** The recording that differs least, by its path from the current folder. */
  nearest?: { file: string; differences: Difference[] }
  /** The `match` setting that would make it a hit, as source text. */
  match?: string
}

/** A scope that has a recording for the path of a request which missed. */
export interface OtherScope {
  name: string
  /** Whether the recording has the request's key. One with fresh values has another, and may still fit. */
  isSame: boolean
}

export interface MissFacts {
  request: Miss['request']
  nearest?: Miss['nearest']
  /** Where recordings were looked for. */
  directory: string
  /** Whether that directory has scopes, which are not searched. */
  hasScopes?: boolean
  /** Files that might have been the recording, had they been readable. */
  problems: string[]
  /** Why a recording that has the request's key has no answer for it. */
  reason?: string
  otherScopes: OtherScope[]
  /** The words before the request, where only a part of a conversation is missing. */
  subject?: string
}

const MOST_SHOWN = 10

export function explainMiss({
  request,
  nearest,
  directory,
  hasScopes,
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
  else if (otherScopes.length + problems.length === 0)
    lines.push(describeEmptiness(directory, request.scope, hasScopes))
  lines.push(...describeScopes(otherScopes), ...problems.slice(0, 3), ...adviceOnCookies(nearest?.differences ?? []))

  if (match)
    lines.push(
      'That looks like a value that changes on every run. If it is, add this to swetch.config.ts:',
      `  ${match}`,
    )
  else lines.push('To record it, run the app with SWETCH_RECORD=1, or start the server with `swetch --record`.')

  const shown = nearest && { file: nearest.file, differences: nearest.differences.slice(0, 100) }
  return { message: lines.join('\n'), code: 'SWETCH_MISS', request, nearest: shown, match }
}

function describeEmptiness(directory: string, scope: string | undefined, hasScopes = false): string {
  if (!hasScopes) return `Nothing is recorded in ${directory}.`
  return scope
    ? `This scope has no recordings in ${directory}, though others have.`
    : `The recordings in ${directory} are in scopes, and this request names none.`
}

function describeScopes(scopes: OtherScope[]): string[] {
  if (scopes.length === 0) return []
  const subject = scopes.every(({ isSame }) => isSame) ? 'It' : 'A request to this path'
  const names = listOfNames(scopes.map(({ name }) => name))
  return [`${subject} is recorded in the scope ${names}. If a test was renamed or moved, record it again.`]
}

/** Only the user knows whose a cookie is, so this gives both remedies, and the miss has no `match`. */
function adviceOnCookies(differences: Difference[]): string[] {
  const difference = differences.find(({ field }) => field === COOKIE_FIELD)
  if (!difference || differences.some(({ field }) => !field.includes('.'))) return []

  const namesIn = (value?: string): string[] => cookiesIn(value).map(({ name }) => name)
  const [recorded, requested] = [namesIn(difference.recorded), namesIn(difference.requested)]
  const lacking = recorded.filter((name) => !requested.includes(name))
  const extra = requested.filter((name) => !recorded.includes(name))
  if (lacking.length + extra.length === 0) return []

  return [
    lacking.length > 0 &&
      `It was recorded with the cookie ${listOfNames(lacking)}. If that is this app's, sign in first, or send it with any value.`,
    extra.length > 0 &&
      `It was recorded without the cookie ${listOfNames(extra)}. If that is this app's, sign out, or record the request with it.`,
    "Browsers share localhost's cookies between projects. To ignore another project's, add this to swetch.config.ts:",
    `  ${ignoreCookiesSetting([...lacking, ...extra])}`,
  ].filter((line) => line !== false)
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

/** Where to start showing two values, so that a long common start does not hide their difference. */
function excerptStart(left: string, right: string): number {
  let same = 0
  while (same < left.length && left[same] === right[same]) same++
  return same < 60 ? 0 : same - 30
}
