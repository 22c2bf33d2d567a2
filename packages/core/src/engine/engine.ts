import { setMaxListeners } from 'node:events'
import { CALL_HEADER, type Mode } from '@swetch/client/protocol'
import { boundedMap } from '../base/bounded-map'
import { nextTurn, settlesWithin } from '../base/clock'
import { SwetchError } from '../base/errors'
import { createLog, type Log } from '../base/log'
import type { Message } from '../content/conversation'
import { shorten } from '../content/text'
import {
  type Answer,
  answerToError,
  answerWithErrors,
  type EngineRequest,
  isMiss,
  type Steering,
} from '../exchange/exchange'
import { errorOfAnswer } from '../exchange/sockets'
import { checkDataDirectory } from '../library/data-directory'
import { describeFindings } from '../library/findings'
import { Library } from '../library/library'
import type { Settings } from '../options/settings'
import { readRunContext } from '../run/run-environment'
import { folderOfRun } from '../run/run-folder'
import { maskUrl } from '../secrets/mask-headers'
import { Masker } from '../secrets/masker'
import { Stubs } from '../stubs/stubs'
import { TwoWayUpstream } from '../upstream/two-way-upstream'
import { logLineOf, noteForRun, warningsOf } from './call-reports'
import { CookieJars, keepCookiesIn, withCookiesFrom } from './cookie-jars'
import { Journal, type StartedCall } from './journal'
import { type Course, Recordings } from './recordings'
import { Scopes, testFileScope } from './scopes'

/** Milliseconds that closing waits for answers that are on their way. */
const CLOSING_PATIENCE = 5000
/** An app that polls never falls quiet. */
const MOST_FLUSH_ROUNDS = 25

/** Takes a request and returns an answer. It knows nothing of how either travels. */
export class Engine {
  readonly log: Log = createLog()
  readonly journal = new Journal()
  readonly library: Library
  readonly upstream: TwoWayUpstream
  readonly recordings: Recordings
  readonly stubs: Stubs
  /** Whether closing prints what recording has masked. Under `swetch run`, the summary does that. */
  printsFindings: boolean
  /** Called when the mode for all requests has been switched, as the inspector does. */
  onModeSwitch?: (mode: Mode) => void
  /** The inspector's address, where a person is there to open it. A warning then links to its call. */
  inspector?: string
  private mode: Mode
  private readonly scopeModes = boundedMap<string, Mode>(10_000)
  private readonly scopes = new Scopes()
  private readonly cookieJars = new CookieJars()
  /** What unscoped cookie jars belong to. Masked cookies are kept apart from real ones. */
  private unscoped = { replayed: {}, real: {} }
  private readonly closing = new AbortController()
  private closed: Promise<void> | undefined

  constructor(readonly settings: Settings) {
    checkDataDirectory(settings)
    setMaxListeners(0, this.closing.signal)
    this.mode = settings.frozen ? 'replay' : settings.mode
    this.printsFindings = !settings.quiet
    this.library = new Library(settings, this.log)
    this.upstream = new TwoWayUpstream(settings)
    this.recordings = new Recordings(this.library, this.upstream, this.log, this.closing.signal)
    this.stubs = new Stubs(settings, this.log)
  }

  modeOf({ mode, scope = this.settings.scope }: Steering): Mode {
    if (this.settings.frozen) return 'replay'
    return mode ?? (scope === undefined ? undefined : this.scopeModes.get(scope)) ?? this.mode
  }

  /** Sets the mode for requests that name none: those of one scope, or of every scope that has no mode of its own. */
  setMode(mode: Mode, scope?: string): void {
    if (this.settings.frozen && mode !== 'replay') {
      throw new SwetchError('SWETCH_FROZEN', 'This server is frozen, and only replays. Start it without --frozen.', {
        status: 403,
      })
    }
    const changes = mode !== this.modeOf({ scope })
    if (scope === undefined) this.mode = mode
    else this.scopeModes.set(scope, mode)
    if (changes) this.scopes.reset(scope ?? (({ followsServer }) => followsServer))
    if (changes && scope === undefined) this.onModeSwitch?.(mode)
  }

  /** Never rejects: a fault is an answer too. */
  async handle(request: EngineRequest): Promise<Answer> {
    const { repeats, projectFolder } = this.settings
    const named = request.scope ?? this.settings.scope
    const { testFile } = request
    const scope = named ?? (testFile && repeats === 'ordered' ? testFileScope(projectFolder, testFile) : undefined)
    const mode = this.modeOf({ mode: request.mode, scope })
    const keeps = named ? 'scope' : repeats === 'ordered' ? 'history' : 'latest'
    const attempt = this.scopes.enter(
      scope,
      mode,
      keeps,
      testFile && (named || !scope) ? undefined : request.run,
      request.mode === undefined && !this.scopeModes.has(scope ?? ''),
    )
    const call = this.journal.start(request, mode, scope)
    const course: Course = {
      mode,
      scope,
      attempt,
      onHang: () => this.journal.stopWaitingFor(call),
      onLateAnswer: (late) => this.conclude(this.journal.start(request, mode, scope), request, late),
    }

    let answer: Answer
    try {
      if (this.closed) throw new SwetchError('SWETCH_CLOSED', 'swetch has been closed.', { status: 503 })
      answer = await (request.usesCookieJar
        ? this.answerWithCookies(request, course, call)
        : this.answer(request, course, call))
    } catch (error) {
      answer = answerToError(error, (text) => this.maskText(text))
    }

    if (answer.outcome === 'stub' && answer.messages) answer.messages = this.reportingFaults(answer.messages, course)
    this.conclude(call, request, answer)
    return answer.errors ? { ...answer, headers: { ...answer.headers, [CALL_HEADER]: String(call.id) } } : answer
  }

