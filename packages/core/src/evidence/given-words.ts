import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { childrenOf } from '../base/children'
import { lazy } from '../base/lazy'
import { TIMES, timesIn } from '../matching/times'
import type { Settings } from '../options/settings'

/**
 * Limits that keep the scan of the project fast. A larger file is probably data, and not source code with constants.
 */
const LARGEST_FILE = 4 << 20
const MOST_BYTES = 64 << 20
const MOST_FILES = 20_000

const NOT_THE_PROJECT = /^(node_modules|site-packages|venv|__pycache__|coverage|test-results)$|^\.(?!env)|\.log$/

/** The runs of letters and digits in a text. An escape such as `%2F` or `\n` is no part of the next one. */
export function runsIn(text: string, shortest: number): string[] {
  return (
    text.replace(/%[\da-f]{2}|\\(u[\da-f]{4}|[nrt])/gi, ' ').match(new RegExp(`[a-zA-Z\\d]{${shortest},}`, 'g')) ?? []
  )
}

/** The word under which a value is indexed: a time's digits, or else its longest run of letters and digits. */
export function wordOf(value: string): string {
  const [time] = timesIn(value)
  if (time?.text === value) return digitsOf(value)
  return runsIn(value, 1).reduce((longest, run) => (run.length > longest.length ? run : longest), '')
}

/** The words to index for a text, so that `wordOf` finds any value in it. */
export function wordsOfText(text: string, shortest: number): string[] {
  return [...runsIn(text, shortest), ...(text.match(TIMES) ?? []).map(digitsOf)]
}

const digitsOf = (time: string): string => time.replace(/\D/g, '').slice(0, 17)

/**
 * An index of the words in a program's environment, command line and project files. A value that appears there is a
 * constant, and not something that the program generated.
 */
export class GivenWords {
  private readonly words = lazy(() => {
    const words = new Set<string>()
    for (const text of [...Object.values(process.env), ...process.argv, ...this.projectTexts()]) {
      for (const word of wordsOfText(text ?? '', 3)) words.add(word)
    }
    return words
  })

  constructor(private readonly settings: Pick<Settings, 'projectFolder' | 'dataDirectory'>) {}

  /** The first call reads the project. */
  has(value: string): boolean {
    return this.words().has(wordOf(value))
  }

  /** Reads the files breadth-first, so that the limits cut off the deepest folders. */
  private *projectTexts(): Generator<string> {
    const { projectFolder, dataDirectory } = this.settings
    const folders = [projectFolder]
    let [bytes, files] = [0, 0]

    for (const folder of folders) {
      for (const child of childrenOf(folder)) {
        const path = join(folder, child.name)
        if (NOT_THE_PROJECT.test(child.name) || path === dataDirectory) continue
        if (bytes > MOST_BYTES || ++files > MOST_FILES) return
        if (child.isDirectory()) folders.push(path)

        const text = child.isFile() ? textOfFile(path) : ''
        bytes += text.length
        // Skip recordings in other data directories. Their fresh values would be mistaken for constants.
        if (!/^\{\s+"version": \d,\s+"(scope|request)"/.test(text)) yield text
      }
    }
  }
}

function textOfFile(path: string): string {
  try {
    const bytes = statSync(path).size <= LARGEST_FILE ? readFileSync(path) : undefined
    return bytes && !bytes.subarray(0, 1000).includes(0) ? bytes.toString('latin1') : ''
  } catch {
    // The file is gone or unreadable, so the program cannot have read it either.
    return ''
  }
}
