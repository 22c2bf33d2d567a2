import { boundedMap } from '../base/bounded-map'
import { splitCookieHeader } from '../content/cookies'
import type { PlainRequest } from '../content/messages'
import { runsIn, wordOf } from '../evidence/given-words'
import type { ReceivedWords } from '../evidence/received-words'
import type { Issue } from '../secrets/hider'
import { MASKED_VALUE, PLACEHOLDER, standInNamed } from '../secrets/stand-ins'
import type { Pass } from './turn'

/**
 * A response that hands out secrets. Their stand-ins are derived from its label and not from a counter, so recording
 * other requests never changes them.
 */
export class SecretSource {
  private readonly labels = new Map<string, string>()
  /** The stand-ins of the cookies that this response only renews. */
  renewedCookies = new Map<string, string>()

  constructor(
    private readonly label: string,
    readonly scope: string | undefined,
    readonly pass: Pass,
    /** The stand-ins that its file held before. */
    readonly earlier: Set<string>,
  ) {}

  labelOf(secret: string): string {
    if (!this.labels.has(secret)) this.labels.set(secret, `${this.label} ${this.labels.size}`)
    return this.labels.get(secret) as string
  }
}

/** Gives each secret that a response hands to the app a stand-in of its own. The app's own secrets get none. */
export class StandInIssuer {
  private readonly own = boundedMap<string, true>(100_000)
  /** For each scope, the secret whose stand-in is plain `REDACTED`. The empty string stands for no scope. */
  private readonly firsts = boundedMap<string, { pass: Pass; secret: string; label?: string }>(10_000)

  constructor(private readonly received: ReceivedWords<SecretSource>) {}

  addOwn(secret: string): void {
    this.own.set(secret, true)
  }

  /** A secret in a request is the app's own, unless an earlier response had it, perhaps under an ordinary name. */
  forRequest(scope: string | undefined, pass: Pass): Issue {
    return (secret, _, known) => {
      if (known === PLACEHOLDER && !this.firstIn(scope, pass)) this.firsts.set(scope ?? '', { pass, secret })
      if (known || this.own.has(secret)) return known

      const word = wordOf(secret)
      // Every part must come from a response. A Digest credential contains a received nonce, but is the app's own.
      const isReceived = runsIn(secret, 10).every((run) => /^[A-Z]?[a-z]+$/.test(run) || this.received.sourceOf(run))
      const source = word.length >= 10 && /[a-z]/i.test(word) && isReceived ? this.received.sourceOf(secret) : undefined
      if (!source) this.addOwn(secret)
      return source && this.issue(secret, source)
    }
  }

  forResponse(source: SecretSource): Issue {
    return (secret, name, known) => {
      if (this.own.has(secret) && !known) return undefined
      // Some servers send a new session cookie with every page. That is still the same session.
      if (!known && source.renewedCookies.has(name)) return source.renewedCookies.get(name)
      return known && known !== PLACEHOLDER ? known : this.issue(secret, source)
    }
  }

  private issue(secret: string, source: SecretSource): string {
    const { scope, pass, earlier } = source
    const label = source.labelOf(secret)
    const named = standInNamed(label)
    const first = this.firstIn(scope, pass)
    if (first?.secret === secret) return PLACEHOLDER
    // Keep the stand-in from the previous recording, since files that are not being recorded again may contain it.
    if (earlier.has(named) || (first && first.label !== label)) return named

    this.firsts.set(scope ?? '', { pass, secret, label })
    return PLACEHOLDER
  }

  /**
   * The secret that has plain `REDACTED` in this scope. A test falls back on its file's scope, and then on no scope.
   */
  private firstIn(scope = '', pass: Pass): { secret: string; label?: string } | undefined {
    const own = this.firsts.get(scope)
    if (own?.pass === pass || scope === '') return own?.pass === pass ? own : undefined
    const file = scope.split(' > ', 1).join('')
    return (file === scope ? undefined : this.firsts.get(file)) ?? this.firsts.get('')
  }
}

export function standInsOfCookies({ headers }: PlainRequest): Map<string, string> {
  const cookies = splitCookieHeader(headers.cookie ?? '').filter(({ value }) => MASKED_VALUE.test(value))
  return new Map(cookies.map(({ name, value }) => [name, value]))
}
