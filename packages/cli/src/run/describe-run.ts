import { shorten } from '@swetch/core/content'
import { describeFindings } from '@swetch/core/library'
import type { RunSummary } from './run-summary'

const MOST_SHOWN = 20
const MOST_ORIGINS_SHOWN = 5
const MOST_PAIRS_SHOWN = 10

const counted = (count: number, one: string, many = one): string => `${count} ${count === 1 ? one : many}`

/** The summary's lines. */
export function describeRun({ counts, problems, leftAlone, paired, findings, notes }: RunSummary): string[] {
  const { hit, recorded, stub, live, miss, error } = counts
  const rarer = [stub && `${stub} stubbed`, live && `${live} live`, error && counted(error, 'error', 'errors')].filter(
    Boolean,
  )
  const lines = [
    [counted(hit, 'hit', 'hits'), `${recorded} recorded`, counted(miss, 'miss', 'misses'), ...rarer].join(', '),
  ]

  for (const [reason, origins] of leftAlone) {
    const more = origins.size > MOST_ORIGINS_SHOWN ? ` and ${origins.size - MOST_ORIGINS_SHOWN} more` : ''
    lines.push(`  left alone (${reason}): ${[...origins].slice(0, MOST_ORIGINS_SHOWN).join(', ')}${more}`)
  }
  const connections = notes.flatMap((note) => ('connection' in note ? note.connection : []))
  if (connections.length > 0) lines.push(`  not HTTP, so neither recorded nor replayed: ${connections.join(', ')}`)
  for (const [field, pair] of [...paired].slice(0, MOST_PAIRS_SHOWN))
    lines.push(`  fresh value in ${field}${pair ? `: ${pair}` : ''}`)
  if (paired.size > MOST_PAIRS_SHOWN) lines.push(`  and fresh values in ${paired.size - MOST_PAIRS_SHOWN} more fields`)
  lines.push(...describeFindings(...findings).map((line) => `  ${line}`))

  // A test runner's own engine may have had traffic that the run did not see.
  if (!notes.some((note) => 'test' in note) && Object.values(counts).every((count) => count === 0)) {
    lines.push(
      '  Warning: swetch saw no traffic to record or replay. If the command calls an API, it went past swetch: see docs/run.md.',
    )
  }

  const shown = problems.slice(0, MOST_SHOWN)
  for (const { outcome, message, count } of shown) {
    lines.push(
      '',
      `  ${outcome}${count > 1 ? ` (${count} times)` : ''}: ${shorten(message, 4000).replaceAll('\n', '\n    ')}`,
    )
  }
  const unshown = miss + error - shown.reduce((sum, { count }) => sum + count, 0)
  if (unshown > 0) lines.push('', `  and ${unshown} more, logged above`)
  return shown.length > 0 ? [...lines, ''] : lines
}
