import type { SecretRules, Verdict } from './secret-rules'
import { SeenSecrets } from './seen-secrets'
import { looksRandom } from './shapes'

const MOST_COOKIES = 10_000
const MOST_STAND_INS = 100_000

/**
 * The rules, with what has been learned by masking: the values that are secrets, and the cookies that are HttpOnly.
 * What it has learned decides what is saved and shown. A key is made with one that knows only its own request.
 */
export class Secrets {
  readonly seen: SeenSecrets
  /** Short secrets that a response handed to the app. They are looked for only in requests, where it sends them back. */
  readonly handedOut = new SeenSecrets()
  private standIns: Map<string, string> | undefined
  private readonly httpOnlyCookies = new Set<string>()

  /** It knows all that `below` knows, and teaches that nothing. */
  constructor(
    readonly rules: SecretRules,
    private readonly below?: Secrets,
  ) {
    this.seen = new SeenSecrets(below?.seen)
  }

  /** Undefined for a secret that the app has of its own. */
  standInOf(secret: string): string | undefined {
    return this.standIns?.get(secret) ?? this.below?.standInOf(secret)
  }

  setStandIn(secret: string, standIn: string): void {
    this.standIns ??= new Map()
    this.standIns.set(secret, standIn)
    if (this.standIns.size > MOST_STAND_INS) this.standIns.delete(this.standIns.keys().next().value as string)
    // A word without a digit is more likely the app's own than a copy of this one.
    if (/\d/.test(secret) && !(secret.length >= 16 && looksRandom(secret))) this.handedOut.addSurely(secret)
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
