import { decodeFormText } from '../content/form'
import { Hider } from './hider'
import type { Place } from './names'
import type { Verdict } from './secret-rules'
import { isSecretValue, MAY_HOLD_SHAPE, SECRET_SHAPE } from './shapes'

/** A name with its value in running text. Each has three groups: what stands before the value, the name, the value. */
const NAMED_VALUES: { hint: string; place: Place; pattern: RegExp; decode?: (value: string) => string }[] = [
  // In a URL or a connection string. No dot in the name, or `a.password=b` in a page's script would be taken for one.
  {
    hint: '=',
    place: 'query',
    pattern: /((?:^|[?#;]|(?<!&)&)([\w%[\]-]{1,80})=)([^\s&#;"'`<>\\${}(),]+)/g,
    decode: decodeFormText,
  },
  // In JSON.
  { hint: '"', place: 'field', pattern: /("([\w.-]{1,80})"\s{0,9}:\s{0,9}")((?:[^"\\\n]|\\.){1,9000})(?=")/g },
  // In XML, as an element or an attribute.
  { hint: '</', place: 'field', pattern: /(<(?:\w{1,20}:)?([\w.-]{1,80})(?:\s[^<>]{0,300})?>)([^<>]{1,9000})(?=<\/)/g },
  { hint: '="', place: 'field', pattern: /( ([\w-]{1,80})=")([^"\s<>{}]{1,9000})(?=")/g },
  // On a line of its own, as in YAML and .env files.
  {
    hint: '\n',
    place: 'field',
    pattern: /(^[ \t-]{0,40}(?:export )?([\w.-]{1,80})(?:: | ?= ?)["']?)([^\s"'${}()<>|;,]{6,9000})(?=["']?\r?$)/gm,
  },
]
const BEARER_TOKEN = /(?<=\bBearer )(?=[\w.~+/-]{0,200}\d)[\w.~+/-]{15,}[\w=]/g
const URL_PASSWORD = /(:\/\/[^\s/:@"'<>]{0,200}:)([^\s/@"'<>]{1,500})(?=@)/g
/** Most strings have none of the hints that `text` looks for, and one look for all is much cheaper than one for each. */
const MAY_HOLD_NAME = new RegExp([...NAMED_VALUES.map(({ hint }) => hint), 'Bearer ', '@'].join('|'))
const GRAPHQL_ARGUMENT = /(\b(\w{1,80})\s{0,9}:\s{0,9}")((?:[^"\\\n]|\\.){1,9000})(?=")/g

/** Finds the secrets in the values of one request, or of one response. */
export class Masker extends Hider {
  /** Masks the value that a name holds: all of it where the verdict says so, else any secret within it. */
  value(name: string, verdict: Verdict, value: string): string {
    if (verdict === 'kept') return value
    return this.isSecret(verdict, value) ? this.hide(value, name) : this.text(value)
  }

  isSecret(verdict: Verdict, value: string): boolean {
    return verdict === 'chosen' || (verdict !== 'kept' && isSecretValue(verdict, value, this.side))
  }

  /** Masks only what is a secret wherever it stands: by shape, or for having been seen. For code and for bytes. */
  bareText(text: string): string {
    return this.seenText(this.shapes(text))
  }

  /** Masks the secrets in running text: those of `bareText`, and those with their name right before them. */
  text(text: string): string {
    let masked = this.shapes(text)
    if (masked.length < 6) return masked
    if (!MAY_HOLD_NAME.test(masked)) return this.seenText(masked)

    for (const { hint, place, pattern, decode } of NAMED_VALUES) {
      if (masked.includes(hint)) masked = this.namedValues(masked, pattern, place, decode)
    }
    if (masked.includes('Bearer ')) masked = masked.replace(BEARER_TOKEN, (token) => this.hide(token))
    if (masked.includes('@'))
      masked = masked.replace(URL_PASSWORD, (_, before, password) => before + this.hide(password))
    return this.seenText(masked)
  }

  /** Masks a GraphQL document, whose arguments may hold secrets too. */
  graphql(document: string): string {
    return this.text(this.namedValues(document, GRAPHQL_ARGUMENT, 'field'))
  }

  private shapes(text: string): string {
    let masked = this.standInsIn(text)
    for (const pattern of this.secrets.rules.maskedValues)
      masked = masked.replace(pattern, (secret) => this.hide(secret))
    return MAY_HOLD_SHAPE.test(masked) ? masked.replace(SECRET_SHAPE, (secret) => this.hide(secret)) : masked
  }

  private namedValues(text: string, pattern: RegExp, place: Place, decode = (value: string): string => value): string {
    return text.replace(pattern, (whole, before: string, name: string, value: string) => {
      const secret = decode(value)
      if (!this.isSecret(this.secrets.rules.verdictOn(decode(name), place), secret)) return whole

      const hidden = this.hide(secret, name)
      return hidden === secret ? whole : before + hidden
    })
  }
}
