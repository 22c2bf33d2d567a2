import type { MadeValues } from '@swetch/client/protocol'
import { wallTime } from '../base/clock'
import type { FreshMark } from '../content/messages'
import type { Substitutions } from '../content/substitutions'
import { type Fields, withAnyIndex } from '../matching/fields'
import { byField } from '../matching/fresh-marks'
import { distanceOf, timesIn } from '../matching/times'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { type RandomWord, randomWordsIn } from './random-words'

/** All that is known of where a request's values came from. */
export interface Evidence {
  /** Whether the value appeared in an earlier response. */
  isReceived(value: string): boolean
  /** Whether the value appears in the environment, the command line or the project's files. */
  isGiven(value: string): boolean
  /** The fresh values of earlier requests. */
  earlier: Substitutions
  /** If the value is a fresh time that an earlier request sent: its offset from the present then, such as `now-7d`. */
  earlierTimeOf(value: string): string | undefined
  /** The outputs of the app's random generators and hash functions, if the preload could watch them. */
  made?: MadeValues
  /** When the program started, in milliseconds since 1970. */
  since: number
}

/** Cache-busters and nonces. Their values are meant to change with each request, so they need not look random. */
export const CHANGING_FIELD = /^query\.(_|t|cb|r|rnd|rand|random|cache_?bust(er)?)$|nonce$/i
/**
 * Fields in which even a hash-like value is random, and not a hash of content. A PKCE challenge hashes a random value.
 */
const RANDOM_FIELD =
  /(nonce|state|challenge|salt|random|uuid|guid|(request|correlation|trace|session|message|transaction)[_-]?id)$/i
/** Python's `uuid4().hex`. */
const BARE_UUID = /^[\da-f]{12}4[\da-f]{3}[89ab][\da-f]{15}$/

const FIXED_FIELDS = /^(method|origin|header\.(accept|content-type|host))$/

interface Span {
  index: number
  value: string
  time?: string
}

/** Finds the values in a request that the app generates anew on every run. `fields` must not be abridged. */
export function findFresh(fields: Fields, evidence: Evidence): FreshMark[] {
  const marks: FreshMark[] = []
  for (const [field, text] of fieldsWithWords(fields)) {
    const spans: Span[] = []
    const add = (span: Span): void => {
      const overlaps = ({ index, value }: Span): boolean =>
        index < span.index + span.value.length && span.index < index + value.length
      if (!spans.some(overlaps)) spans.push(span)
    }
    for (const { start, end, value } of evidence.earlier.find(text)) {
      if (end - start === value.length) add({ index: start, value, time: evidence.earlierTimeOf(value) })
    }
    for (const span of freshTimes(text, evidence)) add(span)
    for (const span of changingValue(field, text, evidence)) add(span)

    const words = randomWordsIn(text, field === 'path', evidence.isGiven).filter(
      (word) => !evidence.isReceived(word.value) && isFresh(word, field, evidence),
    )
    // Of two that overlap, the longer is the whole value.
    const random: Span[] = [...words, ...idsFromClock(text, evidence), ...madeValues(text, evidence)]
    for (const span of random.sort((left, right) => right.value.length - left.value.length)) add(span)

    for (const { value, time } of spans.sort((left, right) => left.index - right.index))
      marks.push(time ? { field, value, time } : { field, value })
  }
  return marks.sort(byField)
}

/** The fields with a random-looking value that is neither fresh nor `isKnown`, and so may be an unmasked secret. */
export function findUnexplained(
  fields: Fields,
  marks: FreshMark[],
  isKnown: (value: string, field: string) => boolean,
): string[] {
  const isFreshValue = (word: string): boolean =>
    marks.some(({ value }) => value.includes(word) || word.includes(value))
  return fieldsWithWords(fields)
    .filter(([field, text]) =>
      randomWordsIn(text, field === 'path', () => false).some(
        ({ value }) => value.length >= 16 && !isFreshValue(value) && !isKnown(value, field),
      ),
    )
    .map(([field]) => withAnyIndex(field))
}