  /** Makes a response that has been replayed due again, as after an edit. Returns whether it had been replayed. */
  rewind(path: string, index: number): boolean {
    return this.scopes.rewind(path, index)
  }

  /** Starts one scope over, or all of them, with their cookies. */
  restart(scope?: string): void {
    this.scopes.reset(scope ?? (() => true))
    if (scope === undefined) this.unscoped = { replayed: {}, real: {} }
  }

  /** Resolves when the calls in flight, of one scope or of all, have their answers, and those are saved. */
  async flush(scope?: string): Promise<void> {
    // A call that the app has only just made, or makes next, as after a redirect, needs a turn to get here.
    for (let round = 0; round < MOST_FLUSH_ROUNDS; round++) {
      const { lastId } = this.journal
      await this.journal.settled(scope)
      await nextTurn()
      await nextTurn()
      if (this.journal.lastId === lastId) break
    }
    await this.recordings.flush()
  }

  /** Finishes the writes, ends streams, and lets go of every socket. */
  close(): Promise<void> {
    this.closed ??= (async () => {
      this.stubs.close()
      await settlesWithin(CLOSING_PATIENCE, this.journal.settled())
      this.closing.abort()
      await this.recordings.close(Math.min(CLOSING_PATIENCE, this.settings.upstream.drainTimeout))
      await this.upstream.close()
      this.reportFindings()
    })()
    return this.closed
  }

  /** Masks all that the engine would, and teaches it no secret. */
  maskerForShowing(): Masker {
    return new Masker(this.library.secretsForShowing(), 'request')
  }

  /** For text that is about to be shown. */
  maskText(text: string): string {
    return this.maskerForShowing().text(text)
  }

  maskUrl(url: string): string {
    return maskUrl(this.maskerForShowing(), url, this.settings.limits.jsonDepth)
  }

  /** A stub's socket that fails is a miss or an error, as its reply would be. */
  private async *reportingFaults(messages: AsyncIterable<Message>, course: Course): AsyncGenerator<Message> {
    try {
      yield* messages
    } catch (error) {
      const answer = answerToError(error, (text) => this.maskText(text))
      course.onLateAnswer(isMiss(answer) ? { ...answer, outcome: 'miss', status: 404 } : answer)
      throw errorOfAnswer(answer)
    }
  }

  private conclude(call: StartedCall, request: EngineRequest, answer: Answer): void {
    const entry = this.journal.finish(call, answer)
    noteForRun(entry)
    if (!this.settings.quiet) console.log(logLineOf(entry, this.maskUrl(request.url)))

    // Whoever gave up on the call, or closed swetch, needs no telling.
    if (!answer.errors || (answer.failure && (this.closing.signal.aborted || request.abortSignal?.()?.aborted))) return
    for (const warning of warningsOf(entry, this.maskUrl(request.url), this.inspector)) this.log.warn(warning)
  }

  private answer(request: EngineRequest, course: Course, call: StartedCall): Promise<Answer> {
    if (this.stubs.isEmpty && !request.isForStubsOnly) return this.recordings.answer(request, course)

    return this.stubs.answer({
      request,
      scope: course.scope,
      passOn: () => (request.isForStubsOnly ? this.noStubAnswer(request) : this.recordings.answer(request, course)),
      onTaken: (use) => this.journal.takenByStub(call, use),
      onHang: course.onHang,
    })
  }

  private async noStubAnswer({ method, url }: EngineRequest): Promise<Answer> {
    const advice = 'Add one, or ask for a whole URL, as in /https://api.example.com/users.'
    return answerWithErrors('miss', 404, [
      { code: 'SWETCH_MISS', message: `No stub for ${method} ${shorten(this.maskUrl(url), 500)}.\n${advice}` },
    ])
  }

  private async answerWithCookies(request: EngineRequest, course: Course, call: StartedCall): Promise<Answer> {
    const jar = this.cookieJars.of(
      course.scope ? course.attempt : this.unscoped[course.mode === 'replay' ? 'replayed' : 'real'],
    )
    const withCookies = withCookiesFrom(jar, request)
    // They count toward the key, so the journal's request is not the same one without them.
    call.request.headers = withCookies.headers
    const answer = await this.answer(withCookies, course, call)
    keepCookiesIn(jar, request.url, answer.headers)
    return answer
  }

  private reportFindings(): void {
    const { findings } = this.library
    const lines = describeFindings(findings)
    if (lines.length === 0) return
    if (readRunContext()?.server) folderOfRun()?.note({ findings })
    else if (this.printsFindings) this.log.warn(lines.join('\n'))
  }
}
