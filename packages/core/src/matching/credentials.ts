import { DEFAULT_JSON_DEPTH, parseJsonDocument } from '../content/json-tokens'
import { fromBase64url } from '../content/rewrite-response'
import { isBystanderCookie } from '../secrets/names'
import { looksRandom, WHOLE_JWT } from '../secrets/shapes'
import { signerOf } from '../secrets/signed-requests'
import { PLACEHOLDER, STAND_INS } from '../secrets/stand-ins'
import { mapValues } from './fields'
import type { Description } from './identifier'

/** What distinguishes the sender of a request from other senders. */
export interface Credentials {
  /** Each as `field=stand-in`: the secrets that a response handed to the app. */
  standIns: string[]
  /** The secrets that no response gave the app, and whether each could be guessed from a digest. Never save these. */
  own: Map<string, boolean>
  /** Whether one of those is a user's password, which may be right although the upstream forbids the request. */
  hasPassword: boolean
}

/** These differ in every request of one user. */
const USED_ONCE = /sig(nature)?$|assertion$|verifier$|nonce$|proof$|client(request)?token$|idempotency/i

const PASSWORD = /pass|pwd/i

export function credentialsOf({ canonical, masker }: Description): Credentials {
  const standIns: string[] = []
  // The app's own secrets become the plain stand-in too, so it counts only if a response handed it out.
  const counts = (standIn: string): boolean => standIn !== PLACEHOLDER || masker.hasFirstStandIn
  mapValues(canonical, (field, text) => {
    const found = text.includes(PLACEHOLDER) ? [...text.matchAll(STAND_INS)].map(([, standIn = '']) => standIn) : []
    if (found.some(counts)) standIns.push(`${field}=${found.join(',')}`)
    return text
  })

  const own = [...masker.own].flatMap(([secret, name]) =>
    USED_ONCE.test(name) || isBystanderCookie(name) ? [] : ownCredentials(secret, name),
  )
  const hasPassword =
    [...masker.own.values()].some((name) => PASSWORD.test(name)) || own.some(([value]) => value.startsWith('user '))
  return { standIns, own: new Map(own), hasPassword }
}

/** A signature differs each time, so it counts as the name of the key that made it. */
function ownCredentials(secret: string, name: string): [value: string, isGuessable: boolean][] {
  const signer = signerOf(secret) ?? subjectOf(secret)
  if (signer !== undefined) return [[`signed by ${signer}`, false]]

  const basic = /authorization$/i.test(name)
    ? /^([ -9;-~]*):([ -~]*)$/.exec(Buffer.from(secret, 'base64').toString())
    : null
  if (!basic) return [[secret, isGuessable(secret, name)]]
  const [, user = '', password = ''] = basic
  return password
    ? [
        [`user ${user}`, false],
        [password, isGuessable(password, 'password')],
      ]
    : [[user, isGuessable(user, '')]]
}

/** A password counts as guessable however it looks, since people use one in many places. */
export function isGuessable(secret: string, name: string): boolean {
  if (PASSWORD.test(name) || secret.length < 16 || /\s/.test(secret)) return true
  // About one generated key in a few hundred has no digit, so a key without one is judged by its look.
  return !/\d/.test(secret) && !looksRandom(secret)
}

function subjectOf(token: string): string | undefined {
  const claims = WHOLE_JWT.test(token)
    ? parseJsonDocument(fromBase64url(token.split('.')[1] as string), DEFAULT_JSON_DEPTH)
    : undefined
  if (!claims) return undefined
  const { iat, exp, nbf, jti, nonce, ...lasting } = claims as Record<string, unknown>
  // An app that signs its own tokens gives each a time. One without is the same credential each time.
  return iat === undefined && exp === undefined ? undefined : JSON.stringify(lasting)
}

/** Followed by a number, this names a credential whose digest must not be saved. */
export const UNNAMED = 'unnamed'
