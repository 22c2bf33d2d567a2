import { type CookiePair, splitCookieHeader } from '../content/cookies'
import { digest } from '../content/digest'
import type { JsonObject, JsonTree } from '../content/json-tree'
import { withPlainStandIns } from '../secrets/stand-ins'
import type { CanonicalRequest } from './canonical'

/**
 * A request as a flat list of values, by names such as `method`, `path`, `query.page`, `header.accept`
 * and `body.items.0.id`. A value is JSON text.
 */
export type Fields = Map<string, string>

/** One field that differs. A side that lacks the field has no value. */
export interface Difference {
  field: string
  recorded?: string
  requested?: string
}

const LONGEST_VALUE = 2000
const MOST_FIELDS = 20_000
/** Stands for the fields past `MOST_FIELDS`. */
const REST = 'body (the rest)'

/** A long value is cut short, and ends in its digest. */
export function abridged(value: string): string {
  return value.length > LONGEST_VALUE + 30 ? `${value.slice(0, LONGEST_VALUE)}… (${digest(value, 16)})` : value
}

/** A field's name with `*` for each index of a list, so that one name stands for all of the list's items. */
export function withAnyIndex(field: string): string {
  return field.replace(/(?<=\.)\d+(?=\.|$)/g, '*')
}

export function fieldsOf({ method, origin, path, query, headers, body }: CanonicalRequest): Fields {
  const fields: Fields = new Map(
    Object.entries({ method, origin, path }).map(([name, value]) => [name, JSON.stringify(value)]),
  )

  const add = (name: string, value: string): void => {
    if (fields.size >= MOST_FIELDS) return void fields.set(REST, digest(`${fields.get(REST)}${name}${value}`, 16))
    const all = fields.has(name) ? `${fields.get(name)}, ${value}` : value
    fields.set(name, all)
  }
  const walk = (name: string, tree: JsonTree): void => {
    if (typeof tree === 'string') {
      add(name, tree)
      return
    }

    const children = Array.isArray(tree) ? [...tree.entries()] : tree.members
    if (children.length === 0) add(name, Array.isArray(tree) ? '[]' : '{}')
    for (const [key, child] of children) walk(`${name}.${key}`, child)
  }

  for (const [name, value] of query.members) walk(`query.${name}`, value)
  for (const [name, value] of headers.members) walk(`header.${name}`, value)
  if (body) walk('body', body.content)
  return fields
}

export const COOKIE_FIELD = 'header.cookie'

/** The cookies in the value of `COOKIE_FIELD`. It is not parsed as JSON, since a long value has been cut short. */
export function cookiesIn(value = ''): CookiePair[] {
  return splitCookieHeader(value.replace(/^"|"$/g, '').replace(/\\(.)/g, '$1'))
}

export function differencesBetween(recorded: Fields, requested: Fields): Difference[] {
  const names = new Set([...requested.keys(), ...recorded.keys()])
  return [...names]
    .filter((field) => recorded.get(field) !== requested.get(field))
    .map((field) => ({ field, recorded: recorded.get(field), requested: requested.get(field) }))
}

/** A different endpoint or operation weighs more than differences in other values. */
const WEIGHTS = new Map([
  ['path', 1000],
  ['origin', 400],
  ['method', 200],
  ['body.query', 100],
  ['query.query', 100],
  ['body.operationName', 100],
])

/** How far apart two requests are. Stops counting at `enough`. */
export function distanceBetween(recorded: Fields, requested: Fields, enough: number): number {
  let distance = 0
  let shared = 0

  for (const [field, value] of requested) {
    const other = recorded.get(field)
    if (other !== undefined) shared++
    if (other === value) continue

    distance += (WEIGHTS.get(field) ?? 1) * (other === undefined ? 1 : 1 - likeness(other, value) / 2)
    if (distance >= enough) return distance
  }
  return distance + recorded.size - shared
}

/** From 0 to 1: how much of the longer text is a start or an end that both texts have. */
function likeness(left: string, right: string): number {
  const shorter = Math.min(left.length, right.length)
  let start = 0
  let end = 0
  while (start < shorter && left[start] === right[start]) start++
  while (start + end < shorter && left[left.length - 1 - end] === right[right.length - 1 - end]) end++
  return (start + end) / Math.max(left.length, right.length)
}

/** A request with each value of its path, query, headers and body changed. `change` gets the field's name too. */
export function mapValues(
  request: CanonicalRequest,
  change: (field: string, text: string) => string,
): CanonicalRequest {
  const map = (name: string, tree: JsonTree): JsonTree => {
    if (typeof tree === 'string') return change(name, tree)
    if (Array.isArray(tree)) return tree.map((item, index) => map(`${name}.${index}`, item))
    return { members: tree.members.map(([key, child]) => [withPlainStandIns(key), map(`${name}.${key}`, child)]) }
  }
  const { path, query, headers, body } = request
  return {
    ...request,
    path: change('path', path),
    query: map('query', query) as JsonObject,
    headers: map('header', headers) as JsonObject,
    body: body && { ...body, content: map('body', body.content) },
  }
}

export const abridgedFields = (fields: Fields): Fields =>
  new Map([...fields].map(([name, value]) => [name, abridged(value)]))
