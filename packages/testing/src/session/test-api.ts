import { createApi, type Engine } from '@swetch/core/engine'
import type { Call, Calls, Reply, Stub, StubCall, StubDefinition } from '@swetch/core/options'
import { inspect } from './inspect'
import { copyInto, responseFor } from './realm-values'
import { INSPECT, type Inspectable, type Realm, type TestApi } from './types'

/** `scopeOf` gives the running test's scope. Outside a test there is none, and a stub is for every test. */
export function createTestApi(
  engine: Engine,
  scopeOf: () => string | undefined,
  fetch: TestApi['fetch'],
  realm: Realm = globalThis,
): TestApi & Inspectable {
  const api = createApi(engine, scopeOf)
  const handles = new WeakMap<Stub, Stub>()
  const ids = new WeakMap<Stub, number>()

  const ownCalls = (calls: Calls): Calls => {
    const scope = scopeOf()
    const own = calls.filter((call) => scope === undefined || call.scope === scope)
    return Object.defineProperty(copyInto(realm, own), 'dropped', { value: calls.dropped }) as Calls
  }

  /** A file's stub serves several tests, and shows each its own calls. */
  const createHandle = (stub: Stub): Stub & Inspectable => ({
    name: stub.name,
    get calls(): Calls {
      return ownCalls(stub.calls)
    },
    remove: stub.remove,
    waitForCall: async (options): Promise<Call> => copyInto(realm, await stub.waitForCall(options)),
    [INSPECT]: (filter) => inspect(engine, scopeOf(), filter, ids.get(stub)),
  })

  const handlesOf = (stubs: Stub[]): Stub[] => {
    // `api.stubs()` lists these same stubs in this order, and a handle does not tell its id.
    const declared = [...new Set([...engine.stubs.visibleIn(scopeOf()), ...engine.stubs.declaredIn(scopeOf())])]
    for (const [index, stub] of api.stubs().entries()) {
      ids.set(stub, declared[index]?.id as number)
      if (!handles.has(stub)) handles.set(stub, createHandle(stub))
    }
    return realm.Array.from(stubs, (stub) => handles.get(stub) as Stub)
  }

  return {
    ...api,
    fetch,
    stub(match, reply, options): Stub {
      const definition = match as StubDefinition
      const given = definition?.reply ? { ...definition, reply: replyFor(realm, definition.reply) } : match
      return handlesOf([api.stub(given, reply && replyFor(realm, reply), options)])[0] as Stub
    },
    calls: (filter) => ownCalls(api.calls(filter)),
    misses: () => ownCalls(api.misses()),
    stubs: () => handlesOf(api.stubs()),
    unusedStubs: () => handlesOf(api.unusedStubs()),
    [INSPECT]: (filter) => inspect(engine, scopeOf(), filter),
  }
}

/** Has reply functions get their call in the realm's own classes. */
function replyFor(realm: Realm, reply: Reply): Reply {
  if (Array.isArray(reply)) return reply.map((step) => replyFor(realm, step)) as Reply
  if (typeof reply !== 'function') return reply
  return (call: StubCall) =>
    reply({ ...copyInto(realm, call), next: async () => responseFor(realm, await call.next()) })
}
