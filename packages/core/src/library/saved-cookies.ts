import { boundedMap } from '../base/bounded-map'
import { cookieNamesOf } from '../content/cookies'
import type { PlainRequest } from '../content/messages'
import { isBystanderCookie } from '../secrets/names'
import type { Secrets } from '../secrets/secrets'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { CookieCensus } from './cookie-census'

/**
 * Learns from the files which cookies are HttpOnly. Another process may have recorded the sign-in, such as a set-up
 * step that saves its cookies. This process must still mask those cookies, and count them toward the key.
 */
export class SavedCookies {
  private readonly lookedFor = boundedMap<string, true>(10_000)
  private readonly census: CookieCensus

  constructor(
    dataDirectory: string,
    private readonly secrets: Secrets,
  ) {
    this.census = new CookieCensus(dataDirectory)
  }

  /** Searches the files only when the request has an ordinary cookie that has not been looked for before. */
  learnFor(request: PlainRequest): void {
    const isNew = (name: string): boolean =>
      !this.lookedFor.has(name) && !isBystanderCookie(name) && this.secrets.verdictOnCookie(name) === 'none'
    const names = cookieNamesOf(request).filter(isNew)
    if (names.length === 0) return

    for (const name of names) this.lookedFor.set(name, true)
    for (const { name, value, isHttpOnly } of this.census.take().flatMap(({ set }) => set)) {
      if (isHttpOnly && value.includes(PLACEHOLDER)) this.secrets.addHttpOnlyCookie(name)
    }
  }
}
