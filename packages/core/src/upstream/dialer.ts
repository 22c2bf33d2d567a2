import type { IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { SwetchError } from '../base/errors'
import { digest } from '../content/digest'
import type { ClientSettings, ConnectionPlan } from '../exchange/client-settings'
import type { ClientCertificate } from '../options/options'
import type { Settings } from '../options/settings'
import { compileUrlPattern } from '../options/url-pattern'
import { pathOf } from './addresses'
import { ConnectionPool, type OwnRequest } from './connection-pool'
import { openWith } from './connector-relay'
import { compileForwardingRule, type Forwarded, leadsTo } from './forwarding-rule'
import { credentialsOf, openerOf } from './opener'
import { tlsOptionsOf, withClientTls } from './tls-options'
import { proxyFor, userProxyVariables } from './user-proxy'

/** How one upstream is reached. */
interface Way extends Omit<ClientSettings, 'proxy'> {
  proxy?: URL
  client?: ClientCertificate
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

  async request(request: Forwarded, own: OwnRequest): Promise<IncomingMessage> {
    const way = await this.wayTo(request, request.clientSettings)
    const { proxy, proxyTls, connector } = way
    const url = new URL(request.url)
    const path = pathOf(request.url)
    const isSecure = url.protocol === 'https:'
    if (!proxy || isSecure) {
      const open = connector && ((): Promise<Duplex> => openWith(connector, this.planFor(url, way, isSecure)))
      return this.poolFor(url, way).send(path, { ...own, open })
    }

    // Company proxies refuse a tunnel to port 80.
    const headers = { ...own.headers, ...credentialsOf(proxy) }
    const response = await this.poolFor(proxy, { allowsLinkLocal: true, tls: proxyTls }).send(url.origin + path, {
      ...own,
      headers,
    })
    if (response.statusCode !== 407) return response
    response.destroy()
    throw new Error(`the proxy ${proxy.host} answered 407`)
  }

  /** A connection to the URL's host and port, with TLS on it if `secure`. */
  async socketTo(request: Forwarded, secure: boolean): Promise<Duplex> {
    const way = await this.wayTo(request, request.clientSettings)
    const plan = this.planFor(new URL(request.url), way, secure)
    return way.connector ? openWith(way.connector, plan) : openerOf(plan)()
  }

  close(): void {
    for (const pool of this.pools.values()) pool.close()
  }

  private poolFor(url: URL, way: Way): ConnectionPool {
    const certificate = this.certificates.findIndex(({ client }) => client === way.client)
    const own = (way.tls || way.proxyTls) && digest(JSON.stringify([way.tls, way.proxyTls]), 32)
    const key = `${url.origin} ${way.proxy} ${way.allowsLinkLocal} ${certificate} ${own} ${!!way.connector}`
    const known = this.pools.get(key)
    if (known) return known

    const open = way.connector ? undefined : openerOf(this.planFor(url, way, url.protocol === 'https:'))
    const pool = new ConnectionPool(url, this.settings, open)
    this.pools.set(key, pool)
    return pool
  }

  private planFor({ origin }: URL, way: Way, isSecure: boolean): ConnectionPlan {
    const { upstream } = this.settings
    return {
      origin,
      isSecure,
      options: withClientTls(tlsOptionsOf(upstream, way.client), way.tls),
      proxy: way.proxy && { url: way.proxy.href, options: withClientTls(tlsOptionsOf(upstream), way.proxyTls) },
      allowsLinkLocal: way.allowsLinkLocal,
      timeout: upstream.connectTimeout,
    }
  }

  private async wayTo(request: Forwarded, own: ClientSettings = {}): Promise<Way> {
    const { allowsLinkLocal } = this.checkRule(request)
    const url = new URL(request.url)
    const isLocal = request.leftAlone === 'own server' || request.leftAlone === 'local WebSocket'
    const proxy = isLocal || own.connector?.hasOwnRoute ? undefined : this.proxyTo(url, own)

    await this.refuseLoop(url, `${url.origin} is swetch's own address. Ask for the real API's, and check --target.`)
    if (proxy)
      await this.refuseLoop(
        proxy,
        "swetch's own HTTP_PROXY, HTTPS_PROXY or upstream.proxy leads to swetch itself. Set those for the app alone.",
      )
    const client = this.certificates.find(({ covers }) => covers(request.url))?.client
    return { ...own, proxy, allowsLinkLocal, client }
  }

  private proxyTo(url: URL, own: ClientSettings): URL | undefined {
    if (!own.proxy) return proxyFor(url, this.settings.upstream, this.proxyVariables)
    const proxy = new URL(own.proxy)
    if (/^https?:$/.test(proxy.protocol)) return proxy

    const message = `swetch cannot reach ${url.origin} through this client's proxy, ${proxy.protocol}//${proxy.host}. Record through an HTTP proxy, or with no proxy.`
    throw new SwetchError('SWETCH_NOT_FORWARDED', message, { status: 502 })
  }

  private async refuseLoop(url: URL, advice: string): Promise<void> {
    if (this.ownAddress && (await leadsTo(this.ownAddress, url)))
      throw new SwetchError('SWETCH_LOOP', `The request would loop: ${advice}`, { status: 508 })
  }
}
