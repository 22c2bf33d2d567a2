import { type Dirent, readdirSync } from 'node:fs'

/** What is in a folder, in order of name. Nothing, where it cannot be read. */
export function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1))
  } catch {
    return []
  }
}
