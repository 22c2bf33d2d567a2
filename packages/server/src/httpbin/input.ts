import { validateHeaderName, validateHeaderValue } from 'node:http'
import type { StubCall } from '@swetch/core/options'
import { BadInput } from './route'

interface NumberRule {
  /** For a query parameter that is left out. */
  fallback?: number
  least?: number
  most?: number
}

/** A parameter of the path, else the first of that name in the query. */
export function parameter({ params, query }: StubCall, name: string): string | undefined {
  return params[name] ?? [query[name]].flat()[0]
}

export function queryPairs({ url }: StubCall): [string, string][] {
  return [...new URL(url).searchParams]
}

export function wholeNumber(name: string, text: string | undefined, rule: NumberRule = {}): number {
  return checkedNumber(name, text, rule, /^\d+$/, 'a whole number')
}

export function decimalNumber(name: string, text: string | undefined, rule: NumberRule = {}): number {
  return checkedNumber(name, text, rule, /^(\d+(\.\d*)?|\.\d+)$/, 'a number')
}

export function wholeParameter(call: StubCall, name: string, rule?: NumberRule): number {
  return wholeNumber(name, parameter(call, name), rule)
}

function checkedNumber(name: string, text: string | undefined, rule: NumberRule, shape: RegExp, kind: string): number {
  const { fallback, least = 0, most } = rule
  if (text === undefined && fallback !== undefined) return fallback

  const value = Number(text)
  if (shape.test(text ?? '') && value >= least && value <= (most ?? Number.MAX_SAFE_INTEGER)) return value
  throw new BadInput(
    `${name} must be ${kind}, ${most === undefined ? `${least} or more` : `from ${least} to ${most}`}.`,
  )
}

/** For a header that is made from the client's text. */
export function checkHeader(name: string, value: string): void {
  try {
    validateHeaderName(name)
    validateHeaderValue(name, value)
  } catch {
    throw new BadInput('That cannot be sent as a header. Give a plain name, and one line of Latin-1 text as its value.')
  }
}
