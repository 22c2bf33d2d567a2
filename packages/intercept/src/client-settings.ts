import type { ClientSettings } from '@swetch/core/exchange'

type Members = Record<string | symbol, unknown>

/** Under this key, swetch's own global dispatcher has the one that it replaced. */
export const STANDS_FOR: symbol = Symbol.for('swetch.standsFor')

const TLS_NAMES = [
  'ca',
  'cert',
  'key',
  'pfx',
  'passphrase',
  'rejectUnauthorized',
  'servername',
  'minVersion',
  'maxVersion',
  'ciphers',
]

/**
 * The settings of a node:http request and its agent. As in Node, the agent's win. `addressed` is where the request
 * would have connected, if it names another URL to a proxy there.
 */
export function settingsOfAgent(agent: object, options: object, addressed?: URL): ClientSettings | undefined {
  const { options: own, proxy, proxyOptions } = agent as Members
  // https-proxy-agent and hpagent have `proxy`, and the tunnel packages have `proxyOptions`.
  return settingsOf({ ...options, ...(own as object) }, proxy ?? proxyOptions ?? addressed)
}

/** The settings of an undici Agent or ProxyAgent, which keep them under symbols that they do not export. */
export function settingsOfDispatcher(dispatcher: object | undefined): ClientSettings | undefined {
  if (!dispatcher) return undefined
  const inner = (dispatcher as Members)[STANDS_FOR] as object | undefined
  if (inner) return settingsOfDispatcher(inner)

  const member = (description: string): Members | undefined =>
    (dispatcher as Members)[symbolOf(dispatcher, description) as symbol] as Members | undefined

  const proxy = member('proxy agent options')
  const tls = proxy ? member('request tls settings') : member('options')?.connect
  return settingsOf(tls, proxy?.uri, member('proxy headers')?.['proxy-authorization'])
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

function settingsOf(options: unknown, givenProxy: unknown, authorization?: unknown): ClientSettings | undefined {
  // An app may set this variable as it runs, when the server has long started.
  const checks =
    (options as Members | undefined)?.rejectUnauthorized ?? process.env.NODE_TLS_REJECT_UNAUTHORIZED !== '0'
  const given: Members = { ...(options as object), rejectUnauthorized: checks }
  const entries = TLS_NAMES.map((name) => [name, given[name]] as const).filter(
    ([name, value]) => value != null && value !== '' && !(name === 'rejectUnauthorized' && value),
  )
  const url = proxyUrlOf(givenProxy)
  // A client that has read the variables of `swetch run` names swetch as its proxy.
  const isUsable = url && /^https?:$/.test(url.protocol) && url.origin !== process.env.SWETCH_SERVER
  if (entries.length === 0 && !isUsable) return undefined
  return {
    tls: entries.length > 0 ? Object.fromEntries(entries) : undefined,
    proxy: isUsable ? withCredentials(url, authorization).href : undefined,
  }
}

function proxyUrlOf(given: unknown): URL | undefined {
  if (!given) return undefined
  const { href, protocol, hostname, host, port, auth, proxyAuth } = given as Members
  const scheme = String(protocol ?? 'http').replace(/:$/, '')
  const text = String(typeof given === 'string' ? given : (href ?? `${scheme}://${hostname ?? host}:${port ?? ''}`))
  if (!URL.canParse(text) || !(typeof given === 'string' || href || hostname || host)) return undefined

  const pair = proxyAuth ?? auth
  return typeof pair === 'string' ? withUser(new URL(text), pair) : new URL(text)
}
