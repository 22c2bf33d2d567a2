import { SwetchError } from '../base/errors'

/** Neither part ends in a slash, so the prefix of the root is empty. */
export interface Target {
  prefix: string
  url: string
  /** Whether its address in bodies is exchanged for swetch's. */
  rewritesBodyUrls?: boolean
}

const badTarget = (message: string): SwetchError =>
  new SwetchError('SWETCH_BAD_OPTION', `The option "target" ${message}`)

/** Reads `[/prefix=]URL`. The longest prefix comes first. */
export function parseTargets(texts: string[], rewritesBodyUrls?: boolean): Target[] {
  const targets = texts
    .map((text) => ({ ...parseTarget(text), rewritesBodyUrls }))
    .sort((left, right) => right.prefix.length - left.prefix.length)
  const repeated = targets.find(({ prefix }, index) => targets.findIndex((other) => other.prefix === prefix) < index)
  if (repeated)
    throw badTarget(
      `names ${repeated.prefix || '/'} twice. Give each target a prefix of its own, as in /auth=https://auth.example.com.`,
    )
  return targets
}

function parseTarget(text: string): Target {
  const [, prefix = '', address = ''] = /^(?:(\/[^=?#]*)=)?(https?:\/\/[^?#@]+)$/i.exec(text) ?? []
  // The text is not quoted, since it may hold a password.
  if (!URL.canParse(address)) {
    throw badTarget(
      'must be an http or https URL with no query or user name, such as https://api.example.com or /api=https://api.example.com.',
    )
  }
  if (/^\/__swetch/i.test(prefix)) throw badTarget("cannot have the prefix /__swetch, which is swetch's own.")
  return { prefix: prefix.replace(/\/+$/, ''), url: new URL(address).href.replace(/\/+$/, '') }
}
