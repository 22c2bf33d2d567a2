import type { Mode } from '@swetch/client/protocol'
import { nextTurn, sleep } from '../base/clock'
import type { Log } from '../base/log'
import type { RecordedResponse } from '../content/messages'
import { type Answer, answerWithErrors, type EngineRequest } from '../exchange/exchange'
import { Finder } from '../library/finder'
import type { StoredRecording } from '../library/recording'
import { Store } from '../library/store'
import { swetch3Path } from '../library/swetch-3'
import { Identifier, type Identity, placeOf } from '../matching/identifier'
import type { Settings } from '../options/settings'
import { noteMaskedCookies } from '../secrets/mask-headers'
import type { Secrets } from '../secrets/masker'
import { PLACEHOLDER } from '../secrets/shapes'
import { Upstream, type UpstreamResponse } from '../upstream/upstream'
import { Recorder } from './recorder'
import { replayAnswer } from './replay'
import { type Destination, Saver } from './saver'
import type { Attempt } from './scopes'
import { Scrubber } from './scrubber'
import { WarmHits } from './warm-hits'

/** How one request is to be handled, with the engine's defaults filled in. */
export interface Course {
  mode: Mode
  scope?: string
  /** There whenever `scope` is. */
  attempt?: Attempt
}

const HUGE_BODY = 1 << 20

interface Found {
  recording: StoredRecording
  /** The attempt whose order it follows. None for an unscoped recording, which has one answer. */
  attempt?: Attempt
}

/** Answers a request from the recordings or the upstream, as its mode says. */
export class Recordings {
  readonly store: Store
  readonly identifier: Identifier
  readonly finder: Finder
  readonly upstream: Upstream
  /** Told of a recording that failed after its call went into the journal. The message is masked. */
  onLateFailure: ((message: string) => void) | undefined
  private readonly saver: Saver
  private readonly recorder: Recorder
  private readonly scrubber: Scrubber
  private readonly warmHits = new WarmHits()

  constructor(
    private readonly settings: Settings,
    private readonly secrets: Secrets,
    private readonly log: Log,
    private readonly closing: AbortSignal,
  ) {
    this.store = new Store(settings)
    this.identifier = new Identifier(settings, secrets)
    this.finder = new Finder(settings, this.store, this.identifier, secrets, log)
    this.upstream = new Upstream(settings)
    this.saver = new Saver(settings, this.store, this.identifier, secrets, log)
    this.recorder = new Recorder(settings, this.saver, (message) => {
      log.warn(message)
      this.onLateFailure?.(message)
    })
    this.scrubber = new Scrubber(settings, this.store, this.identifier, secrets, log)
    this.store.onChange(() => this.warmHits.distrust())
  }

  /** Synchronous for a hit that needs no waiting, which is most of a replay. */
  answer(request: EngineRequest, course: Course): Answer | Promise<Answer> {
    const { mode, scope, attempt } = course
    if (mode === 'live') return this.upstream.send(request).then(liveAnswer)

    // In a scope, `auto` must first see whether the sequence is used up.
    const servesAnyHit = mode === 'replay' || (mode === 'auto' && !scope)
    const fingerprint = servesAnyHit ? this.identifier.fingerprintOf(request) : undefined
    if (fingerprint === undefined) return this.identifyAndAnswer(request, course)

    const warm = scope ? undefined : this.warmHits.get(fingerprint)
    if (warm) return warm

    const place = this.identifier.knownPlace(fingerprint)
    const recording = place === undefined ? undefined : this.finder.byName(place, scope)
    return recording
      ? this.replay(request, { recording, attempt })
      : this.identifyAndAnswer(request, course, fingerprint)
  }

  async flush(): Promise<void> {
    await this.recorder.flush()
    await this.scrubber.scrub()
  }

  async close(patience: number): Promise<void> {
    await this.recorder.close(patience)
    await this.scrubber.scrub()
    this.finder.close()
    this.warmHits.clear()
    await this.upstream.close()
  }

  private async identifyAndAnswer(request: EngineRequest, course: Course, fingerprint?: string): Promise<Answer> {
    const { mode, scope } = course
    const identity = await this.identifier.identify(request)
    if (mode === 'record') return this.record(request, identity, course, await this.pathToRecord(identity, scope))

    const found = await this.find(request, identity, course)
    if (mode === 'auto') {
      const path = found?.recording.path ?? this.finder.pathOf(placeOf(identity), scope)
      const sequence = found?.attempt?.sequenceOf(path)
      // What this attempt appended itself is not there to be replayed to it.
      const isUsedUp = found && sequence && sequence.asked >= (sequence.earlier ?? found.recording.responses).length
      if (!found || isUsedUp) return this.record(request, identity, course, path)
    }
    if (!found) return answerWithErrors('miss', 404, [await this.finder.explain(identity, scope)])

    const answer = this.replay(request, found)
    if (fingerprint !== undefined) this.remember(fingerprint, identity, scope, found.recording, answer)
    return answer
  }

