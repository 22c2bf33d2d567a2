import { PLACEHOLDER_TEXT } from './data-values'
import { Hider } from './hider'
import { MAY_HOLD_PATH_SECRET, maskPaths } from './path-secrets'
import type { Verdict } from './secret-rules'
import { isSecretValue, looksRandom, MAY_HOLD_SHAPE, SECRET_SHAPE } from './shapes'
import { PLACEHOLDER } from './stand-ins'
import {
  CONNECTION_SETTING,
  CONNECTION_STRING,
  GRAPHQL_ARGUMENT,
  NAMED_PATTERNS,
  type NamedPattern,
} from './text-patterns'

const BEARER_TOKEN = /(?<=\bBearer )(?=[\w.~+/-]{0,200}\d)[\w.~+/-]{15,}[\w=]/g
const URL_PASSWORD = /(:\/\/[^\s/:@"'<>]{0,200}:)([^\s/@"'<>]{1,500})(?=@)/g
/**
 * A fast pre-check for `text`. Most strings contain none of the hints, and one test is cheaper than one per pattern.
 */
const MAY_HOLD_NAME = new RegExp([...new Set(NAMED_PATTERNS.map(({ hint }) => hint)), 'Bearer ', '@'].join('|'))
/** A longer line is a minified script rather than a connection string. */
const SHORT_LINE = /^.{1,2000}$/gm

/** Finds the secrets in the values of one request, or of one response. */
export class Masker extends Hider {
  /** Warnings about secrets that could not be masked. They never contain the secret. */
  readonly warnings: string[] = []

  /** Masks a named value: all of it if the verdict makes it a secret, and otherwise any secret inside it. */
  value(name: string, verdict: Verdict, value: string): string {
    if (verdict === 'kept') return value
    return this.isSecret(verdict, value, name) ? this.hide(value, name) : this.text(value, name)
  }

  isSecret(verdict: Verdict, value: string, name = ''): boolean {
    return verdict === 'chosen' || (verdict !== 'kept' && isSecretValue(verdict, name, value, this.side))
  }

  /** Masks by shape and by known value, but not by name. This is for source code and binary data. */
  bareText(text: string): string {
    return this.seenText(this.shapes(text, ''))
  }

  /** Whether `bareText` would find a secret, for text that must not be changed. */
  holdsSecret(text: string): boolean {
    const { rules } = this.secrets
    const patterns = MAY_HOLD_SHAPE.test(text) ? [SECRET_SHAPE, ...rules.maskedValues] : rules.maskedValues
    const isSecret = (found: string): boolean => !rules.keepsValue(found) && !found.includes(PLACEHOLDER)
    return patterns.some((pattern) => text.match(pattern)?.some(isSecret)) || this.seenText(text) !== text
  }

  /**
   * Masks unparsed text: everything that `bareText` masks, plus values that follow a secret's name, as in `token=…`.
   * `name` is the field or header that contains the text.
   */
  text(text: string, name = ''): string {
    let masked = this.shapes(text, name)
    if (masked.length < 6) return masked

    if (MAY_HOLD_PATH_SECRET.test(masked)) masked = maskPaths(masked, (secret, segment) => this.hide(secret, segment))
    if (!MAY_HOLD_NAME.test(masked)) return this.seenText(masked)

    if (masked.includes('=') && CONNECTION_STRING.test(masked)) {
      masked = masked.replace(SHORT_LINE, (line) =>
        CONNECTION_STRING.test(line) ? this.namedValues(line, CONNECTION_SETTING) : line,
      )
    }
    for (const pattern of NAMED_PATTERNS) masked = this.namedValues(masked, pattern)
    if (masked.includes('Bearer ')) masked = masked.replace(BEARER_TOKEN, (token) => this.hide(token, name))
    if (masked.includes('@')) {
      masked = masked.replace(URL_PASSWORD, (whole, before: string, password: string) =>
        this.side === 'response' && PLACEHOLDER_TEXT.test(password) ? whole : before + this.hide(password, name),
      )
    }
    return this.seenText(masked)
  }

  /** Masks a GraphQL document, whose arguments may hold secrets too. */
  graphql(document: string): string {
    return this.text(this.namedValues(document, GRAPHQL_ARGUMENT))
  }

  private shapes(text: string, name: string): string {
    const hide = (secret: string): string => this.hide(secret, name)
    let masked = this.standInsIn(text, name)
    for (const pattern of this.secrets.rules.maskedValues) masked = masked.replace(pattern, hide)
    return MAY_HOLD_SHAPE.test(masked) ? masked.replace(SECRET_SHAPE, hide) : masked
  }

  private namedValues(text: string, { hint, place, pattern, decode, needsRandomValue }: NamedPattern): string {
    if (!text.includes(hint)) return text

    return text.replace(pattern, (whole, before: string, spelledName: string, value: string) => {
      const name = decode?.(spelledName) ?? spelledName
      const secret = decode?.(value) ?? value
      if (!this.isSecret(this.secrets.rules.verdictOn(name, place), secret, name)) return whole
      if (needsRandomValue && !looksRandom(secret)) return whole

      const hidden = this.hide(secret, name)
      return hidden === secret ? whole : before + hidden
    })
  }
}
