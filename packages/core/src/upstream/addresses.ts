import { BlockList, isIP } from 'node:net'
import { hostname as machineName, networkInterfaces } from 'node:os'
import { lazy } from '../base/lazy'

/** Tests for an address in one of these subnets. An IPv4 address also counts in its IPv6 form. */
function inSubnets(...subnets: string[]): (host: string) => boolean {
  const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4')
  const list = lazy(() => {
    const created = new BlockList()
    for (const subnet of subnets) {
      const [address, prefix] = subnet.split('/') as [string, string]
      created.addSubnet(address, Number(prefix), family(address))
    }
    return created
  })

  return (host) => {
    const address = withoutBrackets(host)
    return isIP(address) !== 0 && list().check(address, family(address))
  }
}

const isLoopbackAddress = inSubnets('127.0.0.0/8', '::1/128')
export const isUnspecified = inSubnets('0.0.0.0/32', '::/128')

/** Where clouds hand out credentials. AWS has an IPv6 address for that outside the link-local range. */
export const isLinkLocal = inSubnets('169.254.0.0/16', 'fe80::/10', 'fd00:ec2::254/128')

/** `::1` for the `[::1]` of a URL. */
export function withoutBrackets(host: string): string {
  return host.replace(/^\[|\]$/g, '')
}

/** With the query. Cut from the text, since a parsed URL would re-escape it. */
export function pathOf(url: string): string {
  return url.replace(/^\w+:\/\/[^/?]*\/?/, '/')
}

export function portOf(url: URL): number {
  return Number(url.port || (url.protocol === 'https:' ? 443 : 80))
}

/** Goes by the text alone, and resolves no name. */
export function isLoopback(host: string): boolean {
  return host === '127.0.0.1' || /^([\w-]+\.)*localhost\.?$/i.test(host) || isLoopbackAddress(host)
}

/** Goes by the text alone, and resolves no name. */
export function isThisMachine(host: string): boolean {
  if (isLoopback(host) || isUnspecified(host) || host === machineName().toLowerCase()) return true
  const address = withoutBrackets(host)
  return (
    isIP(address) !== 0 &&
    Object.values(networkInterfaces()).some((entries) => entries?.some((entry) => entry.address === address))
  )
}
