import { now, sleep } from '../base/clock'
import { NextEvent } from '../base/next-event'

/** A write, as it was sent. */
export interface SentWrite {
  /** Its name, and how many times it has been sent: `post-0123456789abcdef#2`. */
  reference: string
  /** On the `now` clock. */
  at: number
  /** Whether the upstream really got it. */
  isLive: boolean
  /** For a write that is repeated: when that last happened, and how many milliseconds after the time before. */
  repeatedAt?: number
  interval?: number
}

/** Milliseconds. A test that clicks a button again and again is quicker than this. */
const SHORTEST_BEAT = 900

/** Whether a write was a message in a conversation. */
export const isMessageWrite = (reference: string | undefined): boolean => !!reference?.startsWith('message-')

/** The writes that one pass has sent so far, whether they were replayed or recorded. */
export class Writes {
  /** The latest to any upstream. */
  last: SentWrite | undefined
  private readonly counts = new Map<string, number>()
  private readonly references = new Set<string>()
  private readonly latest = new Map<string, SentWrite>()
  private readonly next = new NextEvent()

  /** The latest to an upstream. */
  lastTo(origin: string): SentWrite | undefined {
    return this.latest.get(origin)
  }

  /** `names` are all that a history may call this write, the usual one first. */
  add(origin: string, names: string[], isLive: boolean): SentWrite {
    for (const name of new Set(names)) {
      const count = (this.counts.get(name) ?? 0) + 1
      this.counts.set(name, count)
      this.references.add(`${name}#${count}`)
    }
    const write = { reference: `${names[0]}#${this.counts.get(names[0] as string)}`, at: now(), isLive }
    this.latest.set(origin, write)
    this.last = write
    this.next.announce()
    return write
  }

  /**
   * To be told of a write that got the same answer as the last time. One that keeps coming at a steady pace, with no
   * other between, is taken for a heartbeat and starts no new state. Any other may well add one more of something.
   */
  noteRepeat(origin: string, write: SentWrite, before: SentWrite | undefined): void {
    if (!before || before.reference.split('#')[0] !== write.reference.split('#')[0]) return
    const interval = write.at - (before.repeatedAt ?? before.at)
    const isSteady = interval >= SHORTEST_BEAT && Math.abs(interval - (before.interval ?? 0)) < interval / 3
    const current = isSteady && this.latest.get(origin) === write ? before : write
    Object.assign(current, { interval, repeatedAt: write.at })
    if (current === before) this.latest.set(origin, before)
  }

  /** No reference at all stands for the start. */
  hasSent(reference: string | undefined): boolean {
    return reference === undefined || this.references.has(reference)
  }

  /** Resolves once the write has been sent, after `patience` milliseconds at the latest, or when `signal` aborts. */
  async waitFor(reference: string, patience: number, signal?: AbortSignal): Promise<void> {
    if (this.hasSent(reference)) return
    const over = new AbortController()
    const timeUp = sleep(patience, AbortSignal.any([over.signal, signal ?? []].flat())).then(() => over.abort())
    while (!this.hasSent(reference) && !over.signal.aborted) await Promise.race([this.next.wait(), timeUp])
    over.abort()
  }
}
