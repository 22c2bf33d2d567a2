import type { Answer } from '../exchange/exchange'
import { PackFile } from '../library/pack-file'

/** What is kept for each hit, as offsets into its row of `rows`. */
const [OFFSET, HEAD_LENGTH, BODY_LENGTH, STAMP, CHECKED_AT, ROW_LENGTH] = [0, 1, 2, 3, 4, 5]

/** Past either of these, everything is forgotten and warms up again. */
const MOST_HITS = 1_000_000
const MOST_BYTES = 1 << 30

export interface WarmHit {
  answer: Answer
  /** Of its file, when that was read. */
  stamp: number
  /** When the file was last seen to have that stamp, on the `now` clock. */
  checkedAt: number
}

/** An answer without its body, and with its fingerprint, as JSON. */
export function packHead(fingerprint: string, { status, statusText, headers, file }: Answer): string {
  return JSON.stringify([fingerprint, status, statusText, headers, file])
}

export function unpackAnswer(head: string, body: Buffer): [fingerprint: string, answer: Answer] {
  const [fingerprint, status, statusText, headers, file] = JSON.parse(head)
  return [fingerprint, { outcome: 'hit', status, statusText, headers, body, file }]
}

/**
 * Hits in a pack file, with only numbers in memory. V8 lets its heap grow to several times what is alive in it,
 * so even one string for each of 100,000 hits would cost over 100 MB.
 */
export class PackedHits {
  private readonly pack = new PackFile()
  /** By a hash of the fingerprint. Of two that share one, the later takes the other's place. */
  private readonly rowStarts = new Map<number, number>()
  private rows = new Float64Array(0)
  private used = 0

  /** `isFresh` may change the hit's `checkedAt`. */
  get(fingerprint: string, isFresh: (hit: WarmHit) => boolean): Answer | undefined {
    const start = this.used > 0 ? this.rowStarts.get(hashOf(fingerprint)) : undefined
    if (start === undefined) return undefined

    const at = (column: number): number => this.rows[start + column] as number
    const bytes = this.pack.read(at(OFFSET), at(HEAD_LENGTH) + at(BODY_LENGTH))
    const [ownFingerprint, answer] = unpackAnswer(
      bytes.toString('utf8', 0, at(HEAD_LENGTH)),
      bytes.subarray(at(HEAD_LENGTH)),
    )
    const hit = { answer, stamp: at(STAMP), checkedAt: at(CHECKED_AT) }
    if (ownFingerprint !== fingerprint || !isFresh(hit)) return undefined

    this.rows[start + CHECKED_AT] = hit.checkedAt
    return answer
  }

  add(fingerprint: string, head: string, body: Buffer, stamp: number): void {
    if (this.used >= MOST_HITS * ROW_LENGTH || this.pack.size > MOST_BYTES) this.clear()
    const headBytes = Buffer.from(head)
    const offset = this.pack.append(Buffer.concat([headBytes, body]))
    if (offset === undefined) return

    if (this.used === this.rows.length) {
      const grown = new Float64Array(Math.max(1000 * ROW_LENGTH, this.used * 2))
      grown.set(this.rows)
      this.rows = grown
    }
    this.rows.set([offset, headBytes.length, body.length, stamp, Number.NEGATIVE_INFINITY], this.used)
    this.rowStarts.set(hashOf(fingerprint), this.used)
    this.used += ROW_LENGTH
  }

  clear(): void {
    this.pack.clear()
    this.rowStarts.clear()
    this.used = 0
  }
}

/** FNV-1a, cut to what V8 holds without a box. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash >> 1
}
