import { MASKED_VALUE } from '@swetch/core/secrets'

/** One way in which an answer differs from its recording. It never holds a value. */
export interface Drift {
  kind: 'status' | 'media-type' | 'added' | 'gone' | 'type' | 'null'
  /** A path in the body, in which `*` stands for any item of a list or a map. Empty for the whole body. */
  field?: string
  from?: string
  to?: string
  /** Whether it could break a client. */
  breaking: boolean
}

type Fields = Record<string, unknown>

/** Keys that are data: numbers, dates, UUIDs, hashes, random ids, paths and addresses. */
const ID_KEY = /^(-?\d[\d.:TZ+-]*|[\da-f-]{12,}|(?=(\D*\d+(?!\d)){3})[\w-]{9,}|\/.*|[^@]+@.+|REDACTED)$/
/** `user_1` is data where all keys are such, and `address_1` beside `city` is a field. */
const NUMBERED_KEY = /^([a-zA-Z]+[-_:]|[A-Z]+)\d[A-Z\d]*$/
/** Fields that say which kind of item this is, in a list of several kinds. */
const KIND_FIELDS = ['__typename', '@type', 'type', 'kind', 'object']

/**
 * Compares the structure of parsed JSON. Each side is the list of all values found at one path, such as the items of an
 * array. A field is reported as gone only if every recorded value has it and no new one does.
 */
export function fieldDrift(recorded: unknown[], fresh: unknown[], path: string[] = []): Drift[] {
  const lists = (values: unknown[]): unknown[] => values.filter(Array.isArray).flat()
  if (recorded.length === 0 || fresh.length === 0) return []

  return [
    ...typeDrift(recorded, fresh, path),
    ...objectDrift(recorded.filter(isObject), fresh.filter(isObject), path),
    ...itemDrift(lists(recorded), lists(fresh), [...path, '*']),
  ]
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function typeOf(value: unknown): string {
  if (value === null) return 'null'
  if (typeof value === 'string' && MASKED_VALUE.test(value)) return 'masked'
  return Array.isArray(value) ? 'list' : typeof value
}

function typeDrift(recorded: unknown[], fresh: unknown[], path: string[]): Drift[] {
  const typesOf = (values: unknown[]): string[] => [...new Set(values.map(typeOf))].filter((type) => type !== 'null')
  const [before, after] = [typesOf(recorded), typesOf(fresh)]
  // Where only null was recorded, the type was never known.
  if (before.length === 0) return []

  const [field, from] = [path.join('.'), before.join(' or ')]
  // A stand-in is a string, but the secret behind it may be a string or a number.
  const masks = (one: string, other: string): boolean => one === 'masked' && /^(string|number)$/.test(other)
  const novel = after.filter((type) => !before.some((old) => old === type || masks(old, type) || masks(type, old)))
  if (novel.length > 0) return [{ kind: 'type', field, from, to: novel.join(' or '), breaking: true }]

  const becameNull = after.length === 0 && !recorded.includes(null)
  return becameNull ? [{ kind: 'null', field, from, to: 'null', breaking: path.length === 0 }] : []
}

function objectDrift(recorded: Fields[], fresh: Fields[], path: string[]): Drift[] {
  if (recorded.length === 0 || fresh.length === 0) return []
  const [before, after] = [valuesByName(recorded), valuesByName(fresh)]

  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name): Drift[] => {
    const [old = [], now = []] = [before.get(name), after.get(name)]
    const below = [...path, name]
    if (name === '*') return itemDrift(old, now, below)

    const field = below.join('.')
    if (now.length === 0) return old.length === recorded.length ? [{ kind: 'gone', field, breaking: true }] : []
    if (old.length === 0) return now.length === fresh.length ? [{ kind: 'added', field, breaking: false }] : []
    return fieldDrift(old, now, below)
  })
}

/** Groups the objects' values by member name. Names that are data, such as ids, are all grouped as `*`. */
function valuesByName(objects: Fields[]): Map<string, unknown[]> {
  const members = objects.flatMap((object) => Object.entries(object))
  const isMap = members.every(([name]) => ID_KEY.test(name) || NUMBERED_KEY.test(name))
  return grouped(members.map(([name, value]) => [isMap || ID_KEY.test(name) ? '*' : name, value]))
}

function grouped(pairs: [string, unknown][]): Map<string, unknown[]> {
  const groups = new Map<string, unknown[]>()
  for (const [name, value] of pairs) {
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)?.push(value)
  }
  return groups
}

/** Compares list items. If they have a field such as `type`, only items of the same type are compared. */
function itemDrift(recorded: unknown[], fresh: unknown[], path: string[]): Drift[] {
  const items = [...recorded, ...fresh]
  const kindField = KIND_FIELDS.find((name) => items.every((item) => isObject(item) && typeof item[name] === 'string'))
  if (!kindField) return fieldDrift(recorded, fresh, path)

  const byKind = (values: unknown[]): Map<string, unknown[]> =>
    grouped(values.map((item) => [(item as Fields)[kindField] as string, item]))
  const after = byKind(fresh)
  const shared = [...byKind(recorded)].filter(([kind]) => after.has(kind))
  // Items of other kinds may well have other fields.
  if (shared.length === 0) return fieldDrift(recorded, fresh, path).map((drift) => ({ ...drift, breaking: false }))

  const drifts = shared.flatMap(([kind, values]) => fieldDrift(values, after.get(kind) ?? [], path))
  return [...new Map(drifts.map((drift) => [JSON.stringify(drift), drift])).values()]
}
