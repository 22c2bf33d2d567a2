import { boundedMap } from '../base/bounded-map'
import { type CookiePair, joinCookies, splitCookieHeader } from '../content/cookies'
import type { PlainRequest } from '../content/messages'
import { isForOwnHost, isFromBrowser } from '../matching/browser-requests'
import { COOKIE_FIELD, cookiesIn, type Fields } from '../matching/fields'
import type { Identity } from '../matching/identifier'
import { ignoreCookiesSetting, listOfNames } from '../matching/suggest-match'
import { isCredentialCookie } from '../secrets/names'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { CookieCensus, type FileCookies } from './cookie-census'
import { entriesOf, type Listing } from './listing'

/** Milliseconds for which a replay relies on one look at the files. */
const LOOK_AGAIN_AFTER = 850

/** A request as it would be with other stray cookies. */
export interface CookieVariant {
  request: PlainRequest
  /** What to tell the user if a recording answers it. */
  warning: string
}

/**
 * A browser shares localhost's cookies between all ports, so a request may carry another project's session: a stray
 * cookie. Nothing in a cookie says whose it is. One is taken for a stray only if no recorded response set it, and:
 *
 * - the upstream is known to tell its users apart by something else; or
 * - a browser sends it during replay, and no recording has ever seen it.
 */
export class StrayCookies {
  private readonly census: CookieCensus
  private readonly lookedAt = boundedMap<string, true>(10_000)

  constructor(dataDirectory: string) {
    this.census = new CookieCensus(dataDirectory)
  }

  /** The request with its own strays removed, or exchanged for those of a nearby recording. Least changed first. */
  async variantsOf(
    request: PlainRequest,
    identity: Identity,
    near: () => Promise<Listing[]>,
  ): Promise<CookieVariant[]> {
    if (!mayHaveStrays(request)) return []
    const counted = countedCookiesOf(identity)
    const entries = entriesOf(await near())
    const recorded = entries.flatMap(({ request }) => (request?.cookies.length ? request.fields : []))
    // The census reads every scope, which is wasted where no other cookie could lead to a recording.
    if (entries.length === 0 || counted.length + recorded.length === 0) return []

    const files = this.census.take(LOOK_AGAIN_AFTER)
    const knowsUser = tellsUsersApart(request, files)
    if (!knowsUser && !isFromBrowser(request.headers)) return []

    const sent = splitCookieHeader(request.headers.cookie ?? '')
    const isStray = strayTest(identity, sent, files)
    const isUnseen = ({ name }: CookiePair): boolean => !files.some((file) => has(file.sent, name))
    const own = counted.filter((cookie) => isStray(cookie) && (knowsUser || isUnseen(cookie)))
    const straysOf = (fields: Fields): CookiePair[] =>
      knowsUser ? cookiesIn(fields.get(COOKIE_FIELD)).filter(isStray) : []

    const variants = [...new Set(['', ...recorded.map((fields) => joinCookies(straysOf(fields)))])]
      .sort()
      .map((header) => {
        const theirs = splitCookieHeader(header)
        const removed = own.filter(({ name }) => !has(theirs, name))
        const added = theirs.filter(({ name }) => !has(counted, name))
        const cookies = [...sent.filter(({ name }) => !has([...removed, ...added], name)), ...added]
        return { cookies, names: [...removed, ...added].map(({ name }) => name) }
      })
    return variants
      .filter(({ names }) => names.length > 0)
      .sort((left, right) => left.names.length - right.names.length)
      .map(({ cookies, names }) => ({
        request: { ...request, headers: { ...request.headers, cookie: joinCookies(cookies) } },
        warning: `Replaying without regard to the cookie ${listOfNames(names)}, which no recorded response sets and which seems to be another project's. If it is this app's, record again. If it is not, this setting ends the warning: ${ignoreCookiesSetting(names)}`,
      }))
  }

  /** While recording: a warning of cookies that will make another machine miss. It names each cookie only once. */
  warningFor(request: PlainRequest, identity: Identity): string | undefined {
    if (!request.headers.cookie || !isFromBrowser(request.headers) || !mayHaveStrays(request)) return undefined
    const unchecked = countedCookiesOf(identity).filter(({ name }) => !this.lookedAt.has(name))
    if (unchecked.length === 0) return undefined
    for (const { name } of unchecked) this.lookedAt.set(name, true)

    const files = this.census.take()
    const isStray = strayTest(identity, splitCookieHeader(request.headers.cookie), files)
    const names = unchecked.filter(isStray).map(({ name }) => name)
    if (names.length === 0 || tellsUsersApart(request, files)) return undefined
    return `The browser sends the cookie ${listOfNames(names)}, which no recorded response sets, so a browser without it will miss. If it is this app's, sign in again while recording. If it is another localhost project's, add this to swetch.config.ts: ${ignoreCookiesSetting(names)}`
  }
}

const mayHaveStrays = ({ hasHostCookies, headers }: PlainRequest): boolean => hasHostCookies || isForOwnHost(headers)

const has = (cookies: CookiePair[], name: string): boolean => cookies.some((cookie) => cookie.name === name)

/** The cookies in the request's key, with their masked values. */
function countedCookiesOf({ canonical }: Identity): CookiePair[] {
  return cookiesIn(canonical.headers.members.find(([name]) => name === 'cookie')?.[1] as string | undefined)
}

/** Returns the test of whether a masked cookie has no known source. `sent` are the request's cookies, unmasked. */
function strayTest({ masker }: Identity, sent: CookiePair[], files: FileCookies[]): (cookie: CookiePair) => boolean {
  const upstreams = [
    ...files.flatMap(({ set }) => set),
    // A numbered stand-in is a value from a response, which the app's script has put into a cookie.
    ...files.flatMap((file) => file.sent.filter(({ value }) => value.includes(`${PLACEHOLDER}_`))),
    // Only a replayed response gives a browser a stand-in.
    ...sent.filter(({ value }) => value.includes(PLACEHOLDER)),
  ]
  const names = new Set(upstreams.map(({ name }) => name))

  return ({ name, value }) => {
    const verdict = masker.secrets.rules.verdictOnCookie(name, false)
    // A cookie that `secrets` or `match.credentials` names is one that the user wants to count.
    const isPlainSecret = value.includes(PLACEHOLDER) && !value.includes(`${PLACEHOLDER}-`)
    return isPlainSecret && verdict !== 'kept' && verdict !== 'chosen' && !names.has(name)
  }
}

/** Whether the upstream's own way to know a user is in evidence: its session cookie, or a page's bearer token. */
function tellsUsersApart({ url, headers }: PlainRequest, files: FileCookies[]): boolean {
  // A CSRF cookie is set for every visitor, also one whose session began before the recording did.
  const isSession = ({ name, value }: CookiePair): boolean =>
    value.includes(PLACEHOLDER) && isCredentialCookie(name) && !/[cx]srf/i.test(name)
  const { origin } = new URL(url)
  return (
    splitCookieHeader(headers.cookie ?? '').some(isSession) ||
    files.some((file) => file.origin === origin && file.set.some(isSession)) ||
    (isFromBrowser(headers) && /^bearer /i.test(headers.authorization ?? ''))
  )
}
