import type { SecretRules, Verdict } from './secret-rules'
import { SeenSecrets } from './seen-secrets'

const MOST_COOKIES = 10_000

/**
 * The rules, with what has been learned by masking: the values that are secrets, and the cookies that are HttpOnly.
 * What it has learned decides what is saved and shown. A key is made with one that knows only its own request.
 */
export class Secrets {
  readonly seen: SeenSecrets
  private readonly httpOnlyCookies = new Set<string>()

  /** It knows all that `below` knows, and teaches that nothing. */
  constructor(
    readonly rules: SecretRules,
    private readonly below?: Secrets,
  ) {
    this.seen = new SeenSecrets(below?.seen)
  }

  addHttpOnlyCookie(name: string): void {
    if (this.httpOnlyCookies.size < MOST_COOKIES) this.httpOnlyCookies.add(name)
  }

  /** A cookie that was once set as HttpOnly stays a secret when it is sent back. */
  verdictOnCookie(name: string, isHttpOnly = false): Verdict {
    if (isHttpOnly) this.addHttpOnlyCookie(name)
    const isKnown = isHttpOnly || this.httpOnlyCookies.has(name) || !!this.below?.httpOnlyCookies.has(name)
    return this.rules.verdictOnCookie(name, isKnown)
  }
}
