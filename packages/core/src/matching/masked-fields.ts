import { digest } from '../content/digest'
import { decodeFormText } from '../content/form'
import type { SecretRules } from '../secrets/secret-rules'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { abridged, type Fields } from './fields'

/** Whether a value is one of the secrets that a recording was made with. */
export type KnowsSecret = (value: string) => boolean

const MASKED = JSON.stringify(PLACEHOLDER)

/**
 * Whether a request differs from a recorded one only where the recording has a stand-in, and has an acceptable value
 * there. That is either a dummy, which need not look like a secret, or the real secret, which the recording `knows` by
 * its digest or its environment variable. The rules alone mask neither.
 */
export function differsOnlyInSecrets(
  recorded: Fields,
  knows: KnowsSecret,
  requested: Fields,
  mayBeDummy: (field: string, value: string) => boolean,
): boolean {
  if (recorded.size !== requested.size) return false

  let differs = false
  for (const [field, value] of requested) {
    const saved = recorded.get(field)
    if (saved === value) continue
    if (!saved?.includes(PLACEHOLDER)) {
      if (saved === abridged(value)) continue
      return false
    }
    // `match.credentials` may have saved the digest of a value that the current rules do not mask.
    const isSame =
      saved === MASKED ? mayBeDummy(field, value) : saved === `"${PLACEHOLDER}-${digest(value.slice(1, -1), 16)}"`
    if (!isSame && !holdsSecretsOf(knows, saved, value)) return false
    differs = true
  }
  return differs
}

/**
 * Whether this field accepts any dummy, because its real value was masked for how it looked and not by its name alone.
 */
export function isPlaceForDummy(rules: SecretRules, field: string, value: string): boolean {
  const [, place, name = ''] = /^(header|query|body)\.(.*)$/s.exec(field) ?? []
  if (!place || !value.startsWith('"') || value === '""' || value.includes(PLACEHOLDER)) return false

  const verdict =
    place === 'body'
      ? rules.verdictOn(name.split('.').at(-1) as string, 'field')
      : rules.verdictOn(name, place as 'header' | 'query')
  return verdict === 'likely' || verdict === 'possible' || (verdict === 'none' && place === 'header')
}

/** The secrets of a request that a recording `knows`. */
export function secretsKnownBy(knows: KnowsSecret, recorded: Fields, requested: Fields): string[] {
  return [...recorded].flatMap(([field, saved]) => {
    const parts = saved.includes(PLACEHOLDER) ? textBetween(saved.split(PLACEHOLDER), requested.get(field) ?? '') : []
    return (parts ?? []).flatMap((part) => secretIn(part, knows) ?? [])
  })
}

/** What a request has where a recording has stand-ins. */
export function secretsAtStandIns(recorded: Fields, requested: Fields): string[] {
  return secretsKnownBy((value) => value !== PLACEHOLDER, recorded, requested)
}

function holdsSecretsOf(knows: KnowsSecret, saved: string, value: string): boolean {
  const isKnown = (part: string): boolean => part === PLACEHOLDER || secretIn(part, knows) !== undefined
  return !!textBetween(saved.split(PLACEHOLDER), value)?.every(isKnown)
}

/** A secret may be percent-encoded, or in base64. */
function secretIn(part: string, knows: KnowsSecret): string | undefined {
  const unescaped = decodeFormText(part.replaceAll('+', '%2B'))
  const decoded = Buffer.from(unescaped, 'base64').toString()
  // The decoded text may contain more than the secret, as in `user:secret` or a small JSON document.
  const pieces = /^[ -~]{3,400}$/.test(decoded) ? decoded.split(/[:;,"'&|{}]|=(?=[^=])/).filter(Boolean) : []
  return [part, unescaped, decodeFormText(part), decoded, ...pieces].find(knows)
}

/** The pieces of `text` between these fixed parts. Undefined unless it has all of them, in order. */
function textBetween([first = '', ...parts]: string[], text: string): string[] | undefined {
  if (!text.startsWith(first)) return undefined

  const found: string[] = []
  let position = first.length
  for (const [index, part] of parts.entries()) {
    const end = index === parts.length - 1 ? text.length - part.length : text.indexOf(part, position + 1)
    if (end <= position || !text.startsWith(part, end)) return undefined
    found.push(text.slice(position, end))
    position = end + part.length
  }
  return found
}
