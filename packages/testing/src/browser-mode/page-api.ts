import type { Call, Calls, Stub } from '@swetch/core/options'
import { INSPECT, type Inspectable, type Inspection, type TestApi } from '../session/types'
import { Predicate } from './packing'
import type { PageLine } from './page-line'

/** A stub, as Node names it. */
export interface StubName {
  id: number
  name: string
}

/** What Node says of some calls. A list's `dropped` would not travel with it. */
export interface CallList {
  calls: Call[]
  dropped: number
}

export interface InspectedCalls {
  calls: { fits: boolean; description: string }[]
  dropped: number
}

/** The `api` of a test in a page. Each member asks the real one, in Node. */
export function createPageApi(line: PageLine, fetch: TestApi['fetch']): TestApi & Inspectable {
  const handles = new Map<number, Stub>()

  const callsOf = (action: string, ...values: unknown[]): Calls => {
    const { calls, dropped } = line.sendAndWait<CallList>(action, ...values)
    return Object.defineProperty(calls, 'dropped', { value: dropped }) as Calls
  }
  const inspect = (filter: unknown, stubId?: number): Inspection => {
    const { calls, dropped } = line.sendAndWait<InspectedCalls>('inspect', asMatcher(filter), stubId)
    return { calls: calls.map(({ fits, description }) => ({ fits, describe: () => description })), dropped }
  }
  const createHandle = ({ id, name }: StubName): Stub & Inspectable => ({
    name,
    get calls(): Calls {
      return callsOf('callsOfStub', id)
    },
    waitForCall: (options) => line.send('waitForCall', id, options),
    remove: () => line.sendAndWait('removeStub', id),
    [INSPECT]: (filter) => inspect(filter, id),
  })
  const handleOf = (stub: StubName): Stub => {
    if (!handles.has(stub.id)) handles.set(stub.id, createHandle(stub))
    return handles.get(stub.id) as Stub
  }

  return {
    fetch,
    stub(match, reply, options): Stub {
      const isDefinition = typeof match === 'object' && match !== null && 'match' in match
      const given = isDefinition ? { ...match, match: asMatcher(match.match) } : asMatcher(match)
      return handleOf(line.sendAndWait('stub', given, reply, options))
    },
    calls: (filter) => callsOf('calls', asMatcher(filter)),
    called: (filter) => callsOf('calls', asMatcher(filter)).length > 0,
    misses: () => callsOf('misses'),
    stubs: () => line.sendAndWait<StubName[]>('stubs').map(handleOf),
    unusedStubs: () => line.sendAndWait<StubName[]>('unusedStubs').map(handleOf),
    assertDone: () => line.sendAndWait('assertDone'),
    flush: () => line.send('flush'),
    reset: () => line.sendAndWait('reset'),
    resetStubs: () => line.sendAndWait('resetStubs'),
    resetCalls: () => line.sendAndWait('resetCalls'),
    [INSPECT]: (filter) => inspect(filter),
  }
}

function asMatcher(matcher: unknown): unknown {
  return typeof matcher === 'function' ? new Predicate(matcher as () => unknown) : matcher
}
