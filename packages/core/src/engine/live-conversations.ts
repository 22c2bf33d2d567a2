import type { Message, Opening } from '../content/conversation'
import { GAVE_UP } from '../content/messages'
import { NOTHING, WEBSOCKET } from '../content/transcript'
import { type Answer, answerToError, type EngineRequest } from '../exchange/exchange'
import { UpstreamFailure } from '../exchange/upstream-failure'
import type { Library } from '../library/library'
import type { TwoWayUpstream } from '../upstream/two-way-upstream'
import type { LiveExchange } from './live-exchange'
import { liveAnswer, type Recorder } from './recorder'
import type { Course } from './recordings'
import { Transcriber } from './transcriber'

/** Holds conversations with the upstream, and records them where it is given a place. */
export class LiveConversations {
  private readonly underWay = new Set<Transcriber>()

  constructor(
    private readonly library: Library,
    private readonly upstream: TwoWayUpstream,
    private readonly recorder: Recorder,
  ) {}

  /** Passes a conversation on, unrecorded. */
  async pass(request: EngineRequest): Promise<Answer> {
    const response = await this.upstream.open(request)
    const { messages } = response
    return messages ? { ...liveAnswer(response), body: NOTHING, messages } : liveAnswer(response)
  }

  async record(request: EngineRequest, exchange: LiveExchange, course: Course): Promise<Answer> {
    const { attempt, onLateAnswer, onHang } = course
    const writes = exchange.keepsHistory ? attempt.writes : undefined
    const transcriber = new Transcriber(this.library, exchange, writes, (error) => onLateAnswer(answerToError(error)))
    const finish = (): Promise<void> => transcriber.finish().finally(() => this.underWay.delete(transcriber))
    this.underWay.add(transcriber)

    async function* fromApp(): AsyncGenerator<Message> {
      for await (const message of (request.conversation as Opening).messages) {
        await transcriber.fromApp(message)
        yield message
      }
      void finish()
    }
    async function* fromUpstream(messages: AsyncIterable<Message>): AsyncGenerator<Message> {
      for await (const message of messages) {
        transcriber.fromUpstream(message)
        // The conversation is over for the app only once its file is in place.
        if (message.kind === 'end') await finish()
        yield message
      }
    }

    const tapped = { ...request, conversation: { messages: fromApp() } }
    const isStream = request.method !== WEBSOCKET
    // A stream's headers may wait for a message that the app sends much later.
    if (isStream) setTimeout(onHang, 1000).unref()
    const response = await this.upstream.open(tapped).catch(async (error) => {
      if (!isStream) return undefined
      // A call that the app gave up is saved as one that gets no answer.
      await (error instanceof UpstreamFailure && error.failure.code === GAVE_UP ? finish() : transcriber.discard())
      this.underWay.delete(transcriber)
      throw error
    })
    if (!response?.messages) {
      // A refused handshake is an ordinary response, and a broken connection an ordinary failure.
      this.underWay.delete(transcriber)
      return this.recorder.record(tapped, exchange)
    }

    transcriber.opened(response)
    const messages = fromUpstream(response.messages)
    return { ...liveAnswer(response), outcome: 'recorded', body: NOTHING, messages, file: exchange.place.path }
  }

  /** Saves every conversation as far as it got. */
  async flush(): Promise<void> {
    await Promise.all([...this.underWay].map((transcriber) => transcriber.save()))
  }

  async close(): Promise<void> {
    await Promise.all([...this.underWay].map((transcriber) => transcriber.finish()))
  }
}
