import dns from 'node:dns'
import type { LookupFunction, Socket } from 'node:net'
import { unescape as unescapeUrlText } from 'node:querystring'
import type * as Undici from 'undici'
import type { ConnectionPlan } from '../exchange/client-settings'
import { portOf, withoutBrackets } from './addresses'
import { refusingLinkLocal } from './forwarding-rule'
import { buildConnector, undici } from './undici'

/** Returns what opens a connection. The connections of one opener resume each other's TLS sessions. */
export function openerOf({
  origin,
  isSecure,
  options,
  proxy,
  allowsLinkLocal,
  timeout,
}: ConnectionPlan): () => Promise<Socket> {
  const url = new URL(origin)
  const lookup = allowsLinkLocal ? options.lookup : refusingLinkLocal(options.lookup ?? (dns.lookup as LookupFunction))
  const connector = buildConnector()({ ...options, lookup, timeout } as Undici.buildConnector.BuildOptions)
  const dial = (protocol: string, httpSocket?: Socket): Promise<Socket> =>
    connectWith(connector, url, { protocol, httpSocket, localAddress: options.localAddress })

  return async () => {
    const tunnel = proxy && (await tunnelThrough(proxy, url, timeout))
    return isSecure ? dial('https:', tunnel) : (tunnel ?? dial('http:'))
  }
}

/** Has one of undici's connectors open a connection to the URL's host and port. */
export function connectWith(
  connector: Undici.buildConnector.connector,
  url: URL,
  options: Pick<Undici.buildConnector.Options, 'protocol' | 'httpSocket' | 'localAddress'>,
): Promise<Socket> {
  const address = { host: url.host, hostname: withoutBrackets(url.hostname), port: String(portOf(url)) }
  return new Promise((resolve, reject) =>
    connector({ ...address, ...options }, (error, socket) => (error ? reject(error) : resolve(socket as Socket))),
  )
}

async function tunnelThrough(
  through: NonNullable<ConnectionPlan['proxy']>,
  url: URL,
  timeout: number,
): Promise<Socket> {
  const proxy = new URL(through.url)
  const connector = buildConnector()({ ...through.options, timeout } as Undici.buildConnector.BuildOptions)
  const client = new (undici().Client)(proxy.origin, {
    // undici would expect the proxy's certificate to be for the name in the Host header, which is the upstream's.
    connect: (address, done) => connector({ ...address, servername: undefined }, done),
    headersTimeout: timeout,
  })
  const path = `${url.hostname}:${portOf(url)}`
  try {
    const { socket, statusCode } = await client.connect({ path, headers: { host: path, ...credentialsOf(proxy) } })
    if (statusCode === 200) return socket as Socket
    socket.on('error', () => {}).destroy()
    throw new Error(`the proxy ${proxy.host} answered ${statusCode}`)
  } finally {
    void client.destroy()
  }
}

export function credentialsOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {}
  return {
    'proxy-authorization': `Basic ${Buffer.from(unescapeUrlText(`${username}:${password}`)).toString('base64')}`,
  }
}
