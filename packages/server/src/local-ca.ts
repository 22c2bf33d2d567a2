import { randomUUID, X509Certificate } from 'node:crypto'
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { isAbsolute, join, relative, resolve } from 'node:path'
import { createSecureContext, type SecureContext } from 'node:tls'
import { codeOf, messageOf, SwetchError } from '@swetch/core/base'
import { LRUCache } from 'lru-cache'
import { issueAuthority, issueForHost } from './certificates'

const DAY = 86_400_000

export function caDirectory(): string {
  const { SWETCH_CA_DIRECTORY, XDG_DATA_HOME, LOCALAPPDATA } = process.env
  return resolve(
    SWETCH_CA_DIRECTORY || join(XDG_DATA_HOME || LOCALAPPDATA || join(homedir(), '.local', 'share'), 'swetch'),
  )
}

/** Signs a certificate for each host that a proxy client asks for. Nothing trusts it unless the user says so. */
export class LocalCa {
  private readonly contexts = new LRUCache<string, Promise<SecureContext>>({ max: 1000, ttl: DAY })

  private constructor(
    /** The key and the certificate, in PEM. */
    private readonly authority: string,
    readonly certificatePath: string,
  ) {}

  /** Makes the key on first use. */
  static async open(dataDirectory: string, directory = caDirectory()): Promise<LocalCa> {
    const fromData = relative(dataDirectory, directory)
    if (!fromData.startsWith('..') && !isAbsolute(fromData)) {
      const message = `The local CA's key must not lie among the recordings, where it would be committed. Set SWETCH_CA_DIRECTORY to a folder outside ${dataDirectory}.`
      throw new SwetchError('SWETCH_BAD_CA', message)
    }

    try {
      const authority = await readOrCreate(directory)
      return new LocalCa(authority, publish(join(directory, 'ca.pem'), new X509Certificate(authority).toString()))
    } catch (cause) {
      const message = `Cannot use the local CA in ${directory} (${messageOf(cause)}). Delete ca-key.pem there to get a new one, or set SWETCH_CA_DIRECTORY to a folder that you can write to.`
      throw new SwetchError('SWETCH_BAD_CA', message, { cause })
    }
  }

  contextFor(host: string): Promise<SecureContext> {
    const context =
      this.contexts.get(host) ??
      issueForHost(this.authority, host).then((pem) => createSecureContext({ key: pem, cert: pem }))
    this.contexts.set(host, context, { noUpdateTTL: true })
    return context
  }
}

/** Key and certificate share one file, so that processes which start together agree on one pair. */
async function readOrCreate(directory: string): Promise<string> {
  const path = join(directory, 'ca-key.pem')
  if (existsSync(path) && Date.parse(new X509Certificate(readFileSync(path)).validTo) < Date.now() + DAY) rmSync(path)

  if (!existsSync(path)) {
    mkdirSync(directory, { recursive: true, mode: 0o700 })
    const draft = `${path}.${randomUUID()}`
    writeFileSync(draft, await issueAuthority(), { mode: 0o600 })
    try {
      linkSync(draft, path)
    } catch (error) {
      // Some file systems have no hard links.
      if (codeOf(error) !== 'EEXIST') renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  }
  return readFileSync(path, 'utf8')
}

function publish(path: string, certificate: string): string {
  if (existsSync(path) && readFileSync(path, 'utf8') === certificate) return path
  const draft = `${path}.${randomUUID()}`
  writeFileSync(draft, certificate)
  renameSync(draft, path)
  return path
}
