import { digest } from '../content/digest'

/** The stand-in of the first secret, and the start of every other. URL-safe, and valid as a JWT's signature. */
export const PLACEHOLDER = 'REDACTED'

/**
 * A stand-in. Six characters after an underscore tell one secret from another, and more underscores give it the
 * secret's length in a binary body. Sixteen after a hyphen are the digest that `match.credentials` adds.
 */
export const MASKED_VALUE = /^REDACTED(-[\da-f]{16}|(_[\da-f]{6})?_*)$/

/** Finds stand-ins in text. The first group is one without its padding. */
export const STAND_INS = /(REDACTED(?:-[\da-f]{16}|_[\da-f]{6})?)(?:_+(?![a-zA-Z\d_]))?/g

/** A secret number's stand-in is a number too. */
export const MASKED_NUMBER = /^99999\d{4}$/

export function standInNamed(label: string): string {
  return `${PLACEHOLDER}_${digest(label, 6)}`
}

export function numberFor(standIn: string): string {
  const id = Number.parseInt(standIn.slice(PLACEHOLDER.length + 1, PLACEHOLDER.length + 7), 16)
  return String(999_990_000 + (id ? 1 + (id % 9999) : 0))
}

/** Where there is no room for all of it, a stand-in no longer tells its secret from others. */
export function fitted(standIn: string, length: number): string {
  return (standIn.length <= length ? standIn : PLACEHOLDER.slice(0, length)).padEnd(length, '_')
}

/** With every stand-in the same, as it is in a key. A digest of `match.credentials` stays, since it is meant to count. */
export function withPlainStandIns(text: string): string {
  return text.includes(`${PLACEHOLDER}_`)
    ? text.replace(STAND_INS, (_, standIn) => (standIn[8] === '-' ? standIn : PLACEHOLDER))
    : text
}
