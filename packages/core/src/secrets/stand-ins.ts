/** The stand-in of the first secret, and the start of every other. URL-safe, and valid as a JWT's signature. */
export const PLACEHOLDER = 'REDACTED'

/** A stand-in, with or without the digest that `match.credentials` adds. */
export const MASKED_VALUE = /^REDACTED(-[\da-f]{16})?$/

/** A secret number's stand-in is a number too. */
export const MASKED_NUMBER = /^99999\d{4}$/
