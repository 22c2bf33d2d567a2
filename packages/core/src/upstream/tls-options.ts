import { existsSync, readFileSync } from 'node:fs'
import type * as Tls from 'node:tls'
import { messageOf, SwetchError } from '../base/errors'
import { lazyRequire } from '../base/lazy'
import type { ClientSettings } from '../exchange/client-settings'
import { isPem } from '../options/config-file'
import type { ClientCertificate, UpstreamOptions } from '../options/options'

const tls = lazyRequire<typeof Tls>('node:tls')

/** Reads the files that the options name. */
export function tlsOptionsOf(
  { ca, rejectUnauthorized }: UpstreamOptions,
  client?: ClientCertificate,
): Tls.ConnectionOptions {
  const options = {
    ca: ca && [...defaultAuthorities(), ...[ca].flat().map((source) => read('ca', source))],
    rejectUnauthorized,
    cert: client?.cert && read('clientCertificates', client.cert),
    key: client?.key && read('clientCertificates', client.key),
    pfx: client?.pfx && read('clientCertificates', client.pfx),
    passphrase: client?.passphrase,
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** The app's own settings win over swetch's, but a CA that either names is trusted. */
export function withClientTls(options: Tls.ConnectionOptions, own: ClientSettings['tls']): Tls.ConnectionOptions {
  const ca = options.ca && own?.ca ? { ca: [options.ca, own.ca].flat() } : undefined
  const identity = own?.cert || own?.pfx ? { cert: undefined, key: undefined, pfx: undefined } : undefined
  const trust = options.rejectUnauthorized === false ? { rejectUnauthorized: false } : undefined
  return { ...options, ...identity, ...own, ...ca, ...trust }
}

/** Giving Node any `ca` makes it forget these. */
function defaultAuthorities(): (string | Buffer)[] {
  const extra = process.env.NODE_EXTRA_CA_CERTS
  return [...tls().rootCertificates, ...(extra && existsSync(extra) ? [readFileSync(extra)] : [])]
}

function read(option: string, source: string): Buffer {
  try {
    return isPem(source) ? Buffer.from(source) : readFileSync(source)
  } catch (cause) {
    const message = `The option "upstream.${option}" takes paths or PEM text, and one cannot be read: ${messageOf(cause).slice(0, 200)}`
    throw new SwetchError('SWETCH_BAD_OPTION', message, { cause })
  }
}
