import { LRUCache } from 'lru-cache'

/** Keeps the `most` entries used last. Counted by size, since `max` allocates room for all of them at the start. */
export function boundedMap<Key extends {}, Value extends {}>(most: number): LRUCache<Key, Value> {
  return new LRUCache<Key, Value>({ maxSize: most, sizeCalculation: () => 1 })
}
