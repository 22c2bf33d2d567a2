import type { StubOptions } from '../options/stub-types'
import { type CompiledMatcher, compileMatcher } from './matcher'
import { compileHeaders, compileReplies, type ReplyDefaults, type ReplyStep } from './reply'
import { checkNumber, checkRecord, checkText, isRecord, type Location, StubError } from './stub-error'

export const OPTION_NAMES = ['times', 'name', 'priority', 'rateLimit']

/** The defaults that a stub inherits from its group or its file. */
export interface StubDefaults extends ReplyDefaults {
  basePath: string
}

/** A stub's position in its list of replies, and in its rate limit. */
interface Progress {
  /** How many calls it has replied to. One that its rate limit refused does not count. */
  used: number
  recentCalls: number[]
}

let lastId = 0

/** A validated stub, with its count of calls. The definition that it was made from is never changed. */
export class DeclaredStub {
  readonly id = ++lastId
  readonly name: string
  readonly priority: number
  readonly times: number | undefined
  readonly matcher: CompiledMatcher
  /** Whether each scope has its own progress, as with the stubs of a config, which all tests share. */
  isPerScope = false
  private readonly steps: ReplyStep[]
  private readonly rateLimit: StubOptions['rateLimit']
  private readonly progress = new Map<string | undefined, Progress>()

  /** Throws a StubError if `definition` is not a valid `StubDefinition`. */
  constructor(definition: unknown, location: Location, defaults: StubDefaults) {
    checkRecord(definition, location, ['match', 'reply', ...OPTION_NAMES])
    const { match, reply, name, times, priority = 0, rateLimit } = definition
    for (const member of ['match', 'reply'])
      if (definition[member] === undefined) throw new StubError([...location, member], 'is missing')

    if (name !== undefined) checkText(name, [...location, 'name'])
    if (times !== undefined && times !== Number.POSITIVE_INFINITY) checkNumber(times, [...location, 'times'], 1)
    if (typeof priority !== 'number' || Number.isNaN(priority))
      throw new StubError([...location, 'priority'], 'must be a number')
    if (rateLimit !== undefined) {
      checkRecord(rateLimit, [...location, 'rateLimit'], ['max', 'window'])
      checkNumber(rateLimit.max, [...location, 'rateLimit', 'max'], 0)
      checkNumber(rateLimit.window, [...location, 'rateLimit', 'window'], 1)
      this.rateLimit = { max: rateLimit.max, window: rateLimit.window }
    }

    this.matcher = compileMatcher(match, [...location, 'match'], defaults.basePath)
    this.steps = compileReplies(reply, [...location, 'reply'], defaults)
    this.name = name ?? this.matcher.description
    this.times = Number.isFinite(times) ? (times as number) : undefined
    this.priority = priority
  }

  /** How many calls it has replied to, in all scopes. */
  get used(): number {
    return [...this.progress.values()].reduce((sum, { used }) => sum + used, 0)
  }

  isUsedUpIn(scope: string | undefined): boolean {
    return this.times !== undefined && this.progressIn(scope).used >= this.times
  }

  /** The reply for a scope's next call, or the milliseconds until its rate limit allows one. */
  take(scope: string | undefined): ReplyStep | number {
    const progress = this.progressIn(scope)
    if (this.rateLimit) {
      // This uses the app's own clock, so that a test's fake timers can move past the window.
      const { max, window } = this.rateLimit
      const time = Date.now()
      progress.recentCalls = progress.recentCalls.filter((earlier) => time - earlier < window)
      if (progress.recentCalls.length >= max) return (progress.recentCalls[0] ?? time) + window - time
      progress.recentCalls.push(time)
    }
    return this.steps[Math.min(progress.used++, this.steps.length - 1)] as ReplyStep
  }

  /** Goes back to the first reply, in one scope or in all. */
  startOver(scope: string | undefined): void {
    if (scope === undefined) this.progress.clear()
    else this.progress.delete(scope)
  }

  private progressIn(scope: string | undefined): Progress {
    const key = this.isPerScope ? scope : undefined
    const progress = this.progress.get(key) ?? { used: 0, recentCalls: [] }
    this.progress.set(key, progress)
    return progress
  }
}

/** Compiles a `StubDefinition`, a `StubGroup`, or a list of those. `folder` is what a reply's `file` is relative to. */
export function declareStubs(data: unknown, folder: string | undefined, location: Location = []): DeclaredStub[] {
  if (Array.isArray(data)) return data.flatMap((item, index) => declareStubs(item, folder, [...location, index]))
  if (!isRecord(data) || !('stubs' in data))
    return [new DeclaredStub(data, location, { folder, basePath: '', headers: {} })]

  checkRecord(data, location, ['basePath', 'headers', 'stubs'])
  const { basePath = '', stubs } = data
  if (typeof basePath !== 'string' || !/^(\/[^?#]*)?$/.test(basePath))
    throw new StubError([...location, 'basePath'], 'must be a path that starts with "/"')
  if (!Array.isArray(stubs)) throw new StubError([...location, 'stubs'], 'must be a list')

  const defaults = {
    folder,
    basePath: basePath.replace(/\/+$/, ''),
    headers: compileHeaders(data.headers, [...location, 'headers']),
  }
  return stubs.map((stub, index) => new DeclaredStub(stub, [...location, 'stubs', index], defaults))
}
