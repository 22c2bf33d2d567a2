import type { Mode } from '@swetch/client/protocol'
import { now, sleep } from '../base/clock'
import type { Log } from '../base/log'
import type { Message } from '../content/conversation'
import { gaveUp, type RecordedResponse, searchableText } from '../content/messages'
import { type Answer, answerToError, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import type { Candidate } from '../history/candidates'
import type { OwnPairs } from '../history/own-pairs'
import { isMessageWrite } from '../history/writes'
import type { Library } from '../library/library'
import type { Refusal } from '../library/nearest'
import { hasSocketsAt } from '../library/recorded-sockets'
import { withoutCacheValidators } from '../matching/browser-requests'
import { isEngineIo } from '../matching/heartbeats'
import { isWrite } from '../matching/writes'
import type { TwoWayUpstream } from '../upstream/two-way-upstream'
import { adaptResponse, PATIENCE } from './adapt-response'
import { type Choice, Chooser } from './chooser'
import { LiveConversations } from './live-conversations'
import { LiveExchange } from './live-exchange'
import { Playback } from './playback'
import { liveAnswer, Recorder } from './recorder'
import { replayAnswer } from './replay'
import type { Attempt } from './scopes'
import { SocketUpgrades } from './socket-upgrades'

/** How one request is to be handled, with the engine's defaults filled in. */
export interface Course {
  mode: Mode
  scope?: string
  attempt: Attempt
  /** Says that nobody should wait for this call, since the app is expected to give it up. */
  onHang(): void
  /** Told of a miss or an error in a conversation that has had its answer already. */
  onLateAnswer(answer: Answer): void
}

/** What a request is to get: a recorded response, the upstream's, a miss, or another look once a write has been sent. */
type Decision =
  { choice: Choice; pairs: OwnPairs } | { exchange: LiveExchange } | { refusal?: Refusal } | { blockedBy: string }

/** Milliseconds that a repeated write waits for another, or a repeated read for a message, that came just before it when it was recorded. */
const RACE = 250
/** Milliseconds by which the answer to a socket's message goes ahead of a response that came after that message. */
const HEAD_START = 100

/** Answers a request from the library or the upstream, as its mode says. */
export class Recordings {
  readonly recorder: Recorder
  readonly conversations: LiveConversations
  private readonly chooser: Chooser
  private readonly upgrades = new SocketUpgrades()

  constructor(
    private readonly library: Library,
    private readonly upstream: TwoWayUpstream,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {
    this.recorder = new Recorder(library, upstream, log)
    this.conversations = new LiveConversations(library, upstream, this.recorder)
    this.chooser = new Chooser(library, log)
  }

  async answer(request: EngineRequest, course: Course): Promise<Answer> {
    if (course.mode === 'live' && request.conversation) return this.conversations.pass(request)
    if (course.mode === 'live') return liveAnswer(await this.upstream.send(request))
    const whole = withoutCacheValidators(request, course.mode === 'replay')
    const answer = (): Promise<Answer> => this.answerInTurn(whole, course, { turn: this.library.nextTurn() })
    if (!isEngineIo(request.url)) return answer()
    const mayUpgrade = (): boolean => course.mode !== 'replay' || this.hasSocketsAt(request)
    return this.upgrades.inOrder(request, mayUpgrade, answer)
  }

  async flush(): Promise<void> {
    await this.conversations.flush()
    await this.recorder.flush()
    await this.library.flush()
  }

  async close(patience: number): Promise<void> {
    this.chooser.staleAnswers.close()
    await this.conversations.close()
    await this.recorder.close(patience)
    await this.library.flush()
  }

  private async answerInTurn(request: EngineRequest, course: Course, progress: Progress): Promise<Answer> {
    const { attempt, scope } = course
    const decision = await attempt.inTurn(() => this.decide(request, course, progress))
    if ('exchange' in decision) {
      const { exchange } = decision
      return request.conversation
        ? this.conversations.record(request, exchange, course)
        : this.recorder.record(request, exchange)
    }
    if ('choice' in decision) return this.replay(request, course, decision.choice, decision.pairs, progress)
    if (!('blockedBy' in decision)) return this.unrecorded(request, scope, decision.refusal)

    await attempt.writes.waitFor(decision.blockedBy, RACE, this.closing)
    return this.answerInTurn(request, course, { ...progress, hasWaited: true })
  }

  /** A miss, except for a WebSocket to an address on loopback where none was ever recorded. */
  private async unrecorded(request: EngineRequest, scope: string | undefined, refusal?: Refusal): Promise<Answer> {
    if (request.conversation?.mayPass && !refusal && !this.hasSocketsAt(request)) {
      return this.conversations
        .pass({ ...request, leftAlone: 'local WebSocket' })
        .catch((error): Answer => ({ ...answerToError(error), outcome: 'live', errors: undefined }))
    }
    return answerWithErrors('miss', 404, [await this.library.explain(request, scope, refusal)])
  }

  private hasSocketsAt({ url }: EngineRequest): boolean {
    return hasSocketsAt(this.library.settings.dataDirectory, new URL(url).origin)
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
    const mayBeRace = isWrite(choice.identity.canonical) || (isMessageWrite(choice.blockedBy) && !request.conversation)
    if (choice.blockedBy && !hasWaited && mayBeRace) return { blockedBy: choice.blockedBy }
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
    paired: OwnPairs,
    progress: Progress,
  ): Promise<Answer> {
    const { attempt, mode } = course
    const { pace, limits } = this.library.settings
    const { candidate, isOrdered, isRepeat } = choice
    const { delay, waitsFor } = candidate.response
    const leaving = (): AbortSignal => AbortSignal.any([this.closing, request.abortSignal?.() ?? []].flat())

    if (candidate.response.messages && request.conversation) {
      const { library, log, closing, chooser } = this
      const recordInstead = (messages: AsyncIterable<Message>): Promise<Answer> =>
        this.answerInTurn({ ...request, conversation: { messages } }, { ...course, mode: 'record' }, progress)
      const record = mode === 'auto' ? recordInstead : undefined
      return new Playback({
        library,
        log,
        course,
        request,
        choice,
        paired,
        closing,
        record,
        since: chooser.startedAt,
      }).start()
    }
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
      const { last } = attempt.writes
      if (isMessageWrite(waitsFor ?? candidate.response.after) && last && now() - last.at < HEAD_START)
        await sleep(HEAD_START, leaving())
    }

    // Only now, since a write that it waited for may have brought values of its own.
    const adapt = (saved: RecordedResponse): Promise<RecordedResponse> =>
      adaptResponse(saved, attempt.pairs, paired, request, limits.jsonDepth)
    const waitFor = (write: string, time: number, signal: AbortSignal): Promise<void> =>
      isOrdered ? attempt.writes.waitFor(write, time + PATIENCE, signal) : Promise.resolve()
    if (mode === 'auto') this.library.noteReceived(searchableText(candidate.response))

    const answer = await replayAnswer(candidate, request.method, { pace, closing: this.closing, adapt, waitFor })
    if (!paired.isEmpty) answer.paired = paired.list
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
