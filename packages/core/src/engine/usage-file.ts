import { appendFileSync } from 'node:fs'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import { isMiss } from '../exchange/exchange'
import type { Journal } from './journal'

/** One line of the file through which a command's processes tell `swetch prune` what they used. */
export type UsageNote =
  | { file: string }
  /** A request missed or failed. */
  | { isUnanswered: true }
  /** The scope of a test that has started. */
  | { started: string }
  /** The scopes of a test file's tests, the skipped ones too. */
  | { tests: string[] }
  /** The folder that test files are named from. */
  | { project: string }

/** Does nothing outside `swetch prune`. The line is written at once, since the process may end at any moment. */
export function noteUsage(note: UsageNote, log: Log): void {
  const usageFile = process.env.SWETCH_USAGE_FILE
  try {
    if (usageFile) appendFileSync(usageFile, `${JSON.stringify(note)}\n`)
  } catch (error) {
    log.warnOnce('usage file', `Could not tell swetch prune which recordings are in use: ${messageOf(error)}`)
    // prune deletes nothing after a command that failed.
    process.exitCode ||= 1
  }
}

/** Notes which recordings an engine replays, since one that is embedded in the command never reaches prune's server. */
export function reportUsage(journal: Journal, log: Log): void {
  if (!process.env.SWETCH_USAGE_FILE) return

  const reported = new Set<string>()
  journal.listen(({ answer }) => {
    const { file, outcome, failure } = answer
    if (isMiss(answer) || (outcome === 'error' && !failure)) noteUsage({ isUnanswered: true }, log)
    if (file === undefined || reported.has(file)) return
    reported.add(file)
    noteUsage({ file }, log)
  })
}
