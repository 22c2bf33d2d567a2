import { isData, LINK, PATH } from './data-values'
import { onlyHintsAtSecret, type Secrecy } from './names'
import { PLACEHOLDER } from './stand-ins'

const JWT_SOURCE = 'eyJ[\\w-]{8,}\\.eyJ[\\w-]{2,}\\.[\\w-]{8,}'
export const WHOLE_JWT = new RegExp(`^${JWT_SOURCE}$`)

/** The formats of well-known credentials. */
const SHAPES = [
  JWT_SOURCE,
  'gh[pousr]_[A-Za-z\\d]{30,}', // GitHub
  'github_pat_\\w{30,}',
  'glpat-[\\w-]{20,}', // GitLab
  'sk-(?:ant|proj|svcacct|admin|or)-[\\w-]{20,}', // Anthropic, OpenAI, OpenRouter
  'sk-[A-Za-z\\d]{20,}',
  '[sr]k_(?:live|test)_[A-Za-z\\d]{10,}', // Stripe
  'whsec_[A-Za-z\\d+/=]{20,}',
  'xox[abeprs]-[A-Za-z\\d-]{10,}', // Slack
  'xapp-\\d-[A-Za-z\\d-]{10,}',
  '(?:AKIA|ASIA)[A-Z\\d]{16}\\b', // AWS
  'AIza[\\w-]{35,}', // Google
  'ya29\\.[\\w-]{20,}',
  'GOCSPX-[\\w-]{20,}',
  'npm_[A-Za-z\\d]{36,}',
  'hf_[A-Za-z\\d]{30,}', // Hugging Face
  'SG\\.[\\w-]{20,}\\.[\\w-]{20,}', // SendGrid
  'bot\\d{6,}(?::|%3A)[\\w-]{30,}', // Telegram
  '(?<=/services/T\\w{8,12}/B\\w{8,12}/)[A-Za-z\\d]{20,}', // a Slack webhook
  'shp(?:at|ca|pa|ss)_[a-f\\d]{32}', // Shopify
]

const PRIVATE_KEY =
  '-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----[\\w\\s+/=\\\\:,.()@<>-]{1,16000}?-----END [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----'

/** Matches a known format at the start of a word, or right after an escape such as `%20` or `\n`. */
export const SECRET_SHAPE = new RegExp(
  `(?:(?<![\\w-])|(?<=%[\\dA-Fa-f]{2}|\\\\[nrt]))(?:${SHAPES.join('|')})|${PRIVATE_KEY}`,
  'g',
)

/** A fast pre-check, which matches every text that `SECRET_SHAPE` can match. */
export const MAY_HOLD_SHAPE =
  /eyJ|gh[pousr]_|github_pat|glpat-|sk-|[sr]k_|whsec_|xox|xapp-|A[KS]IA|AIza|ya29|GOCSPX|npm_|hf_|SG\.|shp|bot\d|\/services\/T|-----B/

/** Data that APIs also call a token: a ticker, a blockchain address, a small id, or one of Stripe's test cards. */
const DATA_TOKEN =
  /^([a-z]{0,3}[A-Z]{2,6}([.-][A-Za-z]{1,4})?|[a-z]{2,4}|0x[\da-fA-F]{40}|\d{1,9}|tok_[a-z][A-Za-z]{2,22})$/

/** A value such as a `card_token` is only an id if it is too short to protect anything. */
const isShortId = (name: string, value: string): boolean => value.length < 8 && /[a-z]{3}[_-]?token$/i.test(name)

/** In a response, these tokens are the ids of a shop's objects. */
const ID_TOKEN_NAME = /(cart|checkout|order)_?token$/i

export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

const FILE_OR_ADDRESS = /^[\w.+/@-]+\.([a-z]{2,4}\d?|json[a-z]|parquet)$/
const SHORTEST_RANDOM = 16
const LEAST_NOISE = 12

/**
 * Whether a value looks generated, as a key or a token does. A name made of words, a link, a path,
 * a sentence, a date and a stand-in do not.
 */
export function looksRandom(value: string): boolean {
  if (value.length < SHORTEST_RANDOM || /[^!-~]/.test(value) || value.includes(PLACEHOLDER)) return false
  if (UUID.test(value)) return true
  if (/^\d+$/.test(value)) return value.length >= 24
  if ([LINK, PATH, FILE_OR_ADDRESS].some((shape) => shape.test(value))) return false

  const pieces = value.slice(0, 500).split(/[^A-Za-z\d]+/)
  const noise = pieces.filter((piece) => !isReadable(piece)).join('')
  // Punctuation splits a random value into short pieces that can be readable by chance. So less noise is enough when no
  // piece is a real word.
  const hasWords = pieces.some((piece) => /^[A-Z]?[a-z]{4,}$/.test(piece) && isReadable(piece))
  return noise.length >= (hasWords ? LEAST_NOISE : LEAST_NOISE - 2)
}

/** A short number, or words that can be pronounced, which may be run together and end in a number. */
function isReadable(piece: string): boolean {
  if (/^\d{0,8}$/.test(piece)) return true

  const letters = /^([A-Za-z]+)\d{0,4}$/.exec(piece)?.[1]
  if (!letters) return false

  const words = letters.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
  if (words.length > 1 && letters.length / words.length < 3.5) return false
  if (letters.length < 10) return true

  const vowels = letters.replace(/[^aeiouy]/gi, '').length
  return vowels / letters.length >= 0.25 && !words.some((word) => /[^aeiouy]{6}/i.test(word))
}

/**
 * Whether a value is a secret, given the secrecy of its name. In doubt, a request's value is masked, so that a dummy is
 * masked just as the real value was. A response's value is not, so that the app still gets its ordinary text.
 */
export function isSecretValue(secrecy: Secrecy, name: string, value: string, side: 'request' | 'response'): boolean {
  if (secrecy === 'none' || /^(true|false|null)$/.test(value)) return false
  if (secrecy === 'sure') return side === 'request' || !isData(name, value)
  if (DATA_TOKEN.test(value) || isShortId(name, value)) return false
  if (side === 'response' && (isData(name, value) || ID_TOKEN_NAME.test(name))) return false

  const isMixed = /[a-z]/i.test(value) && /\d/.test(value)
  if (secrecy === 'possible') {
    const isKeyLike = isMixed && /^[\w+=~-]{16,}$/.test(value.replace(/^\d\//, ''))
    // A key of an object store has folders in it, and base64 has slashes only by chance.
    const hasFolder = /(^|\/)[a-z_-]{4,}\//.test(value)
    return (looksRandom(value) && !hasFolder) || (isKeyLike && !onlyHintsAtSecret(name))
  }
  return (
    side === 'request' ||
    /^[!-~]{16,}$/.test(value) ||
    (/^[!-~]{6,}$/.test(value) && (isMixed || /[a-z][_-]/i.test(value)))
  )
}
