import { type Dirent, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { compareText } from '../content/text'
import { isPassedOver } from './paths'

/** What is in a folder, in order of name. Nothing, where it cannot be read. */
export function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((left, right) => compareText(left.name, right.name))
  } catch {
    return []
  }
}

/** Every plain file below a folder. It follows no link, and throws where a folder cannot be read. */
export function* filesBelow(folder: string): Generator<string> {
  for (const child of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (isPassedOver(child.name)) continue
    if (child.isDirectory()) yield* filesBelow(join(folder, child.name))
    else if (child.isFile()) yield join(folder, child.name)
  }
}
