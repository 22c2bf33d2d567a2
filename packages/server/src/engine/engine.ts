import { setMaxListeners } from 'node:events'
import type { Mode } from '@swetch/client/protocol'
import { now, settlesWithin } from '../clock'
import { shorten } from '../content/text'
import { SwetchError } from '../errors'
import { createLog, type Log, printable } from '../log'
import type { Settings } from '../options/settings'
import { maskUrl } from '../secrets/mask-headers'
import { Masker, Secrets } from '../secrets/masker'
import { checkDataDirectory } from '../store/data-directory'
import { CookieJars, keepCookiesIn, withCookiesFrom } from './cookie-jars'
import { type Answer, answerToError, type EngineRequest } from './exchange'
import { Journal, type JournalEntry } from './journal'
import { type Course, Recordings } from './recordings'
import { Scopes } from './scopes'

/** Milliseconds that closing waits for answers that are on their way. */
const CLOSING_PATIENCE = 5000

/** Takes a request and returns an answer. It knows nothing of how either travels. */
export class Engine {
  /** For requests that name none. */
  mode: Mode
  readonly log: Log = createLog()
  readonly journal = new Journal()
  readonly secrets: Secrets
  readonly recordings: Recordings
  private readonly scopes = new Scopes()
  private readonly cookieJars = new CookieJars()
  /** What unscoped cookie jars belong to. Masked cookies are kept apart from real ones. */
  private unscoped = { replayed: {}, real: {} }
  private readonly closing = new AbortController()
  private readonly inFlight = new Set<Promise<Answer>>()
  private closed: Promise<void> | undefined
  private lastId = 0

  constructor(readonly settings: Settings) {
    checkDataDirectory(settings)
    setMaxListeners(0, this.closing.signal)
    this.mode = settings.frozen ? 'replay' : settings.mode
    this.secrets = new Secrets(settings.secrets)
    this.recordings = new Recordings(settings, this.secrets, this.log, this.closing.signal)
  }

  modeOf(request: Pick<EngineRequest, 'mode'>): Mode {
    return this.settings.frozen ? 'replay' : (request.mode ?? this.mode)
  }

  /** Never throws or rejects: a fault is an answer too. Synchronous wherever it can be. */
  handle(request: EngineRequest): Answer | Promise<Answer> {
    const mode = this.modeOf(request)
    const scope = request.scope ?? this.settings.scope
    const course = { mode, scope, attempt: scope ? this.scopes.enter(scope, mode, request.run) : undefined }
    const [id, startedAt, started] = [++this.lastId, Date.now(), now()]

    const finish = (answer: Answer): Answer => {
      const { method, url, headers, body, choseLanguage, run } = request
      const kept = Buffer.isBuffer(answer.body) ? (answer as JournalEntry['answer']) : { ...answer, body: undefined }
      const entry = {
        id,
        startedAt,
        duration: now() - started,
        request: { method, url, headers, body, choseLanguage, run },
        mode,
        scope,
        answer: kept,
      }
      this.journal.add(entry)
      if (answer.errors || !this.settings.quiet) this.report(entry, request)
      return answer
    }
    const fail = (error: unknown): Answer => finish(answerToError(error, (text) => this.maskText(text)))

    let answer: Answer | Promise<Answer>
    try {
      if (this.closed) throw new SwetchError('SWETCH_CLOSED', 'swetch has been closed.', { status: 503 })
      answer = request.usesCookieJar ? this.answerWithCookies(request, course) : this.answer(request, course)
    } catch (error) {
      return fail(error)
    }
    if (!('then' in answer)) return finish(answer)

    const pending = answer.then(finish, fail).finally(() => this.inFlight.delete(pending))
    this.inFlight.add(pending)
    return pending
  }

  /** Starts one scope over, or all of them, with their cookies. */
  restart(scope?: string): void {
    this.scopes.reset(scope)
    if (scope === undefined) this.unscoped = { replayed: {}, real: {} }
  }

  /** Resolves when the calls in flight have their answers, and those are saved. */
  async flush(): Promise<void> {
    while (this.inFlight.size > 0) await Promise.all(this.inFlight)
    await this.recordings.flush()
  }

  /** Finishes the writes, ends streams, and lets go of every socket. */
  close(): Promise<void> {
    this.closed ??= (async () => {
      await settlesWithin(CLOSING_PATIENCE, Promise.all(this.inFlight))
      this.closing.abort()
      await this.recordings.close(Math.min(CLOSING_PATIENCE, this.settings.upstream.drainTimeout))
    })()
    return this.closed
  }

  /** For text that is about to be shown. */
  maskText(text: string): string {
    return new Masker(this.secrets, 'request').text(text)
  }

  maskUrl(url: string): string {
    return maskUrl(new Masker(this.secrets, 'request'), url, this.settings.limits.jsonDepth)
  }

  private answer(request: EngineRequest, course: Course): Answer | Promise<Answer> {
    return this.recordings.answer(request, course)
  }

  private async answerWithCookies(request: EngineRequest, course: Course): Promise<Answer> {
    const jar = this.cookieJars.of(course.attempt ?? this.unscoped[course.mode === 'replay' ? 'replayed' : 'real'])
    const answer = await this.answer(withCookiesFrom(jar, request), course)
    keepCookiesIn(jar, request.url, answer.headers)
    return answer
  }

  private report({ request, answer, scope }: JournalEntry, { abortSignal }: EngineRequest): void {
    const call = `${request.method} ${shorten(this.maskUrl(request.url), 200)}`
    const inScope = scope ? `  [${scope}]` : ''
    if (!this.settings.quiet)
      console.log(printable(`${answer.outcome.padEnd(8)} ${answer.status} ${call}${inScope}`.replaceAll('\n', ' ')))

    // An app that gave up needs no telling.
    if (answer.failure && abortSignal?.()?.aborted) return
    for (const { message } of answer.errors ?? [])
      this.log.warn(answer.outcome === 'miss' ? message : `${call}: ${message}`)
  }
}
