import type { Log } from '../base/log'
import type { Message, Opening } from '../content/conversation'
import { WEBSOCKET } from '../content/transcript'
import { type Answer, answerToError, answerWithErrors, failedAnswer } from '../exchange/exchange'
import { APP_LEFT } from '../exchange/upstream-failure'
import type { Candidate } from '../history/candidates'
import { Cursor, type Sent } from '../history/cursor'
import { scriptOf } from '../history/script'
import type { MessageForm } from '../library/message-forms'
import { asksForAnswer, isHeartbeat } from '../matching/heartbeats'
import type { Miss } from '../matching/miss'
import { describeMessage, missOfMessage, missOfRest } from './message-miss'
import { type OutputParts, PlaybackOutput } from './playback-output'

/** Milliseconds that an answer waits for the messages that were sent beside its question. */
const BRIEF_WAIT = 250
/** Milliseconds, beyond twice its recorded time, that the app is given to send the message that is next. */
const TIME_TO_SPEAK = 5000

export interface PlaybackParts extends OutputParts {
  log: Log
  closing: AbortSignal
  /** When the program started, in milliseconds since 1970. */
  since: number
  /** There in `auto` mode. Takes a stream upstream after all, with the app's messages from the first one on. */
  record?(messages: AsyncIterable<Message>): Promise<Answer>
}

/** Replays one conversation. It follows all that were recorded for the request, until what the app sends leaves one. */
export class Playback {
  private readonly output: PlaybackOutput
  private readonly isStream: boolean
  private readonly url: string
  private cursors: Cursor[] = []
  /** The one whose messages the app gets, and how many of them are on their way. */
  private lead: Cursor | undefined
  private queued = 0
  /** How many of the lead's sent messages the attempt knows of. */
  private noted = 0
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly parts: PlaybackParts) {
    this.isStream = parts.request.method !== WEBSOCKET
    this.url = parts.choice.candidate.recording.request?.url ?? parts.choice.identity.masked.url
    this.output = new PlaybackOutput(parts, (cursor) =>
      this.miss(missOfRest(this.call, cursor, 'A limit stopped its recording here.')),
    )
    this.output.over.addEventListener('abort', () => clearTimeout(this.timer))
  }

  async start(): Promise<Answer> {
    const { library, choice, course, since } = this.parts
    const { pairs } = course.attempt
    const context = { forms: library.messageForms, isStrict: this.isStream, pairs, pairsAgain: true, since }
    const protocolOf = ({ response }: Candidate): unknown => response.headers['sec-websocket-protocol']

    for (const candidate of choice.fitting) {
      const { messages } = candidate.response
      if (!messages || protocolOf(candidate) !== protocolOf(choice.candidate)) continue
      this.cursors.push(new Cursor(candidate, scriptOf(messages, this.url, context.forms), context))
    }

    if (!this.isStream) await this.output.sendHeaders(choice.candidate)
    this.advance(new Map())
    void this.listen().catch((error) => this.output.fail(answerToError(error)))
    return this.output.answer
  }

  private async listen(): Promise<void> {
    const { closing, request, record } = this.parts
    const stop = (): void => this.output.stop(failedAnswer('hit', APP_LEFT))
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
        if (this.output.over.aborted || (!this.isStream && next.value.kind === 'end')) continue
        if (this.output.isUnanswered) heard.push(next.value)
        const miss = this.take(next.value)
        if (miss && record && this.output.isUnanswered) return this.output.stop(record(fromTheStart()))
        if (miss) this.miss(miss)
      }
    } finally {
      closing.removeEventListener('abort', stop)
    }
    stop()
  }

  private take(message: Message): Miss | undefined {
    const { library } = this.parts
    const form = this.cursors[0]?.formIfNext(message) ?? library.messageForms.ofSent(this.url, message)
    const dueBefore = new Map(this.cursors.map((cursor) => [cursor, cursor.due.length]))

    const isBeat = !this.isStream && isHeartbeat(message, this.url)
    const fitting = this.cursors.filter((cursor) => (isBeat ? cursor.takeHeartbeat(form) : cursor.take(form)))
    if (fitting.length === 0 && (!isBeat || asksForAnswer(message))) {
      const shown = library.messageForms.ofSent(this.url, message, library.secretsForShowing())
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
      for (const line of lead.due.slice(this.queued)) this.output.queue(line, lead)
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
      this.parts.paired.add({ field: mark.field, recorded: mark.value, live })
    }
  }

  /** An app that waits for a message which waits for the app would hang. */
  private watchForSilence(): void {
    clearTimeout(this.timer)
    const cursor = (this.cursors.includes(this.lead as Cursor) ? this.lead : this.cursors[0]) as Cursor
    const { awaited } = cursor
    if (!awaited && this.output.isUnanswered && cursor.due.length === 0) this.parts.course.onHang()
    if (!awaited || this.output.over.aborted) return

    const giveUp = (): void => {
      const reason = `What follows waits for its message ${awaited.index + 1}, ${describeMessage(awaited.form as MessageForm)}, which the app has not sent.`
      // Outside a history there may be a person at the app, who takes any time to send it.
      if (this.parts.course.attempt.keeps === 'latest' && !this.isStream)
        this.parts.log.warn(`The WebSocket to ${this.call.url} is waiting. ${reason}`)
      else this.miss(missOfRest(this.call, cursor, reason))
    }
    const timer = setTimeout(async () => {
      cursor.releaseAnswered()
      this.advance(new Map(), true)
      await this.output.drained
      if (this.timer !== timer || this.output.over.aborted || !cursor.awaited) return
      this.timer = setTimeout(giveUp, Math.min(2 * awaited.message.delay + TIME_TO_SPEAK, 2 ** 31 - 1))
    }, BRIEF_WAIT)
    this.timer = timer
  }

  private get call(): Miss['request'] {
    const { method, url } = this.parts.choice.identity.masked
    return { method, url, scope: this.parts.course.scope }
  }

  private miss(miss: Miss): void {
    this.output.fail(answerWithErrors('miss', 404, [miss]))
  }
}
