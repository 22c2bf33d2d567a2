import { isUtf8 } from 'node:buffer'
import { clearTimeout, now, setTimeout, settlesWithin } from '../base/clock'
import { SwetchError } from '../base/errors'
import { eventEndOf, possibleEventEndOf, type StreamEvent, splitEvents, startsWithEvent } from '../content/events'
import { headerValue } from '../content/headers'
import type { BodyStream, CapturedBody } from '../content/messages'
import type { Settings } from '../options/settings'
import { type ArrivedPiece, Spool } from '../upstream/spool'
import type { UpstreamResponse } from '../upstream/upstream'

/** Milliseconds that a body which looks like a stream is given to prove that it is an ordinary one, by ending. */
const TIME_TO_END = 1000
/** Bytes that are searched for the first event of such a body. */
const LARGEST_FIRST_EVENT = 1 << 20

/** Takes in one upstream response's body, for the recording and for the app at once. */
export class Capture {
  /** Rejects where the upstream cuts the body off, or a limit does. */
  readonly arrived: Promise<CapturedBody>
  readonly isEventStream: boolean
  private readonly spool = new Spool()
  /** There also for a body that may yet turn out to be a stream. */
  private readonly eventEnd: RegExp | undefined
  private readonly contentType: string | undefined
  private streamTimer: NodeJS.Timeout | undefined
  private readonly startedAt = now()
  private hasArrived = false
  private deadline = Number.POSITIVE_INFINITY
  /** Set when this side ended the upstream's body: to an error, unless what came so far is worth saving. */
  private stopped: { error?: SwetchError } | undefined
  private drainTimer: NodeJS.Timeout | undefined
  /** The app and the recording. The spool goes when both are done with it. */
  private readonly users = new Set(['app', 'recording'])

  constructor(
    private readonly response: UpstreamResponse,
    private readonly settings: Settings,
    /** Told of each piece of an event stream. Returns the write that was sent since the piece before, if any. */
    private readonly onEvents: (piece: Buffer) => string | undefined = () => undefined,
  ) {
    const { headers } = response
    this.contentType = headers['content-encoding'] ? undefined : headerValue(headers, 'content-type')
    const sureEnd = eventEndOf(this.contentType)
    this.isEventStream = sureEnd !== undefined
    this.eventEnd = sureEnd ?? (headers['content-length'] ? undefined : possibleEventEndOf(this.contentType))
    this.arrived = this.takeIn()
  }

  /** The body for the app. It ends only after `finish`. */
  stream(): BodyStream {
    const length = Number(this.response.headers['content-length'] ?? Number.POSITIVE_INFINITY)
    const pieces = async function* (this: Capture): AsyncGenerator<Buffer> {
      try {
        yield* this.spool.readAsItArrives(length)
      } finally {
        this.appLeft()
      }
    }
    return { pieces: pieces.call(this), cancel: () => this.appLeft() }
  }

  /** The recording is in place, or with an `error` never will be. */
  finish(error?: unknown): void {
    this.spool.end(error ?? (this.stopped && new Error('swetch closed while it recorded a stream.')))
    this.release('recording')
  }

  /** Stops waiting for the app: an event stream is saved as far as it got, and any other body gets `patience` to arrive. */
  hurry(patience: number): void {
    this.spool.stopWaitingForApp()
    if (this.hasArrived) return
    if (this.isEventStream) {
      this.stop()
      return
    }

    if (now() + patience >= this.deadline) return
    this.deadline = now() + patience

    const message = `The app left, and the rest of the body did not arrive within ${patience} ms. Nothing was saved. Raise upstream.drainTimeout to allow more.`
    clearTimeout(this.drainTimer)
    this.drainTimer = setTimeout(
      () => this.stop(this.looksLikeStream() ? undefined : new SwetchError('SWETCH_LIMIT', message)),
      patience,
    )
  }

  /** What arrived of a body that was cut off. Of a large one, nothing is kept. */
  soFar(): CapturedBody {
    const { pieces = [] } = this.spool
    const bytes = Buffer.concat(pieces.map((piece) => piece.bytes))
    const events = this.isEventStream && this.eventEnd && eventsOf(bytes, pieces, this.eventEnd, this.startedAt, true)
    return events ? { kind: 'events', events, open: false } : { kind: 'bytes', bytes }
  }

