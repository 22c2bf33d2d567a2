import { fromBase64url } from '../content/rewrite-response'
import { SHORTEST_FOUND } from '../content/substitutions'
import { wordOf, wordsOfText } from './given-words'

const MOST_WORDS = 300_000
const JWT_CLAIMS = /(?<=eyJ[\w-]{8,2000}\.)eyJ[\w-]+/g

/** An index of the words in the responses so far, each with the first response that contained it. */
export class ReceivedWords<Source extends {}> {
  /** Two generations bound the memory: when `recent` is full, it replaces `older`. */
  private recent = new Map<string, Source>()
  private older = new Map<string, Source>()

  add(text: string, source: Source): void {
    const claims = text.includes('.eyJ') ? (text.match(JWT_CLAIMS) ?? []).map(fromBase64url) : []
    for (const word of wordsOfText([text, ...claims].join('\n'), SHORTEST_FOUND)) {
      // Skip ordinary words, which are not ids. Copy long ones, since V8 keeps a whole string alive for a slice of it.
      if (/^[A-Z]?[a-z]{1,11}$/.test(word) || word.length > 2000 || this.recent.has(word)) continue
      this.recent.set(word.length > 12 ? Buffer.from(word).toString() : word, this.older.get(word) ?? source)
    }
    if (this.recent.size > MOST_WORDS) [this.older, this.recent] = [this.recent, new Map()]
  }

  sourceOf(value: string): Source | undefined {
    const word = wordOf(value)
    return this.recent.get(word) ?? this.older.get(word)
  }
}
