import type { Secrecy } from './names'

const JWT_SOURCE = 'eyJ[\\w-]{8,}\\.eyJ[\\w-]{2,}\\.[\\w-]{8,}'
export const WHOLE_JWT = new RegExp(`^${JWT_SOURCE}$`)

/** Credentials that their issuers make recognisable. */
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
  '-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[\\w\\s+/=\\\\:,-]{1,16000}?-----END [A-Z ]{0,20}PRIVATE KEY-----'

/** A shape starts a word, or follows an escape such as `%20` or `\n`. */
export const SECRET_SHAPE = new RegExp(
  `(?:(?<![\\w-])|(?<=%[\\dA-Fa-f]{2}|\\\\[nrt]))(?:${SHAPES.join('|')})|${PRIVATE_KEY}`,
  'g',
)

/** Much cheaper than `SECRET_SHAPE`, and true wherever that can match. */
export const MAY_HOLD_SHAPE =
  /eyJ|gh[pousr]_|github_pat|glpat-|sk-|[sr]k_|whsec_|xox|xapp-|A[KS]IA|AIza|ya29|GOCSPX|npm_|hf_|SG\.|shp|bot\d|\/services\/T|-----B/

/** A ticker, a chain address, a small id or one of Stripe's test cards, which APIs also call a token. */
const DATA_TOKEN = /^([A-Z]{2,6}|[a-z]{2,4}|0x[\da-fA-F]{40}|\d{1,9}|tok_[a-z][A-Za-z]{2,22})$/

/** A version, a label or a message, as in `"password": "This field is required."`. */
const PROSE =
  /^\p{Lu}[\p{L}'’-]*(,? [\p{L}\d'’-]+,?)+[.!?:…]?$|^[~^]?\d+\.\d+\.\d+$|^(Password|Secret|Authorization):?$|^[^\x20-\x7e]+$/u

/**
 * Whether a value is a secret, under a name of this secrecy. Requests lean toward yes, so that a dummy is masked
 * as the real one was. Responses lean toward no, so that words stay as they are.
 */
export function isSecretValue(secrecy: Secrecy, value: string, side: 'request' | 'response'): boolean {
  if (secrecy === 'none' || /^(true|false|null)$/.test(value)) return false
  if (secrecy === 'sure') return side === 'request' || value.length > 300 || !PROSE.test(value)
  if (DATA_TOKEN.test(value)) return false

  const isMixed = /[a-z]/i.test(value) && /\d/.test(value)
  if (secrecy === 'possible') return isMixed && /^[\w+=~-]{16,}$/.test(value.replace(/^\d\//, ''))
  return (
    side === 'request' ||
    /^[!-~]{16,}$/.test(value) ||
    (/^[!-~]{6,}$/.test(value) && (isMixed || /[a-z][_-]/i.test(value)))
  )
}
