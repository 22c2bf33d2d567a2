import { SwetchError } from '@swetch/core/base'
import type { CallFilter } from '@swetch/core/options'
import { INSPECT, type Inspectable, type Inspection } from './types'

/** What Vitest, Jest and Playwright all give a matcher, and take from it. */
export interface MatcherContext {
  isNot?: boolean
}
export interface MatcherResult {
  pass: boolean
  message(): string
}

const MOST_CALLS_SHOWN = 20

export const matchers = {
  toHaveFetched(this: MatcherContext, subject: unknown, filter?: CallFilter): MatcherResult {
    const inspection = inspectSubject(subject, filter)
    const holds = countFitting(inspection) > 0 || (inspection.dropped > 0 ? undefined : false)
    return verdict(this, inspection, holds, filter === undefined ? 'a call' : 'a call that fits', filter)
  },

  toHaveFetchedTimes(this: MatcherContext, subject: unknown, count: number, filter?: CallFilter): MatcherResult {
    checkWhole('toHaveFetchedTimes', count, 0)
    const inspection = inspectSubject(subject, filter)
    const least = countFitting(inspection)
    const isPossible = count >= least && count <= least + inspection.dropped
    const holds = isPossible && (inspection.dropped === 0 || undefined)
    const calls = `${count} ${filter === undefined ? '' : 'fitting '}${count === 1 ? 'call' : 'calls'}`
    return verdict(this, inspection, holds, calls, filter)
  },

  toHaveFetchedWith(this: MatcherContext, subject: unknown, filter: CallFilter): MatcherResult {
    checkGiven('toHaveFetchedWith', filter)
    return matchers.toHaveFetched.call(this, subject, filter)
  },

  toHaveNthFetchedWith(this: MatcherContext, subject: unknown, position: number, filter: CallFilter): MatcherResult {
    checkWhole('toHaveNthFetchedWith', position, 1)
    checkGiven('toHaveNthFetchedWith', filter)
    const inspection = inspectSubject(subject, filter)
    const holds = inspection.dropped > 0 ? undefined : !!inspection.calls[position - 1]?.fits
    return verdict(this, inspection, holds, `a call that fits as number ${position}`, filter)
  },
}

const countFitting = ({ calls }: Inspection): number => calls.filter(({ fits }) => fits).length
const misuse = (message: string): SwetchError => new SwetchError('SWETCH_BAD_ASSERTION', message)

function inspectSubject(subject: unknown, filter: CallFilter | undefined): Inspection {
  const inspect = (subject as Partial<Inspectable> | undefined)?.[INSPECT]
  if (inspect) return inspect(filter)
  throw misuse("This matcher is for the test's api or one of its stubs: write expect(api) or expect(stub).")
}

function checkWhole(matcher: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least) throw misuse(`${matcher} takes a whole number first, from ${least}.`)
}

function checkGiven(matcher: string, filter: unknown): void {
  if (filter === undefined) throw misuse(`${matcher} needs a filter, such as 'POST /orders' or { body: { id: 7 } }.`)
}

/** `holds` is undefined where it depends on calls that the journal has dropped. That fails with `.not` and without. */
function verdict(
  { isNot = false }: MatcherContext,
  inspection: Inspection,
  holds: boolean | undefined,
  expected: string,
  filter: CallFilter | undefined,
): MatcherResult {
  const doubt = `That cannot be told: the journal is full and has dropped ${inspection.dropped} calls. Call api.resetCalls() between steps.`
  const lines = (): string[] => [
    `Expected ${isNot ? 'not to find' : 'to find'} ${expected}.`,
    ...(holds === undefined ? [doubt] : []),
    '',
    ...listCalls(inspection, filter !== undefined),
  ]
  return { pass: holds ?? isNot, message: () => lines().join('\n') }
}

function listCalls(inspection: Inspection, isFiltered: boolean): string[] {
  const { calls } = inspection
  if (calls.length === 0) return ['No call was made.']

  const fitting = isFiltered ? `, ${countFitting(inspection)} fitting` : ''
  const shown = calls.slice(0, MOST_CALLS_SHOWN).map(({ fits, describe }, index) => {
    return `  ${index + 1}. ${isFiltered && fits ? '[fits] ' : ''}${describe().replaceAll('\n', '\n       ')}`
  })
  const more = calls.length > shown.length ? [`  and ${calls.length - shown.length} more`] : []
  return [`Calls made (${calls.length}${fitting}):`, ...shown, ...more]
}
