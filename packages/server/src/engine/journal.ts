import type { Mode } from '@swetch/client/protocol'
import type { Answer, EngineRequest } from './exchange'

/** One request and its outcome. It holds the real values: whatever shows or saves it must mask them. */
export interface JournalEntry {
  /** Counts up from 1, in order of arrival. */
  id: number
  /** Milliseconds since 1970. */
  startedAt: number
  /** Milliseconds until the answer's headers were ready. */
  duration: number
  request: Pick<EngineRequest, 'method' | 'url' | 'headers' | 'body' | 'choseLanguage' | 'run'>
  mode: Mode
  scope?: string
  /** A streamed body is not kept. */
  answer: Omit<Answer, 'body'> & { body?: Buffer }
}

const MOST_ENTRIES = 10_000
const MOST_BYTES = 24 << 20

const sizeOf = ({ request, answer }: JournalEntry): number =>
  500 + request.url.length + (request.body?.length ?? 0) + (answer.outcome === 'hit' ? 0 : (answer.body?.length ?? 0))

/** The latest calls. It is bounded, and counts what it drops. */
export class Journal {
  private entries: (JournalEntry | undefined)[] = []
  private oldest = 0
  private bytes = 0
  private readonly droppedByScope = new Map<string | undefined, number>()
  private readonly listeners = new Set<(entry: JournalEntry) => void>()

  add(entry: JournalEntry): void {
    this.entries.push(entry)
    this.bytes += sizeOf(entry)
    const count = (): number => this.entries.length - this.oldest
    while (count() > MOST_ENTRIES || (this.bytes > MOST_BYTES && count() > 1)) this.dropOldest()

    for (const listener of this.listeners) listener(entry)
  }

  /** In order of arrival. */
  list(): JournalEntry[] {
    return this.entries.filter((entry) => entry !== undefined).sort((left, right) => left.id - right.id)
  }

  /** How many calls were dropped since the last `clear`: of one scope, or of all. */
  dropped(scope?: string): number {
    if (scope !== undefined) return this.droppedByScope.get(scope) ?? 0
    return [...this.droppedByScope.values()].reduce((sum, count) => sum + count, 0)
  }

  /** Forgets the calls of one scope, or all. */
  clear(scope?: string): void {
    const kept = scope === undefined ? [] : this.list().filter((entry) => entry.scope !== scope)
    this.entries = kept
    this.oldest = 0
    this.bytes = kept.reduce((sum, entry) => sum + sizeOf(entry), 0)
    if (scope === undefined) this.droppedByScope.clear()
    else this.droppedByScope.delete(scope)
  }

  /** Returns the function that stops listening. */
  listen(listener: (entry: JournalEntry) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  private dropOldest(): void {
    const entry = this.entries[this.oldest] as JournalEntry
    this.entries[this.oldest++] = undefined
    this.bytes -= sizeOf(entry)
    this.droppedByScope.set(entry.scope, (this.droppedByScope.get(entry.scope) ?? 0) + 1)

    if (this.oldest < MOST_ENTRIES) return
    this.entries = this.entries.slice(this.oldest)
    this.oldest = 0
  }
}
