import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { messageOf } from '../base/errors'
import type { Settings } from '../options/settings'
import { readRecording } from './read-recording'
import type { StoredRecording } from './recording'

/** The default file names of swetch and of swetch 3. */
export const USUAL_NAME = /^(.+-[\da-f]{16}|[\da-f]{40})\.json$/

export interface BrokenFile {
  path: string
  problem: string
}

/** The recording in a file, or why it cannot be read. Undefined for someone else's file, such as a package.json. */
export function inspectFile(
  path: string,
  { respond, getRequestHash }: Settings,
): StoredRecording | BrokenFile | undefined {
  const hasUsualName = USUAL_NAME.test(basename(path))
  try {
    const recording = readRecording(path, { acceptsAnyText: hasUsualName && !!respond })
    // A file with no request is recognised by its name or, if a hook names the files, by its `headers` and `body`.
    const isHooks = !!getRequestHash && /^(?=.*"headers")(?=.*"body")/s.test(recording.ownText ?? '')
    return recording.request || hasUsualName || isHooks ? recording : undefined
  } catch (error) {
    return hasUsualName || claimsOurFormat(path) ? { path, problem: messageOf(error) } : undefined
  }
}

function claimsOurFormat(path: string): boolean {
  try {
    // Without its zero bytes, ASCII in UTF-16 reads as ASCII.
    const text = readFileSync(path, 'latin1').replaceAll('\0', '')
    return /"version"\s*:\s*\d/.test(text) && /"(request|responses)"\s*:/.test(text)
  } catch {
    // An unreadable file may be a recording, so report it as broken.
    return true
  }
}
