import { PLACEHOLDER } from './stand-ins'

/** A shorter value is too likely to turn up by chance. */
const SHORTEST = 16
/** Every occurrence of a value of `SHORTEST` characters covers one whole block of the text. */
const BLOCK = SHORTEST / 2
const MOST_SPELLINGS = 10_000

/** The secrets masked so far in this run, to be found again wherever else they turn up. */
export class SeenSecrets {
  /** Grows whenever a new one is added. */
  version = 0
  /** The secret that each spelling stands for. */
  private readonly spellings = new Map<string, string>()
  /** For the first `BLOCK` offsets of each spelling: the hash of the block that starts there. */
  private readonly byBlock = new Map<number, Set<string>>()

  /** The secrets of `below` are masked too. */
  constructor(private readonly below?: SeenSecrets) {}

  values(): string[] {
    return [...new Set(this.spellings.values())]
  }

  add(secret: string): void {
    if (secret.length < SHORTEST || secret.includes(PLACEHOLDER)) return
    // Moved to the end, so that one in use is the last to be forgotten.
    if (this.spellings.delete(secret)) return void this.spellings.set(secret, secret)

    this.version++
    for (const spelling of spellingsOf(secret)) {
      this.spellings.set(spelling, secret)
      for (const hash of blocksOf(spelling)) this.byBlock.set(hash, (this.byBlock.get(hash) ?? new Set()).add(spelling))
    }
    for (const oldest of this.spellings.keys()) {
      if (this.spellings.size <= MOST_SPELLINGS) break
      this.forget(oldest)
    }
  }

  /** Takes time in step with the text, however many secrets there are. */
  mask(given: string, onFound?: (secret: string) => void): string {
    const text = this.below?.mask(given, onFound) ?? given
    if (this.version === 0 || text.length < SHORTEST) return text

    let masked = ''
    let copied = 0
    for (let block = 0; block + BLOCK <= text.length; block += BLOCK) {
      const candidates = block >= copied && this.byBlock.get(hashAt(text, block))
      const found = candidates && longestAround(text, block, copied, candidates)
      if (!found) continue

      onFound?.(this.spellings.get(text.slice(found.start, found.end)) as string)
      masked += text.slice(copied, found.start) + PLACEHOLDER
      copied = found.end
    }
    return copied === 0 ? text : masked + text.slice(copied)
  }

  private forget(spelling: string): void {
    this.spellings.delete(spelling)
    for (const hash of blocksOf(spelling)) {
      const sharing = this.byBlock.get(hash)
      if (sharing?.delete(spelling) && sharing.size === 0) this.byBlock.delete(hash)
    }
  }
}

/** As it is, and as URLs, JSON and HTML escape it. */
function spellingsOf(secret: string): Set<string> {
  const inJson = JSON.stringify(secret).slice(1, -1)
  const inForm = new URLSearchParams({ _: secret }).toString().slice(2)
  const inUrl = encodeURIComponent(Buffer.from(secret).toString())
  const inLowerCaseUrl = inUrl.replace(/%[\dA-F]{2}/g, (escaped) => escaped.toLowerCase())
  return new Set([
    secret,
    inJson,
    inJson.replaceAll('/', '\\/'),
    inForm,
    inUrl,
    inLowerCaseUrl,
    secret.replaceAll('&', '&amp;'),
  ])
}

function blocksOf(spelling: string): number[] {
  return Array.from({ length: BLOCK }, (_, offset) => hashAt(spelling, offset))
}

function hashAt(text: string, start: number): number {
  let hash = 0
  for (let index = start; index < start + BLOCK; index++) hash = (Math.imul(hash, 131) + text.charCodeAt(index)) | 0
  return hash >> 1
}

function longestAround(
  text: string,
  block: number,
  earliest: number,
  candidates: Set<string>,
): { start: number; end: number } | undefined {
  let longest: { start: number; end: number } | undefined
  for (let start = Math.max(earliest, block - BLOCK + 1); start <= block; start++) {
    for (const candidate of candidates) {
      const isLonger = !longest || candidate.length > longest.end - longest.start
      if (isLonger && text.startsWith(candidate, start)) longest = { start, end: start + candidate.length }
    }
  }
  return longest
}