  /** Waits for `saved`, but not for a stream that is still flowing, since that may never end. */
  async unlessFlowing(saved: Promise<void>): Promise<void> {
    const isEnding = (): boolean => this.hasArrived || this.stopped !== undefined || this.streamTimer !== undefined
    if (this.isEventStream && !isEnding()) return
    while (this.eventEnd && !isEnding() && !(await settlesWithin(TIME_TO_END, saved))) {
      if (!isEnding() && this.looksLikeStream()) return
    }
    await saved
  }

  private looksLikeStream(): boolean {
    const { pieces, size } = this.spool
    if (!this.eventEnd || !pieces) return false
    const start = Buffer.concat(
      pieces.map(({ bytes }) => bytes),
      Math.min(size, LARGEST_FIRST_EVENT),
    )
    return startsWithEvent(this.contentType, start.toString())
  }

  private appLeft(): void {
    if (this.users.has('app')) this.hurry(this.settings.upstream.drainTimeout)
    if (this.eventEnd && !this.isEventStream && !this.hasArrived) {
      const stopIfStream = (): void => void (this.looksLikeStream() ? this.stop() : this.streamTimer?.refresh())
      this.streamTimer ??= setTimeout(stopIfStream, TIME_TO_END)
    }
    this.release('app')
  }

  private stop(error?: SwetchError): void {
    this.stopped ??= { error }
    this.response.body.cancel()
  }

  private release(user: string): void {
    if (this.users.delete(user) && this.users.size === 0) this.spool.dispose().catch(() => {})
  }

  private async takeIn(): Promise<CapturedBody> {
    const { responseBody } = this.settings.limits
    try {
      for await (const piece of this.response.body.pieces) {
        if (this.spool.size + piece.length > responseBody) {
          const message = `The response's body is larger than ${responseBody} bytes. Raise limits.responseBody to record it.`
          throw new SwetchError('SWETCH_LIMIT', message, { status: 502 })
        }
        const mayEndEvent = this.isEventStream || (this.eventEnd && piece.includes('\n'))
        await this.spool.append(piece, mayEndEvent ? this.onEvents(piece) : undefined)
      }
      this.stopped = undefined
    } catch (error) {
      if (!this.stopped || this.stopped.error) throw this.stopped?.error ?? error
    } finally {
      this.hasArrived = true
      clearTimeout(this.drainTimer)
      clearTimeout(this.streamTimer)
    }
    return this.captured(this.stopped !== undefined)
  }

  private captured(open: boolean): CapturedBody {
    const { pieces } = this.spool
    const bytes = pieces && Buffer.concat(pieces.map((piece) => piece.bytes))
    const eventEnd = (this.isEventStream || open) && this.eventEnd
    const events = pieces && bytes && eventEnd && eventsOf(bytes, pieces, eventEnd, this.startedAt, open)
    if (events) return { kind: 'events', events, open }

    if (open)
      throw new SwetchError('SWETCH_LIMIT', 'The app closed a stream that is too long, or not UTF-8, to save in part.')
    return bytes ? { kind: 'bytes', bytes } : { kind: 'large', pieces: () => this.spool.readWholeFile() }
  }
}

/** Undefined where the bytes are not UTF-8. An event is as old as the piece that completed it. */
function eventsOf(
  bytes: Buffer,
  pieces: ArrivedPiece[],
  eventEnd: RegExp,
  startedAt: number,
  open: boolean,
): StreamEvent[] | undefined {
  const { events, rest } = splitEvents(bytes.toString('latin1'), eventEnd)
  // Half an event is of no use to an app, and half a secret would not be recognised.
  if (rest && !open) events.push(rest)

  const timed: StreamEvent[] = []
  let [end, arrivedBytes, index, previous] = [0, 0, 0, Math.round(startedAt)]
  for (const { length } of events) {
    const event = bytes.subarray(end, end + length)
    if (!isUtf8(event)) return undefined

    end += length
    const first = index
    while (arrivedBytes < end) arrivedBytes += (pieces[index++] as ArrivedPiece).bytes.length
    const waitsFor = pieces.slice(first, index).findLast(({ write }) => write)?.write
    const at = Math.round((pieces[index - 1] as ArrivedPiece).at)
    timed.push({ delay: at - previous, text: event.toString(), ...(waitsFor && { waitsFor }) })
    previous = at
  }
  return timed
}
