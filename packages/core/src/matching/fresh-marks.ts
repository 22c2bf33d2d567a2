import { digest } from '../content/digest'
import type { FreshMark } from '../content/messages'
import { SHORTEST_FOUND, Substitutions } from '../content/substitutions'
import { compareText } from '../content/text'
import { escapeRegExp } from '../options/url-pattern'
import { withPlainStandIns } from '../secrets/stand-ins'
import type { CanonicalRequest } from './canonical'
import { type Fields, fieldsOf, mapValues } from './fields'
import { timesIn } from './times'

export const UUID_SOURCE = '[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}'

/** The folder name that replaces a path segment with a fresh value. */
export const FRESH_FOLDER = 'fresh'

const MARKER = /‹fresh[^›]*›/

/**
 * The fields of a recorded request that contain fresh values. `around` is the fixed text before, between and after
 * them.
 */
export type Template = { field: string; marks: FreshMark[]; around: string[] }[]

/** Marks are kept in order of field, and within a field from left to right. */
export const byField = (left: FreshMark, right: FreshMark): number => compareText(left.field, right.field)

/** The request from which the key is made: its fresh values are blanked out, and every stand-in is plain `REDACTED`. */
export function blanked(canonical: CanonicalRequest, marks: FreshMark[]): CanonicalRequest {
  const waiting = marksByField(marks)
  return mapValues(canonical, (field, text) => {
    const own = waiting.get(field) ?? []
    let [result, position] = ['', 0]
    // A repeated name has several values, which take the field's marks in turn.
    for (let start = indexOfMark(text, own[0], 0); start >= 0; start = indexOfMark(text, own[0], position)) {
      const mark = own.shift() as FreshMark
      result += text.slice(position, start) + withMarker(mark, `‹fresh ${mark.time ?? ''}›`)
      position = start + mark.value.length
    }
    return withPlainStandIns(result + text.slice(position))
  })
}

/** The path of a blanked request, as its folder spells it. */
export function folderPathOf({ path }: CanonicalRequest): string {
  return path
    .split('/')
    .map((segment) => (MARKER.test(segment) ? FRESH_FOLDER : segment))
    .join('/')
}

/** Blanks out fresh values in text, such as a request for a hook. A number stays a number, so that JSON stays valid. */
export function blankedValues(text: string, marks: FreshMark[]): string {
  const values = new Substitutions()
  for (const { value } of marks) values.add(value)
  return values.replace(text, (value) => {
    const mark = marks.find((one) => one.value === value) as FreshMark
    const isNumber = /^\d+\.\d+$/.test(value) || (!!(mark.time || mark.any) && /^\d+$/.test(value))
    return isNumber ? '999999999' : withMarker(mark, `fresh${mark.time?.replace('+', '_') ?? ''}`)
  })
}

/** `fields` must not be abridged. A mark is skipped if its field no longer contains its value, as after an edit. */
export function templateOf(fields: Fields, marks: FreshMark[]): Template {
  return [...marksByField(marks)].flatMap(([field, all]) => {
    const text = fields.get(field) ?? ''
    const slot: Template[number] = { field, marks: [], around: [] }
    let position = 0
    for (const mark of all) {
      const start = indexOfMark(text, mark, position)
      if (start < 0) continue
      slot.marks.push(mark)
      slot.around.push(text.slice(position, start))
      position = start + mark.value.length
    }
    return slot.marks.length > 0 ? [{ ...slot, around: [...slot.around, text.slice(position)] }] : []
  })
}

/** A hash that is equal for two templates that match the same values in any request. */
export function signatureOf(template: Template): string {
  const slots = template.map(({ field, marks, around }) => [
    field,
    around,
    marks.map((mark) => [formOf(mark), mark.time]),
  ])
  return digest(JSON.stringify(slots), 16)
}

/**
 * Matches a request against a template. Returns its values for the template's marks, or undefined if it does not fit.
 */
export function marksLike(template: Template, fields: Fields): FreshMark[] | undefined {
  const found: FreshMark[] = []
  for (const { field, marks, around } of template) {
    const text = fields.get(field)
    let position = 0
    for (const [index, mark] of marks.entries()) {
      const [before = '', after = ''] = around.slice(index)
      if (!text?.startsWith(before, position)) return undefined
      const end = index === marks.length - 1 && after.length < 40 ? '$' : ''
      const form = new RegExp(`(?:${formOf(mark)})(?=${literal(after.slice(0, 40))}${end})`, 'sy')
      form.lastIndex = position + before.length
      const value = form.exec(text)?.[0]
      if (value === undefined) return undefined
      found.push({ ...mark, value, use: undefined })
      position = form.lastIndex
    }
    if (text?.slice(position) !== around.at(-1)) return undefined
  }
  return found
}