  /** Makes the next request with this fingerprint quick. */
  private remember(
    fingerprint: string,
    identity: Identity,
    scope: string | undefined,
    recording: StoredRecording,
    answer: Answer | Promise<Answer>,
  ): void {
    const followsFromOneFile =
      !scope &&
      recording.path === this.finder.pathOf(placeOf(identity), scope) &&
      recording.bodyFiles.length === 0 &&
      recording.ownText === undefined
    const isWhole = !('then' in answer) && Buffer.isBuffer(answer.body)
    const stamp = followsFromOneFile && isWhole ? this.store.release(recording) : undefined

    if (stamp === undefined) this.identifier.remember(fingerprint, identity)
    else this.warmHits.add(fingerprint, answer as Answer & { body: Buffer }, stamp)
  }

  /** A scope's own recording wins over an unscoped one, and within each a file's name wins over a search. */
  private async find(
    request: EngineRequest,
    identity: Identity,
    { mode, scope, attempt }: Course,
  ): Promise<Found | undefined> {
    const place = placeOf(identity)
    const reach = mode === 'replay' ? 'wide' : 'folder'
    const byName = async (within: string | undefined): Promise<StoredRecording | undefined> => {
      await this.store.pendingChange(this.finder.pathOf(place, within))
      return this.finder.byName(place, within)
    }
    const bySearch = async (within: string | undefined): Promise<StoredRecording | undefined> =>
      (await this.finder.byKey(identity, within, reach)) ?? (await this.finder.byDummy(identity, within))
    const bySwetch3Name = async (): Promise<StoredRecording | undefined> => {
      const path = request.typed && (await swetch3Path(this.settings, request, request.typed))
      return path ? this.store.read(path) : undefined
    }

    const scoped = scope ? ((await byName(scope)) ?? (await bySearch(scope))) : undefined
    if (scoped) return { recording: scoped, attempt }

    const recording = (await byName(undefined)) ?? (await bySwetch3Name()) ?? (await bySearch(undefined))
    return recording && { recording }
  }

  /** The file that the request has under earlier rules, so that recording again replaces it rather than adds one. */
  private async pathToRecord(identity: Identity, scope: string | undefined): Promise<string> {
    const { match, secrets, getRequestHash, getRelativeResourceDirectory } = this.settings
    const path = this.finder.pathOf(placeOf(identity), scope)
    const hasOwnRules = match.length > 0 || secrets.mask || getRequestHash || getRelativeResourceDirectory
    if (!hasOwnRules || this.store.readReplaceable(path)) return path
    return (await this.finder.byKey(identity, scope, 'folder'))?.path ?? path
  }

  private replay(request: EngineRequest, { recording, attempt }: Found): Answer | Promise<Answer> {
    const { path, responses } = recording
    const turn = attempt ? attempt.sequenceOf(path).asked++ : responses.length
    const response = responses[Math.min(turn, responses.length - 1)] as RecordedResponse
    const { pace } = this.settings

    noteMaskedCookies(this.secrets, response.headers)
    const answer = replayAnswer(recording, response, request.method, pace, this.closing)
    return response.delay * pace > 0 ? sleep(response.delay * pace, request.abortSignal?.()).then(() => answer) : answer
  }

  /** Asks the upstream, and saves its answer at `path`. */
  async record(
    request: EngineRequest,
    identity: Identity,
    { mode, scope, attempt }: Course,
    path: string,
  ): Promise<Answer> {
    const sequence = attempt?.sequenceOf(path)
    const turn = sequence && { sequence, index: sequence.asked++, appends: mode === 'auto' }
    const destination: Destination = { path, identity, scope, turn }
    const secretsVersion = this.secrets.seen.version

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
      if (!this.saver.accepts(destination, response.status)) return liveAnswer(response)
    } catch (error) {
      response.body.cancel()
      throw error
    }
    return this.recorder.record(destination, response, () => this.scrubber.watch(path, secretsVersion))
  }
}

function liveAnswer({ status, statusText, headers, body }: UpstreamResponse): Answer {
  return { outcome: 'live', status, statusText, headers, body }
}
