import type { RequestHeaders } from '../content/headers'
import { isJsonObject, type JsonTree, stringOf } from '../content/json-tree'
import { UUID } from '../secrets/shapes'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { CanonicalBody } from './canonical-body'

/** What SDKs and signers add to a query or a body. It is saved, and does not count toward the key. */

/** Signed URLs carry these beside the signature, and Algolia's clients name themselves here. */
const UNASKED_QUERY = /^(x-amz-date|x-goog-date|oauth_timestamp|oauth_nonce|x-algolia-agent)$/i

/** The dates of a signed URL. They have ordinary names, so they are left out only beside all the names in `signs`. */
const SIGNED_DATES: { signs: string[]; dates: string[] }[] = [
  { signs: ['x-amz-signature'], dates: ['x-amz-expires'] },
  { signs: ['x-goog-signature'], dates: ['x-goog-expires'] },
  // AWS and Google version 2, and CloudFront.
  { signs: ['signature'], dates: ['expires'] },
  { signs: ['signature', 'awsaccesskeyid'], dates: ['timestamp'] },
  // An Azure shared access signature, and the key that signed it.
  { signs: ['sig', 'sv'], dates: ['st', 'se', 'skt', 'ske'] },
]

/** AWS SDKs fill these with a new UUID where the app leaves them empty. */
const IDEMPOTENCY_TOKEN =
  /^((client|request|clientrequest|(client)?idempotency)token|idempotencykey|(client|creator)requestid)$/i

export function isAwsRequest(url: string, headers: RequestHeaders): boolean {
  return (
    'x-amz-target' in headers ||
    /^AWS/.test(headers.authorization ?? '') ||
    /x-amz-json/.test(headers['content-type'] ?? '') ||
    /^[^/]*\/\/[^/?]*\.amazonaws\.com\b|[?&]x-amz-signature=/i.test(url)
  )
}

/** `tree` is a canonical query, or a canonical body of this kind. */
export function withoutUnaskedFields(tree: JsonTree, kind: CanonicalBody['kind'] | 'query', isAws: boolean): JsonTree {
  if (!isJsonObject(tree)) return tree
  // The fields of an XML request are the children of its root element.
  if (kind === 'xml') {
    return { members: tree.members.map(([name, root]) => [name, withoutUnaskedFields(root, 'json', isAws)]) }
  }

  const names = new Set(kind === 'query' || kind === 'form' ? tree.members.map(([name]) => name.toLowerCase()) : [])
  const dates = SIGNED_DATES.flatMap(({ signs, dates }) => (signs.every((sign) => names.has(sign)) ? dates : []))
  const isUnasked = (name: string, value: JsonTree): boolean =>
    (kind === 'query' && UNASKED_QUERY.test(name)) ||
    dates.includes(name.toLowerCase()) ||
    (isAws && IDEMPOTENCY_TOKEN.test(name) && isGenerated(stringOf(value) ?? ''))

  const members = tree.members.filter(([name, value]) => !isUnasked(name, value))
  if (!names.has('signature') || !names.has('key-pair-id')) return { members }
  return { members: members.map(([name, value]) => [name, name === 'Policy' ? withoutPolicyDates(value) : value]) }
}

/** A token that is not a UUID was chosen by the app, and counts. A masked token may have been a UUID. */
const isGenerated = (token: string): boolean => UUID.test(token) || token.startsWith(PLACEHOLDER)

/** CloudFront puts the dates of a custom policy inside it, in a base64 alphabet of its own. */
function withoutPolicyDates(policy: JsonTree): JsonTree {
  const base64 = stringOf(policy)?.replaceAll('-', '+').replaceAll('_', '=').replaceAll('~', '/')
  const text = Buffer.from(base64 ?? '', 'base64').toString()
  const undated = text.replace(/("AWS:EpochTime"\s*:\s*)\d+/g, (_, name: string) => `${name}0`)
  return undated === text ? policy : JSON.stringify(undated)
}
