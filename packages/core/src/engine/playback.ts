import { PassThrough } from 'node:stream'
import { nextTurn, sleep } from '../base/clock'
import type { Message, Opening } from '../content/conversation'
import type { RecordedResponse } from '../content/messages'
import { NOTHING, partsOfMessage, WEBSOCKET } from '../content/transcript'
import { type Answer, answerToError, answerWithErrors, type EngineRequest, failedAnswer } from '../exchange/exchange'
import { errorOfAnswer } from '../exchange/sockets'
import { APP_LEFT } from '../exchange/upstream-failure'
import type { Candidate } from '../history/candidates'
import { Cursor, type Sent } from '../history/cursor'
import type { Pair } from '../history/pairs'
import { type Line, scriptOf } from '../history/script'
import type { Library } from '../library/library'
import type { MessageForm } from '../library/message-forms'
import { asksForAnswer, isHeartbeat } from '../matching/heartbeats'
import type { Miss } from '../matching/miss'
import { adaptResponse, PATIENCE } from './adapt-response'
import type { Choice } from './chooser'
import { describeMessage, missOfMessage, missOfRest } from './message-miss'
import type { Course } from './recordings'

/** Milliseconds that an answer waits for the messages that were sent beside its question. */
const BRIEF_WAIT = 250
/** Milliseconds, beyond twice its recorded time, that the app is given to send the message that is next. */
const TIME_TO_SPEAK = 5000

export interface PlaybackParts {
  library: Library
  course: Course
  request: EngineRequest
  choice: Choice
  /** The fresh values of the request that opened the conversation. */
  paired: Pair[]
  closing: AbortSignal
  /** When the program started, in milliseconds since 1970. */
  since: number
  /** There in `auto` mode. Takes a stream upstream after all, with the app's messages from the first one on. */
  record?(messages: AsyncIterable<Message>): Promise<Answer>
}

/** Replays one conversation. It follows all that were recorded for the request, until what the app sends leaves one. */
export class Playback {
  private readonly messages = new PassThrough({ objectMode: true }).on('error', () => {})
  private readonly over = new AbortController()
  private readonly isStream: boolean
  private readonly url: string
  private cursors: Cursor[] = []
  /** The one whose messages the app gets, and how many of them are on their way. */
  private lead: Cursor | undefined
  private queued = 0
  /** How many of the lead's sent messages the attempt knows of. */
  private noted = 0
  private readonly paired: Pair[]
  private sending: Promise<void> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  /** There until the app has its answer. */
  private answer: ((answer: Answer | Promise<Answer>) => void) | undefined

  constructor(private readonly parts: PlaybackParts) {
    this.isStream = parts.request.method !== WEBSOCKET
    this.url = parts.choice.candidate.recording.request?.url ?? parts.choice.identity.masked.url
    this.paired = [...parts.paired]
  }

  async start(): Promise<Answer> {
    const { library, choice, course, since } = this.parts
    const { pairs } = course.attempt
    const context = { forms: library.messageForms, isStrict: this.isStream, pairs, pairsAgain: true, since }
    const protocolOf = ({ response }: Candidate): unknown => response.headers['sec-websocket-protocol']

    for (const candidate of choice.fitting) {
      const { messages } = candidate.response
      if (!messages || protocolOf(candidate) !== protocolOf(choice.candidate)) continue
      this.cursors.push(new Cursor(candidate, await scriptOf(messages, this.url, context.forms), context))
    }

    const answered = new Promise<Answer>((resolve) => {
      this.answer = resolve
    })
    if (!this.isStream) await this.sendHeaders(choice.candidate)
    this.advance(new Map())
    void this.listen().catch((error) => this.fail(answerToError(error)))
    return answered
  }

