import { boundedMap } from '../base/bounded-map'
import { headerPairs, headerValue, type ResponseHeaders } from '../content/headers'
import type { PlainRequest, RecordedResponse } from '../content/messages'
import type { Amendment, Handle } from './turn'

const MOST_WORDS = 10_000
const LONGEST_SEARCHED = 65_536

/**
 * Recording again keeps the old response where the new one differs only in headers that seem to be noise. This
 * remembers the new headers, and saves them after all if a later request uses one of their values.
 */
export class UnsavedHeaders {
  private readonly byWord = boundedMap<string, { handle: Handle; headers: ResponseHeaders }>(MOST_WORDS)

  constructor(private readonly amend: (handle: Handle, change: Amendment) => Promise<void>) {}

  note(handle: Handle, kept: RecordedResponse, { headers }: RecordedResponse): void {
    for (const word of wordsLost(kept.headers, headers)) this.byWord.set(word, { handle, headers })
  }

  async saveThoseUsedBy({ url, headers, body }: PlainRequest): Promise<void> {
    if (this.byWord.size === 0) return
    const text = [url, ...Object.values(headers), body?.toString('latin1', 0, LONGEST_SEARCHED)].join(' ')
    for (const word of wordsIn(text)) {
      const unsaved = this.byWord.get(word)
      if (!unsaved) continue
      this.byWord.delete(word)
      await this.amend(unsaved.handle, (turn) => ({
        isFollowed: true,
        content: { ...turn.content, headers: unsaved.headers },
      }))
    }
  }
}

/** The values in the received headers that the kept ones lack, and that an app might send back: ids, nonces, cursors. */
function wordsLost(kept: ResponseHeaders, received: ResponseHeaders): string[] {
  return headerPairs(received).flatMap(([name, value]) => {
    const keptWords = wordsIn(headerValue(kept, name) ?? '')
    const mayBeFollowed = (word: string): boolean => word.length >= 8 || (/id$/.test(name) && word === value)
    return wordsIn(value).filter((word) => mayBeFollowed(word) && !keptWords.includes(word))
  })
}

const wordsIn = (text: string): string[] => text.match(/[\w-]+/g) ?? []
