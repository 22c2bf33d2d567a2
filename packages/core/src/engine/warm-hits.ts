import { now } from '../base/clock'
import type { Answer } from '../exchange/exchange'
import { stampOf, TRUSTED_FOR } from '../library/stamp'
import { PackedHits, packHead, unpackAnswer, type WarmHit } from './packed-hits'

const MOST_BYTES_IN_MEMORY = 32 << 20
/** About what the objects of one hit take. */
const HIT_OVERHEAD = 700

/**
 * The answers to unscoped requests that have hit before, by fingerprint: one lookup, with nothing masked or hashed.
 * The first stay in memory and the rest are packed, so memory hardly grows with their number.
 */
export class WarmHits {
  private readonly inMemory = new Map<string, WarmHit>()
  private readonly packed = new PackedHits()
  private bytesInMemory = 0
  private lastChange = Number.NEGATIVE_INFINITY

  get(fingerprint: string): Answer | undefined {
    const hit = this.inMemory.get(fingerprint)
    if (!hit) return this.packed.get(fingerprint, this.isFresh)
    if (this.isFresh(hit)) return hit.answer

    this.inMemory.delete(fingerprint)
    return undefined
  }

  /** `answer` must follow from its file alone, which had `stamp` when it was read. */
  add(fingerprint: string, answer: Answer & { body: Buffer }, stamp: number): void {
    const head = packHead(fingerprint, answer)
    const size = head.length + answer.body.length + HIT_OVERHEAD
    if (this.bytesInMemory + size > MOST_BYTES_IN_MEMORY) {
      this.packed.add(fingerprint, head, answer.body, stamp)
      return
    }

    // Copies, since a parser's strings keep the whole file's text alive, and a small buffer its whole pool.
    const body = Buffer.allocUnsafeSlow(answer.body.length)
    answer.body.copy(body)
    const [ownFingerprint, ownAnswer] = unpackAnswer(head, body)
    // Never trusted at first: the recording may have been read a while ago.
    this.inMemory.set(ownFingerprint, { answer: ownAnswer, stamp, checkedAt: Number.NEGATIVE_INFINITY })
    this.bytesInMemory += size
  }

  /** Makes every hit look at its file again. */
  distrust(): void {
    this.lastChange = now()
  }

  clear(): void {
    this.inMemory.clear()
    this.packed.clear()
    this.bytesInMemory = 0
  }

  private readonly isFresh = (hit: WarmHit): boolean => {
    const time = now()
    if (time - hit.checkedAt < TRUSTED_FOR && hit.checkedAt > this.lastChange) return true

    hit.checkedAt = time
    return stampOf(hit.answer.file as string) === hit.stamp
  }
}
