import { digest } from '../content/digest'
import type { Secrets } from './secrets'
import { WHOLE_JWT } from './shapes'
import { MASKED_VALUE, PLACEHOLDER } from './stand-ins'

/** Puts stand-ins in the place of the secrets of one request, or of one response. `Masker` finds them. */
export class Hider {
  /** The secrets masked, as they were. */
  readonly found: string[] = []
  /** The secrets that were masked only for having been seen. */
  readonly recognised = new Set<string>()

  /** `counts` says which names' secrets are kept as a digest. Without it, digests are neither added nor removed. */
  constructor(
    readonly secrets: Secrets,
    readonly side: 'request' | 'response',
    private readonly counts?: (name: string) => boolean,
  ) {}

  /** What stands for `secret`. An empty one stays empty, since no credential was sent. */
  hide(secret: string, name = ''): string {
    if (secret === '' || this.secrets.rules.keepsValue(secret)) return secret

    const signatureStart = WHOLE_JWT.test(secret) ? secret.lastIndexOf('.') + 1 : 0
    const core = secret.slice(signatureStart)
    // Apps decode the tokens that they are given. In a request, a dummy must come out the same as a real one.
    const kept = this.side === 'response' ? secret.slice(0, signatureStart) : ''
    if (MASKED_VALUE.test(core)) return kept + (this.counts?.(name) === false ? PLACEHOLDER : core)

    this.found.push(secret)
    this.secrets.seen.add(core)
    // A password is never sent back as a token, and its digest could be guessed.
    const isToken = this.side === 'response' && this.secrets.rules.digestsResponses && !/pass|pwd/i.test(name)
    return kept + (isToken || this.counts?.(name) ? `${PLACEHOLDER}-${digest(secret, 16)}` : PLACEHOLDER)
  }

  /** Masks the values that are known to be secrets, whatever they look like. */
  seenText(text: string): string {
    return this.secrets.seen.mask(text, (secret) => this.recognised.add(secret))
  }

  /** The JSON text that stands for a secret number. */
  hideNumber(number: string, name: string): string {
    const hidden = this.hide(number, name)
    return hidden === number ? number : JSON.stringify(hidden)
  }

  /** While `mask` runs, each stand-in has the length of its secret, since a binary format may depend on that. */
  keepingLengths<Result>(mask: () => Result): Result {
    return mask()
  }

  /** Deals with the stand-ins that a text holds already, since the app sends back what replay gave it. */
  protected standInsIn(text: string): string {
    // In a URL or a text, a token that was replayed with its digest stands where the real one was masked without.
    if (!this.counts || !this.secrets.rules.digestsResponses) return text
    return text.replace(/REDACTED-[\da-f]{16}/g, (secret) => this.hide(secret))
  }
}
