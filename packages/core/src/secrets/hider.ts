import { digest } from '../content/digest'
import { fromBase64url } from '../content/rewrite-response'
import type { Secrets } from './secrets'
import { maskInBase64, SeenSecrets } from './seen-secrets'
import { WHOLE_JWT } from './shapes'
import { fitted, MASKED_NUMBER, MASKED_VALUE, numberFor, PLACEHOLDER, STAND_INS } from './stand-ins'

/**
 * Gives the stand-in of a secret that a response handed to the app, and undefined for one that the app has of its own.
 * `known` is the stand-in that it has had so far.
 */
export type Issue = (secret: string, name: string, known: string | undefined) => string | undefined

/** Puts stand-ins in the place of the secrets of one request, or of one response. `Masker` finds them. */
export class Hider {
  /** The secrets masked, as they were. */
  readonly found: string[] = []
  /** The secrets that were masked only for having been seen. */
  readonly recognised = new Set<string>()
  /** The secrets that have no stand-in of their own, each with the name that it was found under. */
  readonly own = new Map<string, string>()
  /** The names under which secrets were found. */
  readonly names = new Set<string>()
  /** Whether the plain stand-in stands for a secret that a response handed out, and not only for the app's own. */
  hasFirstStandIn = false
  /** A request's long credentials, whatever they look like. Each is masked everywhere within that request. */
  readonly credentials = new SeenSecrets()
  private keepsLengths = false

  /** `counts` says which names' secrets are kept as a digest. Without it, digests are neither added nor removed. */
  constructor(
    readonly secrets: Secrets,
    readonly side: 'request' | 'response',
    private readonly counts?: (name: string) => boolean,
    private readonly issue?: Issue,
  ) {}

  /** Grows whenever it comes to know another value by sight. */
  get version(): number {
    return this.secrets.seen.version + this.credentials.version
  }

  /** What stands for `secret`. An empty one stays empty, since no credential was sent. */
  hide(secret: string, name = ''): string {
    if (secret === '' || this.secrets.rules.keepsValue(secret)) return secret

    const signatureStart = WHOLE_JWT.test(secret) ? secret.lastIndexOf('.') + 1 : 0
    const core =
      (signatureStart > 0 && this.side === 'request' && standInWithin(secret)) || secret.slice(signatureStart)
    // Apps decode the tokens that they are given. In a request, a dummy must come out the same as a real one.
    const kept = this.side === 'response' ? secret.slice(0, signatureStart) : ''
    if (MASKED_VALUE.test(core)) return kept + this.standInAgain(core, name)
    if (MASKED_NUMBER.test(core) && this.side === 'response') return core

    this.found.push(secret)
    if (name) this.names.add(name)
    this.secrets.seen.add(core)
    if (this.side === 'request' && core.length >= 16) this.credentials.addSurely(core)
    // A password is never sent back as a token, and its digest could be guessed.
    const isToken = this.side === 'response' && this.secrets.rules.digestsResponses && !/pass|pwd/i.test(name)
    const standIn =
      isToken || this.counts?.(name) ? `${PLACEHOLDER}-${digest(secret, 16)}` : this.standInFor(core, name, secret)
    return kept + this.sized(standIn, Buffer.byteLength(core))
  }

  /** The JSON text that stands for a secret number. In a response it stays a number, since the app may rely on that. */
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

  /** Deals with the stand-ins that a text holds already, since the app sends back what replay gave it. */
  protected standInsIn(text: string, name: string): string {
    if (this.side === 'response' || !text.includes(PLACEHOLDER)) return text
    return text.replace(STAND_INS, (standIn) => this.standInAgain(standIn, name))
  }

  private standInAgain(padded: string, name: string): string {
    if (this.side === 'response' || this.keepsLengths) return padded
    const standIn = padded.replace(STAND_INS, '$1')
    this.hasFirstStandIn ||= standIn === PLACEHOLDER
    // In a URL or a text, a token that was replayed with its digest stands where the real one was masked without.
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

/** A JWT that replay signed names its stand-in in its header. */
function standInWithin(token: string): string | undefined {
  return /"swetch":"(REDACTED[\w-]*)"/.exec(fromBase64url(token.slice(0, token.indexOf('.'))))?.[1]
}
