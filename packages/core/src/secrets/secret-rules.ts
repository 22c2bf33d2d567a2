import type { SecretOptions } from '../options/options'
import { builtInSecrecy, isCredentialCookie, type Place, type Secrecy, spellingOf } from './names'

/**
 * How to treat the values under a name: a built-in `Secrecy`, `chosen` for a name in `secrets.mask`, or `kept` for a
 * name in `secrets.keep`. The last two also apply to everything nested under the name.
 */
export type Verdict = Secrecy | 'chosen' | 'kept'

const MOST_REMEMBERED = 10_000

/** Decides what is a secret from the built-in rules and the settings. Earlier traffic never changes its answers. */
export class SecretRules {
  readonly maskedValues: RegExp[]
  private readonly keptValues: RegExp[]
  private readonly maskedNames: Set<string>
  private readonly keptNames: Set<string>
  private readonly verdicts = new Map<string, Verdict>()

  /**
   * `digestsResponses` is set when `match.credentials` is in use. The stand-in of a token in a response then includes
   * its digest, so that the request that sends the token back gets the right key.
   */
  constructor(
    { mask = [], keep = [] }: SecretOptions = {},
    readonly digestsResponses = false,
  ) {
    const namesIn = (rules: (string | RegExp)[]): Set<string> =>
      new Set(rules.filter((rule) => typeof rule === 'string').map(spellingOf))
    const patternsIn = (rules: (string | RegExp)[]): RegExp[] =>
      rules
        .filter((rule) => typeof rule !== 'string')
        .map((rule) => new RegExp(rule.source, `${rule.flags.replace(/[gy]/g, '')}g`))

    this.maskedNames = namesIn(mask)
    this.keptNames = namesIn(keep)
    this.maskedValues = patternsIn(mask)
    this.keptValues = patternsIn(keep)
  }

  verdictOn(name: string, place: Place): Verdict {
    const key = place === 'field' ? name : `${place}\n${name}`
    let verdict = this.verdicts.get(key)
    if (verdict === undefined) {
      verdict = this.usersVerdictOn(name) ?? builtInSecrecy(name.slice(-100), place)
      if (this.verdicts.size >= MOST_REMEMBERED) this.verdicts.clear()
      if (name.length < 100) this.verdicts.set(key, verdict)
    }
    return verdict
  }

  verdictOnCookie(name: string, isHttpOnly: boolean): Verdict {
    return this.usersVerdictOn(name) ?? (isHttpOnly || isCredentialCookie(name) ? 'sure' : 'none')
  }

  keepsValue(value: string): boolean {
    return this.keptValues.some((pattern) => value.search(pattern) >= 0)
  }

  private usersVerdictOn(name: string): Verdict | undefined {
    if (this.keptNames.size + this.maskedNames.size === 0) return undefined

    // `user[pin]` in a form is the field `pin`.
    const spellings = [name, /\[([^\][]+)\](?:\[\d*\])?$/.exec(name)?.[1] ?? name].map(spellingOf)
    if (spellings.some((spelling) => this.keptNames.has(spelling))) return 'kept'
    return spellings.some((spelling) => this.maskedNames.has(spelling)) ? 'chosen' : undefined
  }
}
