/** Which names hold secrets. Every pattern is tried on a name's words, lower-case and run together. */

/**
 * - `sure`: any value is a secret.
 * - `likely`: the name is also used for data, so a value that looks like data is left alone.
 * - `possible`: the name is mostly used for data, so only a long and random value is a secret.
 */
export type Secrecy = 'sure' | 'likely' | 'possible' | 'none'

/** Where a name stands. Headers and queries carry signatures and keys, while in a body those words are mostly data. */
export type Place = 'header' | 'query' | 'field'

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/))

const SURE = new RegExp(
  `(${[
    'passw(or)?d',
    'passphrase',
    'passcode',
    'secret',
    '(api|access|secret|private|app|application|auth|subscription|license|licence|master|signing|encryption|account|consumer|functions|service|servicerole|admin)key',
    'accesskeyid',
    '(access|refresh|auth|authentication|authorization|api|bearer|session|security|private|secret|personal|oauth|jwt|login|csrf|xsrf|authenticity|verification|csrfmiddleware)token',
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
const SURE_IN: Record<Place, RegExp | undefined> = {
  header: /(signature|accesssign|auth|authentication|csrf|xsrf|credentials?)$/,
  query: /^((x(amz|goog))?signature|sig|auth|csrf|xsrf|credentials?)$/,
  field: undefined,
}
const LIKELY = /(token|credentials?|bearer|^auth|^pass|pwd|sessionkey)$/
const POSSIBLE_IN: Record<Place, RegExp | undefined> = {
  header: undefined,
  query: /^(key|appid|code|tokens)$/,
  field: /^tokens$/,
}

/** Names that some APIs give to a credential and others to data, and that no rule about words covers. */
const VENDOR_NAME = /(^secret_id|(routing|integration|write)[_-]?key|honeycomb-team|^jsessionid|^phpsessid)$/i
/** A header or a parameter that ends in one of these may let its bearer in. */
const ACCESS_WORDS = wordSet('auth session bypass')
/** These say more than `key` and `token` do, so they count wherever they stand in a name. */
const SECRET_WORD = /^(\w*secret|passw(or)?d|apikey)$/

/** After a secret's name, these say only which copy of it is meant, as in `SecretString` and `API_KEY_PROD`. */
const QUALIFIER =
  /^(v?\d+|string|text|value|data|base|base64|b64|pem|binary|raw|plain|plaintext|hash|hashed|encoded|encrypted|new|old|current|repeat|again|confirm|confirmation|prod|production|dev|staging|test|live|sandbox)$/

/** A name that starts with one of these is a question about a secret, as `has_password` is. */
const QUESTION_WORDS = wordSet('has is include includes show hide with without require requires num')

/** A token with one of these in its name, or in its parent's, is a position in a list. */
const POSITION_WORDS = wordSet(
  `page pages paging pagination next prev previous last continuation continue cursor sync skip delta resume resumption
  scroll start starting after before marker offset since change forward backward bookmark stream logprobs`,
)
/** A token with one of these in its own name is some other piece of data. */
const DATA_TOKEN_WORDS = wordSet(
  'search query idempotency request bos eos pad unk sep cls stop from to base quote input output design buy sell',
)
/** A header that ends in `key` is a credential, unless one of these is in its name. */
const DATA_KEY_WORDS = wordSet(
  `idempotency cache surrogate vary partition shard routing row sort object item lookup dedupe websocket public publishable
  project tenant org organization workspace site store flag feature issue`,
)

/** Beside a secret, these describe it. */
const DESCRIBING_NAME =
  /(id|uuid|name|label|description|type|url|uri|href|arn|at|date|time|version|scope|status|prefix|hint|fingerprint|sha\d*)s?$/

/** After a secret's word, these too make a name describe the secret. */
const REFERRING_WORDS = wordSet('ref reference by path file etag checksum digest accessor')

const CREDENTIAL_COOKIE = /sess|sid$|auth|token|jwt|login|remember|csrf|xsrf|secret|credential|identity|apikey|passw/

/** Analytics and load balancers set these. They come and go, and say nothing about who is signed in. */
const BYSTANDER_COOKIE =
  /^(__cf|_cf|cf_|awsalb|awselb|arraffinity|_g(a|id|at|cl)|_hj|ajs_|amp_|mp_|_fb|_dd_|_pk_|_uet|_cl[sc]k|ph_|intercom-|__stripe_|ai_(session|user)|ak_bmsc|bm_s|_abck|incap_|visid_)/i

function wordsOf(name: string): string[] {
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
  while (words.length > 1 && QUALIFIER.test(words.at(-1) as string)) words.pop()
  const spelling = words.join('').replace(/(?<=[a-z])(\d+|confirm(ation)?|hash)$/, '')
  if (QUESTION_WORDS.has(words[0] as string) || spelling.startsWith('accesscontrol')) return 'none'

  // By its words, since `valid_token` ends in the same letters.
  const isIdToken = words.at(-1) === 'idtoken' || words.slice(-2).join(' ') === 'id token'
  if (isIdToken || SURE.test(spelling) || SURE_IN[place]?.test(spelling)) return 'sure'
  if (place === 'header' && words.at(-1) === 'key' && !words.some((word) => DATA_KEY_WORDS.has(word))) return 'sure'
  if (POSSIBLE_IN[place]?.test(spelling)) return 'possible'

  if (!LIKELY.test(spelling)) return hintsAtSecret(name, place) ? 'possible' : 'none'
  if (namesPosition(name) || (place !== 'header' && words.some((word) => DATA_TOKEN_WORDS.has(word)))) return 'none'
  return place === 'header' ? 'sure' : 'likely'
}

function hintsAtSecret(name: string, place: Place): boolean {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  if (VENDOR_NAME.test(name) || (place !== 'field' && ACCESS_WORDS.has(last))) return true
  return words.some((word) => SECRET_WORD.test(word)) && !DESCRIBING_NAME.test(last) && !REFERRING_WORDS.has(last)
}

/** Whether a name is no more than a hint, so that even a long value with digits in it may be the name of something. */
export function onlyHintsAtSecret(name: string): boolean {
  return hintsAtSecret(name, 'header')
}

/** Whether a `token` with this name, or right below it, is a position in a list. */
export function namesPosition(name: string): boolean {
  return wordsOf(name).some((word) => POSITION_WORDS.has(word.replace(/token$/, '')) || word.endsWith('pagetoken'))
}

/** The secrecy of an ordinary name right below a secret's, as in `{ "apiKey": { "key": … } }`. */
export function secrecyBelowSecret(name: string): Secrecy {
  if (/^(value|key|text|plaintext)$/i.test(name)) return 'sure'
  return DESCRIBING_NAME.test(spellingOf(name)) ? 'none' : 'possible'
}

export function isCredentialCookie(name: string): boolean {
  return !isBystanderCookie(name) && CREDENTIAL_COOKIE.test(spellingOf(name))
}

export function isBystanderCookie(name: string): boolean {
  return BYSTANDER_COOKIE.test(name)
}
