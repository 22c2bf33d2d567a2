import { SwetchError } from '@swetch/core/base'
import {
  decodeFormText,
  digest,
  encodeFormText,
  joinForm,
  type PlainRequest,
  splitCookieHeader,
  splitForm,
  splitQuery,
} from '@swetch/core/content'
import { compileUrlPattern, type Settings } from '@swetch/core/options'
import { AUTHORIZATION_SCHEME, Masker, maskHeader, PLACEHOLDER, type Secrets } from '@swetch/core/secrets'

type Place = 'header' | 'cookie' | 'query'

interface Credential {
  place: Place
  name: string
  value: string
  /** Undefined where it was given without a host. */
  covers?: (url: string) => boolean
  /** The origins of the requests that it has been filled into. */
  origins: Set<string>
}

export interface CredentialFlags {
  header?: string[]
  query?: string[]
}

/** Each has three groups: the optional host, the name, the value. */
const HEADER = /^(?:((?![\w-]+:(?!\/\/|[\d*]+[\s/]))\S+)\s+)?([\w.-]+):\s*([\t\x20-\x7e\x80-\xff]*)$/
const QUERY = /^(?:([^\s=]+)\s+)?([^\s=]+)=(.*)$/s

/** The real credentials for `swetch check`. Each is sent only where a recording has a masked value of the same name. */
export class Credentials {
  private readonly credentials: Credential[]

  constructor(settings: Settings, { header = [], query = [] }: CredentialFlags, secrets: Secrets) {
    const configured = Object.entries(settings.check?.headers ?? {}).map(([name, value]) => `${name}: ${value ?? ''}`)
    const given = [...header.flatMap(parseHeader), ...query.map(parseQuery), ...configured.flatMap(parseHeader)]
    // Skip empty values, which come from unset variables. Sort credentials with a host first, so that they win.
    this.credentials = given
      .filter(({ value }) => `${value} `.replace(AUTHORIZATION_SCHEME, '').trim() !== '')
      .sort((left, right) => Number(!left.covers) - Number(!right.covers))

    // Register them as secrets, so that they are masked wherever a response echoes them.
    for (const { name, value } of this.credentials) {
      maskHeader(new Masker(secrets, 'request'), name, value)
      secrets.seen.add(value.replace(AUTHORIZATION_SCHEME, ''))
    }
  }

  /** The request with its real values, or why it cannot be sent. */
  fill(request: PlainRequest): PlainRequest | string {
    const used: Credential[] = []
    const missing: string[] = []
    const real = (place: Place, name: string, recorded: string): string => {
      if (!recorded.includes(PLACEHOLDER)) return recorded
      const credential = this.find(request.url, place, name, recorded)
      if (credential) used.push(credential)
      else missing.push(adviceOn(place, name))
      return credential?.value ?? recorded
    }

    const headers = Object.entries(request.headers).map(([name, value]) => {
      if (name !== 'cookie') return [name, real('header', name, value)]
      const cookies = splitCookieHeader(value).map(
        (cookie) => `${cookie.name}=${real('cookie', cookie.name, cookie.value)}`,
      )
      return [name, cookies.join('; ')]
    })
    const { base, query } = splitQuery(request.url)
    const fields = splitForm(query ?? '').map(({ name, value }) => ({
      name,
      value: value?.includes(PLACEHOLDER) ? encodeFormText(real('query', decodeFormText(name), value)) : value,
    }))

    const unfillable = [base, ...fields.map(({ name }) => name), request.body ?? '']
    if (unfillable.some((part) => part.includes(PLACEHOLDER))) return 'its path or body holds a masked value'
    if (missing[0]) return missing[0]

    for (const { origins } of used) origins.add(new URL(request.url).origin)
    const url = query === undefined ? base : `${base}?${joinForm(fields)}`
    return { ...request, url, headers: Object.fromEntries(headers) }
  }

  /**
   * Throws if a credential that names no host would go to several origins, which could leak one API's token to another.
   * Call it after filling all the requests, and before sending any.
   */
  refuseSharing(): void {
    const shared = this.credentials.find(({ covers, origins }) => !covers && origins.size > 1)
    if (!shared) return

    const origins = [...shared.origins]
    const example = flagFor(shared.place, shared.name, `${new URL(origins[0] as string).host} `)
    const message = `The ${shared.place} ${shared.name} is masked in requests to ${origins.join(' and ')}, and one must not get another's. Nothing was sent. Put its host before it, as in ${example}, or * for all.`
    throw new SwetchError('SWETCH_BAD_OPTION', message)
  }

  unused(): string[] {
    // Unused cookies are not reported, since a Cookie header copied from a browser has many.
    const unused = this.credentials.filter(({ place, origins }) => place !== 'cookie' && origins.size === 0)
    return [...new Set(unused.map(({ place, name }) => `${place} ${name}`))]
  }

  private find(url: string, place: Place, name: string, recorded: string): Credential | undefined {
    // With `match.credentials`, the stand-in has a digest that says which of several credentials to use.
    const wanted = /REDACTED-([\da-f]{16})/.exec(recorded)?.[1]
    return this.credentials.find(
      (credential) =>
        credential.place === place &&
        credential.name === name &&
        (credential.covers?.(url) ?? true) &&
        (!wanted || digest(credential.value.replace(AUTHORIZATION_SCHEME, ''), 16) === wanted),
    )
  }
}

function credentialOf(place: Place, host: string | undefined, name: string, value: string): Credential {
  return { place, name, value, covers: host ? compileUrlPattern(host) : undefined, origins: new Set() }
}

function parseHeader(text: string): Credential[] {
  const [, host, name, value = ''] = HEADER.exec(text.trim()) ?? []
  if (!name)
    throw new SwetchError('SWETCH_BAD_OPTION', 'A header must be one line: "Name: value", or "host Name: value".')
  if (name.toLowerCase() !== 'cookie') return [credentialOf('header', host, name.toLowerCase(), value)]
  return splitCookieHeader(value).map((cookie) => credentialOf('cookie', host, cookie.name, cookie.value))
}

function parseQuery(text: string): Credential {
  const [, host, name, value = ''] = QUERY.exec(text.trim()) ?? []
  if (!name) throw new SwetchError('SWETCH_BAD_OPTION', '--query must be "name=value", or "host name=value".')
  return credentialOf('query', host, name, value)
}

function flagFor(place: Place, name: string, host = ''): string {
  if (place === 'query') return `--query "${host}${name}=…"`
  return place === 'cookie' ? `--header "${host}cookie: ${name}=…"` : `--header "${host}${name}: …"`
}

function adviceOn(place: Place, name: string): string {
  return `its ${place} ${name} is masked (${flagFor(place, name)} fills it)`
}
