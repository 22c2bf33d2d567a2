import { printable } from '@swetch/core/base'
import { shorten } from '@swetch/core/content'
import { type AnyCall, compileFilter, type Engine, maskedCallOf } from '@swetch/core/engine'
import type { CallFilter, MatcherObject } from '@swetch/core/options'
import type { Inspection } from './types'

/** The calls of a scope, or those that one stub took, as a matcher needs them. */
export function inspect(
  engine: Engine,
  scope: string | undefined,
  filter: CallFilter | undefined,
  stubId?: number,
): Inspection {
  const test = compileFilter(engine, filter)
  const headerNames = Object.keys((filter as MatcherObject | undefined)?.headers ?? {})
  const entries = engine.journal
    .listWithStarted()
    .filter((entry) => scope === undefined || entry.scope === scope)
    .filter((entry) => stubId === undefined || entry.stub?.id === stubId)

  return {
    calls: entries.map((entry) => ({ fits: !!test(entry), describe: () => describe(engine, entry, headerNames) })),
    dropped: engine.journal.dropped(scope).calls,
  }
}

/** Of the headers, only those that the filter asks about. */
function describe(engine: Engine, entry: AnyCall, headerNames: string[]): string {
  const { method, url, headers, body, status, outcome = 'in flight' } = maskedCallOf(engine, entry)
  const lines = [
    `${method} ${shorten(url, 300)} (${status ? `${status}, ` : ''}${outcome})`,
    ...headerNames.map((name) => `${name}: ${shorten(headers[name.toLowerCase()] ?? '(not sent)', 300)}`),
    ...(body === undefined ? [] : [`body: ${shorten(JSON.stringify(body), 500)}`]),
  ]
  return printable(lines.join('\n'))
}
