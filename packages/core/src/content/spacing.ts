import { closes, forEachToken, opens, Token } from './json-tokens'

/**
 * The original white space of a JSON body. The recording shows the body indented, and replay uses this to restore its
 * exact bytes. With nothing set, the body is compact. It never changes a value, so it is safe after any edit.
 */
export interface Spacing {
  /** One level of indentation, in a body with a line for each member. */
  indent?: string
  /** What ends those lines. Default: `\n`. */
  newline?: string
  /** What follows each colon, and each comma that no line break follows. */
  colon?: string
  comma?: string
  /** What stands before the first token, and after the last. */
  start?: string
  end?: string
  /** Exceptions to the rules above: the white space before a token, by the token's index. */
  gaps?: Record<string, string>
  /**
   * The original spelling of numbers that a formatter would change, such as `1.10`, by token index. An entry is ignored
   * if the number's value was edited.
   */
  numbers?: Record<string, string>
}

export const FILE_SPACING: Spacing = { indent: '  ', colon: ' ' }

function gapByRule(spacing: Spacing, previous: number, kind: number, depth: number): string {
  if (previous === 0) return spacing.start ?? ''
  if (previous === Token.colon) return spacing.colon ?? ''
  if (spacing.indent === undefined) return previous === Token.comma ? (spacing.comma ?? '') : ''

  const breaksLine = opens(previous) !== closes(kind) || previous === Token.comma
  return breaksLine ? (spacing.newline ?? '\n') + spacing.indent.repeat(depth) : ''
}

/** A number as Prettier spells it. */
function tidyNumber(number: string): string {
  return number
    .toLowerCase()
    .replace(/e\+?(-?)0*(?=\d)/, 'e$1')
    .replace(/e-?0$/, '')
    .replace(/(\.\d+?)0+(?=e|$)/, '$1')
}

/** Writes the tokens of JSON text, each exactly as it is, with this spacing. Drops comments and trailing commas. */
export function respace(text: string, spacing: Spacing = {}): string {
  let written = ''
  let previous = 0
  let count = 0
  let level = 0
  let commaIsDue = false

  const write = (kind: number, token: string): void => {
    if (closes(kind)) level--
    const number = spacing.numbers?.[count]
    written += spacing.gaps?.[count] ?? gapByRule(spacing, previous, kind, level)
    written += number !== undefined && tidyNumber(number) === token ? number : token
    if (opens(kind)) level++
    previous = kind
    count++
  }

  forEachToken(text, (kind, start, end) => {
    if (commaIsDue && !closes(kind)) write(Token.comma, ',')
    commaIsDue = kind === Token.comma
    if (!commaIsDue) write(kind, text.slice(start, end))
  })
  return written + (spacing.end ?? '')
}

/** The spacing with which `respace` gives this valid JSON back. Undefined where it is compact. */
export function spacingOf(text: string): Spacing | undefined {
  const spacing: Spacing = {}
  const gaps: Record<string, string> = {}
  const numbers: Record<string, string> = {}
  const learned = new Set<number>()
  let previous = 0
  let previousEnd = 0
  let count = 0
  let level = 0

  // The first gap of each kind sets the rule for the rest.
  const learn = (kind: number, gap: string): void => {
    if (learned.has(previous)) return
    learned.add(previous)
    if (!gap) return

    const indentation = count === 1 && !closes(kind) && /^(\r?\n)([ \t]*)$/.exec(gap)
    if (indentation)
      Object.assign(spacing, { indent: indentation[2] }, indentation[1] === '\n' ? {} : { newline: '\r\n' })
    if (previous === 0) spacing.start = gap
    if (previous === Token.colon) spacing.colon = gap
    if (previous === Token.comma && spacing.indent === undefined) spacing.comma = gap
  }

  forEachToken(text, (kind, start, end) => {
    const gap = text.slice(previousEnd, start)
    learn(kind, gap)
    const number = kind === Token.number ? text.slice(start, end) : ''
    if (/e|\.\d+0$/i.test(number) && tidyNumber(number) !== number) numbers[count] = number

    if (closes(kind)) level--
    if (gap !== gapByRule(spacing, previous, kind, level)) gaps[count] = gap
    if (opens(kind)) level++
    previous = kind
    previousEnd = end
    count++
  })

  if (previousEnd < text.length) spacing.end = text.slice(previousEnd)
  if (Object.keys(gaps).length > 0) spacing.gaps = gaps
  if (Object.keys(numbers).length > 0) spacing.numbers = numbers
  return Object.keys(spacing).length > 0 ? spacing : undefined
}
