import { isAbsolute, relative, sep } from 'node:path'

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path)
  return below !== '' && below.split(sep)[0] !== '..' && !isAbsolute(below)
}

/** As messages show it: from the current folder where it is below that. */
export function displayPath(path: string): string {
  return isInside(process.cwd(), path) ? relative('', path) : path
}
