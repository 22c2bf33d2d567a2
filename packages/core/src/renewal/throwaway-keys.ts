import { createPrivateKey, createPublicKey, generateKeyPairSync, type JsonWebKey, type KeyObject } from 'node:crypto'
import { folderOfRun } from '../run/run-folder'

/** The kind of key that each algorithm of JWS needs: an RSA key, or the name of a curve. */
const KINDS: Record<string, string> = {
  RS: 'RSA',
  PS: 'RSA',
  ES256: 'P-256',
  ES384: 'P-384',
  ES512: 'P-521',
  EdDSA: 'Ed25519',
  Ed25519: 'Ed25519',
}

/** Undefined for an algorithm that has no public key, such as HS256. */
export function kindOfAlgorithm(algorithm: unknown): string | undefined {
  const name = String(algorithm).replace(/^([RP]S)(256|384|512)$/, '$1')
  return Object.hasOwn(KINDS, name) ? KINDS[name] : undefined
}

export function kindOfKey({ kty, crv }: JsonWebKey): string | undefined {
  return Object.values(KINDS).find((kind) => kind === (kty === 'RSA' ? kty : crv))
}

export const keyIdOf = (kind: string): string => `swetch-${kind.toLowerCase()}`

const keys = new Map<string, KeyObject>()

/**
 * A signing key that is generated on first use and never saved with the recordings. The processes of one `swetch run`
 * share it through the run's temporary folder, since one process may get a token and another the key set (JWKS).
 */
export function privateKeyOf(kind: string): KeyObject {
  const make = (): string => generate(kind).export({ type: 'pkcs8', format: 'pem' }) as string
  const key = keys.get(kind) ?? createPrivateKey(folderOfRun()?.sharedFile(keyIdOf(kind), make) ?? make())
  keys.set(kind, key)
  return key
}

export function publicKeyOf(kind: string): JsonWebKey {
  return { ...createPublicKey(privateKeyOf(kind)).export({ format: 'jwk' }), kid: keyIdOf(kind), use: 'sig' }
}

function generate(kind: string): KeyObject {
  if (kind === 'RSA') return generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey
  return (kind === 'Ed25519' ? generateKeyPairSync('ed25519') : generateKeyPairSync('ec', { namedCurve: kind }))
    .privateKey
}
