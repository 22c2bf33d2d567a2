import dns from 'node:dns'
import type { IncomingMessage } from 'node:http'
import type { AddressInfo, LookupFunction, Socket } from 'node:net'
import { unescape as unescapeUrlText } from 'node:querystring'
import type { Duplex } from 'node:stream'
import type { ConnectionOptions } from 'node:tls'
import type * as Undici from 'undici'
import { SwetchError } from '../base/errors'
import { digest } from '../content/digest'
import type { ClientSettings, EngineRequest } from '../exchange/exchange'
import type { ClientCertificate } from '../options/options'
import type { Settings } from '../options/settings'
import { compileUrlPattern } from '../options/url-pattern'
import { pathOf, portOf, withoutBrackets } from './addresses'
import { ConnectionPool, type OwnRequest } from './connection-pool'
import { compileForwardingRule, type Forwarded, leadsTo, refusingLinkLocal } from './forwarding-rule'
import { tlsOptionsOf, withClientTls } from './tls-options'
import { undici } from './undici'
import { proxyFor, userProxyVariables } from './user-proxy'

/** How one upstream is reached. */
interface Way {
  proxy?: URL
  client?: ClientCertificate
  /** The TLS settings of the app's own client. */
  tls?: ClientSettings['tls']
  allowsLinkLocal: boolean
}

/** Every connection that swetch opens is opened here, once the forwarding rule has allowed it. */
export class Dialer {
  private readonly checkRule: ReturnType<typeof compileForwardingRule>
  private readonly certificates: { covers(url: string): boolean; client: ClientCertificate }[]
  private readonly proxyVariables = userProxyVariables()
  private readonly pools = new Map<string, ConnectionPool>()

  constructor(
    private readonly settings: Settings,
    private readonly ownAddress: AddressInfo | undefined,
  ) {
    this.checkRule = compileForwardingRule(settings)
    this.certificates = (settings.upstream.clientCertificates ?? []).map((client) => ({
      covers: compileUrlPattern(client.url),
      client,
    }))
  }

  async request(request: Forwarded & Pick<EngineRequest, 'clientSettings'>, own: OwnRequest): Promise<IncomingMessage> {
    const way = await this.wayTo(request, request.clientSettings)
    const { proxy } = way
    const url = new URL(request.url)
    const path = pathOf(request.url)
    if (!proxy || url.protocol === 'https:') return this.poolFor(url, way).send(path, own)

    // Company proxies refuse a tunnel to port 80.
    const headers = { ...own.headers, ...credentialsOf(proxy) }
    const response = await this.poolFor(proxy, { allowsLinkLocal: true }).send(url.origin + path, { ...own, headers })
    if (response.statusCode !== 407) return response
    response.destroy()
    throw new Error(`the proxy ${proxy.host} answered 407`)
  }

  /** A connection to the URL's host and port, with TLS on it if `secure`. */
  async socketTo(request: Forwarded, secure: boolean): Promise<Duplex> {
    return this.opener(new URL(request.url), await this.wayTo(request, request.clientSettings), secure)()
  }

  close(): void {
    for (const pool of this.pools.values()) pool.close()
  }

  private poolFor(url: URL, way: Way): ConnectionPool {
    const certificate = this.certificates.findIndex(({ client }) => client === way.client)
    const key = `${url.origin} ${way.proxy} ${way.allowsLinkLocal} ${certificate} ${way.tls && digest(JSON.stringify(way.tls), 32)}`
    const pool =
      this.pools.get(key) ?? new ConnectionPool(url, this.settings, this.opener(url, way, url.protocol === 'https:'))
    this.pools.set(key, pool)
    return pool
  }

  /** Returns what opens a connection. The connections of one opener resume each other's TLS sessions. */
  private opener(url: URL, way: Way, secure: boolean): () => Promise<Socket> {
    const connector = undici().buildConnector({
      ...this.connectOptions(way),
      timeout: this.settings.upstream.connectTimeout,
    } as Undici.buildConnector.BuildOptions)
    const address = { host: url.host, hostname: withoutBrackets(url.hostname), port: String(portOf(url)) }
    const dial = (protocol: string, httpSocket?: Socket): Promise<Socket> =>
      new Promise((resolve, reject) =>
        connector({ ...address, protocol, httpSocket }, (error, socket) =>
          error ? reject(error) : resolve(socket as Socket),
        ),
      )

    return async () => {
      const tunnel = way.proxy && (await this.tunnelThrough(way.proxy, url))
      return secure ? dial('https:', tunnel) : (tunnel ?? dial('http:'))
    }
  }

  private async wayTo(request: Forwarded, own: ClientSettings = {}): Promise<Way> {
    const { allowsLinkLocal } = this.checkRule(request)
    const url = new URL(request.url)
    const isLocal = request.leftAlone === 'own server' || request.leftAlone === 'local WebSocket'
    const options = own.proxy ? { proxy: own.proxy, noProxy: '' } : this.settings.upstream
    const proxy = isLocal ? undefined : proxyFor(url, options, this.proxyVariables)

    await this.refuseLoop(url, `${url.origin} is swetch's own address. Ask for the real API's, and check --target.`)
    if (proxy)
      await this.refuseLoop(
        proxy,
        "swetch's own HTTP_PROXY, HTTPS_PROXY or upstream.proxy leads to swetch itself. Set those for the app alone.",
      )
    const client = this.certificates.find(({ covers }) => covers(request.url))?.client
    return { proxy, allowsLinkLocal, client, tls: own.tls }
  }

  private async refuseLoop(url: URL, advice: string): Promise<void> {
    if (this.ownAddress && (await leadsTo(this.ownAddress, url)))
      throw new SwetchError('SWETCH_LOOP', `The request would loop: ${advice}`, { status: 508 })
  }

  private connectOptions({ client, tls: own, allowsLinkLocal }: Way): ConnectionOptions {
    const tls = withClientTls(tlsOptionsOf(this.settings.upstream, client), own)
    return allowsLinkLocal ? tls : { ...tls, lookup: refusingLinkLocal(dns.lookup as LookupFunction) }
  }

  private async tunnelThrough(proxy: URL, url: URL): Promise<Socket> {
    const { upstream } = this.settings
    const connect = tlsOptionsOf(upstream) as Undici.buildConnector.BuildOptions
    const client = new (undici().Client)(proxy.origin, {
      connect,
      connectTimeout: upstream.connectTimeout,
      headersTimeout: upstream.connectTimeout,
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
}

function credentialsOf({ username, password }: URL): Record<string, string> {
  if (!username && !password) return {}
  return {
    'proxy-authorization': `Basic ${Buffer.from(unescapeUrlText(`${username}:${password}`)).toString('base64')}`,
  }
}
