import type { Message } from '../content/conversation'
import type { FreshMark } from '../content/messages'
import type { MessageForm, MessageForms } from '../library/message-forms'
import { differencesBetween } from '../matching/fields'
import type { Candidate } from './candidates'
import { type FreshContext, fitFresh } from './fit-fresh'
import { Pairs } from './pairs'
import type { Line, Round } from './script'

/** What a cursor needs of its attempt. */
export interface CursorContext extends FreshContext {
  forms: MessageForms
  /** Whether the app's messages must come in the recorded order, as the parts of one request must. */
  isStrict: boolean
}

/** A recorded message that the app has now sent, with the live value for each of its fresh values. */
export interface Sent {
  line: Line
  values: [recorded: FreshMark, live: string][]
}

/** How far the app has got in one recorded conversation. */
export class Cursor {
  readonly sent: Sent[] = []
  /** The upstream's messages that are ready to be sent to the app, in order. */
  readonly due: Line[] = []
  /** The recorded messages that the app must send. Heartbeats are left out, unless the order is strict. */
  readonly expected: Line[]
  private readonly heartbeats: Line[]
  private readonly done = new Set<Line>()
  private readonly held: Set<Line>
  /** Kept apart from the attempt's pairs, since the app may turn out to be in another recorded conversation. */
  private readonly pairs = new Pairs()
  /** How many of each round's messages the app has sent. */
  private readonly sentOfRound = new Map<Round, number>()
  private sentCount = 0
  /** The position in `expected` of the first message that the app has not sent. */
  private firstUnsent = 0
  private furthest = -1

  constructor(
    readonly candidate: Candidate,
    lines: Line[],
    private readonly context: CursorContext,
  ) {
    const own = lines.filter(({ form }) => form)
    this.heartbeats = own.filter((line) => line.isHeartbeat && !context.isStrict)
    this.expected = own.filter((line) => !line.isHeartbeat || context.isStrict)
    this.held = new Set(lines.filter((line) => !line.form && (context.isStrict || !line.answers?.isHeartbeat)))
    this.release([...this.held])
  }

  /** The first recorded message that the app has not sent yet, if any of the upstream's messages is still held back. */
  get awaited(): Line | undefined {
    const unsent = this.expected[this.firstUnsent]
    if (unsent) for (const line of this.held) if (!line.isHeartbeat) return unsent
    return undefined
  }

  /** The form of the message that is next, if the app has sent just those bytes, which then need not be read again. */
  formIfNext({ kind, bytes, code }: Message): MessageForm | undefined {
    const { message, form } = this.expected[this.firstUnsent] ?? {}
    return message?.kind === kind && message.code === code && message.bytes.equals(bytes) ? form : undefined
  }

  hasSent(line: Line): boolean {
    return this.done.has(line)
  }

  /** Advances past a message that the app sent. Returns false if this conversation has no such message left. */
  take(form: MessageForm): boolean {
    const sent = this.find(form)
    if (!sent) return false

    this.note(sent)
    this.sentCount++
    this.furthest = Math.max(this.furthest, sent.line.index)
    while (this.done.has(this.expected[this.firstUnsent] as Line)) this.firstUnsent++

    let freed = sent.line.answeredBy
    for (const round of sent.line.rounds) {
      this.sentOfRound.set(round, (this.sentOfRound.get(round) ?? 0) + 1)
      if (this.isComplete(round)) freed = freed.concat(round.followers)
    }
    this.release(freed.toSorted((left, right) => left.index - right.index))
    return true
  }

  /**
   * Accepts a heartbeat, which may repeat any number of times and carry other numbers. False if none like it is
   * recorded.
   */
  takeHeartbeat(form: MessageForm): boolean {
    const alike = this.heartbeats.flatMap((line) => this.fit(line, form) ?? withOtherNumbers(line, form) ?? [])
    const sent = alike.find(({ line }) => !this.done.has(line)) ?? alike.at(-1)
    if (!sent) return false

    this.note(sent)
    // The last heartbeat may have been recorded without its answer.
    const answered = sent.line.answeredBy.length > 0 ? sent : alike.findLast(({ line }) => line.answeredBy.length > 0)
    if (answered && answered !== sent) this.note(answered)
    this.due.push(...(answered?.line.answeredBy ?? []))
    return true
  }

  /**
   * Releases each held answer whose own request has been sent, even if others that were sent with that request have
   * not.
   */
  releaseAnswered(): void {
    const answered = [...this.held].filter(({ answers }) => answers && this.done.has(answers))
    for (const line of answered) this.held.delete(line)
    this.due.push(...answered)
  }

  private note(sent: Sent): void {
    this.done.add(sent.line)
    this.sent.push(sent)
    for (const [mark, live] of sent.values) this.pairs.add(mark, live)
  }

  private isComplete(round: Round | undefined): boolean {
    return !round || this.sentOfRound.get(round) === round.size
  }

  private release(lines: Line[]): void {
    const isLast = ({ message }: Line): boolean => message.kind === 'end' || message.kind === 'limit'
    for (const line of lines) {
      const isReady = this.isComplete(line.follows) && (!line.answers || this.done.has(line.answers))
      if (isReady && !isLast(line) && this.held.delete(line)) this.due.push(line)
    }

    const [last] = this.held
    if (!last || !isLast(last)) return
    if ((this.expected[this.firstUnsent]?.index ?? Number.POSITIVE_INFINITY) > last.index) {
      this.held.delete(last)
      this.due.push(last)
    }
  }

  private find(form: MessageForm): Sent | undefined {
    const next = this.expected[this.sentCount]
    const isInOrder = this.furthest === (this.expected[this.sentCount - 1]?.index ?? -1)
    const inTurn = next && isInOrder ? this.fit(next, form) : undefined
    if (inTurn || this.context.isStrict) return inTurn

    // If a message was recorded several times, the messages in between may have changed its answer. So choose the
    // occurrence that fits the messages which the app has sent so far.
    let chosen: Sent | undefined
    let isFirst = true
    let between: Line[] = []
    for (const line of this.expected) {
      const sent = this.fit(line, form)
      if (!sent) {
        between.push(line)
        continue
      }
      if (!isFirst && !between.every((other) => this.done.has(other))) break
      if (between.length > 0) chosen = undefined
      if (!this.done.has(line)) chosen ??= sent
      isFirst = false
      between = []
    }
    return chosen
  }

  private fit(line: Line, form: MessageForm): Sent | undefined {
    const recorded = line.form as MessageForm
    const live = this.context.forms.compare(recorded, form, line.message.secrets)
    if (!live) return undefined

    const fresh = recorded.template.flatMap(({ marks }) => marks)
    const isFromOutside = fresh.some(({ use, value }) => use === 'again' && !this.pairs.isTaken(value))
    const context = { ...this.context, pairs: isFromOutside ? this.context.pairs : this.pairs }
    if (typeof fitFresh([{ ...this.candidate, fresh }], live, context) === 'string') return undefined
    return { line, values: fresh.map((mark, index) => [mark, live[index]?.value ?? mark.value]) }
  }
}

function withOtherNumbers(line: Line, { fields }: MessageForm): Sent | undefined {
  const values: Sent['values'] = []
  for (const { field, recorded = '', requested = '' } of differencesBetween(
    (line.form as MessageForm).fields,
    fields,
  )) {
    const [value, live] = [recorded, requested].map((text) => /^"?([\d.]+)"?$/.exec(text)?.[1])
    if (!value || !live) return undefined
    values.push([{ field, value, any: true }, live])
  }
  return { line, values }
}
