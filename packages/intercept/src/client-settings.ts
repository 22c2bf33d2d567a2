import dns from 'node:dns'
import type { ClientRequest } from 'node:http'
import type * as Tls from 'node:tls'
import { lazyRequire } from '@swetch/core/base'
import type { ClientSettings, SocketOptions } from '@swetch/core/exchange'
import { withoutBrackets } from '@swetch/core/upstream'
import type * as Undici from 'undici'
import { connectorOfAgent, connectorOfFunction, connectorWithOptions } from './client-connectors'
import { plainHeaders } from './interception'
import { patch } from './patch'

const tls = lazyRequire<typeof Tls>('node:tls')

type Members = Record<string | symbol, unknown>

/** Under this key, swetch's own global dispatcher has the one that it replaced. */
export const STANDS_FOR: symbol = Symbol.for('swetch.standsFor')

/** The options of a socket that are plain data. */
const DATA_NAMES = new Set([
  'ca',
  'cert',
  'key',
  'pfx',
  'passphrase',
  'crl',
  'rejectUnauthorized',
  'servername',
  'minVersion',
  'maxVersion',
  'ciphers',
  'ecdhCurve',
  'sigalgs',
  'secureOptions',
  'secureProtocol',
  'family',
  'localAddress',
])

/** The options that can be used only in the app's process. */
const CODE_NAMES = new Set(['checkServerIdentity', 'secureContext', 'lookup', 'pskCallback'])

/** Marks the agent that axios makes for a proxy. Its `proxy` also has the TLS options of the app's own agent. */
const AXIOS_TUNNEL = 'axios.http.installedTunnel'

interface Proxy {
  url: URL | undefined
  options?: unknown
}

/**
 * The settings of a node:http request for `url` and of its agent. As in Node, the agent's win. `addressed` is where the
 * request would have connected, if it names its whole URL to a proxy there.
 */
export function settingsOfAgent(
  agent: object,
  request: ClientRequest,
  options: object,
  url: string,
  addressed?: URL,
): ClientSettings | undefined {
  const { options: own, proxy, proxyOptions, proxyHeaders, connectOpts } = agent as Members
  const chosen = proxyChosenBy(agent, url, request)
  // https-proxy-agent and hpagent have `proxy`, and the tunnel packages have `proxyOptions`.
  const given = proxy ?? proxyOptions ?? (chosen || addressed)
  const proxyUrl = proxyUrlOf(given)
  const all = { ...(symbolOf(agent, AXIOS_TUNNEL) && (proxy as object)), ...options, ...(own as object) }
  if (proxyUrl?.protocol.startsWith('socks')) return { connector: connectorOfAgent(agent, request, all, proxyUrl) }

  const authorization = plainHeaders(proxyHeaders)['proxy-authorization']
  // proxy-agent makes an agent of these options for the requests that take no proxy.
  const direct = chosen === '' ? (connectOpts as object) : undefined
  return settingsOf(
    { ...all, ...direct, path: undefined },
    { url: proxyUrl && withCredentials(proxyUrl, authorization), options: connectOpts ?? given },
  )
}

/** proxy-agent chooses a proxy for each URL, or '' for none. A choice that has to be waited for is of no use here. */
function proxyChosenBy(agent: object, url: string, request: ClientRequest): string | undefined {
  const { getProxyForUrl } = agent as Members
  const chosen = typeof getProxyForUrl === 'function' ? getProxyForUrl.call(agent, url, request) : undefined
  if (typeof chosen === 'string') return chosen
  return void chosen?.catch?.(() => {})
}

/**
 * The settings of an undici dispatcher, which keeps them under symbols that it does not export. They are empty, rather
 * than undefined, where those of the dispatchers inside it must not be taken: their `connect` is undici's own work.
 */
export function settingsOfDispatcher(dispatcher: object | undefined): ClientSettings | undefined {
  if (!dispatcher) return undefined
  if (STANDS_FOR in dispatcher) {
    const inner = (dispatcher as Members)[STANDS_FOR] as object | undefined
    return inner ? settingsOfDispatcher(inner) : settingsOf({})
  }

  const symbols = Object.getOwnPropertySymbols(dispatcher)
  const member = (name: string): Members | undefined =>
    (dispatcher as Members)[symbols.find(({ description }) => description === name) as symbol] as Members | undefined

  const proxy = proxyUrlOf(member('proxy agent options')?.uri ?? member('proxy url'))
  if (proxy) {
    const url = withCredentials(proxy, member('proxy headers')?.['proxy-authorization'])
    return settingsOf(member('request tls settings'), { url, options: member('proxy tls settings') }) ?? {}
  }

  const { connect = member('connector'), socketPath } = member('options') ?? {}
  if (typeof connect !== 'function') return settingsOf({ socketPath, ...(connect as object) })
  const options = optionsInside(connect as Undici.buildConnector.connector, originOf(dispatcher))
  return options
    ? (settingsOf(options) ?? {})
    : { connector: connectorOfFunction(connect as Undici.buildConnector.connector) }
}

