import type { Mode } from '@swetch/client/protocol'
import { nextTurn, sleep } from '../base/clock'
import type { Log } from '../base/log'
import { type Answer, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import type { Library } from '../library/library'
import type { StoredRecording } from '../library/recording'
import type { Place } from '../library/writer'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Upstream, UpstreamResponse } from '../upstream/upstream'
import { Recorder } from './recorder'
import { replayAnswer } from './replay'
import type { Attempt } from './scopes'

/** How one request is to be handled, with the engine's defaults filled in. */
export interface Course {
  mode: Mode
  scope?: string
  /** There whenever `scope` is. */
  attempt?: Attempt
}

/** What a request is to get: a recorded response, the upstream's, or a miss. */
type Decision = { recording: StoredRecording; index: number } | { place: Place } | undefined

const HUGE_BODY = 1 << 20

/** Answers a request from the library or the upstream, as its mode says. */
export class Recordings {
  /** Told of a recording that failed after its call went into the journal. The message is masked. */
  onLateFailure: ((message: string) => void) | undefined
  private readonly recorder: Recorder

  constructor(
    private readonly library: Library,
    private readonly upstream: Upstream,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {
    this.recorder = new Recorder(library, (message) => {
      log.warn(message)
      this.onLateFailure?.(message)
    })
  }

  async answer(request: EngineRequest, course: Course): Promise<Answer> {
    if (course.mode === 'live') return liveAnswer(await this.upstream.send(request))

    const turn = this.library.nextTurn()
    const decide = (): Promise<Decision> => this.decide(request, course, turn)
    const decision = await (course.attempt?.inTurn(decide) ?? decide())
    if (!decision) return answerWithErrors('miss', 404, [await this.library.explain(request, course.scope)])
    if ('place' in decision) return this.record(request, decision.place)

    const { pace } = this.library.settings
    const wait = pace * (decision.recording.responses[decision.index]?.delay ?? 0)
    if (wait > 0) await sleep(wait, request.abortSignal?.())
    return replayAnswer(decision.recording, decision.index, request.method, pace, this.closing)
  }

  async flush(): Promise<void> {
    await this.recorder.flush()
    await this.library.flush()
  }

  async close(patience: number): Promise<void> {
    await this.recorder.close(patience)
    await this.library.flush()
  }

  /** Asks the upstream, and saves its answer. */
  async record(request: EngineRequest, place: Place): Promise<Answer> {
    if ([request.headers.authorization, request.headers.cookie].some((value) => value?.includes(PLACEHOLDER))) {
      this.log.warnOnce(
        'placeholder',
        'A masked credential from a replayed answer is going upstream. To get a real one, sign in again in record mode.',
      )
    }

    // Working out a huge body's key takes seconds, in which the upstream may have closed an idle connection unnoticed.
    if ((request.body?.length ?? 0) > HUGE_BODY) await sleep(1).then(nextTurn)
    const response = await this.upstream.send(request)
    try {
      if (!this.library.accepts(place, response.status)) return liveAnswer(response)
    } catch (error) {
      response.body.cancel()
      throw error
    }
    return this.recorder.record(place, response)
  }

  private async decide(request: EngineRequest, { mode, scope, attempt }: Course, turn: number): Promise<Decision> {
    const toRecord = async (path?: string): Promise<Decision> => ({
      place: await this.library.placeOf({ request, scope, turn, pass: attempt, path }),
    })
    if (mode === 'record') return toRecord()

    const found = await this.library.find(request, scope, mode === 'replay' ? 'wide' : 'near')
    if (!found) return mode === 'auto' ? toRecord() : undefined

    const { recording, isInScope } = found
    const last = recording.responses.length - 1
    if (!isInScope || !attempt) return { recording, index: last }

    const index = attempt.count(recording.path)
    // What this attempt appended itself is not there to be replayed to it.
    const isUsedUp = index > last || this.library.isWrittenBy(attempt, recording.path)
    return mode === 'auto' && isUsedUp ? toRecord(recording.path) : { recording, index: Math.min(index, last) }
  }
}

export function liveAnswer({ status, statusText, headers, body }: UpstreamResponse): Answer {
  return { outcome: 'live', status, statusText, headers, body }
}
