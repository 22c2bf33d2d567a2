import { type Spell, Substitutions } from '../content/substitutions'
import { looksRandom } from './shapes'
import { PLACEHOLDER } from './stand-ins'

/** How a secret may be written in base64, by itself or at any offset within other text. */
const IN_BASE64: Spell[] = [0, 1, 2].flatMap((offset) =>
  (['base64', 'base64url'] as const).map(
    (encoding): Spell =>
      (value) => {
        const bytes = Buffer.concat([Buffer.alloc(offset), Buffer.from(value)])
        // The characters at either end also depend on the neighbouring bytes.
        return bytes.toString(encoding).slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3))
      },
  ),
)
const WHOLE_BASE64: Spell[] = [
  (value) => Buffer.from(value).toString('base64'),
  (value) => Buffer.from(value).toString('base64url'),
]

/** The secrets masked so far, to be found again wherever else they turn up. */
export class SeenSecrets {
  /** Grows whenever a new one is added. */
  version = 0
  /** Those that `add` took, in that order. */
  readonly added = new Set<string>()
  private readonly known = new Substitutions()
  private hasBase64 = false

  /** The secrets of `below` are masked too. */
  constructor(private readonly below?: SeenSecrets) {}

  get isEmpty(): boolean {
    return this.known.isEmpty && (this.below?.isEmpty ?? true)
  }

  get looksInBase64(): boolean {
    return this.hasBase64 || !!this.below?.looksInBase64
  }

  /** Takes only a value that looks random, since any other may well be data where it turns up next. */
  add(secret: string): void {
    if (secret.length >= 16 && looksRandom(secret)) this.addSurely(secret)
  }

  /** Takes a value that is known to be a secret by where it came from, and finds it in base64 too if asked. */
  addSurely(secret: string, { inBase64 = false } = {}): void {
    if (secret.includes(PLACEHOLDER) || (this.known.has(secret) && !inBase64)) return
    this.version++
    this.hasBase64 ||= inBase64
    if (this.added.size < 1000) this.added.add(secret)
    this.known.add(secret, inBase64 ? [...WHOLE_BASE64, ...(secret.length >= 12 ? IN_BASE64 : [])] : [])
  }

  /** `standInOf` is given each secret found, with the length that it has in the text. */
  mask(given: string, standInOf: (secret: string, length: number) => string = () => PLACEHOLDER): string {
    const text = this.below?.mask(given, standInOf) ?? given
    return this.known.isEmpty ? text : this.known.replace(text, (secret, _, length) => standInOf(secret, length))
  }
}

/** A longer run is a document that holds a secret, rather than a credential. */
const SHORT_BASE64 = /(?<![\w+/-])[\w+/-]{16,500}={0,2}(?![\w+/=-])/g

/**
 * Replaces the whole of each short run of base64 whose text holds a secret. Where only the secret's own characters
 * were masked, those around it would differ with a dummy of another length.
 */
export function maskInBase64(
  text: string,
  seen: SeenSecrets,
  standInOf: (secret: string, length: number) => string,
): string {
  if (!seen.looksInBase64) return text
  return text.replace(SHORT_BASE64, (run) => {
    const decoded = Buffer.from(run, 'base64').toString('latin1')
    let standIn: string | undefined
    if (/^[ -~]+$/.test(decoded)) seen.mask(decoded, (secret) => (standIn ??= standInOf(secret, run.length)))
    return standIn ?? run
  })
}
