import { type Spell, Substitutions } from '../content/substitutions'
import { looksRandom } from './shapes'
import { PLACEHOLDER } from './stand-ins'

/** The base64 spellings of a secret that is embedded in longer text, one for each of the three byte alignments. */
const IN_BASE64: Spell[] = [0, 1, 2].flatMap((offset) =>
  (['base64', 'base64url'] as const).map(
    (encoding): Spell =>
      (value) => {
        const bytes = Buffer.concat([Buffer.alloc(offset), Buffer.from(value)])
        // Drop the characters at either end, which also depend on the neighbouring bytes.
        return bytes.toString(encoding).slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3))
      },
  ),
)
const WHOLE_BASE64: Spell[] = [
  (value) => Buffer.from(value).toString('base64'),
  (value) => Buffer.from(value).toString('base64url'),
]

/** The secret values found so far, kept so that they can be masked wherever else they appear. */
export class SeenSecrets {
  /** Increases each time a secret is added. */
  version = 0
  /** The first 1,000 secrets that were added, in order. */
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

  /** Adds a secret only if it is long and looks random. Any other value could also occur as ordinary data. */
  add(secret: string): void {
    if (secret.length >= 16 && looksRandom(secret)) this.addSurely(secret)
  }

  /** Adds a secret whatever it looks like. With `inBase64`, its base64 spellings are masked too. */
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

/** A run of base64 that is short enough to be a credential. A longer one is an encoded document. */
const SHORT_BASE64 = /(?<![\w+/-])[\w+/-]{16,500}={0,2}(?![\w+/=-])/g

/**
 * Replaces a whole short run of base64 if its decoded text contains a secret. Masking only the secret's part would not
 * do: the characters around it change with the secret's length, so a dummy would give another key.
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
