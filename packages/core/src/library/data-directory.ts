import { accessSync, constants, existsSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { displayPath } from '../base/display-path'
import { messageOf, SwetchError } from '../base/errors'
import type { Settings } from '../options/settings'

/** Checks at start-up that the data directory is usable, so that the first request does not fail. Creates nothing. */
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
