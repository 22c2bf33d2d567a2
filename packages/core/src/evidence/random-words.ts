import { UUID_SOURCE } from '../matching/fresh-marks'
import { PLACEHOLDER } from '../secrets/stand-ins'

/** A value in a request that may have come from a random generator. */
export interface RandomWord {
  value: string
  index: number
  /** Whether it looks like a hash, and so could be derived from content instead of being random. */
  mayBeDigest: boolean
}

const CANDIDATES = new RegExp(`(?<![\\da-fA-F])${UUID_SOURCE}(?![\\da-fA-F])|(?<![\\d.])0\\.\\d{10,}`, 'g')
const LONGEST = 128

/** The lengths of MD5, SHA-1 and SHA-2 digests, in hex and in base64. */
const DIGEST =
  /^([\da-f]{32}|[\da-f]{40}|[\da-f]{56}|[\da-f]{64}|[\da-f]{96}|[\da-f]{128})$|^(.{22}|.{27}|.{43}|.{86})=*$/i
/** A UUID of version 3 or 5 is a digest of a name. */
const NAMED_UUID = /^.{8}-.{4}-[35]/

/** The values in a field's text that look random. `isGiven` knows the words of the program's own files. */
export function randomWordsIn(text: string, isPath: boolean, isGiven: (word: string) => boolean): RandomWord[] {
  const found = [...text.matchAll(CANDIDATES)].map(({ 0: value, index }) => ({
    value,
    index,
    mayBeDigest: NAMED_UUID.test(value),
  }))
  const rest = text
    .replace(CANDIDATES, (value) => ' '.repeat(value.length))
    .replace(/\\(u.{4}|.)|%[\dA-F]{2}/g, (escaped) => ' '.repeat(escaped.length))

  // A slash or a plus belongs to a value only where the whole field is base64.
  const isBase64 = !isPath && /^"[A-Za-z\d+/]{16,}={0,2}"$/.test(rest) && rest.length % 4 === 2 && /[A-Z]/.test(rest)
  for (const { 0: word, index } of rest.matchAll(isBase64 ? /[^"]+/g : /[\w-]{8,}(?:==?(?![\w=]))?/g)) {
    if (word.length > LONGEST || word.includes(PLACEHOLDER) || !/\d|[a-z][A-Z]/.test(word)) continue
    const value = isBase64 || !hasRandomLook(word) ? word : withoutFixedEnds(word, isGiven)
    if (isRandom(value, isGiven))
      found.push({ value, index: index + word.indexOf(value), mayBeDigest: DIGEST.test(value) })
  }
  return found
}

/** Whether digits, capitals and small letters alternate as in random text, unlike in `user123` or `getUserName`. */
export function hasRandomLook(word: string): boolean {
  if (/^[\da-f]{8,}$/i.test(word)) return /\d/.test(word) && /[a-f]/i.test(word)
  const runs = word.match(/\d+|[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
  const longest = Math.max(...word.split(/[_-]/).map((part) => part.length))
  return longest >= 6 && runs.length >= 4 && runs.length * 4 >= word.length - 4
}

/** Strips constant prefixes and suffixes, such as `queue-` in `queue-x7k2m9q4`. */
function withoutFixedEnds(word: string, isGiven: (word: string) => boolean): string {
  const isFixed = (part: string, rest: string): boolean =>
    // A mixed-case value may be base64url, where `-` and `_` occur by chance. Only strip a word that the project has.
    /^[a-zA-Z]*\d{0,2}$/.test(part) &&
    (/[A-Z]/.test(rest) && /[a-z]/.test(rest) ? part.length >= 4 && isGiven(part) : part.length < 8 || isGiven(part))

  const [, first = '', afterFirst] = /^([^_-]*)[_-](.{8,})$/.exec(word) ?? []
  if (afterFirst && isFixed(first, afterFirst)) return withoutFixedEnds(afterFirst, isGiven)
  const [, beforeLast, last = ''] = /^(.{8,})[_-]([^_-]*)$/.exec(word) ?? []
  return beforeLast && isFixed(last, beforeLast) ? withoutFixedEnds(beforeLast, isGiven) : word
}

function isRandom(value: string, isGiven: (word: string) => boolean): boolean {
  // Judge base64-encoded text, such as a cursor, by its decoded content.
  const decoded = value.length >= 12 ? Buffer.from(value, 'base64').toString('latin1') : ''
  if (/^[ -~]{9,}$/.test(decoded)) return new RegExp(`${UUID_SOURCE}|[\\da-f]{32}`).test(decoded)

  const words = value.match(/[A-Z]?[a-z]{3,}/g) ?? []
  const isMadeOfWords = words.join('').length * 2 > value.length && words.every(isGiven)
  return value.length >= 8 && hasRandomLook(value) && !isMadeOfWords
}
