import dns from 'node:dns'
import type { AddressInfo, LookupFunction, Socket } from 'node:net'
import { unescape as unescapeUrlText } from 'node:querystring'
import type { Duplex } from 'node:stream'
import type { ConnectionOptions } from 'node:tls'
import type * as Undici from 'undici'
import { SwetchError } from '../base/errors'
import type { RequestHeaders } from '../content/headers'
import type { ClientCertificate } from '../options/options'
import type { Settings } from '../options/settings'
import { compileUrlPattern } from '../options/url-pattern'
import { pathOf, portOf, withoutBrackets } from './addresses'
import { compileForwardingRule, type Forwarded, leadsTo, refusingLinkLocal } from './forwarding-rule'
import { tlsOptionsOf } from './tls-options'
import { OWN_TRAFFIC, undici } from './undici'
import { proxyFor, userProxyVariables } from './user-proxy'

type RequestOptions = Omit<Undici.Dispatcher.RequestOptions, 'origin' | 'path'> & { headers: RequestHeaders }

/** How one upstream is reached. */
interface Way {
  proxy?: URL
  client?: ClientCertificate
  allowsLinkLocal: boolean
}

/** Every connection that swetch opens is opened here, once the forwarding rule has allowed it. */
export class Dialer {
  private readonly checkRule: ReturnType<typeof compileForwardingRule>
  private readonly certificates: { covers(url: string): boolean; client: ClientCertificate }[]
  private readonly proxyVariables = userProxyVariables()
  private readonly dispatchers = new Map<string, Undici.Dispatcher>()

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

  async request(request: Forwarded, given: RequestOptions): Promise<Undici.Dispatcher.ResponseData> {
    const options = { ...given, [OWN_TRAFFIC]: true }
    const { proxy, ...direct } = await this.wayTo(request)
    const { origin, host, protocol } = new URL(request.url)
    const path = pathOf(request.url)
    if (!proxy || protocol === 'https:')
      return this.dispatcherFor({ proxy, ...direct }).request({ ...options, origin, path })

    // Company proxies refuse a tunnel to port 80, and undici's own way round that loses the status text.
    const headers = { host, ...options.headers, ...credentialsOf(proxy) }
    const response = await this.dispatcherFor({ allowsLinkLocal: true }).request({
      ...options,
      origin: proxy.origin,
      path: origin + path,
      headers,
    })
    if (response.statusCode !== 407) return response
    await response.body.dump()
    throw new Error(`the proxy ${proxy.host} answered 407`)
  }

  /** A connection to the URL's host and port, with TLS on it if `secure`. */
  async socketTo(request: Forwarded, secure: boolean): Promise<Duplex> {
    const way = await this.wayTo(request)
    const url = new URL(request.url)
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

    const plain = way.proxy ? await this.tunnelThrough(way.proxy, url) : await dial('http:')
    return secure ? dial('https:', plain) : plain
  }

  close(): void {
    // The sockets close at once. The promise waits on queueMicrotask, which Jest's fake timers stop.
    for (const dispatcher of this.dispatchers.values()) void dispatcher.destroy()
  }

  private dispatcherFor(way: Way): Undici.Dispatcher {
    const key = `${way.proxy} ${way.allowsLinkLocal} ${this.certificates.findIndex(({ client }) => client === way.client)}`
    const dispatcher = this.dispatchers.get(key) ?? this.createDispatcher(way)
    this.dispatchers.set(key, dispatcher)
    return dispatcher
  }

  private async wayTo(request: Forwarded): Promise<Way> {
    const { allowsLinkLocal } = this.checkRule(request)
    const url = new URL(request.url)
    const isLocal = request.leftAlone === 'own server' || request.leftAlone === 'local WebSocket'
    const proxy = isLocal ? undefined : proxyFor(url, this.settings.upstream, this.proxyVariables)

    await this.refuseLoop(url, `${url.origin} is swetch's own address. Ask for the real API's, and check --target.`)
    if (proxy)
      await this.refuseLoop(
        proxy,
        "swetch's own HTTP_PROXY, HTTPS_PROXY or upstream.proxy leads to swetch itself. Set those for the app alone.",
      )
    return { proxy, allowsLinkLocal, client: this.certificates.find(({ covers }) => covers(request.url))?.client }
  }

  private async refuseLoop(url: URL, advice: string): Promise<void> {
    if (this.ownAddress && (await leadsTo(this.ownAddress, url)))
      throw new SwetchError('SWETCH_LOOP', `The request would loop: ${advice}`, { status: 508 })
  }

  private connectOptions({ client, allowsLinkLocal }: Way): ConnectionOptions {
    const tls = tlsOptionsOf(this.settings.upstream, client)
    return allowsLinkLocal ? tls : { ...tls, lookup: refusingLinkLocal(dns.lookup as LookupFunction) }
  }

  private createDispatcher(way: Way): Undici.Dispatcher {
    const { Agent, ProxyAgent, Pool } = undici()
    const { upstream, limits } = this.settings
    const { connectTimeout, headersTimeout, bodyTimeout } = upstream
    const common = {
      connections: this.settings.upstream.connections,
      connectTimeout,
      headersTimeout,
      bodyTimeout,
      maxHeaderSize: limits.headerSize,
    }
    const connect = { ...this.connectOptions(way), timeout: connectTimeout } as Undici.buildConnector.BuildOptions
    if (!way.proxy) return new Agent({ ...common, connect })

    return new ProxyAgent({
      uri: way.proxy.origin,
      headers: credentialsOf(way.proxy),
      requestTls: connect,
      proxyTls: { ...tlsOptionsOf(upstream), timeout: connectTimeout } as Undici.buildConnector.BuildOptions,
      factory: (origin, options) => new Pool(origin, { ...options, ...common }),
      clientFactory: (origin, options) => new Pool(origin, { ...options, headersTimeout: connectTimeout }),
    })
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
