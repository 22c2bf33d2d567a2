import { PassThrough } from 'node:stream'
import { nextTurn, sleep } from '../base/clock'
import type { Message } from '../content/conversation'
import type { RecordedResponse } from '../content/messages'
import { NOTHING, partsOfMessage } from '../content/transcript'
import { type Answer, answerToError, type EngineRequest } from '../exchange/exchange'
import { errorOfAnswer } from '../exchange/sockets'
import type { Candidate } from '../history/candidates'
import type { Cursor } from '../history/cursor'
import type { OwnPairs } from '../history/own-pairs'
import type { Line } from '../history/script'
import type { Library } from '../library/library'
import { adaptResponse, PATIENCE } from './adapt-response'
import type { Choice } from './chooser'
import type { Course } from './recordings'

export interface OutputParts {
  library: Library
  course: Course
  request: EngineRequest
  choice: Choice
  /** The pairs of the request that opened the conversation, and of the app's messages so far. */
  paired: OwnPairs
}

/** Gives the app the upstream's side of a replayed conversation: its answer, and then its messages in order. */
export class PlaybackOutput {
  readonly answer: Promise<Answer>
  /** Resolves once all that has been queued so far is sent. */
  drained: Promise<void> = Promise.resolve()
  private readonly messages = new PassThrough({ objectMode: true }).on('error', () => {})
  private readonly stopping = new AbortController()
  readonly over: AbortSignal = this.stopping.signal
  /** There until the app has its answer. */
  private giveAnswer: ((answer: Answer | Promise<Answer>) => void) | undefined

  /** `onLimit` is called where the replay gets to the point at which a limit stopped the recording. */
  constructor(
    private readonly parts: OutputParts,
    private readonly onLimit: (cursor: Cursor) => void,
  ) {
    this.answer = new Promise((resolve) => {
      this.giveAnswer = resolve
    })
  }

  get isUnanswered(): boolean {
    return this.giveAnswer !== undefined
  }

  queue(line: Line, cursor: Cursor): void {
    this.drained = this.drained.then(() => this.send(line, cursor)).catch((error) => this.fail(answerToError(error)))
  }

  async sendHeaders({ response, recording, index }: Candidate): Promise<void> {
    const { status, statusText, headers } = await this.adapt({ ...response, messages: undefined })
    const source = { file: recording.path, responseIndex: index, paired: this.parts.paired.list }
    this.giveAnswer?.({
      outcome: 'hit',
      status,
      statusText,
      headers,
      body: NOTHING,
      messages: this.messages,
      ...source,
    })
    this.giveAnswer = undefined
  }

  /** Ends the conversation with a miss or an error. */
  fail(answer: Answer): void {
    if (this.over.aborted) return
    if (!this.isUnanswered) {
      this.parts.course.onLateAnswer(answer)
      this.messages.destroy(errorOfAnswer(answer))
    }
    this.stop(answer)
  }

  /** `answer` is for an app that has had none yet. */
  stop(answer?: Answer | Promise<Answer>): void {
    this.stopping.abort()
    if (answer) this.giveAnswer?.(answer)
    this.giveAnswer = undefined
    if (!this.messages.destroyed) this.messages.end()
  }

  private async send({ message }: Line, cursor: Cursor): Promise<void> {
    const { library, course, choice } = this.parts
    const { kind, code, delay, waitsFor } = message
    const { pace, limits } = library.settings
    const paced = delay * pace > 0 ? sleep(delay * pace, this.over) : undefined
    if (waitsFor && choice.isOrdered) await course.attempt.writes.waitFor(waitsFor, delay + PATIENCE, this.over)
    // Each message gets a turn of its own, so that it is sent as its own piece.
    await (paced ?? nextTurn())
    if (this.over.aborted) return

    if (kind === 'limit') return this.onLimit(cursor)
    if (kind === 'headers' || this.isUnanswered) await this.sendHeaders(cursor.candidate)
    if (kind === 'headers') return

    const { type, before, body, after } = partsOfMessage(message, limits.jsonDepth)
    const { response } = cursor.candidate
    const adapted = await this.adapt({
      ...response,
      headers: { 'content-type': type },
      body: { kind: 'bytes', bytes: body },
      trailers: kind === 'end' ? response.trailers : undefined,
      messages: undefined,
    })
    const content = adapted.body.kind === 'bytes' ? adapted.body.bytes : body
    const bytes = content === body ? message.bytes : Buffer.concat([Buffer.from(before), content, Buffer.from(after)])
    if (course.mode === 'auto') library.noteReceived(bytes.toString('latin1'))

    if (this.over.aborted) return
    this.messages.write({ kind, bytes, code, trailers: adapted.trailers } satisfies Message)
    if (kind === 'end') this.stop()
  }

  private adapt(response: RecordedResponse): Promise<RecordedResponse> {
    const { course, request, library, paired } = this.parts
    return adaptResponse(response, course.attempt.pairs, paired, request, library.settings.limits.jsonDepth)
  }
}
