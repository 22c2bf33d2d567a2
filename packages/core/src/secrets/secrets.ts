import type { SecretRules, Verdict } from './secret-rules'
import { SeenSecrets } from './seen-secrets'
import { looksRandom } from './shapes'

const MOST_COOKIES = 10_000
const MOST_STAND_INS = 100_000

/**
 * The masking rules, plus what masking has learned: which values are secrets, and which cookies are HttpOnly. Whatever
 * is saved or shown is masked with this knowledge. A request's key is made with a new, empty instance, so that it never
 * depends on earlier requests.
 */
export class Secrets {
  readonly seen: SeenSecrets
  /** Short secrets that a response handed to the app. They are looked for only in requests, where it sends them back. */
  readonly handedOut = new SeenSecrets()
  private standIns: Map<string, string> | undefined
  private readonly httpOnlyCookies = new Set<string>()

  /** `below` is a read-only parent: its secrets are known here too, and new ones are never added to it. */
  constructor(
    readonly rules: SecretRules,
    private readonly below?: Secrets,
  ) {
    this.seen = new SeenSecrets(below?.seen)
  }

  /** Returns undefined for one of the app's own secrets, which no response handed out. */
  standInOf(secret: string): string | undefined {
    return this.standIns?.get(secret) ?? this.below?.standInOf(secret)
  }

  setStandIn(secret: string, standIn: string): void {
    this.standIns ??= new Map()
    this.standIns.set(secret, standIn)
    if (this.standIns.size > MOST_STAND_INS) this.standIns.delete(this.standIns.keys().next().value as string)
    // `seen` already covers long random values. A value with no digit is skipped, as it may be an ordinary word.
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
