import { existsSync, lstatSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isInside } from '../base/display-path'
import { codeOf } from '../base/errors'
import { isPassedOver } from './paths'

/** Removes a file, and the folders that this leaves empty. */
export function removeFile(dataDirectory: string, path: string): void {
  rmSync(path, { force: true })
  for (const folder of foldersAbove(dataDirectory, path)) {
    try {
      rmdirSync(folder)
    } catch (error) {
      // It is not empty. Listing it first would take long where thousands of files go from one folder.
      if (codeOf(error) !== 'ENOENT') return
    }
  }
}

/** Unlike `existsSync`, true of a link that leads nowhere too. */
export function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/** Whether a file here would be written through a link, or below what is not a folder. */
export function isObstructed(dataDirectory: string, path: string): boolean {
  const isNoFolder = (folder: string): boolean => lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false
  return foldersAbove(dataDirectory, path).reverse().some(isNoFolder)
}

/** Nearest first, and without the data directory itself. */
function foldersAbove(dataDirectory: string, path: string): string[] {
  const folder = dirname(path)
  return isInside(dataDirectory, folder) ? [folder, ...foldersAbove(dataDirectory, folder)] : []
}

/** Every plain file below a folder. It follows no link, and throws where a folder cannot be read. */
export function* filesBelow(folder: string): Generator<string> {
  for (const child of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
    if (isPassedOver(child.name)) continue
    if (child.isDirectory()) yield* filesBelow(join(folder, child.name))
    else if (child.isFile()) yield join(folder, child.name)
  }
}
