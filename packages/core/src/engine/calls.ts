import type { Call, CallFilter, Calls } from '../options/stub-types'
import { compileMatcher } from '../stubs/matcher'
import { ParsedRequest } from '../stubs/parsed-request'
import { checkText, isRecord, StubError } from '../stubs/stub-error'
import type { Engine } from './engine'
import type { JournalEntry, StartedCall } from './journal'

const OUTCOMES = ['hit', 'miss', 'recorded', 'live', 'stub', 'error']

/** A call in flight has no answer yet. */
export type AnyCall = StartedCall & Partial<JournalEntry>

/** Gives the call where it passes a filter. */
export type CallTest = (entry: AnyCall) => Call | undefined

export function callOf(
  engine: Engine,
  entry: AnyCall,
  parsed = new ParsedRequest(entry.request, engine.settings.limits, entry.scope),
): Call {
  const { stub, answer } = entry
  const known = {
    status: answer?.failure ? undefined : answer?.status,
    outcome: answer?.outcome ?? (stub && 'stub'),
    stub: stub?.name,
    message: answer?.errors?.map(({ message }) => message).join('\n'),
  }
  return {
    ...parsed.toCall(stub?.params),
    ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== undefined)),
  }
}

export function compileFilter(engine: Engine, filter: CallFilter = {}): CallTest {
  if (typeof filter === 'function') return (entry) => [callOf(engine, entry)].find((call) => filter(call))

  const { stub, outcome, ...rest } = isRecord(filter)
    ? (filter as Record<string, unknown>)
    : { stub: undefined, outcome: undefined }
  if (stub !== undefined) checkText(stub, ['filter', 'stub'])
  if (outcome !== undefined && !OUTCOMES.includes(outcome as string))
    throw new StubError(['filter', 'outcome'], `must be one of ${OUTCOMES.join(', ')}`)
  const matcher = compileMatcher(isRecord(filter) ? rest : filter, ['filter'])

  return (entry) => {
    if (stub !== undefined && entry.stub?.name !== stub) return undefined
    const parsed = new ParsedRequest(entry.request, engine.settings.limits, entry.scope)
    const { params } = matcher.match(parsed)
    const call = params && callOf(engine, entry, parsed)
    return call && (outcome === undefined || call.outcome === outcome)
      ? { ...call, params: { ...call.params, ...params } }
      : undefined
  }
}

/** The calls of one scope, or of all, that pass a test. Warns where the journal has dropped some. */
export function findCalls(engine: Engine, scope: string | undefined, test: CallTest): Calls {
  const { journal, log } = engine
  const entries = journal.listWithStarted().filter((entry) => scope === undefined || entry.scope === scope)
  const dropped = journal.dropped(scope).calls
  if (dropped > 0) {
    const message = `The journal is full and has dropped its ${dropped} oldest calls, so lists and counts leave those out. Call resetCalls() between steps.`
    log.warnOnce(`dropped ${scope} ${dropped}`, message)
  }
  // Not enumerable, so that the list still equals a plain one.
  return Object.defineProperty(
    entries.flatMap((entry) => test(entry) ?? []),
    'dropped',
    { value: dropped },
  ) as Calls
}
