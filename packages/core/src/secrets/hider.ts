import { digest } from '../content/digest'
import { fromBase64url } from '../content/rewrite-response'
import type { Secrets } from './secrets'
import { maskInBase64, SeenSecrets } from './seen-secrets'
import { WHOLE_JWT } from './shapes'
import { fitted, MASKED_NUMBER, MASKED_VALUE, numberFor, PLACEHOLDER, STAND_INS } from './stand-ins'

/**
 * Returns the stand-in for a secret that came from a response, or undefined for one of the app's own secrets. `known`
 * is the stand-in that the secret already has, if any.
 */
export type Issue = (secret: string, name: string, known: string | undefined) => string | undefined

/** Replaces the secrets of one request or one response with stand-ins. Its subclass `Masker` finds the secrets. */
export class Hider {
  /** The real values of the secrets that a rule found. */
  readonly found: string[] = []
  /** The secrets that were masked by value, because they were already known to be secrets. */
  readonly recognised = new Set<string>()
  /** The app's own secrets, which all become plain `REDACTED`, each with the name that it was found under. */
  readonly own = new Map<string, string>()
  /** The names under which secrets were found. */
  readonly names = new Set<string>()
  /**
   * Whether a plain `REDACTED` here may be the first secret that a response handed out, which has that stand-in too.
   */
  hasFirstStandIn = false
  /** A request's long credentials, whatever they look like. Each is masked everywhere within that request. */
  readonly credentials = new SeenSecrets()
  private keepsLengths = false

  /**
   * `counts` says whether `match.credentials` covers a name, in which case the secret's stand-in includes its digest.
   * Without `counts`, a request's digests are neither added nor removed.
   */
  constructor(
    readonly secrets: Secrets,
    readonly side: 'request' | 'response',
    private readonly counts?: (name: string) => boolean,
    private readonly issue?: Issue,
  ) {}

  /** Increases each time another secret value is learned. Text that was masked before that may need masking again. */
  get version(): number {
    return this.secrets.seen.version + this.credentials.version
  }

  /** Returns the stand-in for `secret`. An empty value stays empty, since it means that no credential was sent. */
  hide(secret: string, name = ''): string {
    if (secret === '' || this.secrets.rules.keepsValue(secret)) return secret

    const signatureStart = WHOLE_JWT.test(secret) ? secret.lastIndexOf('.') + 1 : 0
    const core =
      (signatureStart > 0 && this.side === 'request' && standInWithin(secret)) || secret.slice(signatureStart)
    // A JWT in a response keeps its header and claims, because apps decode them. In a request the whole JWT is masked,
    // so that a dummy gives the same result as a real token.
    const kept = this.side === 'response' ? secret.slice(0, signatureStart) : ''
    if (MASKED_VALUE.test(core)) return kept + this.standInAgain(core, name)
    if (MASKED_NUMBER.test(core) && this.side === 'response') return core

    this.found.push(secret)
    if (name) this.names.add(name)
    this.secrets.seen.add(core)
    if (this.side === 'request' && core.length >= 16) this.credentials.addSurely(core)
    // A password in a response gets no digest: the app never sends it back as a token, and it could be brute-forced.
    const isToken = this.side === 'response' && this.secrets.rules.digestsResponses && !/pass|pwd/i.test(name)
    const standIn =
      isToken || this.counts?.(name) ? `${PLACEHOLDER}-${digest(secret, 16)}` : this.standInFor(core, name, secret)
    return kept + this.sized(standIn, Buffer.byteLength(core))
  }

  /**
   * The JSON text that replaces a numeric secret. In a response it stays a number, since the app may rely on the type.
   */
  hideNumber(number: string, name: string): string {
    if (MASKED_NUMBER.test(number) && this.side === 'response') return number
    const hidden = this.hide(number, name)
    if (hidden === number) return number
    if (this.side === 'request') return JSON.stringify(hidden)

    if (this.secrets.standInOf(number)) this.secrets.setStandIn(number, numberFor(hidden))
    return MASKED_NUMBER.test(hidden) ? hidden : numberFor(hidden)
  }

  /** Masks the values that are known to be secrets, whatever they look like. */
  seenText(text: string): string {
    const hide = (secret: string, length: number): string => {
      if (this.secrets.rules.keepsValue(secret)) return secret
      this.recognised.add(secret)
      return this.sized(this.standInFor(secret, '', secret), length)
    }
    const { seen, handedOut } = this.secrets
    if (this.side === 'response') return seen.mask(text, hide)
    return handedOut.mask(this.credentials.mask(seen.mask(maskInBase64(text, seen, hide), hide), hide), hide)
  }

  /** While `mask` runs, each stand-in has the length of its secret, since a binary format may depend on that. */
  keepingLengths<Result>(mask: () => Result): Result {
    const before = this.keepsLengths
    this.keepsLengths = true
    try {
      return mask()
    } finally {
      this.keepsLengths = before
    }
  }

  /** Normalises the stand-ins that a request already contains, which the app got from a replayed response. */
  protected standInsIn(text: string, name: string): string {
    if (this.side === 'response' || !text.includes(PLACEHOLDER)) return text
    return text.replace(STAND_INS, (standIn) => this.standInAgain(standIn, name))
  }

  private standInAgain(padded: string, name: string): string {
    if (this.side === 'response' || this.keepsLengths) return padded
    const standIn = padded.replace(STAND_INS, '$1')
    this.hasFirstStandIn ||= standIn === PLACEHOLDER
    // Drop the digest where `match.credentials` does not cover this name, as inside a URL. The real token was masked
    // there without one.
    return standIn.includes('-') && this.counts?.(name) === false ? PLACEHOLDER : standIn
  }

  /** `whole` differs from `secret` for a JWT, of which only the signature is secret. */
  private standInFor(secret: string, name: string, whole: string): string {
    const known = this.secrets.standInOf(secret)
    const standIn = this.issue ? this.issue(secret, name, known) : known
    if (standIn === undefined) {
      if (name || !this.own.has(whole)) this.own.set(whole, name)
      return PLACEHOLDER
    }
    this.secrets.setStandIn(secret, standIn)
    this.hasFirstStandIn ||= standIn === PLACEHOLDER
    return standIn
  }

  private sized(standIn: string, length: number): string {
    return this.keepsLengths ? fitted(standIn, length) : standIn
  }
}

/** Returns the stand-in that replay put in the header of a JWT when it signed it. */
function standInWithin(token: string): string | undefined {
  return /"swetch":"(REDACTED[\w-]*)"/.exec(fromBase64url(token.slice(0, token.indexOf('.'))))?.[1]
}
