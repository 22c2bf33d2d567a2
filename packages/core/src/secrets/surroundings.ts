import { localNameOf, MARKUP, type Syntax, type ValueNode } from '../content/document'
import { PART_HEAD } from '../content/read-multipart'
import type { Masker } from './masker'
import { namesPosition, type Place, secrecyBelowSecret, spellingOf } from './names'
import type { Verdict } from './secret-rules'

/** Judges a value by the document around it: the names above it, and the labels beside it. */

/** What the enclosing document says about a value, an object or a list. */
export interface Surroundings {
  /** The name to judge it by. For a wrapped value such as `{ "password": { "S": … } }`, this is the outer name. */
  name: string
  verdict: Verdict
  /** Set inside `errors`, `labels` and the like in a response, where `password` holds a message about a password. */
  holdsMessages?: boolean
  /** `isItem`: it is an item of a list. `isInItem`: its parent is. */
  isItem?: boolean
  isInItem?: boolean
  /** The enclosing object that is labelled as a secret, for example by `kind: Secret`. */
  labelledBy?: Surroundings
  /** Whether every member is a secret, whatever its name. */
  holdsSecrets?: boolean
  /** An object's plain members, by their lower-case names. Filled in on first use. */
  members?: Map<string, string>
}

/** These only give the type of the value inside them, as in DynamoDB's `{ "S": … }` and Firestore's `stringValue`. */
const TYPED_WRAPPER = /^(S|N|B|SS|NS|BS|L|M|([sS]tring|[bB]ytes|[bB]inary|integer)_?[vV]alue|#text|_|\$t?)$/

/**
 * In an object such as `{ "name": "API_KEY", "value": … }`: the members that hold the value, and those that name it.
 */
const PAIR_VALUE = /^((parameter|attribute|option|secret)_?)?value$|^#text$/i
const PAIR_NAMES = ['name', 'key', 'parameterkey', 'parametername', 'attributename', 'optionname']

/** Members that only group other members. If an object is labelled as a secret, the label applies inside these too. */
const ENVELOPE = /^(attributes|properties|payload|items|data|stringData|binaryData)$/

/** A `type` or a `kind` that says the object is a secret, with its words run together. */
const SECRET_TYPE =
  /(password|passphrase|secret|securestring|concealed|sensitive|(api|access|private)key|(access|refresh|api|bearer)token)(s|list|text)?$/
const SECRET_FLAGS = ['secret', 'issecret', 'is_secret', 'sensitive', 'secured', 'masked']

const PRIVATE_JWK_MEMBER = /^(d|p|q|dp|dq|qi|k)$/
const OAUTH_GRANT = /^(code|device_code|assertion)$/
const MESSAGES = /^(\w*errors|labels|translations)$/i
const BUTTON_TYPE = /^(submit|button|reset|checkbox|radio)$/

/** The surroundings of `node`, which is a child of `holder`. `outer` are those of the holder. */
export function surroundingsOf(
  masker: Masker,
  outer: Surroundings,
  node: ValueNode,
  holder: ValueNode,
  syntax: Syntax,
  place: Place,
): Surroundings {
  if (holder.kind === 'list') {
    const { name, verdict, holdsMessages, labelledBy, holdsSecrets } = outer
    return { name, verdict, holdsMessages, isItem: true, isInItem: false, labelledBy, holdsSecrets }
  }

  const name = syntax === 'xml' ? localNameOf(node.name) : node.name
  const inner: Surroundings = {
    name,
    verdict: masker.secrets.rules.verdictOn(name, place),
    holdsMessages: outer.holdsMessages || (masker.side === 'response' && !!node.children && MESSAGES.test(name)),
    isItem: node.index !== undefined,
    isInItem: outer.isItem,
  }

  if (node.name === MARKUP || node.name === PART_HEAD || node.name.startsWith('@xmlns')) inner.verdict = 'none'
  else if (inner.verdict === 'kept' || inner.verdict === 'chosen') return inner
  else if (outer.verdict === 'kept' || outer.verdict === 'chosen') inner.verdict = outer.verdict
  else if (syntax === 'html' && node.type === 'password') inner.verdict = 'sure'
  else if (syntax === 'html' && BUTTON_TYPE.test(node.type ?? '')) inner.verdict = 'none'
  else if (outer.holdsSecrets) inner.verdict = 'sure'
  else if (inner.verdict === 'likely' && namesPosition(outer.name)) inner.verdict = 'none'
  else if (inner.verdict === 'none') Object.assign(inner, byContext(masker, name, outer, node, holder))
  return inner
}

/** Judges a member whose own name is ordinary, by its parent's name and by its siblings. */
function byContext(
  masker: Masker,
  name: string,
  outer: Surroundings,
  node: ValueNode,
  holder: ValueNode,
): Partial<Surroundings> | undefined {
  const isValue = PAIR_VALUE.test(name)
  if (outer.verdict !== 'none' && TYPED_WRAPPER.test(name)) return { name: outer.name, verdict: outer.verdict }
  if (outer.verdict === 'likely' && isValue) return { name: outer.name, verdict: 'likely' }
  if (outer.verdict === 'sure') return { name: isValue ? outer.name : name, verdict: secrecyBelowSecret(name) }

  if (PRIVATE_JWK_MEMBER.test(name)) return membersOf(outer, holder).has('kty') ? { verdict: 'sure' } : undefined
  if (OAUTH_GRANT.test(name)) return membersOf(outer, holder).has('grant_type') ? { verdict: 'possible' } : undefined
  if (!isValue && name !== 'key' && !ENVELOPE.test(name)) return undefined

  const members = membersOf(outer, holder)
  const subjects = isValue ? PAIR_NAMES.flatMap((one) => members.get(one) || []) : []
  for (const subject of subjects) {
    const verdict = masker.secrets.rules.verdictOn(subject, 'field')
    if (verdict !== 'none') return { name: subject, verdict }
  }

  const labelled = isLabelledSecret(members) ? outer : outer.labelledBy
  if (!labelled) return undefined
  if (name === 'key') return { verdict: 'possible' }
  if (isValue || !node.children) return { name: subjects[0] ?? name, verdict: 'sure' }

  // In a Kubernetes Secret the names are the user's own, and every value is a secret.
  const holdsSecrets = /data$/i.test(name) && /^Secret(List)?$/.test(labelled.members?.get('kind') ?? '')
  return { labelledBy: labelled, holdsSecrets }
}

function isLabelledSecret(members: Map<string, string>): boolean {
  return (
    ['type', 'kind', 'object'].some((name) => SECRET_TYPE.test(spellingOf(members.get(name) ?? ''))) ||
    SECRET_FLAGS.some((name) => members.get(name) === 'true') ||
    // Secret stores give each secret an address below `/secrets/`.
    ['id', 'name'].some((name) => members.get(name)?.includes('/secrets/'))
  )
}

function membersOf(surroundings: Surroundings, object: ValueNode): Map<string, string> {
  surroundings.members ??= new Map(
    Array.from(object.children ?? [], ({ name, text }) => [localNameOf(name).toLowerCase(), text.slice(0, 300)]),
  )
  return surroundings.members
}
