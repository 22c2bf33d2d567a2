import { digest } from '../content/digest'

/** The plain stand-in, with which the others start. It is URL-safe, and valid as a JWT's signature. */
export const PLACEHOLDER = 'REDACTED'

/**
 * Matches a whole stand-in. In `REDACTED_3f9a1c`, the six hex digits tell one secret from another. Trailing underscores
 * pad it to the secret's length in a binary body. Sixteen hex digits after a hyphen are the digest that
 * `match.credentials` adds.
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

/** Pads or cuts a stand-in to `length`. One that is too long loses its suffix, and no longer identifies its secret. */
export function fitted(standIn: string, length: number): string {
  return (standIn.length <= length ? standIn : PLACEHOLDER.slice(0, length)).padEnd(length, '_')
}

/**
 * Reduces every stand-in to plain `REDACTED`, as in a key. A `match.credentials` digest is part of the key, so it
 * stays.
 */
export function withPlainStandIns(text: string): string {
  return text.includes(`${PLACEHOLDER}_`)
    ? text.replace(STAND_INS, (_, standIn) => (standIn[8] === '-' ? standIn : PLACEHOLDER))
    : text
}
