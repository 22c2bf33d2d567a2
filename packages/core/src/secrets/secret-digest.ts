import { scryptSync } from 'node:crypto'
import { boundedMap } from '../base/bounded-map'
import { digest } from '../content/digest'

/** A salt, and the hash of both it and the secret. */
export const SECRET_DIGEST = /^(scrypt:)?[\da-f]{8}:[\da-f]{24}$/

/** A slow hash takes about 50 ms, and one test suite sends the same few passwords again and again. */
const slowHashes = boundedMap<string, string>(1000)

/**
 * A salted hash that lets replay recognise a secret without storing it. Set `isSlow` for a guessable secret, to use
 * scrypt. The salt is derived from `place`, so that recording again gives the same digest.
 */
export function digestOfSecret(secret: string, place: string, isSlow = false): string {
  return salted(digest(place, 8), secret, isSlow)
}

export function fitsDigest(value: string, secretDigest: string): boolean {
  if (!SECRET_DIGEST.test(secretDigest)) return false
  return salted(secretDigest.slice(-33, -25), value, secretDigest.startsWith('scrypt:')) === secretDigest
}

function salted(salt: string, secret: string, isSlow: boolean): string {
  if (!isSlow) return `${salt}:${digest(salt + secret, 24)}`
  const hash = slowHashes.get(salt + secret) ?? scryptSync(secret, salt, 12).toString('hex')
  slowHashes.set(salt + secret, hash)
  return `scrypt:${salt}:${hash}`
}