/** Adds a mark for each field that `match.fresh` names. It replaces any other mark on the same value. */
export function withRuleMarks(fields: Fields, marks: FreshMark[], names: string[]): FreshMark[] {
  if (names.length === 0) return marks
  const patterns = names.map(
    (name) => new RegExp(`^${escapeRegExp(name).replaceAll('*', '[^.]*')}$`, name.startsWith('header.') ? 'i' : ''),
  )
  const isNamed = (field: string): boolean => patterns.some((pattern) => pattern.test(field))

  const named = [...fields].flatMap(([field, text]): FreshMark[] => {
    const value = text.replace(/^"(.*)"$/s, '$1')
    const values =
      field === 'path'
        ? value.split('/').filter((_, index) => isNamed(`path.${index}`))
        : isNamed(field) && field.includes('.')
          ? [value]
          : []
    return values.filter(Boolean).map(
      (one) =>
        marks.find((mark) => mark.any && mark.field === field && mark.value === one) ?? {
          field,
          value: one,
          any: true,
        },
    )
  })
  const isReplaced = (mark: FreshMark): boolean =>
    named.some(({ field, value }) => field === mark.field && (field !== 'path' || value.includes(mark.value)))
  const placeInPath = ({ field, value }: FreshMark): number =>
    field === 'path' ? (fields.get(field)?.indexOf(value) ?? 0) : 0
  return [...marks.filter((mark) => !isReplaced(mark)), ...named].sort(
    (left, right) => byField(left, right) || placeInPath(left) - placeInPath(right),
  )
}

function marksByField(marks: FreshMark[]): Map<string, FreshMark[]> {
  const groups = new Map<string, FreshMark[]>()
  for (const mark of marks) groups.set(mark.field, [...(groups.get(mark.field) ?? []), mark])
  return groups
}

function indexOfMark(text: string, mark: FreshMark | undefined, from: number): number {
  if (!mark) return -1
  if (!mark.any || mark.field !== 'path') return text.indexOf(mark.value, from)
  // Match a whole path segment, since a short value may also occur inside another segment.
  const found = new RegExp(`(?<=/)${literal(mark.value)}(?=[/"]|$)`).exec(text.slice(from))
  return found ? from + found.index : -1
}

/** The marker for a value. In a name that contains a time, only the time is replaced. */
function withMarker({ value, time }: FreshMark, marker: string): string {
  const found = time ? timesIn(value)[0] : undefined
  return found ? value.replace(found.text, marker) : marker
}

const literal = (text: string): string => escapeRegExp(text).replaceAll('*', '\\*')

/** The source of a RegExp for the values that the app may send in this one's place. */
function formOf({ field, value, time, any }: FreshMark): string {
  if (any) return field === 'path' ? '[^/]+' : '.+?'
  const found = time ? timesIn(value)[0] : undefined
  if (found)
    return literal(value.slice(0, found.index)) + found.source + literal(value.slice(found.index + found.text.length))

  if (new RegExp(`^${UUID_SOURCE}$`).test(value)) return UUID_SOURCE
  if (/^0\.\d+$/.test(value)) return '\\d(?:\\.\\d+)?(?:e-\\d+)?'
  if (/^[\da-f]{16,}$/i.test(value)) return `[\\da-fA-F]{${value.length}}`
  // A random number, perhaps inside a name. A short random string can have this form by chance, and then either fits.
  const [, before = '', digits, after = ''] = /^(\D*)(\d{5,15})(\D*)$/.exec(value) ?? []
  const number = digits && `${literal(before)}\\d{1,${digits.length + 1}}${literal(after)}`
  if (number && !/^(?=.*\D)[a-z\d]{6,12}$/i.test(value)) return number
  // A generator may leave out zeros at either end.
  const length = `{${Math.max(1, value.length - 3)},${value.length + 3}}`
  // Some programs make base64 safe for a URL with a dot.
  const dot = /=$|\./.test(value) ? '.' : ''
  const word = field === 'path' ? `[\\w${dot}=-]${length}` : `[\\w${dot}+/=-]${length}`
  return number ? `${number}|${word}` : word
}

/** A request's fields, not abridged, with every stand-in reduced to plain `REDACTED`. */
export const comparableFieldsOf = (request: CanonicalRequest): Fields => fieldsOf(blanked(request, []))

/** Whether a fresh value is unique enough to replace wherever it appears. A short number could appear by chance. */
export function isDistinctive({ value, any }: Pick<FreshMark, 'value' | 'any'>): boolean {
  return value.length >= 8 || (value.length >= SHORTEST_FOUND && !any && /[a-z]/i.test(value))
}
