import { messageOf } from '../base/errors'
import { fieldsOf } from './parsed-request'
import { checkRecord, checkText, isRecord, isRegExp, type Location, StubError } from './stub-error'

/** A RegExp, or the `{ pattern, flags }` that stands for one in JSON and YAML. Undefined for anything else. */
export function patternOf(value: unknown, location: Location): RegExp | undefined {
  if (isRegExp(value)) return value
  if (!isRecord(value)) return undefined

  checkRecord(value, location, ['pattern', 'flags'])
  checkText(value.pattern, [...location, 'pattern'])
  try {
    return new RegExp(value.pattern, value.flags as string | undefined)
  } catch (error) {
    throw new StubError([...location, 'pattern'], `is no valid pattern (${messageOf(error)})`)
  }
}

/** Compiles a `ValueMatcher` into a test of all the values that a name has. */
export function compileValueMatcher(matcher: unknown, location: Location): (values: string[]) => boolean {
  if (typeof matcher === 'boolean' || matcher === null) return (values) => values.length > 0 === !!matcher
  if (typeof matcher === 'string' || typeof matcher === 'number') return (values) => values.includes(String(matcher))
  if (Array.isArray(matcher)) return (values) => contains(values, matcher.map(String), true)

  if (typeof (matcher as { asymmetricMatch?: unknown } | undefined)?.asymmetricMatch === 'function') {
    return (values) => values.some((value) => contains(value, matcher, true))
  }

  const pattern = patternOf(matcher, location)
  if (!pattern) throw new StubError(location, 'must be a value, a pattern, true for any value, or false for none')
  return (values) => values.some((value) => value.search(pattern) >= 0)
}

/**
 * Whether `actual` holds `expected`. Objects may have more members unless `exactly`; lists must have the same length.
 * A RegExp tests a string, and so do the asymmetric matchers of Jest and Vitest, such as `expect.any(Number)`.
 */
export function contains(actual: unknown, expected: unknown, exactly: boolean): boolean {
  if (isRegExp(expected)) return typeof actual === 'string' && actual.search(expected) >= 0
  if (typeof expected !== 'object' || expected === null) return actual === expected

  const { asymmetricMatch, toJSON } = expected as { asymmetricMatch?: unknown; toJSON?: unknown }
  if (typeof asymmetricMatch === 'function') return asymmetricMatch.call(expected, actual)
  if (ArrayBuffer.isView(expected))
    return ArrayBuffer.isView(actual) && Buffer.compare(actual as Uint8Array, expected as Uint8Array) === 0
  if (typeof toJSON === 'function') return contains(actual, toJSON.call(expected), exactly)

  if (Array.isArray(expected)) {
    return (
      Array.isArray(actual) &&
      actual.length === expected.length &&
      expected.every((item, index) => contains(actual[index], item, exactly))
    )
  }
  // URLSearchParams, FormData and Map have no members of their own, and would otherwise fit anything.
  if (Symbol.iterator in expected) return contains(actual, fieldsOf(expected as Iterable<[string, unknown]>), exactly)
  if (
    !isRecord(expected) ||
    !isRecord(actual) ||
    (exactly && Object.keys(actual).some((name) => !Object.hasOwn(expected, name)))
  )
    return false
  return Object.entries(expected).every(([name, value]) =>
    contains(Object.hasOwn(actual, name) ? actual[name] : undefined, value, exactly),
  )
}
