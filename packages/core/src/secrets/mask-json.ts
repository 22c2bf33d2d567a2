import { closes, forEachToken, isJsonDocument, opens, Token } from '../content/json-tokens'
import type { Masker } from './masker'
import { namesPosition, secrecyBelowSecret } from './names'
import type { Verdict } from './secret-rules'

/** An object or array that is being read. */
interface Level {
  isObject: boolean
  /** The name that holds it, and the verdict on that name. */
  name: string
  verdict: Verdict
  /** Below `errors`, a response's `password` is a message about one. */
  holdsMessages: boolean
  /** What its `value` is of, as in `{ "name": "API_KEY", "value": … }`. */
  subject?: string
}

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Masks valid JSON, and leaves every other byte of it as it is. */
export function maskJson(masker: Masker, text: string, depthLimit: number): string {
  const levels: Level[] = [{ isObject: false, name: '', verdict: 'none', holdsMessages: false }]
  let level = levels[0] as Level
  let memberName: string | undefined
  let masked = ''
  let copied = 0

  const replace = (start: number, end: number, value: string): void => {
    masked += text.slice(copied, start) + JSON.stringify(value)
    copied = end
  }

  forEachToken(text, (kind, start, end, value) => {
    if (kind === Token.comma || kind === Token.colon) return
    if (closes(kind)) {
      levels.pop()
      level = levels.at(-1) as Level
      return
    }
    if (level.isObject && memberName === undefined) {
      memberName = value
      const maskedName = value.length < 16 ? value : masker.text(value)
      if (maskedName !== value) replace(start, end, maskedName)
      return
    }

    const name = memberName ?? level.name
    const verdict = memberName === undefined ? level.verdict : verdictWithin(masker, level, name)
    memberName = undefined

    if (opens(kind)) {
      const holdsMessages =
        level.holdsMessages || (masker.side === 'response' && /^(\w*errors|labels|translations)$/i.test(name))
      level = { isObject: kind === Token.openBrace, name, verdict, holdsMessages }
      levels.push(level)
    } else if (kind === Token.string) {
      if (level.isObject && /^(name|key)$/i.test(name)) level.subject = value
      // A list whose items each have a UUID for a `token` is a list of things with ids.
      const isId =
        masker.side === 'response' &&
        verdict === 'likely' &&
        levels.length > 2 &&
        !levels.at(-2)?.isObject &&
        UUID.test(value)
      const isMessage = level.holdsMessages && verdict !== 'chosen' && verdict !== 'kept' && value.includes(' ')
      const maskedValue = maskString(
        masker,
        name,
        isMessage || isId ? 'none' : verdict,
        value,
        depthLimit - levels.length,
      )
      if (maskedValue !== value) replace(start, end, maskedValue)
    } else if (kind === Token.number && hidesNumbers(name, verdict)) {
      const number = text.slice(start, end)
      masked += text.slice(copied, start) + masker.hideNumber(number, name)
      copied = end
    }
  })
  return copied === 0 ? text : masked + text.slice(copied)
}

function verdictWithin(masker: Masker, parent: Level, name: string): Verdict {
  const verdict = masker.secrets.rules.verdictOn(name, 'field')
  if (verdict === 'kept' || verdict === 'chosen') return verdict
  if (parent.verdict === 'kept' || parent.verdict === 'chosen') return parent.verdict
  if (verdict === 'likely' && namesPosition(parent.name)) return 'none'
  if (verdict !== 'none') return verdict
  if (parent.verdict === 'sure') return secrecyBelowSecret(name)
  if (!/^value$/i.test(name)) return 'none'
  return parent.verdict === 'likely' ? 'likely' : masker.secrets.rules.verdictOn(parent.subject ?? '', 'field')
}

/** Any other number under a secret's name is a count or a flag, as in `"apiKeys": 3`. */
function hidesNumbers(name: string, verdict: Verdict): boolean {
  return verdict === 'chosen' || (verdict === 'sure' && /(pass(word|wd|code)|pwd|secret|key|token)$/i.test(name))
}

/** Masks a field's text, which may itself be JSON or a GraphQL document. */
export function maskString(masker: Masker, name: string, verdict: Verdict, value: string, depthLimit: number): string {
  if (verdict === 'kept' || masker.isSecret(verdict, value)) return masker.value(name, verdict, value)
  if ((value[0] === '{' || value[0] === '[') && isJsonDocument(value, depthLimit))
    return maskJson(masker, value, depthLimit)
  return name === 'query' ? masker.graphql(value) : masker.text(value)
}
