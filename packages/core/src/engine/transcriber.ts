import { now } from '../base/clock'
import { SwetchError } from '../base/errors'
import type { Message } from '../content/conversation'
import { type CapturedResponse, EMPTY_BODY, searchableText } from '../content/messages'
import { NOTHING, type RecordedMessage, WEBSOCKET } from '../content/transcript'
import type { SentWrite, Writes } from '../history/writes'
import type { Library } from '../library/library'
import type { Timing } from '../library/place'
import { definedIn } from '../library/recording'
import type { UpstreamResponse } from '../upstream/upstream'
import type { LiveExchange } from './live-exchange'

/** Milliseconds between two saves of a conversation that goes on. A long one, which is slow to save, waits longer. */
const SAVE_EVERY = 100
/** A shorter wait is noise, and would make two recordings of one API differ. */
const SHORTEST_DELAY = 150
const MOST_BYTES = 128 << 20

/** Writes one conversation down while it is held. It is saved again and again, since the app may exit at any time. */
export class Transcriber {
  private readonly messages: RecordedMessage[] = []
  private response: CapturedResponse = { status: 200, statusText: 'OK', headers: {}, delay: 0, body: EMPTY_BODY }
  private lastAt = now()
  private bytes = 0
  private seenWrite: SentWrite | undefined
  /** A write of another exchange, which the upstream's next message may depend on. */
  private newWrite: string | undefined
  private isOpen = false
  private isOver = false
  private isChanged = false
  private saving: Promise<void> = Promise.resolve()
  private saveTime = 0
  private timer: NodeJS.Timeout | undefined
  private readonly timing: Timing

  constructor(
    private readonly library: Library,
    private readonly exchange: LiveExchange,
    private readonly writes: Writes | undefined,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.seenWrite = writes?.last
    this.timing = { after: exchange.timing().after }
  }

  opened({ status, statusText, headers }: UpstreamResponse): void {
    const { place } = this.exchange
    this.isOpen = true
    this.response = { ...this.response, status, statusText, headers }
    this.library.noteReceived(searchableText(this.response), place.source)
    if (place.request.method === WEBSOCKET) this.saveSoon()
    else this.addFromUpstream({ kind: 'headers', bytes: NOTHING })
  }

  /** Must have resolved before the message goes upstream, or an echo of its values would seem to be their source. */
  async fromApp(message: Message): Promise<void> {
    const { place } = this.exchange
    // An app may close a WebSocket at any point of a replay. The upstream's reply to that must not be saved either,
    // or replay would close the socket by itself.
    if (message.kind === 'end' && place.request.method === WEBSOCKET) return void this.finish()
    if (!this.hasRoomFor(message)) return

    const { recorded, writeId } = await this.library.placeMessage(place, message)
    this.add(recorded)
    this.noteWrites()
    if (writeId) this.seenWrite = this.writes?.add(place.identity.canonical.origin, [writeId], true)
  }

  fromUpstream(message: Message): void {
    const { kind, bytes, code, trailers } = message
    if (!this.hasRoomFor(message)) return
    const text = searchableText({ headers: trailers ?? {}, body: { kind: 'bytes', bytes } })
    this.library.noteReceived(text, this.exchange.place.source)
    if (trailers) this.response = { ...this.response, trailers }
    this.addFromUpstream({ kind, bytes, code })
  }

  /** Saves it as far as it got, and takes no more. */
  finish(): Promise<void> {
    this.isOver = true
    return this.save()
  }

  /** For a conversation that never opened. */
  discard(): Promise<void> {
    this.isChanged = false
    return this.finish()
  }

  /** Never rejects. */
  save(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    this.saving = this.saving.then(async () => {
      if (!this.isChanged) return
      this.isChanged = false
      const started = now()
      const response = { ...this.response, messages: [...this.messages] }
      await this.library.save(this.exchange.place, response, this.timing).catch((error) => {
        this.isOver = true
        this.onFailure(error)
      })
      this.saveTime = now() - started
    })
    return this.saving
  }

  private addFromUpstream(message: Pick<RecordedMessage, 'kind' | 'bytes' | 'code'>): void {
    this.noteWrites()
    this.add({ from: 'upstream', ...message, waitsFor: this.newWrite })
    this.newWrite = undefined
  }

  private noteWrites(): void {
    const last = this.writes?.last
    if (last !== this.seenWrite) this.newWrite = last?.reference
    this.seenWrite = last
  }

  private add(message: Omit<RecordedMessage, 'delay'>): void {
    if (this.isOver) return
    const waited = now() - this.lastAt
    this.lastAt = now()
    this.messages.push(definedIn({ ...message, delay: waited < SHORTEST_DELAY ? 0 : Math.round(waited / 10) * 10 }))
    this.saveSoon()
  }

  private saveSoon(): void {
    this.isChanged = true
    // Until the upstream has answered, it is not known whether there will be anything to keep.
    if (this.isOpen) this.timer ??= setTimeout(() => void this.save(), Math.max(SAVE_EVERY, 10 * this.saveTime))
  }

  private hasRoomFor({ bytes }: Message): boolean {
    if (this.isOver) return false
    const { messageSize, conversationLength } = this.library.settings.limits
    this.bytes += bytes.length
    const problem =
      (bytes.length > messageSize && `A message is larger than limits.messageSize, ${messageSize} bytes`) ||
      (this.messages.length >= conversationLength &&
        `The conversation is longer than limits.conversationLength, ${conversationLength} messages`) ||
      (this.bytes > MOST_BYTES && `The conversation's messages take more than ${MOST_BYTES} bytes`)
    if (!problem) return true

    const message = `${problem}. The ${this.messages.length} messages before that are saved, and the rest is only passed on.`
    this.add({ from: 'upstream', kind: 'limit', bytes: NOTHING })
    void this.finish()
    this.onFailure(new SwetchError('SWETCH_LIMIT', message))
    return false
  }
}
