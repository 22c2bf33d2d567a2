import type { Mode } from '@swetch/client/protocol'
import { sleep } from '../base/clock'
import type { Log } from '../base/log'
import { gaveUp, type RecordedResponse, searchableText } from '../content/messages'
import { type Answer, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import type { Candidate } from '../history/candidates'
import type { Pair } from '../history/pairs'
import type { Library } from '../library/library'
import type { Refusal } from '../library/nearest'
import { isWrite } from '../matching/writes'
import { renewed } from '../renewal/expiries'
import { withSignatures } from '../renewal/tokens'
import type { Upstream } from '../upstream/upstream'
import { type Choice, Chooser } from './chooser'
import { LiveExchange } from './live-exchange'
import { liveAnswer, Recorder } from './recorder'
import { replayAnswer } from './replay'
import type { Attempt } from './scopes'

/** How one request is to be handled, with the engine's defaults filled in. */
export interface Course {
  mode: Mode
  scope?: string
  attempt: Attempt
  /** Says that nobody should wait for this call, since the app is expected to give it up. */
  onHang(): void
}

/** What a request is to get: a recorded response, the upstream's, a miss, or another look once a write has been sent. */
type Decision =
  { choice: Choice; pairs: Pair[] } | { exchange: LiveExchange } | { refusal?: Refusal } | { blockedBy: string }

/** Milliseconds beyond its recorded time that an answer waits for a write, or for the app to give up. */
const PATIENCE = 2000
/** Milliseconds that a repeated write waits for another that came just before it when it was recorded. */
const RACE = 250

/** Answers a request from the library or the upstream, as its mode says. */
export class Recordings {
  readonly recorder: Recorder
  private readonly chooser: Chooser

  constructor(
    private readonly library: Library,
    private readonly upstream: Upstream,
    log: Log,
    private readonly closing: AbortSignal,
  ) {
    this.recorder = new Recorder(library, upstream, log)
    this.chooser = new Chooser(library, log)
  }

  async answer(request: EngineRequest, course: Course): Promise<Answer> {
    if (course.mode === 'live') return liveAnswer(await this.upstream.send(request))
    return this.answerInTurn(request, course, { turn: this.library.nextTurn() })
  }

  async flush(): Promise<void> {
    await this.recorder.flush()
    await this.library.flush()
  }

  async close(patience: number): Promise<void> {
    await this.recorder.close(patience)
    await this.library.flush()
  }

  private async answerInTurn(request: EngineRequest, course: Course, progress: Progress): Promise<Answer> {
    const { attempt, scope } = course
    const decision = await attempt.inTurn(() => this.decide(request, course, progress))
    if ('exchange' in decision) return this.recorder.record(request, decision.exchange)
    if ('choice' in decision) return this.replay(request, course, decision.choice, decision.pairs, progress)
    if (!('blockedBy' in decision))
      return answerWithErrors('miss', 404, [await this.library.explain(request, scope, decision.refusal)])

    await attempt.writes.waitFor(decision.blockedBy, RACE, this.closing)
    return this.answerInTurn(request, course, { ...progress, hasWaited: true })
  }

  private async decide(
    request: EngineRequest,
    course: Course,
    { turn, hasWaited, outlasted }: Progress,
  ): Promise<Decision> {
    const { mode, scope, attempt } = course
    const toRecord = async (path?: string): Promise<Decision> => ({
      exchange: new LiveExchange(
        await this.library.placeOf({ request, scope, turn, pass: attempt, path }),
        attempt.writes,
      ),
    })
    if (mode === 'record') return toRecord()

    const { choice, refusal } = await this.chooser.choose(request, course, outlasted)
    if (!choice) return mode === 'auto' ? toRecord() : { refusal }

    const { path } = choice.candidate.recording
    if (mode === 'auto' && this.isUsedUp(choice, course))
      return toRecord(choice.identity.fresh.length === 0 && choice.isInScope === !!scope ? path : undefined)
    if (choice.blockedBy && !hasWaited && isWrite(choice.identity.canonical)) return { blockedBy: choice.blockedBy }
    return { choice, pairs: this.chooser.take(choice, attempt, !outlasted) }
  }

  /** Whether `auto` must ask the upstream, although there is a recording. */
  private isUsedUp(
    { candidate, identity, isOrdered, isInScope, isRepeat, blockedBy }: Choice,
    { attempt }: Course,
  ): boolean {
    if (!isOrdered) return false
    // What this attempt saved itself is not there to be replayed to it, and a write that really happened outdates the rest.
    const write = attempt.writes.lastTo(identity.canonical.origin)
    const isOutdated = !!write?.isLive && !isWrite(identity.canonical) && candidate.response.after !== write.reference
    const isOwn = this.library.isWrittenBy(attempt, candidate.recording.path)
    return isOwn || isOutdated || (attempt.keeps === 'scope' && isInScope && isRepeat && !blockedBy)
  }

  private async replay(
    request: EngineRequest,
    course: Course,
    choice: Choice,
    paired: Pair[],
    progress: Progress,
  ): Promise<Answer> {
    const { attempt, mode } = course
    const { pace, limits } = this.library.settings
    const { candidate, isOrdered, isRepeat } = choice
    const { delay, waitsFor } = candidate.response
    const leaving = (): AbortSignal => AbortSignal.any([this.closing, request.abortSignal?.() ?? []].flat())

    if (gaveUp(candidate.response)) {
      course.onHang()
      const left = leaving()
      await sleep(delay + PATIENCE, left)
      // A test may end with a poll under way, as it did when it was recorded.
      if (attempt.isOver) await sleep(2 ** 31 - 1, left)
      if (!left.aborted) return this.answerInTurn(request, course, { ...progress, outlasted: candidate })
    } else {
      const paced = delay * pace > 0 ? sleep(delay * pace, leaving()) : undefined
      if (waitsFor && isOrdered && !isRepeat) await attempt.writes.waitFor(waitsFor, delay + PATIENCE, leaving())
      if (paced) await paced
    }

    // Only now, since a write that it waited for may have brought values of its own.
    const adapt = async (saved: RecordedResponse): Promise<RecordedResponse> => {
      const response = renewed(attempt.pairs.applyTo(saved, paired, limits.jsonDepth), request.clock, limits.jsonDepth)
      return response.signed ? withSignatures(response, limits.jsonDepth) : response
    }
    const waitFor = (write: string, time: number, signal: AbortSignal): Promise<void> =>
      isOrdered ? attempt.writes.waitFor(write, time + PATIENCE, signal) : Promise.resolve()
    if (mode === 'auto') this.library.noteReceived(searchableText(candidate.response))

    const answer = await replayAnswer(candidate, request.method, { pace, closing: this.closing, adapt, waitFor })
    if (paired.length > 0) answer.paired = paired
    return answer
  }
}

/** How far one request has got. */
interface Progress {
  turn: number
  hasWaited?: boolean
  /** A wait that the app gave up when it was recorded, and has not this time. */
  outlasted?: Candidate
}
