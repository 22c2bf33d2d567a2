import { nextTurn, setTimeout, settlesWithin, sleep } from '../base/clock'
import { displayPath } from '../base/display-path'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import { decodedBytes } from '../content/compression'
import { mayHaveBody } from '../content/headers'
import { type CapturedBody, EMPTY_BODY, gaveUp, searchableText } from '../content/messages'
import { type Answer, type EngineRequest, failedAnswer } from '../exchange/exchange'
import { isAnswerToo, UpstreamFailure } from '../exchange/upstream-failure'
import { describeRequest } from '../library/keep-success'
import type { Library } from '../library/library'
import type { Place } from '../library/place'
import { StrayCookies } from '../library/stray-cookies'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Upstream, UpstreamResponse } from '../upstream/upstream'
import { Capture } from './capture'
import { OriginEchoes } from './echoed-origin'
import type { LiveExchange } from './live-exchange'

/** A body that follows its headers within this many milliseconds is saved before the app sees any of the answer. */
const PROMPT = 25

/** Milliseconds that an app is given to try again before a saved failure is warned of. */
const TIME_TO_RETRY = 10_000
const HUGE_BODY = 1 << 20

/** Asks the upstream, and passes its response on to the app while it is saved. */
export class Recorder {
  /** Called when an answer was passed on as `recorded`, and then could not be saved. The message is masked. */
  onLateFailure: ((message: string) => void) | undefined
  private readonly underWay = new Map<Capture, Promise<void>>()
  /** The warning for each file in which `auto` has saved a temporary failure with no success after it. */
  private readonly lastingFailures = new Map<string, string>()
  private readonly originEchoes = new OriginEchoes()
  private readonly strayCookies: StrayCookies

  constructor(
    private readonly library: Library,
    private readonly upstream: Upstream,
    private readonly log: Log,
  ) {
    this.strayCookies = new StrayCookies(library.settings.dataDirectory)
  }

  /** The answer is complete for the app only once its file is in place. */
  async record(request: EngineRequest, exchange: LiveExchange): Promise<Answer> {
    if ([request.headers.authorization, request.headers.cookie].some((value) => value?.includes(PLACEHOLDER))) {
      this.log.warnOnce(
        'placeholder',
        'A masked credential from a replayed answer is going upstream. To get a real one, sign in again in record mode.',
      )
    }

    const cookieWarning = this.strayCookies.warningFor(request, exchange.place.identity)
    if (cookieWarning) this.log.warn(cookieWarning)

    // Working out a huge body's key takes seconds, in which the upstream may have closed an idle connection unnoticed.
    if ((request.body?.length ?? 0) > HUGE_BODY) await sleep(1).then(nextTurn)
    let response: UpstreamResponse
    try {
      response = await this.upstream.send(request)
    } catch (error) {
      return this.recordFailure(exchange, error)
    }

    try {
      return await this.recordResponse(exchange, response, this.library.accepts(exchange.place, response.status))
    } catch (error) {
      response.body.cancel()
      throw error
    }
  }

  /** A history also saves a broken connection, and a request that the app stopped waiting for. */
  private async recordFailure(exchange: LiveExchange, error: unknown): Promise<Answer> {
    const { place } = exchange
    if (!exchange.keepsHistory || !isAnswerToo(error)) throw error

    const failure = error.savedFailure
    const isAccepted = gaveUp({ failure }) || this.library.accepts(place, 0)
    const response = { status: 0, statusText: '', headers: {}, delay: exchange.age, body: EMPTY_BODY, failure }
    await this.library.save(place, response, { ...exchange.timing(), waitsFor: undefined, waitedLong: false })
    if (!isAccepted) throw error

    const message = `${describeRequest(place.identity.masked)} failed with ${failure.code}, which is saved as its answer.`
    if (!gaveUp({ failure })) this.log.warnOnce(message, message)
    return { ...failedAnswer('recorded', failure), file: place.path }
  }

