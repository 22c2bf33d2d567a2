import type { Mode } from '@swetch/client/protocol'
import { now, wallTime } from '../base/clock'
import { type Answer, type EngineRequest, isMiss } from '../exchange/exchange'
import type { StubUse } from '../stubs/stubs'

/** A call from its arrival on. It holds the real values: whatever shows or saves it must mask them. */
export interface StartedCall {
  /** Counts up from 1, in order of arrival. */
  id: number
  /** Milliseconds since 1970. */
  startedAt: number
  /** The same moment on the `now` clock. */
  started: number
  request: Pick<EngineRequest, 'method' | 'url' | 'headers' | 'body' | 'choseLanguage' | 'run' | 'isStranger'>
  mode: Mode
  scope?: string
  stub?: StubUse
}

/** One request and its outcome. */
export interface JournalEntry extends StartedCall {
  /** Milliseconds until the answer's headers were ready. */
  duration: number
  /** A streamed body is not kept, and neither is a hit's, which its file has. */
  answer: Omit<Answer, 'body' | 'ownText'> & { body?: Buffer }
}

interface Flight {
  /** Resolves once nobody needs to wait for the call. */
  over: Promise<void>
  end(): void
  isAwaited: boolean
  /** The journal was cleared after the call came. */
  isForgotten: boolean
}

const MOST_ENTRIES = 10_000
const MOST_BYTES = 24 << 20

const sizeOf = ({ request, answer }: JournalEntry): number =>
  500 + request.url.length + (request.body?.length ?? 0) + (answer.body?.length ?? 0)

/** The latest calls, and those in flight. It is bounded, and counts what it drops. */
export class Journal {
  /** The id of the latest call to arrive. */
  lastId = 0
  private entries: (JournalEntry | undefined)[] = []
  private oldest = 0
  private bytes = 0
  private readonly flights = new Map<StartedCall, Flight>()
  private readonly drops = new Map<string | undefined, { calls: number; misses: number }>()
  private readonly listeners = new Set<(entry: JournalEntry) => void>()
  private readonly stubListeners = new Set<() => void>()

  start(
    { method, url, headers, body, choseLanguage, run, isStranger }: EngineRequest,
    mode: Mode,
    scope: string | undefined,
  ): StartedCall {
    const request = { method, url, headers, body, choseLanguage, run, isStranger }
    const call = { id: ++this.lastId, startedAt: wallTime(), started: now(), request, mode, scope }

    let end = (): void => {}
    const over = new Promise<void>((resolve) => {
      end = resolve
    })
    this.flights.set(call, { over, end, isAwaited: true, isForgotten: false })
    return call
  }

  /** The first stub is the call's, even where it hands on to another. */
  takenByStub(call: StartedCall, use: StubUse): void {
    call.stub ??= use
    for (const listener of this.stubListeners) listener()
  }

  /** For a call that is meant never to be answered. */
  stopWaitingFor(call: StartedCall): void {
    const flight = this.flights.get(call)
    if (flight) flight.isAwaited = false
    flight?.end()
  }

  finish(call: StartedCall, answer: Answer): JournalEntry {
    const entry = call as JournalEntry
    entry.duration = now() - call.started
    const { outcome, status, statusText, headers, body, file, responseIndex, paired, errors, failure } = answer
    const keptBody = outcome !== 'hit' && Buffer.isBuffer(body) ? body : undefined
    entry.answer = {
      outcome,
      status,
      statusText,
      headers,
      body: keptBody,
      file,
      responseIndex,
      paired,
      errors,
      failure,
    }

    const flight = this.flights.get(call)
    this.flights.delete(call)
    flight?.end()
    if (!flight?.isForgotten) this.keep(entry)

    for (const listener of this.listeners) listener(entry)
    return entry
  }

  /** Resolves when no call of this scope, or of any, is waiting for its answer. */
  async settled(scope?: string): Promise<void> {
    const awaited = [...this.flights].filter(
      ([call, { isAwaited }]) => isAwaited && (scope === undefined || call.scope === scope),
    )
    if (awaited.length === 0) return
    await Promise.all(awaited.map(([, { over }]) => over))
    await this.settled(scope)
  }

  /** The calls that have their answers, in order of arrival. */
  list(): JournalEntry[] {
    return this.entries.filter((entry) => entry !== undefined).sort(byArrival)
  }

  /** Those in flight too. */
  listWithStarted(): (StartedCall & Partial<JournalEntry>)[] {
    const started = [...this.flights].filter(([, { isForgotten }]) => !isForgotten).map(([call]) => call)
    return [...this.list(), ...started].sort(byArrival)
  }

  /** How many calls, and how many misses among them, were dropped since the last `clear`: of one scope, or of all. */
  dropped(scope?: string): { calls: number; misses: number } {
    const counts = [...this.drops].filter(([own]) => scope === undefined || own === scope).map(([, count]) => count)
    return counts.reduce((sum, count) => ({ calls: sum.calls + count.calls, misses: sum.misses + count.misses }), {
      calls: 0,
      misses: 0,
    })
  }

  /** Forgets the calls of one scope, or all. */
  clear(scope?: string): void {
    const kept = scope === undefined ? [] : this.list().filter((entry) => entry.scope !== scope)
    this.entries = kept
    this.oldest = 0
    this.bytes = kept.reduce((sum, entry) => sum + sizeOf(entry), 0)

    for (const [call, flight] of this.flights) flight.isForgotten ||= scope === undefined || call.scope === scope
    if (scope === undefined) this.drops.clear()
    else this.drops.delete(scope)
  }

  /** Tells of each call when it has its answer. Returns the function that stops listening. */
  listen(listener: (entry: JournalEntry) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Tells whenever a stub takes a call. Returns the function that stops listening. */
  listenForStubs(listener: () => void): () => void {
    this.stubListeners.add(listener)
    return () => void this.stubListeners.delete(listener)
  }

  private keep(entry: JournalEntry): void {
    this.entries.push(entry)
    this.bytes += sizeOf(entry)
    while (this.isTooFull()) this.dropOldest()
  }

  private isTooFull(): boolean {
    const count = this.entries.length - this.oldest
    return count > MOST_ENTRIES || (this.bytes > MOST_BYTES && count > 1)
  }

  private dropOldest(): void {
    const entry = this.entries[this.oldest] as JournalEntry
    this.entries[this.oldest++] = undefined
    this.bytes -= sizeOf(entry)

    const count = this.drops.get(entry.scope) ?? { calls: 0, misses: 0 }
    if (count.calls++ === 0) this.drops.set(entry.scope, count)
    if (isMiss(entry.answer)) count.misses++

    if (this.oldest < MOST_ENTRIES) return
    this.entries = this.entries.slice(this.oldest)
    this.oldest = 0
  }
}

const byArrival = (left: StartedCall, right: StartedCall): number => left.id - right.id