/** A Client or a Pool keeps its origin under a symbol that it does not export. */
export function originOf(dispatcher: object): URL | undefined {
  const key = symbolOf(dispatcher, 'url')
  return key && Reflect.get(dispatcher, key)
}

/**
 * A Pool or a Client keeps its options only inside the connector that undici built of them. That passes them to
 * `tls.connect` at once, where this takes them, and no connection is made. Undefined for a function of the app's own.
 */
function optionsInside(connector: Undici.buildConnector.connector, origin: URL | undefined): Members | undefined {
  if (!origin || !String(connector).includes('sessionCache.get(')) return undefined

  let taken: Members | undefined
  const undo = patch(tls(), 'connect', () => (options: Members): never => {
    taken = options
    throw new Error('Only the options were wanted.')
  })
  try {
    connector(
      { host: origin.host, hostname: withoutBrackets(origin.hostname), protocol: 'https:', port: origin.port },
      () => {},
    )
  } catch {
    // That is the error from above.
  } finally {
    undo()
  }
  return taken?.servername === origin.hostname ? { ...taken, servername: undefined } : taken
}

/** The symbol with this description that an object or one of its prototypes has. */
export function symbolOf(owner: object | null, description: string): symbol | undefined {
  if (!owner) return undefined
  const own = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description)
  return own ?? symbolOf(Object.getPrototypeOf(owner), description)
}

/** Gives a proxy's URL the user name and password of a Proxy-Authorization header. */
export function withCredentials(proxy: URL, authorization: unknown): URL {
  const encoded = /^basic (.+)/i.exec(String(authorization))?.[1]
  return encoded ? withUser(proxy, Buffer.from(encoded, 'base64').toString()) : proxy
}

function withUser(proxy: URL, pair: string): URL {
  const [username = '', password = ''] = pair.split(/:(.*)/s, 2).map(encodeURIComponent)
  return Object.assign(proxy, { username, password })
}

function settingsOf(options: unknown, proxy?: Proxy): ClientSettings | undefined {
  const given = (options ?? {}) as Members
  // Some clients pass Node's defaults on as their own.
  const isOwn = (value: unknown): boolean => value !== dns.lookup && value !== tls().checkServerIdentity
  const path = given.socketPath ?? given.path
  const ownCode = optionsNamed(CODE_NAMES, given, isOwn)
  const code = path ? { ...ownCode, path: path as string } : ownCode
  // A client that has read the variables of `swetch run` names swetch as its proxy.
  const url = proxy?.url && proxy.url.origin !== process.env.SWETCH_SERVER ? proxy.url : undefined

  const settings = {
    tls: dataIn(given),
    proxy: url?.href,
    proxyTls: url?.protocol === 'https:' ? dataIn((proxy?.options ?? {}) as Members) : undefined,
    connector: code && connectorWithOptions(code),
  }
  return Object.values(settings).some(Boolean) ? settings : undefined
}

function dataIn(given: Members): SocketOptions | undefined {
  // An app may set this variable as it runs, when the server has long started.
  const checks = given.rejectUnauthorized ?? process.env.NODE_TLS_REJECT_UNAUTHORIZED !== '0'
  const data = optionsNamed(DATA_NAMES, given, (_, name) => name !== 'rejectUnauthorized')
  return checks ? data : { ...data, rejectUnauthorized: false }
}

/** Undefined where none of them is set. */
function optionsNamed(
  names: Set<string>,
  given: Members,
  isWanted: (value: unknown, name: string) => boolean,
): SocketOptions | undefined {
  const set = Object.keys(given).filter(
    (name) => names.has(name) && given[name] != null && given[name] !== '' && isWanted(given[name], name),
  )
  return set.length > 0 ? Object.fromEntries(set.map((name) => [name, given[name]])) : undefined
}

function proxyUrlOf(given: unknown): URL | undefined {
  if (!given) return undefined
  const { href, protocol, hostname, host, port, auth, proxyAuth, type } = given as Members
  // socks-proxy-agent has the version of its protocol as `type`.
  const scheme = String(protocol ?? (typeof type === 'number' ? `socks${type}` : 'http')).replace(/:$/, '')
  const text = String(typeof given === 'string' ? given : (href ?? `${scheme}://${hostname ?? host}:${port ?? ''}`))
  if (!URL.canParse(text) || !(typeof given === 'string' || href || hostname || host)) return undefined

  const pair = proxyAuth ?? auth
  return typeof pair === 'string' ? withUser(new URL(text), pair) : new URL(text)
}
