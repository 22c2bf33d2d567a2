import { settlesWithin } from '../base/clock'
import { messageOf } from '../base/errors'
import { mayHaveBody } from '../content/headers'
import type { Answer } from '../exchange/exchange'
import { UpstreamFailure } from '../exchange/upstream-failure'
import type { Library } from '../library/library'
import { describeRequest, type Place } from '../library/writer'
import type { UpstreamResponse } from '../upstream/upstream'
import { Capture } from './capture'

/** A body that follows its headers within this many milliseconds is saved before the app sees any of the answer. */
const PROMPT = 25

/** Passes upstream responses on to the app while they are saved. */
export class Recorder {
  private readonly underWay = new Map<Capture, Promise<void>>()

  constructor(
    private readonly library: Library,
    /** Told where an answer that was passed on as `recorded` is not saved after all. */
    private readonly onLateFailure: (message: string) => void,
  ) {}

  /** The answer is complete for the app only once its file is in place. */
  async record(place: Place, response: UpstreamResponse): Promise<Answer> {
    const { status, statusText, headers } = response
    const capture = new Capture(response, this.library.settings)
    const answer: Answer = {
      outcome: 'recorded',
      status,
      statusText,
      headers,
      body: capture.stream(),
      file: place.path,
    }

    const saved = capture.arrived.then(async (body) => {
      answer.ownText = (await this.library.save(place, { ...response, body })).ownText
      return body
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

    // With no body to hold back, only the headers can wait for the file.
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
    saved.catch((error) => this.onLateFailure(`${describeRequest(place.identity.masked)}: ${messageOf(error)}`))
    return answer
  }

  /** Resolves when every ordinary body that is arriving has been saved. An event stream may never end. */
  async flush(): Promise<void> {
    await Promise.all([...this.underWay].filter(([capture]) => capture.isEnding()).map(([, done]) => done))
  }

  /** Saves event streams as far as they got, and gives other bodies `patience` milliseconds to arrive. */
  async close(patience: number): Promise<void> {
    for (const capture of this.underWay.keys()) capture.hurry(patience)
    await Promise.all(this.underWay.values())
  }
}
