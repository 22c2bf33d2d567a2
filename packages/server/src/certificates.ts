import { createPrivateKey, KeyObject, randomBytes, webcrypto, X509Certificate } from 'node:crypto'
import { isIP } from 'node:net'
import type * as X509 from '@peculiar/x509'
import { lazy, lazyRequire } from '@swetch/core/base'

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }
const DAY = 86_400_000
const crypto = webcrypto as Crypto

const library = lazy(() => {
  // The library's dependency injection needs this first.
  lazyRequire('reflect-metadata')()
  return lazyRequire<typeof X509>('@peculiar/x509')()
})

/** A new CA: its key and its certificate, in PEM. */
export async function issueAuthority(): Promise<string> {
  const x509 = library()
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])
  // Each has its own name, so that a client which trusts two of them picks the right one.
  const name = `CN=swetch local CA ${randomBytes(4).toString('hex')}`

  return issue(keys, 3650, { subject: name, issuer: name, signingKey: keys.privateKey }, [
    new x509.BasicConstraintsExtension(true, 0, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
  ])
}

/** A key and a certificate for one host, in PEM, signed by what `issueAuthority` returned. */
export async function issueForHost(authority: string, host: string): Promise<string> {
  const x509 = library()
  const issuer = new x509.X509Certificate(new Uint8Array(new X509Certificate(authority).raw))
  const issuerKey = new Uint8Array(createPrivateKey(authority).export({ type: 'pkcs8', format: 'der' }))
  const signingKey = await crypto.subtle.importKey('pkcs8', issuerKey, ALGORITHM, false, ['sign'])
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify'])

  return issue(keys, 30, { subject: 'CN=swetch', issuer: issuer.subjectName, signingKey }, [
    new x509.BasicConstraintsExtension(false, undefined, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
    new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]),
    new x509.SubjectAlternativeNameExtension([{ type: isIP(host) ? 'ip' : 'dns', value: host }]),
    // Python 3.13 refuses a certificate without the key identifiers.
    await x509.AuthorityKeyIdentifierExtension.create(issuer.publicKey, false, crypto),
  ])
}

async function issue(
  keys: CryptoKeyPair,
  days: number,
  parties: { subject: string; issuer: string | X509.Name; signingKey: CryptoKey },
  extensions: X509.Extension[],
): Promise<string> {
  const x509 = library()
  const certificate = await x509.X509CertificateGenerator.create(
    {
      ...parties,
      serialNumber: `01${randomBytes(15).toString('hex')}`,
      notBefore: new Date(Date.now() - DAY),
      notAfter: new Date(Date.now() + days * DAY),
      publicKey: keys.publicKey,
      signingAlgorithm: ALGORITHM,
      extensions: [...extensions, await x509.SubjectKeyIdentifierExtension.create(keys.publicKey, false, crypto)],
    },
    crypto,
  )
  return `${KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' })}${certificate.toString('pem')}\n`
}
