import { LRUCache } from 'lru-cache'
import { now } from '../base/clock'
import { stampOf } from './stamp'

/** The files and folders that a cached value depends on, each with its `stampOf` from before it was read. */
export type Sources = [path: string, stamp: number | undefined][]

interface Item {
  value: unknown
  sources: Sources
  /** When it expires, as a time from `now()`. */
  until: number
}

const OFFERED_ONCE: Item = { value: undefined, sources: [], until: Number.NEGATIVE_INFINITY }

/**
 * The library's only cache. A value is given out only while its sources are unchanged, so with a size of 0 the
 * library gives the same answers, more slowly.
 */
export class Cache {
  private readonly items: LRUCache<string, Item>

  constructor(bytes: number) {
    this.items = new LRUCache({ maxSize: Math.max(1, bytes) })
  }

  get<Value>(key: string): Value | undefined {
    const item = this.items.get(key)
    const holds = item && now() < item.until && item.sources.every(([path, stamp]) => stampOf(path) === stamp)
    return holds ? (item.value as Value) : undefined
  }

  /** The value even if it is out of date, for a caller that checks its parts one by one. */
  getUnchecked<Value>(key: string): Value | undefined {
    return this.items.peek(key)?.value as Value | undefined
  }

  /** Keeps a value only from the second time that its key is offered. A test run needs most recordings just once. */
  offer(key: string, value: unknown, bytes: number, sources?: Sources): void {
    if (this.items.has(key)) this.set(key, value, bytes, sources)
    else this.items.set(key, OFFERED_ONCE, { size: 200 + key.length })
  }

  set(key: string, value: unknown, bytes: number, sources: Sources = [], until = Number.POSITIVE_INFINITY): void {
    this.items.set(key, { value, sources, until }, { size: 200 + key.length + bytes })
  }
}
