import { SwetchError } from '../base/errors'

/** Where in a stub's definition something stands, such as `['reply', 0, 'status']`. */
export type Location = readonly (string | number)[]

/** A stub, or a filter, that makes no sense. `location` lets a file's reader name the line. */
export class StubError extends SwetchError {
  constructor(
    readonly location: Location,
    problem: string,
  ) {
    super('SWETCH_BAD_STUB', `Bad stub: ${location.length > 0 ? `"${location.join('.')}"` : 'it'} ${problem}.`, {
      status: 400,
    })
  }
}

// None of these uses `instanceof`: tests and config files run in other realms.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)
export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === 'RegExp'
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  tagOf(value) === 'Object' && !(Symbol.asyncIterator in (value as object))

export function checkRecord(
  value: unknown,
  location: Location,
  allowed?: readonly string[],
): asserts value is Record<string, unknown> {
  if (!isRecord(value)) throw new StubError(location, 'must be an object')

  const unknown = allowed && Object.keys(value).find((name) => !allowed.includes(name))
  if (unknown !== undefined) throw new StubError([...location, unknown], `is unknown. Use ${allowed?.join(', ')}`)
}

export function checkNumber(
  value: unknown,
  location: Location,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): asserts value is number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`
  throw new StubError(location, `must be a whole number ${range}`)
}

export function checkText(value: unknown, location: Location): asserts value is string {
  if (typeof value !== 'string' || value === '') throw new StubError(location, 'must be a string that is not empty')
}
