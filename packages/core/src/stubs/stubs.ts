import { setMaxListeners } from 'node:events'
import { networkError } from '@swetch/client/errors'
import { now, sleep } from '../base/clock'
import { messageOf, SwetchError } from '../base/errors'
import { lazy } from '../base/lazy'
import type { Log } from '../base/log'
import { isConversation } from '../content/transcript'
import { type Answer, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import { responseOf } from '../exchange/fetch-response'
import type { Settings } from '../options/settings'
import type { StubDefinition } from '../options/stub-types'
import { type DeclaredStub, declareStubs } from './declared-stub'
import { FOR_EVER, Hold, postponeGivingUp } from './hold'
import { ParsedRequest } from './parsed-request'
import { answerOf, brokenConnection, rateLimitedAnswer } from './stub-answer'
import { readStubFile, watchStubFile } from './stub-file'
import type { Params } from './url-matcher'

/** Which stub took a call. */
export interface StubUse {
  id: number
  name: string
  params: Record<string, string>
}

/** One request on its way through the stubs. */
export interface StubbedCall {
  request: EngineRequest
  scope: string | undefined
  /** Answers it as if there were no stubs. */
  passOn(): Promise<Answer>
  onTaken(use: StubUse): void
  /** Says that the call may never be answered, so that `flush()` does not wait for it. */
  onHang(): void
}

const MOST_NEAR_MISSES = 3

/** The stubs of one engine. Standing stubs come from its config and files, and declared ones are added while it runs. */
export class Stubs {
  /** One list for each entry of the `stubs` option. */
  private readonly standing: DeclaredStub[][] = []
  /** Maps each declared stub to the scope that it is limited to, if any. */
  private readonly declared = new Map<DeclaredStub, string | undefined>()
  /** The inspector's faults, which no reset removes. Aborting a stub's controller releases the requests that it holds. */
  private readonly pinned = new Map<DeclaredStub, AbortController>()
  private readonly stopWatching: (() => void)[] = []
  private readonly closing = new AbortController()
  private standingCount = 0
  /** httpbin's routes. They answer only on swetch's own address, after all other stubs, and are never listed. */
  private builtIn: DeclaredStub[] = []

  constructor(
    private readonly settings: Settings,
    log: Log,
  ) {
    setMaxListeners(0, this.closing.signal)
    const stubs = settings.stubSources
    const set = (index: number, list: DeclaredStub[]): void => {
      for (const stub of list) stub.isPerScope = true
      this.standing[index] = list
      this.standingCount = this.standing.flat().length
    }

    for (const [index, source] of stubs.entries()) {
      set(
        index,
        'path' in source ? readStubFile(source.path) : declareStubs(source.data, source.folder, ['stubs', index]),
      )
    }
    // Watching starts after all files have been read, so that a mistake in one leaves no watcher behind.
    for (const [index, source] of stubs.entries()) {
      if ('path' in source) this.stopWatching.push(watchStubFile(source.path, log, (list) => set(index, list)))
    }
  }

  get isEmpty(): boolean {
    return this.declared.size + this.pinned.size + this.standingCount + this.builtIn.length === 0
  }

  add(stub: DeclaredStub, scope: string | undefined): void {
    this.declared.set(stub, scope)
  }

  /** Adds a stub for every scope, which only `remove` takes away. */
  pin(stub: DeclaredStub): void {
    this.pinned.set(stub, new AbortController())
  }

  isPinned(stub: DeclaredStub): boolean {
    return this.pinned.has(stub)
  }

  setBuiltIn(definitions: StubDefinition[]): void {
    this.builtIn = declareStubs(definitions, undefined)
  }

  remove(stub: DeclaredStub): boolean {
    this.pinned.get(stub)?.abort()
    return this.pinned.delete(stub) || this.declared.delete(stub)
  }

  /** Those declared for one scope, or all that were declared, oldest first. */
  declaredIn(scope: string | undefined): DeclaredStub[] {
    return [...this.declared].filter(([, own]) => scope === undefined || own === scope).map(([stub]) => stub)
  }

  /** The stubs that apply to this scope's requests, oldest first. */
  visibleIn(scope: string | undefined): DeclaredStub[] {
    const declared = [...this.declared].filter(([, own]) => own === undefined || own === scope)
    return [...this.standing.flat(), ...declared.map(([stub]) => stub), ...this.pinned.keys()]
  }

  /** Removes the stubs declared for one scope, or all of them, and starts the standing ones over there. */
  reset(scope: string | undefined): void {
    for (const stub of this.declaredIn(scope)) this.declared.delete(stub)
    for (const stub of this.standing.flat()) stub.startOver(scope)
  }

  /** Whether a stub would take this request. */
  claims(request: EngineRequest, scope: string | undefined): boolean {
    const parsed = new ParsedRequest(request, this.settings.limits, scope)
    return this.candidatesFor(request, scope).some((stub) => !stub.isUsedUpIn(scope) && this.paramsFor(stub, parsed))
  }

  async answer(call: StubbedCall): Promise<Answer> {
    const parsed = new ParsedRequest(call.request, this.settings.limits, call.scope)
    return this.answerFrom(this.candidatesFor(call.request, call.scope), call, parsed)
  }

  close(): void {
    for (const stop of this.stopWatching) stop()
    this.closing.abort()
  }

  /** The stubs to try for a request, in order of precedence. */
  private candidatesFor({ isForStubsOnly }: EngineRequest, scope: string | undefined): DeclaredStub[] {
    // Sorting is stable, so the latest comes first among equals.
    const byPriority = (stubs: DeclaredStub[]): DeclaredStub[] =>
      stubs.toReversed().sort((left, right) => right.priority - left.priority || 0)
    return [...byPriority(this.visibleIn(scope)), ...byPriority(isForStubsOnly ? this.builtIn : [])]
  }

  private async answerFrom(candidates: DeclaredStub[], call: StubbedCall, parsed: ParsedRequest): Promise<Answer> {
    for (const [index, stub] of candidates.entries()) {
      const params = !stub.isUsedUpIn(call.scope) && this.paramsFor(stub, parsed)
      if (!params) continue

      const step = stub.take(call.scope)
      call.onTaken({ id: stub.id, name: stub.name, params })
      if (typeof step === 'number') return rateLimitedAnswer(step)

      const leaving = (): AbortSignal =>
        AbortSignal.any([this.closing.signal, call.request.abortSignal?.() ?? []].flat())
      if (step instanceof Hold) {
        if (!(await this.hold(stub, step, call, leaving()))) return brokenConnection()
        // Some of the stubs behind this one may have been removed during the wait.
        const current = this.candidatesFor(call.request, call.scope)
        const remaining = candidates.slice(index + 1).filter((other) => current.includes(other))
        return this.answerFrom(remaining, call, parsed)
      }
      if (typeof step !== 'function') return answerOf(step, call.request, leaving, call.onHang)

      let passedOn: Answer | undefined
      const next = lazy(async () => {
        passedOn = await this.answerFrom(candidates.slice(index + 1), call, parsed)
        if (passedOn.failure) throw networkError(passedOn.failure)
        return responseOf(passedOn, call.request.method)
      })

      const [bytes, remoteAddress] = [call.request.body ?? new Uint8Array(), call.request.socket?.remoteAddress]
      try {
        const answer = await answerOf(
          await step({ ...parsed.toCall(params), bytes, remoteAddress, next }),
          call.request,
          leaving,
          call.onHang,
        )
        // If `next()` missed, the call counts as a miss. If it replayed a recording, that recording counts as used.
        return { ...answer, errors: passedOn?.errors, file: passedOn?.file }
      } catch (cause) {
        if (passedOn?.failure || passedOn?.errors) return passedOn
        throw stubFault(stub, 'reply', cause)
      }
    }
    return withNearMisses(await call.passOn(), () => this.nearMisses(candidates, parsed, call.scope))
  }

  /** Resolves to whether the app is still waiting when the hold ends. */
  private async hold(
    stub: DeclaredStub,
    { milliseconds }: Hold,
    call: StubbedCall,
    left: AbortSignal,
  ): Promise<boolean> {
    const heldAt = now()
    if (milliseconds === FOR_EVER) call.onHang()
    await sleep(milliseconds, AbortSignal.any([left, this.pinned.get(stub)?.signal ?? []].flat()))
    if (left.aborted) return false

    postponeGivingUp(call.request, heldAt, this.closing.signal)
    return true
  }

  private paramsFor(stub: DeclaredStub, parsed: ParsedRequest): Params | undefined {
    try {
      const { params } = stub.matcher.match(parsed)
      if (!params || !isConversation(parsed.request.method)) return params
      // A stub that would also match a GET names no method, and is not meant for a WebSocket or a stream.
      const ordinary = new ParsedRequest({ ...parsed.request, method: 'GET' }, this.settings.limits, undefined)
      return stub.matcher.match(ordinary).params ? undefined : params
    } catch (cause) {
      throw stubFault(stub, 'matcher', cause)
    }
  }

  private nearMisses(candidates: DeclaredStub[], parsed: ParsedRequest, scope: string | undefined): string[] {
    const lines = candidates.flatMap((stub) => {
      // A pinned stub is not meant to supply a missing answer.
      if (this.isPinned(stub)) return []
      const { params, unmet } = stub.matcher.match(parsed)
      if (params && stub.isUsedUpIn(scope))
        return [`The stub "${stub.name}" fits, but has had its ${stub.times} of ${stub.times} calls.`]
      return unmet ? [`The stub "${stub.name}" fits the URL, but not the ${unmet}.`] : []
    })
    return lines.slice(0, MOST_NEAR_MISSES)
  }
}

function stubFault(stub: DeclaredStub, part: string, cause: unknown): SwetchError {
  if (cause instanceof SwetchError && cause.code === 'SWETCH_LIMIT') return cause
  return new SwetchError('SWETCH_STUB_FAILED', `The ${part} of the stub "${stub.name}" failed: ${messageOf(cause)}`, {
    cause,
  })
}

function withNearMisses(answer: Answer, nearMisses: () => string[]): Answer {
  const [miss] = answer.errors ?? []
  const lines = answer.outcome === 'miss' ? nearMisses() : []
  if (!miss || lines.length === 0) return answer

  const [headline, ...rest] = miss.message.split('\n')
  return answerWithErrors('miss', 404, [{ ...miss, message: [headline, ...lines, ...rest].join('\n') }])
}
