import { BlockList, isIP } from 'node:net'
import { SwetchError } from '../base/errors'
import type { UpstreamOptions } from '../options/options'
import { readRunContext } from '../run/run-environment'
import { portOf, withoutBrackets } from './addresses'

export const PROXY_VARIABLES = ['http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [name, name.toUpperCase()])

/** The user's own. `swetch run` replaces them, and an engine in its child must not record through the run's server. */
export function userProxyVariables(): Record<string, string | undefined> {
  const run = readRunContext()
  const isReplaced = (name: string): boolean =>
    !!run?.proxyVariables && process.env[name] === run.proxyVariables[name]?.replacement
  return Object.fromEntries(
    PROXY_VARIABLES.map((name) => [name, isReplaced(name) ? run?.proxyVariables?.[name]?.original : process.env[name]]),
  )
}

/** The proxy through which the user's network is left for this URL, if any. */
export function proxyFor(
  url: URL,
  options: UpstreamOptions,
  variables: Record<string, string | undefined>,
): URL | undefined {
  const variable = (name: string): string | undefined => variables[name] || variables[name.toUpperCase()]
  const name = url.protocol === 'https:' ? 'https_proxy' : 'http_proxy'
  const proxy = options.proxy ?? variable(name)
  const exceptions = (options.noProxy ?? variable('no_proxy') ?? '').toLowerCase().split(/[\s,]+/)
  if (!proxy || exceptions.some((entry) => entry && covers(entry, url))) return undefined

  const address = proxy.includes('://') ? proxy : `http://${proxy}`
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address)
  const source = options.proxy ? 'The option "upstream.proxy"' : name.toUpperCase()
  throw new SwetchError(
    'SWETCH_BAD_OPTION',
    `${source} must be an http or https URL, such as http://proxy.example.com:3128.`,
  )
}

/** An entry is `*`, a subnet, or a host with its subdomains and perhaps a port, as curl and Go read it. */
function covers(entry: string, url: URL): boolean {
  const host = withoutBrackets(url.hostname)
  const [network = '', bits] = entry.split('/')
  if (bits !== undefined) return isInSubnet(host, network, Number(bits))

  const [, name = entry, port] = isIP(entry) ? [] : (/^(.*):(\d+)$/.exec(entry) ?? [])
  const domain = withoutBrackets(name).replace(/^\*?\./, '')
  return (!port || Number(port) === portOf(url)) && (domain === '*' || host === domain || host.endsWith(`.${domain}`))
}

function isInSubnet(address: string, network: string, bits: number): boolean {
  const version = isIP(network)
  if (
    !version ||
    isIP(address) !== version ||
    !(Number.isInteger(bits) && bits >= 0 && bits <= (version === 4 ? 32 : 128))
  )
    return false

  const family = version === 4 ? 'ipv4' : 'ipv6'
  const subnet = new BlockList()
  subnet.addSubnet(network, bits, family)
  return subnet.check(address, family)
}
