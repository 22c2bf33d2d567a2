import { now } from '../clock'
import { PackFile } from '../store/pack-file'
import { stampOf, TRUSTED_FOR } from '../store/stamp'
import type { Answer } from './exchange'

interface WarmHit {
  /** Of its file, when that was read. */
  stamp: number
  /** Whole milliseconds on the `now` clock, since V8 keeps small integers without a box. */
  checkedAt: number
  /** The answer itself, or where it is in the pack. */
  answer: Answer | number
  headLength: number
  bodyLength: number
}

const MOST_BYTES_IN_MEMORY = 8 << 20
/** Past either of these, everything is forgotten and warms up again. */
const MOST_FINGERPRINT_BYTES = 40 << 20
const MOST_BYTES_IN_PACK = 1 << 30

/**
 * The answers to unscoped requests that have hit before, by fingerprint: one lookup, with nothing parsed or hashed.
 * The first few megabytes stay in memory and the rest go to a pack file, so memory hardly grows with their number.
 */
export class WarmHits {
  private readonly hits = new Map<string, WarmHit>()
  private readonly pack = new PackFile()
  private bytesInMemory = 0
  private fingerprintBytes = 0
  private lastChange = Number.NEGATIVE_INFINITY

  get(fingerprint: string): Answer | undefined {
    const hit = this.hits.get(fingerprint)
    if (!hit) return undefined

    const answer = typeof hit.answer === 'number' ? this.unpack(hit.answer, hit) : hit.answer
    const time = Math.floor(now())
    if (time - hit.checkedAt < TRUSTED_FOR && hit.checkedAt > this.lastChange) return answer

    hit.checkedAt = time
    if (stampOf(answer.file as string) === hit.stamp) return answer
    this.hits.delete(fingerprint)
    return undefined
  }

  /** `answer` must follow from its file alone, which had `stamp` when it was read. */
  add(fingerprint: string, answer: Answer & { body: Buffer }, stamp: number): void {
    if (this.fingerprintBytes > MOST_FINGERPRINT_BYTES || this.pack.size > MOST_BYTES_IN_PACK) this.clear()

    const { status, statusText, headers, file, body } = answer
    const head = Buffer.from(JSON.stringify([status, statusText, headers, file]))
    const bytes = Buffer.concat([head, body])
    // Never trusted at first: the recording may have been read a while ago.
    const hit: WarmHit = { stamp, checkedAt: -TRUSTED_FOR, answer: 0, headLength: head.length, bodyLength: body.length }

    if (this.bytesInMemory + bytes.length <= MOST_BYTES_IN_MEMORY) {
      // Made from the bytes, since the strings that a parser gives keep the whole file's text alive.
      hit.answer = answerIn(bytes, head.length)
      this.bytesInMemory += bytes.length + 500
    } else {
      const offset = this.pack.append(bytes)
      if (offset === undefined) return
      hit.answer = offset
    }

    this.hits.set(fingerprint, hit)
    this.fingerprintBytes += fingerprint.length + 100
  }

  /** Makes every hit look at its file again. */
  distrust(): void {
    this.lastChange = Math.floor(now())
  }

  clear(): void {
    this.hits.clear()
    this.pack.clear()
    this.bytesInMemory = 0
    this.fingerprintBytes = 0
  }

  private unpack(offset: number, { headLength, bodyLength }: WarmHit): Answer {
    return answerIn(this.pack.read(offset, headLength + bodyLength), headLength)
  }
}

function answerIn(bytes: Buffer, headLength: number): Answer {
  const [status, statusText, headers, file] = JSON.parse(bytes.toString('utf8', 0, headLength))
  return { outcome: 'hit', status, statusText, headers, body: bytes.subarray(headLength), file }
}
