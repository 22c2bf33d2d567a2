import type * as Jsonc from 'jsonc-parser'
import { lazyRequire } from '../base/lazy'

export const jsonc: () => typeof Jsonc = lazyRequire('jsonc-parser')

export const DEFAULT_JSON_DEPTH = 200

/** The values of jsonc-parser's `SyntaxKind`, a const enum, which a bundler cannot import. */
export const Token = {
  openBrace: 1,
  closeBrace: 2,
  openBracket: 3,
  closeBracket: 4,
  comma: 5,
  colon: 6,
  string: 10,
  number: 11,
  end: 17,
} as const

export const opens = (kind: number): boolean => kind === Token.openBrace || kind === Token.openBracket
export const closes = (kind: number): boolean => kind === Token.closeBrace || kind === Token.closeBracket

/** Visits every token but white space and comments. `value` is a string's decoded text. */
export function forEachToken(
  text: string,
  visit: (kind: number, start: number, end: number, value: string) => void,
): void {
  const scanner = jsonc().createScanner(text, true)
  if (text.startsWith('\ufeff')) scanner.setPosition(1)

  for (let kind: number = scanner.scan(); kind !== Token.end; kind = scanner.scan()) {
    visit(kind, scanner.getTokenOffset(), scanner.getPosition(), scanner.getTokenValue())
  }
}

/** Longer JSON is validated with a streaming parser, which is slower but does not build the value in memory. */
const LONGEST_PARSED = 16 << 20

/** Parses a JSON object or array. Returns undefined for any other text, or if it nests deeper than `depthLimit`. */
export function parseJsonDocument(text: string, depthLimit: number): object | undefined {
  try {
    return mayBeDocument(text, depthLimit) ? JSON.parse(withoutMark(text)) : undefined
  } catch {
    return undefined
  }
}

export function isJsonDocument(text: string, depthLimit: number): boolean {
  if (text.length <= LONGEST_PARSED) return parseJsonDocument(text, depthLimit) !== undefined

  let isValid = mayBeDocument(text, depthLimit)
  const onError = (): void => {
    isValid = false
  }
  if (isValid) jsonc().visit(withoutMark(text), { onError }, { disallowComments: true })
  return isValid
}

const withoutMark = (text: string): string => (text.startsWith('\ufeff') ? text.slice(1) : text)

function mayBeDocument(text: string, depthLimit: number): boolean {
  return /^\ufeff?[ \t\r\n]*[{[]/.test(text) && !nestsDeeper(text, depthLimit)
}

const [QUOTE, BACKSLASH, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = Buffer.from('"\\[]{}')

/** Checked before parsing, so that deeply nested input cannot overflow a parser's stack. */
function nestsDeeper(text: string, limit: number): boolean {
  // Text with few brackets cannot nest deeply, and counting them is much cheaper than the walk below.
  if (countUpTo(limit + 1, text, '{') + countUpTo(limit + 1, text, '[') <= limit) return false

  let depth = 0
  let inString = false

  for (let index = 0; index < text.length && depth <= limit; index++) {
    const code = text.charCodeAt(index)
    if (code === QUOTE) inString = !inString
    else if (inString) index += code === BACKSLASH ? 1 : 0
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) depth--
  }
  return depth > limit
}

function countUpTo(most: number, text: string, character: string): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0 && count < most; at = text.indexOf(character, at + 1)) count++
  return count
}
