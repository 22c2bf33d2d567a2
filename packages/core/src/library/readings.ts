import { cookieNamesOf } from '../content/cookies'
import { filterHeaders } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import { compareText, rewriteBytes, textOf } from '../content/text'
import type { Identifier, Identity } from '../matching/identifier'
import { ONCE_UNSAVED } from '../matching/unasked'
import { isBystanderCookie } from '../secrets/names'
import { Secrets } from '../secrets/secrets'
import { entriesOf, type Listing } from './listing'
import type { StrayCookies } from './stray-cookies'

/**
 * The ways in which a request may have been recorded, most exact first. The first identity that has a recording counts.
 * `identity` is the request's by the rules alone, and `near` gives the recordings in its own folders.
 * With `strayCookies`, the last readings overlook the cookies of other localhost projects.
 */
export async function* readingsOf(
  request: PlainRequest,
  identity: Identity,
  identifier: Identifier,
  secrets: Secrets,
  near: () => Promise<Listing[]>,
  strayCookies?: StrayCookies,
): AsyncGenerator<Reading> {
  // A cookie with an ordinary name counts if a recording holds it, since the run that saved it knew it was HttpOnly.
  for (const names of request.headers.cookie ? await recordedCookies(request, identity, near) : []) {
    const withCookies = new Secrets(secrets.rules)
    for (const name of names) withCookies.addHttpOnlyCookie(name)
    yield { identity: await identifier.identify(request, withCookies) }
  }
  yield { identity }

  // A value that an earlier call of this run sent as a credential is a secret here too, and may be a dummy.
  if (!secrets.seen.isEmpty) {
    const withSeen = await identifier.identify(request, new Secrets(secrets.rules, secrets))
    if (withSeen.name !== identity.name) yield { identity: withSeen }
  }

  // In a file of format version 1, a stand-in in a binary body does not have the length of its secret.
  const { body } = request
  const { found, recognised, warnings } = identity.masker
  if (body && found.length + recognised.size + warnings.length > 0 && textOf(body) === undefined) {
    const { masker } = await identifier.identify({ ...request, body: undefined })
    const masked = rewriteBytes(body, (text) => masker.bareText(text))
    if (!masked.equals(body)) yield { identity: await identifier.identify({ ...request, body: masked }) }
  }

  // An old file may lack a header that counts today.
  const unsaved = Object.keys(identity.masked.headers).filter((name) => ONCE_UNSAVED.test(name))
  const headers = filterHeaders(request.headers, (name) => !unsaved.includes(name))
  if (unsaved.length > 0) yield { identity: await identifier.identify({ ...request, headers }), unsaved }

  const readingsOfOther = async (other: PlainRequest): Promise<AsyncGenerator<Reading>> =>
    readingsOf({ ...other, cacheValidators: undefined }, await identifier.identify(other), identifier, secrets, near)

  for (const { request: variant, warning } of (await strayCookies?.variantsOf(request, identity, near)) ?? []) {
    for await (const reading of await readingsOfOther(variant)) yield { ...reading, warning }
  }

  // An old file may hold the validators of a browser's cache, and the 304 that they got.
  if (request.cacheValidators)
    yield* await readingsOfOther({ ...request, headers: { ...request.headers, ...request.cacheValidators } })
}

export interface Reading {
  identity: Identity
  /** The request's headers that it leaves out. */
  unsaved?: string[]
  /** What to tell the user if a recording answers it. */
  warning?: string
}

/** The sets of the request's ordinary cookies that some recording holds, the largest first. */
async function recordedCookies(
  request: PlainRequest,
  { masked }: Identity,
  near: () => Promise<Listing[]>,
): Promise<string[][]> {
  const counted = cookieNamesOf(masked)
  const others = cookieNamesOf(request).filter((name) => !counted.includes(name) && !isBystanderCookie(name))
  if (others.length === 0) return []

  const recorded = entriesOf(await near()).map((entry) =>
    entry.request?.cookies.filter((name) => others.includes(name)).join(';'),
  )
  const choices = [...new Set(recorded)].flatMap((names) => (names ? [names.split(';')] : []))
  return choices.sort((left, right) => right.length - left.length || compareText(left.join(), right.join()))
}
