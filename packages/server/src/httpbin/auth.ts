import { createHash, randomBytes } from 'node:crypto'
import type { ReplyObject, StubCall } from '@swetch/core/options'
import { wholeParameter } from './input'
import { BadInput, type BinRoute, get, jsonReply } from './route'
import { BASIC_CHALLENGE } from './status'

const DIGEST_REALM = 'swetch'
const DIGEST_PATH = '/digest-auth/:qop/:user/:password'
/** Each with Node's name for it. */
const DIGEST_ALGORITHMS = new Map([
  ['MD5', 'md5'],
  ['SHA-256', 'sha256'],
  ['SHA-512', 'sha512'],
])

const signedIn = ({ params }: StubCall): ReplyObject => jsonReply({ authenticated: true, user: params.user })
const challenge = (text: string): ReplyObject => ({ status: 401, headers: { 'www-authenticate': text } })

export const authRoutes: BinRoute[] = [
  get('/basic-auth/:user/:password', (call) => (passesBasic(call) ? signedIn(call) : challenge(BASIC_CHALLENGE))),
  get('/hidden-basic-auth/:user/:password', (call) => (passesBasic(call) ? signedIn(call) : { status: 404 })),
  get('/bearer', (call) => {
    const token = credentialsOf(call, 'bearer')
    return token ? jsonReply({ authenticated: true, token }) : challenge('Bearer')
  }),
  get(DIGEST_PATH, digestAuth),
  get(`${DIGEST_PATH}/:algorithm`, digestAuth),
  get(`${DIGEST_PATH}/:algorithm/:stale_after`, digestAuth),
]

function credentialsOf({ headers }: StubCall, scheme: string): string {
  const [, given, credentials = ''] = /^(\S+) +(.*)/.exec(headers.authorization ?? '') ?? []
  return given?.toLowerCase() === scheme ? credentials : ''
}

function passesBasic(call: StubCall): boolean {
  const { user, password } = call.params
  return Buffer.from(credentialsOf(call, 'basic'), 'base64').toString() === `${user}:${password}`
}

/** RFC 7616. It keeps no state and takes any nonce, so that a challenge that was recorded earlier can be answered. */
function digestAuth(call: StubCall): ReplyObject {
  const { qop = '', algorithm = 'MD5', stale_after: staleAfter = 'never' } = call.params
  const hashName = DIGEST_ALGORITHMS.get(algorithm.toUpperCase())
  if (!hashName) throw new BadInput(`algorithm must be one of ${[...DIGEST_ALGORITHMS.keys()].join(', ')}.`)
  if (qop !== 'auth' && qop !== 'auth-int') throw new BadInput('qop must be auth or auth-int.')
  const mostUses = staleAfter === 'never' ? Number.POSITIVE_INFINITY : wholeParameter(call, 'stale_after', { least: 1 })

  const fields = digestFieldsOf(call)
  const isRight = passesDigest(call, fields, hashName)
  if (isRight && Number.parseInt(fields.nc ?? '', 16) <= mostUses) return signedIn(call)

  const nonce = randomBytes(16).toString('hex')
  return challenge(
    `Digest realm="${DIGEST_REALM}", nonce="${nonce}", qop="${qop}", algorithm=${algorithm.toUpperCase()}, stale=${isRight}`,
  )
}

function digestFieldsOf(call: StubCall): Record<string, string> {
  const text = Buffer.from(credentialsOf(call, 'digest'), 'latin1').toString()
  const fields = [...text.matchAll(/(?:^|,)\s*(\w+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*))/g)]
  return Object.fromEntries(
    fields.map(([, name = '', quoted = '', bare]) => [name.toLowerCase(), bare ?? quoted.replace(/\\(.)/g, '$1')]),
  )
}

function passesDigest(
  { method, url, params, bytes }: StubCall,
  fields: Record<string, string>,
  hashName: string,
): boolean {
  const hash = (data: string | Uint8Array): string => createHash(hashName).update(data).digest('hex')
  const { user, password, qop } = params
  const { username, uri = '', nonce, nc, cnonce, response } = fields

  const secret = hash(`${user}:${DIGEST_REALM}:${password}`)
  const request = hash(qop === 'auth' ? `${method}:${uri}` : `${method}:${uri}:${hash(bytes)}`)
  // A client that goes through another swetch names a longer path.
  const isForThisUrl = uri.endsWith(url.replace(/^http:\/\/[^/]*/, ''))
  return username === user && isForThisUrl && response === hash([secret, nonce, nc, cnonce, qop, request].join(':'))
}
