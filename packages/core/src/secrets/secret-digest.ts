import { digest } from '../content/digest'

/** What the digest of a secret looks like: its salt, and the hash of both. */
export const SECRET_DIGEST = /^[\da-f]{8}:[\da-f]{24}$/

/**
 * A digest by which replay knows a secret again, or undefined for one that could be guessed from it.
 * The salt is made from `place`, so that recording again gives the same digest.
 */
export function digestOfSecret(secret: string, place: string): string | undefined {
  const looksRandom = /^[!-~]{16,}$/.test(secret) && /\d/.test(secret) && /[a-z]/i.test(secret)
  return looksRandom ? salted(digest(place, 8), secret) : undefined
}

export function fitsDigest(value: string, secretDigest: string): boolean {
  return salted(secretDigest.slice(0, 8), value) === secretDigest
}

const salted = (salt: string, secret: string): string => `${salt}:${digest(`${salt}${secret}`, 24)}`