function fieldsWithWords(fields: Fields): [field: string, text: string][] {
  const isSummary = (text: string): boolean => /^"?\(?\d+ (bytes|items), SHA-256/.test(text)
  return [...fields].filter(([field, text]) => !FIXED_FIELDS.test(field) && text.length >= 6 && !isSummary(text))
}

function freshTimes(text: string, { isReceived, isGiven, earlierTimeOf, since }: Evidence): Span[] {
  return timesIn(text).flatMap((found): Span[] => {
    const time = distanceOf(found, wallTime(), since)
    // A time that was also in a response may still be the app's own. The two clocks often show the same whole second,
    // and an API may echo a time that the app sent.
    const mayBeOwn =
      (time === 'now' && found.moments.every((moment) => moment % 1000 === 0)) || !!earlierTimeOf(found.text)
    const isFromApi = isReceived(found.text) && !mayBeOwn
    if (!time || isFromApi || (time !== 'now' && isGiven(found.text))) return []

    // Mark all of a name such as `bucket-1766200000000`, since another name may contain the same time.
    const before = /[a-zA-Z][a-zA-Z_-]*[_-]$/.exec(text.slice(Math.max(0, found.index - 40), found.index))?.[0] ?? ''
    const start = found.index - before.length
    const isName = before !== '' && !/[\w\\%-]/.test(text[start - 1] ?? '')
    return [
      isName ? { index: start, value: before + found.text, time } : { index: found.index, value: found.text, time },
    ]
  })
}

/** The ids that start with the present in milliseconds, written in base 36. */
function idsFromClock(text: string, { isReceived, since }: Evidence): Span[] {
  return [...text.matchAll(/(?<![a-z\d])[a-z\d]{8,32}(?![a-z\d])/gi)].flatMap(({ 0: value, index }) => {
    const time = Number.parseInt(value.slice(0, 8), 36)
    return time >= since - 60_000 && time <= wallTime() + 60_000 && !isReceived(value) ? [{ index, value }] : []
  })
}

/**
 * Finds the outputs of the app's random generators. A short number is marked with the text around it, as in
 * `user123456@example.com`.
 */
function madeValues(text: string, { made, isReceived, isGiven }: Evidence): Span[] {
  return (made?.random ?? []).flatMap((value): Span[] => {
    if (!text.includes(value) || isReceived(value) || (value.length < 10 && isGiven(value))) return []
    if (!/^\d{1,9}$/.test(value)) return [{ index: text.indexOf(value), value }]

    const name = new RegExp(`[a-z_.+-]{0,40}(?<!\\d)${value}(?!\\d)[a-z_.@-]{0,40}`, 'i').exec(text)
    return name && name[0].length >= 6 ? [{ index: name.index, value: name[0] }] : []
  })
}

function changingValue(field: string, text: string, { isReceived, isGiven }: Evidence): Span[] {
  const value = /^"?([\w+/=-]{8,128}|0\.\d+)"?$/.exec(text)?.[1]
  const isCandidate =
    value !== undefined &&
    CHANGING_FIELD.test(field) &&
    !value.includes(PLACEHOLDER) &&
    timesIn(value)[0]?.text !== value
  return isCandidate && !isReceived(value) && !isGiven(value) ? [{ index: text.indexOf(value), value }] : []
}

export const isDigest = (value: string, { made }: Pick<Evidence, 'made'>): boolean =>
  !!made?.digests.some((one) => value.includes(one) || one.includes(value))

function isFresh({ value, mayBeDigest }: RandomWord, field: string, evidence: Evidence): boolean {
  const { made, isGiven } = evidence
  if (made?.random.some((one) => value.includes(one) && one.length * 2 > value.length)) return true
  if (isGiven(value) || made?.given.some((one) => value.includes(one))) return false
  if (RANDOM_FIELD.test(field)) return !isDigest(value, evidence) || /challenge$/i.test(field)
  return !isDigest(value, evidence) && (!mayBeDigest || (!made && BARE_UUID.test(value)))
}
