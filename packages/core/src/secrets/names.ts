/** Which names hold secrets. Most patterns are tested on the name in lower case, with its separators removed. */

/**
 * - `sure`: any value is a secret.
 * - `likely`: the name is also used for data, so a value that looks like data is left alone.
 * - `possible`: the name is mostly used for data, so only a long and random value is a secret.
 */
export type Secrecy = 'sure' | 'likely' | 'possible' | 'none'

/**
 * Where a name appears. `signature` or `key` suggests a credential in a header or a query, but is mostly data in a
 * body.
 */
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
/** A header or a query parameter that ends in one of these words may grant access. */
const ACCESS_WORDS = wordSet('auth session bypass')
/** Stronger hints than `key` and `token`, so they count anywhere in a name and not only at its end. */
const SECRET_WORD = /^(\w*secret|passw(or)?d|apikey)$/

/** Suffixes that are ignored, because the value is still the secret, as in `SecretString` and `API_KEY_PROD`. */
const QUALIFIER =
  /^(v?\d+|string|text|value|data|base|base64|b64|pem|binary|raw|plain|plaintext|hash|hashed|encoded|encrypted|new|old|current|repeat|again|confirm|confirmation|prod|production|dev|staging|test|live|sandbox)$/

/** A name that starts with one of these words is a flag or a count, such as `has_password`. */
const QUESTION_WORDS = wordSet('has is include includes show hide with without require requires num')

/** A token is a pagination cursor if its name, or its parent's name, has one of these words. */
const POSITION_WORDS = wordSet(
  `page pages paging pagination next prev previous last continuation continue cursor sync skip delta resume resumption
  scroll start starting after before marker offset since change forward backward bookmark stream logprobs`,
)
/** A token is ordinary data if its name has one of these words, as in `search_token` and `eos_token`. */
const DATA_TOKEN_WORDS = wordSet(
  'search query idempotency request bos eos pad unk sep cls stop from to base quote input output design buy sell',
)
/** A header that ends in `key` is a credential, unless one of these is in its name. */
const DATA_KEY_WORDS = wordSet(
  `idempotency cache surrogate vary partition shard routing row sort object item lookup dedupe websocket public publishable
  project tenant org organization workspace site store flag feature issue`,
)

/** Endings of names that hold metadata about a secret and not the secret itself, as in `secret_name`. */
const DESCRIBING_NAME =
  /(id|uuid|name|label|description|type|url|uri|href|arn|at|date|time|version|scope|status|prefix|hint|fingerprint|sha\d*)s?$/

/** Last words of names that only point to a secret, as in `password_file`. */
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

/** Normalises a name, so that `X-Api-Key`, `x_api_key` and `xApiKey` all give `xapikey`. */
export function spellingOf(name: string): string {
  return wordsOf(name).join('')
}

export function builtInSecrecy(name: string, place: Place): Secrecy {
  const words = wordsOf(name)
  while (words.length > 1 && QUALIFIER.test(words.at(-1) as string)) words.pop()
  const spelling = words.join('').replace(/(?<=[a-z])(\d+|confirm(ation)?|hash)$/, '')
  if (QUESTION_WORDS.has(words[0] as string) || spelling.startsWith('accesscontrol')) return 'none'

  // Compare whole words, since `valid_token` also ends in the letters `idtoken`.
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

/** Whether a name is only a weak hint, like `secret_id`. Its value must then look random to be masked. */
export function onlyHintsAtSecret(name: string): boolean {
  return hintsAtSecret(name, 'header')
}

/** Whether a token with this name, or directly inside an object with this name, is a pagination cursor. */
export function namesPosition(name: string): boolean {
  return wordsOf(name).some((word) => POSITION_WORDS.has(word.replace(/token$/, '')) || word.endsWith('pagetoken'))
}

/** The secrecy of a member of an object that is named like a secret, such as `key` in `{ "apiKey": { "key": … } }`. */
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
