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
      // The folder is not empty. Trying to remove it is faster than listing it, when thousands of files are deleted.
      if (codeOf(error) !== 'ENOENT') return
    }
  }
}

/** Like `existsSync`, but also true for a dangling symbolic link. */
export function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined
}

/** Whether one of the path's parents inside the data directory is a symbolic link or a file. */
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
