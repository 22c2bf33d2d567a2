import { shorten } from '../content/text'
import { sourceText } from '../matching/suggest-match'

const MOST_KEPT = 1000
const MOST_SHOWN = 30

/** What the user should review after recording. It has field names only, and never values. */
export interface Findings {
  /** The names under which secrets were masked. */
  masked: string[]
  /** The fields in which the app sent a value that looks random, came from no response and is not known to be fresh. */
  unexplained: string[]
}

/** Collects a library's findings. */
export class FindingsList {
  private readonly names = { masked: new Set<string>(), unexplained: new Set<string>() }

  add(kind: keyof Findings, name: string): void {
    if (this.names[kind].size < MOST_KEPT) this.names[kind].add(shorten(name, 80))
  }

  /** `maskText` is needed because a name can hold a secret too, as the key of a map does. */
  list(maskText: (text: string) => string): Findings {
    return { masked: [...this.names.masked].map(maskText), unexplained: [...this.names.unexplained].map(maskText) }
  }
}

/** Formats findings for the terminal. Returns no lines if there are none. */
export function describeFindings(...all: Findings[]): string[] {
  const namesOf = (kind: keyof Findings): string[] => [...new Set(all.flatMap((findings) => findings[kind]))].sort()
  const [masked, unexplained] = [namesOf('masked'), namesOf('unexplained')]
  const listed = (names: string[]): string =>
    names.slice(0, MOST_SHOWN).join(', ') + (names.length > MOST_SHOWN ? ` and ${names.length - MOST_SHOWN} more` : '')

  // Authorization, passwords and environment variables stay out of the suggestion, in case it is pasted unedited.
  const mayBeData = masked
    .filter((name) => !/authorization$|passw/i.test(name) && !/^[A-Z\d_]+$/.test(name))
    .slice(0, MOST_SHOWN)
  const lines: string[] = []
  if (masked.length > 0) lines.push(`masked as secrets: ${listed(masked)}`)
  if (mayBeData.length > 0)
    lines.push(
      `  If some are not secrets, list only those: secrets: { keep: [${mayBeData.map(sourceText).join(', ')}] }`,
    )
  if (unexplained.length > 0) {
    lines.push(
      `saved as sent, though random-looking and from no response: ${listed(unexplained)}`,
      '  If one is a secret, name it in secrets.mask and run `swetch verify --fix`.',
    )
  }
  return lines
}