  private async recordResponse(
    exchange: LiveExchange,
    response: UpstreamResponse,
    isAccepted: boolean,
  ): Promise<Answer> {
    const { place } = exchange
    const { status, statusText, headers, trailers, coding } = response
    const timing = exchange.timing()
    const echoesOrigin = this.originEchoes.isEcho(place, status, headers) || undefined
    // The app may use an id from the headers or from an event long before the body ends.
    const noteReceived = (text: string): void => this.library.noteReceived(text, place.source)
    noteReceived(searchableText({ headers, body: EMPTY_BODY }))
    const capture = new Capture(response, this.library.settings, (piece) => {
      noteReceived(piece.toString('latin1'))
      return exchange.newWrite()?.reference
    })
    const answer: Answer = {
      outcome: isAccepted ? 'recorded' : 'live',
      status,
      statusText,
      headers,
      body: capture.stream(),
      trailers,
      coding,
      file: isAccepted ? place.path : undefined,
    }

    const save = async (body: CapturedBody, cutOff?: boolean): Promise<CapturedBody> => {
      const decoded = body.kind === 'bytes' ? decodedBytes(headers, body.bytes) : undefined
      const unsearched = searchableText({
        headers: trailers,
        body: decoded ? { kind: 'bytes', bytes: decoded } : EMPTY_BODY,
      })
      if (unsearched) noteReceived(unsearched)
      const result = await this.library.save(place, { ...response, body, cutOff, echoesOrigin }, timing)
      exchange.saved(result)
      this.noteFailure(place, status)
      answer.ownText = result.ownText
      return body
    }
    const isSavedCutOff = (error: unknown): boolean => exchange.keepsHistory && isAnswerToo(error)
    const saved = capture.arrived.then(save, async (error) => {
      if (isSavedCutOff(error)) await save(capture.soFar(), true)
      throw error
    })
    this.underWay.set(
      capture,
      saved
        .then(
          () => capture.finish(),
          (error) => capture.finish(error),
        )
        .finally(() => this.underWay.delete(capture)),
    )

    // The app must not finish before the file is written. Without a body, that means holding back the headers.
    const isBodiless = !mayHaveBody(place.request.method, status) || headers['content-length'] === '0'
    const isPrompt = isBodiless || (!capture.isEventStream && (await settlesWithin(PROMPT, capture.arrived)))
    // A body that the upstream cuts off fails in mid-read, as it natively would. Any other fault can still be an answer.
    const body = isPrompt
      ? await saved.catch((error) =>
          error instanceof UpstreamFailure && !isBodiless ? undefined : Promise.reject(error),
        )
      : undefined

    if (body?.kind === 'bytes') {
      const length = mayHaveBody(place.request.method, status)
        ? { 'content-length': String(body.bytes.length) }
        : undefined
      return { ...answer, headers: { ...headers, ...length }, body: body.bytes }
    }
    saved.catch((error) => {
      if (isSavedCutOff(error)) return
      const message = `${describeRequest(place.identity.masked)}: ${messageOf(error)}`
      this.log.warn(message)
      this.onLateFailure?.(message)
    })
    return answer
  }

  private noteFailure({ path, pass, identity }: Place, status: number): void {
    const message = `${describeRequest(identity.masked)} answered ${status}, which is saved and will be replayed from now on. If that was a passing failure, delete ${displayPath(path)}.`
    if (pass.appends && (status === 429 || status >= 500)) this.lastingFailures.set(path, message)
    else this.lastingFailures.delete(path)
    if (this.lastingFailures.has(path)) setTimeout(() => this.warnOfFailures([path]), TIME_TO_RETRY).unref()
  }

  private warnOfFailures(paths = [...this.lastingFailures.keys()]): void {
    for (const path of paths) {
      const message = this.lastingFailures.get(path)
      if (this.lastingFailures.delete(path)) this.log.warn(message as string)
    }
  }

  /** Resolves when every ordinary body that is arriving has been saved. An event stream may never end. */
  async flush(): Promise<void> {
    await Promise.all([...this.underWay].map(([capture, done]) => capture.unlessFlowing(done)))
  }

  /** Saves event streams as far as they got, and gives other bodies `patience` milliseconds to arrive. */
  async close(patience: number): Promise<void> {
    for (const capture of this.underWay.keys()) capture.hurry(patience)
    await Promise.all(this.underWay.values())
    this.warnOfFailures()
  }
}

export function liveAnswer({ status, statusText, headers, body, trailers, coding }: UpstreamResponse): Answer {
  return { outcome: 'live', status, statusText, headers, body, trailers, coding }
}
