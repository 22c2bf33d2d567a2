/** A shorter value is too likely to turn up by chance. */
export const SHORTEST_FOUND = 6
/** A value shorter than this matches only as a whole word. */
const SHORTEST_WITHIN_WORDS = 16
const FILTER_SIZE = 1 << 18

/** Writes a value as some syntax escapes it. */
export type Spell = (value: string) => string

const inJson: Spell = (value) => JSON.stringify(value).slice(1, -1)
const inUrl: Spell = (value) => encodeURIComponent(Buffer.from(value).toString())
const SPELLS: Spell[] = [
  (value) => value,
  inJson,
  (value) => inJson(value).replaceAll('/', '\\/'),
  inUrl,
  (value) => new URLSearchParams({ _: value }).toString().slice(2),
  (value) => inUrl(value).replace(/%[\dA-F]{2}/g, (escaped) => escaped.toLowerCase()),
  (value) => inUrl(inUrl(value)),
  (value) => value.replaceAll('&', '&amp;'),
]

interface Occurrence {
  start: number
  end: number
  value: string
  spell: Spell
}

/**
 * A set of values to search for in text, in plain form or escaped for URLs, JSON or HTML. A search is linear in the
 * length of the text, however many values there are. Beyond `most` spellings, the oldest are dropped.
 */
export class Substitutions {
  private readonly spellings = new Map<string, { value: string; spell: Spell }>()
  /** Maps the last six characters of each spelling to the lengths of the spellings that end with them. */
  private readonly lengthsByEnd = new Map<string, Set<number>>()
  /** A table indexed by the hash of those six characters. One lookup rules out most positions in a text. */
  private filter: Uint8Array | undefined

  constructor(private readonly most = 100_000) {}

  get isEmpty(): boolean {
    return this.spellings.size === 0
  }

  has(value: string): boolean {
    return this.spellings.get(value)?.value === value
  }

  /** `more` are further ways in which this value may be written. */
  add(value: string, more: Spell[] = []): void {
    if (value.length < SHORTEST_FOUND) return
    const spells = /^[\w-]+$/.test(value) ? SPELLS.slice(0, 1) : SPELLS
    // Reversed, so that the plainest escaping wins when several give the same spelling.
    for (const spell of [...spells, ...more].reverse()) {
      const spelling = spell(value)
      if (spelling.length < SHORTEST_FOUND) continue
      this.spellings.delete(spelling)
      this.spellings.set(spelling, { value, spell })

      const end = spelling.slice(-SHORTEST_FOUND)
      this.lengthsByEnd.set(end, (this.lengthsByEnd.get(end) ?? new Set()).add(spelling.length))
      // For a few values, such as one request's secrets, `indexOf` is faster than building the filter.
      if (this.spellings.size > 8) this.filterOf()[hashOf(end)] = 1
    }
    for (const oldest of this.spellings.keys()) {
      if (this.spellings.size <= this.most) break
      this.spellings.delete(oldest)
    }
  }

  /** The values in a text, from left to right. Of two that overlap, the first and longest counts. */
  find(text: string): Occurrence[] {
    const all = this.filter ? this.findByEnds(text, this.filter) : this.findEach(text)
    const found: Occurrence[] = []
    for (const one of all.sort((left, right) => left.start - right.start || right.end - left.end)) {
      if (one.start >= (found.at(-1)?.end ?? 0) && standsApart(text, one)) found.push(one)
    }
    return found
  }

  /** `replacementOf` returns undefined to leave a value as it is. */
  replace(text: string, replacementOf: (value: string, spell: Spell, length: number) => string | undefined): string {
    let replaced = ''
    let copied = 0
    for (const { start, end, value, spell } of this.find(text)) {
      // A value with no special characters looks the same in a query, but its replacement may need escaping there.
      const isInQuery = /[?&][\w.-]+=$/.test(text.slice(Math.max(0, start - 40), start)) && inUrl(value) === value
      const replacement = replacementOf(value, isInQuery ? inUrl : spell, end - start)
      if (replacement === undefined) continue
      replaced += text.slice(copied, start) + replacement
      copied = end
    }
    return copied === 0 ? text : replaced + text.slice(copied)
  }

  private findEach(text: string): Occurrence[] {
    const found: Occurrence[] = []
    for (const [spelling, known] of this.spellings) {
      for (let start = text.indexOf(spelling); start >= 0; start = text.indexOf(spelling, start + spelling.length))
        found.push({ start, end: start + spelling.length, ...known })
    }
    return found
  }

  private findByEnds(text: string, filter: Uint8Array): Occurrence[] {
    const found: Occurrence[] = []
    let hash = 0
    for (let end = 1; end <= text.length; end++) {
      hash = roll(hash, text.charCodeAt(end - 1))
      if (filter[hash] === 0) continue
      for (const length of this.lengthsByEnd.get(text.slice(end - SHORTEST_FOUND, end)) ?? []) {
        const known = length <= end && this.spellings.get(text.slice(end - length, end))
        if (known) found.push({ start: end - length, end, ...known })
      }
    }
    return found
  }

  private filterOf(): Uint8Array {
    if (this.filter) return this.filter
    this.filter = new Uint8Array(FILTER_SIZE)
    for (const end of this.lengthsByEnd.keys()) this.filter[hashOf(end)] = 1
    return this.filter
  }
}

/** A rolling hash of the last six characters: each one shifts the 18-bit hash by three bits. */
const roll = (hash: number, code: number): number => ((hash << 3) ^ Math.imul(code, 40_503)) & (FILTER_SIZE - 1)

function hashOf(end: string): number {
  let hash = 0
  for (let index = 0; index < end.length; index++) hash = roll(hash, end.charCodeAt(index))
  return hash
}

/** Whether a match stands alone. A number inside a longer number, or a short value inside a word, does not. */
function standsApart(text: string, { start, end }: Occurrence): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 3), start), text.slice(end, end + 2)]
  const isNumber = /^[\d.]+$/.test(text.slice(start, end))
  if (isNumber) return (!/\d$/.test(before) || /%..$/.test(before)) && !/^\.?\d/.test(after)
  if (end - start >= SHORTEST_WITHIN_WORDS) return true
  return (!/[a-z\d]$/i.test(before) || /(%..|\\[nrt])$/.test(before)) && !/^[a-z\d]/i.test(after)
}
