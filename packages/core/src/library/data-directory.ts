import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { displayPath } from '../base/display-path'
import { messageOf, SwetchError } from '../base/errors'
import type { Settings } from '../options/settings'

/** Fails at the start, rather than at the first request, where recordings could not be kept. Creates nothing. */
export function checkDataDirectory({ dataDirectory, mode, frozen }: Settings): void {
  let existing = dataDirectory
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing)

  try {
    if (!statSync(existing).isDirectory()) throw new Error(`${displayPath(existing)} is not a folder`)
    if (!frozen && (mode === 'record' || mode === 'auto')) accessSync(existing, constants.W_OK)
  } catch (cause) {
    const message = `Cannot keep recordings in ${displayPath(dataDirectory)}: ${messageOf(cause)}. Choose a writable folder with dataDirectory (-d).`
    throw new SwetchError('SWETCH_BAD_DIRECTORY', message, { cause })
  }
}
