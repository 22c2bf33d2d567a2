/** Which names hold secrets. Every pattern is tried on a name's words, lower-case and run together. */

/** `sure`: any value is a secret. `likely`: the name is also used for data, so the value has a say. */
export type Secrecy = 'sure' | 'likely' | 'none'

/** Where a name stands. Headers and queries carry signatures, while in a body that word is mostly data. */
export type Place = 'header' | 'query' | 'field'

const SURE = new RegExp(
  `(${[
    'passw(or)?d(confirm(ation)?|hash|\\d)?',
    'passphrase',
    'passcode',
    'secret',
    '(api|access|secret|private|app|application|auth|subscription|license|licence|master|signing|encryption|session|account|consumer|functions|service|servicerole)key',
    'accesskeyid',
    '(access|refresh|id|auth|authentication|authorization|api|bearer|session|security|private|secret|personal|oauth|jwt|login|csrf|xsrf|authenticity|verification|csrfmiddleware)token',
    'authorization',
    'clientassertion',
    'codeverifier',
    '(amz|goog)credential',
    'oauthsignature',
    'samlresponse',
    '^pwd',
    '^jwt',
  ].join('|')})s?$`,
)

const SURE_OUTSIDE_BODIES = /(signature(v?\d+)?|^sig|auth|authentication|csrf|xsrf|credentials?)$/
const LIKELY = /(token|credentials?|bearer|^auth|^pass|pwd)$/

/** A `token` with one of these words in its name, or in its parent's, is a position or a piece of data. */
const DATA_TOKEN_WORDS = new Set(
  `page pages paging pagination next prev previous continuation continue cursor sync skip delta resume resumption
  scroll start starting after before marker offset since change forward backward search query idempotency request
  bos eos pad unk sep cls stop from to base quote input output logprobs design`.split(/\s+/),
)

const CREDENTIAL_COOKIE = /sess|sid$|auth|token|jwt|login|remember|csrf|xsrf|secret|credential|identity|apikey|passw/

/** Analytics and load balancers set these. They come and go, and say nothing about who is signed in. */
const BYSTANDER_COOKIE =
  /^(__cf|_cf|cf_|awsalb|awselb|arraffinity|_g(a|id|at|cl)|_hj|ajs_|amp_|mp_|_fb|_dd_|_pk_|_uet|_cl[sc]k|ph_|intercom-|__stripe_|ai_(session|user)|ak_bmsc|bm_s|_abck|incap_|visid_)/i

export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
}

/** The same for `X-Api-Key`, `x_api_key` and `xApiKey`. */
export function spellingOf(name: string): string {
  return wordsOf(name).join('')
}

export function builtInSecrecy(name: string, place: Place): Secrecy {
  const words = wordsOf(name)
  const spelling = words.join('')

  // `valid_token` ends in the letters of `id_token`, and is only as likely as any other token.
  if (SURE.test(spelling) && !/[a-z]{2}idtoken$/.test(words.slice(-2).join(''))) return 'sure'
  if (place !== 'field' && SURE_OUTSIDE_BODIES.test(spelling) && !spelling.startsWith('accesscontrol')) return 'sure'
  if (!LIKELY.test(spelling) || namesData(name)) return 'none'
  return place === 'header' ? 'sure' : 'likely'
}

/** Whether a `token` with this name, or right below it, is a position or a piece of data. */
export function namesData(name: string): boolean {
  return wordsOf(name).some(
    (word) => DATA_TOKEN_WORDS.has(word.replace(/(page)?token$/, '')) || word.endsWith('pagetoken'),
  )
}

export function isCredentialCookie(name: string): boolean {
  return !isBystanderCookie(name) && CREDENTIAL_COOKIE.test(spellingOf(name))
}

export function isBystanderCookie(name: string): boolean {
  return BYSTANDER_COOKIE.test(name)
}
