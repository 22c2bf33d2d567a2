import { type Dirent, readdirSync } from 'node:fs'
import { compareText } from '../content/text'

/** What is in a folder, in order of name. Nothing, where it cannot be read. */
export function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => compareText(left.name, right.name))
  } catch {
    return []
  }
}
