import { appendFileSync } from 'node:fs'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import { isMiss } from '../exchange/exchange'
import type { Journal } from './journal'

/**
 * Tells `swetch prune` which recordings this engine replays, since one that is embedded in the command never
 * reaches prune's server. Each path is a line of JSON, written at once, as the process may end at any moment.
 * A line `null` says that a request missed or failed.
 */
export function reportUsage(journal: Journal, log: Log): void {
  const usageFile = process.env.SWETCH_USAGE_FILE
  if (!usageFile) return

  const reported = new Set<string | null>()
  journal.listen(({ answer }) => {
    const isUnanswered = isMiss(answer) || (answer.outcome === 'error' && !answer.failure)
    const file = isUnanswered ? null : answer.file
    if (file === undefined || reported.has(file)) return
    try {
      appendFileSync(usageFile, `${JSON.stringify(file)}\n`)
      reported.add(file)
    } catch (error) {
      log.warnOnce('usage file', `Could not tell swetch prune which recordings are in use: ${messageOf(error)}`)
      // prune deletes nothing after a command that failed.
      process.exitCode ||= 1
    }
  })
}
