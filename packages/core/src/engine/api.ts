import { clearTimeout, setTimeout } from '../base/clock'
import { SwetchError } from '../base/errors'
import { isMiss } from '../exchange/exchange'
import type { Api, Call, Calls, Stub } from '../options/stub-types'
import { DeclaredStub, OPTION_NAMES } from '../stubs/declared-stub'
import { checkNumber, checkRecord, isRecord } from '../stubs/stub-error'
import { type CallTest, callOf, compileFilter, findCalls } from './calls'
import type { Engine } from './engine'

/** Shorter than the test runners' own five seconds, so that the failure says what was awaited. */
const WAIT_FOR_CALL = 4000

const handles = new WeakMap<DeclaredStub, Stub>()

/**
 * The stub and call API of an engine. Where `scopeOf` gives a scope, as a test runner's does,
 * stubs are declared for that scope alone, and only its calls are seen.
 */
export function createApi(engine: Engine, scopeOf: () => string | undefined = () => undefined): Api {
  const { stubs, journal } = engine
  const handleOf = (stub: DeclaredStub): Stub => {
    if (!handles.has(stub)) handles.set(stub, createHandle(engine, stub))
    return handles.get(stub) as Stub
  }
  const unused = (): DeclaredStub[] => stubs.declaredIn(scopeOf()).filter(({ used, times = 1 }) => used < times)

  const api: Api = {
    stub(match, reply, options = {}): Stub {
      checkRecord(options, ['options'], OPTION_NAMES)
      const given = isRecord(match) && 'match' in match ? match : { match }
      const definition = { ...given, ...(reply === undefined ? {} : { reply }), ...options }
      const stub = new DeclaredStub(definition, [], { basePath: '', headers: {}, folder: process.cwd() })
      stubs.add(stub, scopeOf())
      return handleOf(stub)
    },
    calls: (filter) => findCalls(engine, scopeOf(), compileFilter(engine, filter)),
    called: (filter) => api.calls(filter).length > 0,
    misses: () =>
      findCalls(engine, scopeOf(), (entry) =>
        entry.answer && isMiss(entry.answer) ? callOf(engine, entry) : undefined,
      ),
    stubs: () => [...new Set([...stubs.visibleIn(scopeOf()), ...stubs.declaredIn(scopeOf())])].map(handleOf),
    unusedStubs: () => unused().map(handleOf),

    assertDone(): void {
      const droppedMisses = journal.dropped(scopeOf()).misses
      const problems = [
        ...new Set(
          findCalls(engine, scopeOf(), (entry) =>
            entry.answer?.errors && !entry.answer.failure ? callOf(engine, entry) : undefined,
          ).map(({ message }) => message),
        ),
        ...(droppedMisses > 0 ? [`${droppedMisses} earlier misses are no longer in the journal.`] : []),
        ...unused().map(({ name, used, times }) =>
          engine.maskText(
            `The stub "${name}" ${used === 0 ? 'was never called' : `had ${used} of its ${times} calls`}.`,
          ),
        ),
      ]
      if (problems.length > 0) throw new SwetchError('SWETCH_NOT_DONE', problems.join('\n\n'))
    },

    flush: () => engine.flush(scopeOf()),
    reset(): void {
      api.resetStubs()
      api.resetCalls()
      engine.restart(scopeOf())
    },
    resetStubs: () => stubs.reset(scopeOf()),
    resetCalls: () => journal.clear(scopeOf()),
  }
  return api
}

function createHandle(engine: Engine, stub: DeclaredStub): Stub {
  const { journal } = engine
  const isOwn: CallTest = (entry) => (entry.stub?.id === stub.id ? callOf(engine, entry) : undefined)
  let lastGiven = 0

  const takeNext = (): Call | undefined => {
    const entry = journal.listWithStarted().find(({ id, stub: use }) => use?.id === stub.id && id > lastGiven)
    lastGiven = entry?.id ?? lastGiven
    return entry && callOf(engine, entry)
  }

  return {
    name: stub.name,
    get calls(): Calls {
      return findCalls(engine, undefined, isOwn)
    },
    remove: () => engine.stubs.remove(stub),

    async waitForCall({ timeout = WAIT_FOR_CALL } = {}): Promise<Call> {
      checkNumber(timeout, ['timeout'], 0, 2 ** 31 - 1)
      const message = engine.maskText(`The stub "${stub.name}" got no call within ${timeout} ms.`)
      // The error is created before the wait, so that its stack trace points at the test.
      const timedOut = new SwetchError('SWETCH_NO_CALL', message)

      return (
        takeNext() ??
        new Promise((resolve, reject) => {
          const timer = setTimeout(() => {
            stopListening()
            reject(timedOut)
          }, timeout)
          const stopListening = journal.listenForStubs(() => {
            const call = takeNext()
            if (!call) return
            clearTimeout(timer)
            stopListening()
            resolve(call)
          })
        })
      )
    },
  }
}
