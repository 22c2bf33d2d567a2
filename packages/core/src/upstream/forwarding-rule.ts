import dns, { type LookupAddress } from 'node:dns'
import type { AddressInfo, LookupFunction } from 'node:net'
import { SwetchError } from '../base/errors'
import type { EngineRequest } from '../exchange/exchange'
import type { Settings } from '../options/settings'
import { compileUrlPattern } from '../options/url-pattern'
import { isLinkLocal, isThisMachine, isUnspecified, portOf, withoutBrackets } from './addresses'

export type Forwarded = Pick<EngineRequest, 'url' | 'isStranger' | 'leftAlone' | 'clientSettings'>

const refusal = (message: string): SwetchError => new SwetchError('SWETCH_NOT_FORWARDED', message, { status: 403 })

const linkLocalRefusal = (host: string): SwetchError =>
  refusal(
    `${host} is a link-local address, where clouds hand out credentials. To forward to it, start swetch with --allow-upstream ${host}.`,
  )

/** Returns the check, which throws unless a request may go upstream, and tells whether to a link-local address too. */
export function compileForwardingRule({
  frozen,
  token,
  allowUpstreams,
  targets,
}: Pick<Settings, 'frozen' | 'token' | 'allowUpstreams' | 'targets'>): (request: Forwarded) => {
  allowsLinkLocal: boolean
} {
  const listed = [...allowUpstreams, ...targets.map(({ url }) => url)]
  const allowed = listed.map(compileUrlPattern)
  // A wildcard is not a listing.
  const named = listed.filter((pattern) => /^(\w+:\/\/|(?!.*:\/\/))[^/*]+(\/|$)/.test(pattern)).map(compileUrlPattern)

  return ({ url, isStranger, leftAlone }) => {
    const { protocol, host, hostname } = new URL(url)
    if (protocol !== 'http:' && protocol !== 'https:')
      throw refusal(`Only http and https are forwarded, not ${protocol}`)
    if (frozen && leftAlone !== 'own server' && leftAlone !== 'local WebSocket')
      throw refusal(`swetch is frozen, and forwards nothing to ${host}. Start it without --frozen.`)

    if (isStranger && !allowed.some((covers) => covers(url))) {
      const byToken =
        token === undefined ? 'with --token' : "send its token as x-swetch-token or as the proxy's password"
      throw refusal(
        `swetch does not forward to ${host} for this client. Start it with --allow-upstream ${host}, or ${byToken}.`,
      )
    }

    const allowsLinkLocal = named.some((covers) => covers(url))
    if (!allowsLinkLocal && isLinkLocal(hostname)) throw linkLocalRefusal(host)
    return { allowsLinkLocal }
  }
}

/** Checks the very addresses that will be dialled, so that a name cannot change its answer in between. */
export function refusingLinkLocal(lookup: LookupFunction): LookupFunction {
  return (name, options, done) =>
    lookup(name, options, (error, found, family) => {
      const addresses = typeof found === 'string' ? [found] : (found ?? []).map(({ address }) => address)
      done(
        error ??
          (addresses.some((address) => isLinkLocal(address.split('%')[0] as string)) ? linkLocalRefusal(name) : null),
        found,
        family,
      )
    })
}

/** Whether a connection to this URL would arrive at `own`. */
export async function leadsTo(own: AddressInfo, url: URL): Promise<boolean> {
  if (portOf(url) !== own.port) return false

  const found = await dns.promises.lookup(withoutBrackets(url.hostname), { all: true }).catch((): LookupAddress[] => [])
  return found.some(({ address }) =>
    isUnspecified(own.address) ? isThisMachine(address) : address === own.address || isUnspecified(address),
  )
}
