/** Recognises response values that are ordinary data although their field is named like a secret. */

export const LINK = /^(https?|wss?):\/\/\S+$|^(arn|urn):\S+$/i

/** Base64 may start with a slash too, so a path must start with a word, a version or a date. */
export const PATH = /^(\.{0,2}|~)\/(\.?[a-z][a-z_.-]{2,}\d?|v\d[\w.]{0,8}|\d[\d.-]{2,}|([A-Z][a-z]{2,})+)([/?]\S*)?$/

const VERSION_RANGE =
  /^(([~^v]|[<>]=?|=)? ?\d{1,4}(\.(\d{1,4}|[x*])){1,2}(-[a-z]+[\d.]*)?( (\|\| |- )?|$))+$|^([~^]|[<>]=?)\d{1,4}$|^(workspace|npm|catalog):/

/** A template variable, a hint such as `<your key>`, or a value that the API has already starred out. */
export const PLACEHOLDER_TEXT =
  /^(\$?\{\{.*\}\}|[$#%]\{.*\}|\$\([\w.-]+\)|\$[A-Z][A-Z_]+\d?|%[A-Z_]+%|[<{[][A-Za-z _-]+[>}\]]|\*|[\w-]{0,12}[*•]{3,}\w{0,4})$/

/** "Password" or "key" in various languages, as in the label of a form field. */
const LABEL_WORD =
  /^(pass(word|wort|ord|phrase|code)|secret|token|key|authorization|kennwort|wachtwoord|passe|clave|senha|palavra-passe|parola|salasana|adgangskode|kodeord|heslo|geslo|lozinka|parool|parole|sandi|laluan|contrasenya|nenosiri)s?:?$/i

/** Common words that suggest a sentence. The word lists that pass phrases are drawn from leave them out. */
const SENTENCE_WORD =
  /^(an?|the|is|are|was|be|not|no|to|of|or|for|in|your|you|must|please|can|too|required|invalid|de|la|le|el|du|des|est|es|votre|su|tu|un|una|der|die|das|ist|ein|nicht|ihr|het|een|uw|il|di|do|da)$/i

/** Writing systems in which a label or a sentence may have no spaces. */
const UNSPACED_TEXT = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}]{2}/u

const LONGEST_DATA = 500

export function isData(name: string, value: string): boolean {
  if (value.length > LONGEST_DATA) return false
  if (/^\d+$/.test(value)) return isCount(name, value)
  if ([LINK, PATH, VERSION_RANGE, PLACEHOLDER_TEXT].some((shape) => shape.test(value))) return true

  // A field named `auth` may hold a sign-in method, and one named `authorization` the id of a card authorization.
  if (/auth(entication|orization)?$/i.test(name) && /^([a-z]{2,12}[_-]){0,2}[a-z]{2,12}\d?$/.test(value)) return true
  if (name === 'authorization' && /^[a-z]{0,4}auth_[A-Za-z\d]+$/.test(value)) return true
  return isProse(value)
}

/**
 * Whether a number is a quota, a flag or a lifetime. A PIN has four digits or more, and a numeric key is long and not
 * round.
 */
export function isCount(name: string, digits: string): boolean {
  if (digits.length <= 3) return true
  if (/(pass(word|wd|code|phrase)?|pwd|secret)$/i.test(name)) return false
  return digits.length <= 6 || (digits.length <= 11 && digits.endsWith('000'))
}

/** Whether a value reads as a label or a sentence, and so is probably not a password or a pass phrase. */
function isProse(value: string): boolean {
  if (UNSPACED_TEXT.test(value) || /^[^\x20-\x7e]+$/.test(value)) return true

  const words = value.trim().split(/\s+/)
  const isWord = (word: string): boolean => word.length <= 30 && !(word.length > 4 && /\p{L}\d|\d\p{L}/u.test(word))
  if (!words.every(isWord) || /^(bearer|basic) \S{8,}$/i.test(value)) return false

  const isCapitalised = /^[¿¡]?\p{Lu}/u.test(value)
  const hasAccents = /^[\p{L}\p{M}\s\p{P}]+$/u.test(value) && /[^\x20-\x7e]/.test(value)
  if (words.length === 1) return isCapitalised && (hasAccents || LABEL_WORD.test(value))

  const hasKnownWord = words.some((word) => SENTENCE_WORD.test(word) || LABEL_WORD.test(word))
  return hasKnownWord || hasAccents || /[.!?:…]$/.test(value) || (isCapitalised && words.length <= 3)
}