  private async listen(): Promise<void> {
    const { closing, request, record } = this.parts
    const stop = (): void => this.stop(failedAnswer('hit', APP_LEFT))
    closing.addEventListener('abort', stop)
    const iterator = (request.conversation as Opening).messages[Symbol.asyncIterator]()
    const heard: Message[] = []
    async function* fromTheStart(): AsyncGenerator<Message> {
      yield* heard
      yield* { [Symbol.asyncIterator]: () => iterator }
    }

    try {
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
        // The app may close a WebSocket at any time.
        if (this.over.signal.aborted || (!this.isStream && next.value.kind === 'end')) continue
        if (this.answer) heard.push(next.value)
        const miss = await this.take(next.value)
        if (miss && record && this.answer) return this.stop(record(fromTheStart()))
        if (miss) this.miss(miss)
      }
    } finally {
      closing.removeEventListener('abort', stop)
    }
    stop()
  }

  private async take(message: Message): Promise<Miss | undefined> {
    const { library } = this.parts
    const form = await library.messageForms.ofSent(this.url, message)
    const dueBefore = new Map(this.cursors.map((cursor) => [cursor, cursor.due.length]))

    const isBeat = !this.isStream && isHeartbeat(message, this.url)
    const fitting = this.cursors.filter((cursor) => (isBeat ? cursor.takeHeartbeat(form) : cursor.take(form)))
    if (fitting.length === 0 && (!isBeat || asksForAnswer(message))) {
      const shown = await library.messageForms.ofSent(this.url, message, library.secretsForShowing())
      return missOfMessage(this.call, shown, this.cursors)
    }
    if (!isBeat || (fitting.length > 0 && asksForAnswer(message) && !fitting.includes(this.lead as Cursor)))
      this.cursors = fitting
    this.advance(dueBefore, isBeat)
    return undefined
  }

  /** Sends what has become due. */
  private advance(dueBefore: Map<Cursor, number>, keepsTimer = false): void {
    const needsLead = !this.isStream || this.cursors.some(({ due }) => due.length > 0)
    if (needsLead && !this.cursors.includes(this.lead as Cursor)) this.changeLead(dueBefore)
    const { lead } = this
    if (lead && this.cursors.includes(lead)) {
      for (const sent of lead.sent.slice(this.noted)) this.note(sent, lead)
      for (const line of lead.due.slice(this.queued)) {
        this.sending = this.sending.then(() => this.send(line, lead)).catch((error) => this.fail(answerToError(error)))
      }
      this.noted = lead.sent.length
      this.queued = lead.due.length
    }
    if (!keepsTimer) this.watchForSilence()
  }

  /** Of the conversations that still fit, takes the one that is due in their history. */
  private changeLead(dueBefore: Map<Cursor, number>): void {
    const { positions } = this.parts.course.attempt
    if (this.lead) positions.giveBack(this.lead.candidate)
    const candidates = this.cursors.map(({ candidate }) => candidate)
    const { candidate } = this.parts.choice.isOrdered ? positions.next(candidates) : positions.latest(candidates)
    positions.serve(candidate)

    this.lead = this.cursors[candidates.indexOf(candidate)] as Cursor
    this.queued = Math.min(this.queued, dueBefore.get(this.lead) ?? 0)
    // The writes before the latest have been counted already.
    for (const { values } of this.lead.sent.slice(0, this.noted)) this.pair(values)
  }

  private note({ line, values }: Sent, { candidate }: Cursor): void {
    const { attempt } = this.parts.course
    const writeId = line.form?.writeId
    this.pair(values)
    if (writeId && attempt.keeps !== 'latest' && candidate.recording.request)
      attempt.writes.add(this.parts.choice.identity.canonical.origin, [writeId], false)
  }

  private pair(values: Sent['values']): void {
    for (const [mark, live] of values) {
      this.parts.course.attempt.pairs.add(mark, live)
      const earlier = this.paired.findIndex(({ recorded }) => recorded === mark.value)
      if (earlier >= 0) this.paired.splice(earlier, 1)
      if (live !== mark.value) this.paired.push({ field: mark.field, recorded: mark.value, live })
    }
  }

  /** An app that waits for a message which waits for the app would hang. */
  private watchForSilence(): void {
    clearTimeout(this.timer)
    const cursor = (this.cursors.includes(this.lead as Cursor) ? this.lead : this.cursors[0]) as Cursor
    const { awaited } = cursor
    if (!awaited && this.answer && cursor.due.length === 0) this.parts.course.onHang()
    if (!awaited || this.over.signal.aborted) return

    const giveUp = (): void => {
      const reason = `What follows waits for its message ${awaited.index + 1}, ${describeMessage(awaited.form as MessageForm)}, which the app has not sent.`
      this.miss(missOfRest(this.call, cursor, reason))
    }
    const timer = setTimeout(async () => {
      cursor.releaseAnswered()
      this.advance(new Map(), true)
      await this.sending
      // Outside a history there may be a person at the app, who takes any time.
      if (this.timer !== timer || this.over.signal.aborted || !cursor.awaited) return
      if (this.parts.course.attempt.keeps === 'latest' && !this.isStream) return
      this.timer = setTimeout(giveUp, Math.min(2 * awaited.message.delay + TIME_TO_SPEAK, 2 ** 31 - 1))
    }, BRIEF_WAIT)
    this.timer = timer
  }

  private async send({ message }: Line, cursor: Cursor): Promise<void> {
    const { library, course, choice } = this.parts
    const { kind, code, delay, waitsFor } = message
    const { signal } = this.over
    const paced = delay * library.settings.pace > 0 ? sleep(delay * library.settings.pace, signal) : undefined
    if (waitsFor && choice.isOrdered) await course.attempt.writes.waitFor(waitsFor, delay + PATIENCE, signal)
    // Each message gets a turn of its own, so that it is sent as its own piece.
    await (paced ?? nextTurn())
    if (signal.aborted) return

    const { candidate } = cursor
    if (kind === 'limit') return this.miss(missOfRest(this.call, cursor, 'A limit stopped its recording here.'))
    if (kind === 'headers' || this.answer) await this.sendHeaders(candidate)
    if (kind === 'headers') return

    const { jsonDepth } = library.settings.limits
    const { type, before, body, after } = partsOfMessage(message, jsonDepth)
    const { response } = candidate
    const trailers = kind === 'end' ? response.trailers : undefined
    const headers = { 'content-type': type }
    const adapted = await this.adapt({ ...response, headers, body: { kind: 'bytes', bytes: body }, trailers })
    const content = adapted.body.kind === 'bytes' ? adapted.body.bytes : body
    const bytes = Buffer.concat([Buffer.from(before), content, Buffer.from(after)])
    if (course.mode === 'auto') library.noteReceived(bytes.toString('latin1'))

    if (signal.aborted) return
    this.messages.write({ kind, bytes, code, trailers: adapted.trailers } satisfies Message)
    if (kind === 'end') this.stop()
  }

  private async sendHeaders({ response, recording, index }: Candidate): Promise<void> {
    const { status, statusText, headers } = await this.adapt(response)
    const { messages, paired } = this
    const source = { file: recording.path, responseIndex: index, paired }
    this.answer?.({ outcome: 'hit', status, statusText, headers, body: NOTHING, messages, ...source })
    this.answer = undefined
  }

  private adapt(response: RecordedResponse): Promise<RecordedResponse> {
    const { course, request, library } = this.parts
    const { jsonDepth } = library.settings.limits
    return adaptResponse({ ...response, messages: undefined }, course.attempt.pairs, this.paired, request, jsonDepth)
  }

  private get call(): Miss['request'] {
    const { method, url } = this.parts.choice.identity.masked
    return { method, url, scope: this.parts.course.scope }
  }

  private miss(miss: Miss): void {
    this.fail(answerWithErrors('miss', 404, [miss]))
  }

  private fail(answer: Answer): void {
    if (this.over.signal.aborted) return
    if (!this.answer) {
      this.parts.course.onLateAnswer(answer)
      this.messages.destroy(errorOfAnswer(answer))
    }
    this.stop(answer)
  }

  /** `answer` is for an app that has had none yet. */
  private stop(answer?: Answer | Promise<Answer>): void {
    this.over.abort()
    clearTimeout(this.timer)
    if (answer) this.answer?.(answer)
    this.answer = undefined
    if (!this.messages.destroyed) this.messages.end()
  }
}
