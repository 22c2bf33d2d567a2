import { randomUUID } from 'node:crypto'
import { printable } from '@swetch/core/base'
import { Engine } from '@swetch/core/engine'
import { OFFLINE_VARIABLE } from '@swetch/core/options'
import { isLoopback } from '@swetch/core/upstream'
import type { Command } from 'commander'
import { addServerFlags, type Flags, settingsFromFlags } from './flags'

const EXAMPLES = `
Examples:
  SWETCH_RECORD=1 swetch run -- npm test     record
  swetch run -- npm test                     replay, and fail on any miss
  swetch run -- next dev                     replay under a dev server
  swetch run --bypass localhost -- pytest    leave local servers alone`

export function addRun(program: Command): void {
  addServerFlags(program.command('run'))
    .description('run a command with its traffic going through swetch, on a free port')
    .argument('<command...>', 'the command and its arguments')
    .option('--allow-misses', 'do not fail because a request had no recording')
    .option('--offline', 'in replay, refuse connections off this machine that cannot be replayed')
    .passThroughOptions()
    .addHelpText('after', EXAMPLES)
    .action(run)
}

async function run(command: string[], { allowMisses, ...flags }: Flags & { allowMisses?: boolean }): Promise<void> {
  const { runThrough } = await import('../run/run-through')
  const { describeRun } = await import('../run/describe-run')
  const settings = settingsFromFlags(flags, { port: 0, repeats: 'ordered' })
  // Others can reach such a server, and only the command is to have its requests forwarded.
  if (!isLoopback(settings.host)) settings.token ??= randomUUID()
  // The command inherits this process's environment.
  if (settings.offline) process.env[OFFLINE_VARIABLE] = '1'
  const { status, summary } = await runThrough(new Engine(settings), command, 'stdout', () => {
    // A dev server in a terminal gets a line for each call, unless a flag or the config file asks for quiet.
    if (process.stdout.isTTY) settings.quiet = settingsFromFlags(flags, { quiet: false }).quiet
  })

  const hasFailed = summary.counts.error > 0 || (summary.counts.miss > 0 && !allowMisses)
  const lines = describeRun(summary)
  if (hasFailed && status === 0) {
    const advice =
      summary.counts.error > 0 ? 'of the errors above.' : 'of the misses above. --allow-misses lets it pass.'
    lines.push(`The command passed, but the run fails because ${advice}`)
  }
  console.error(printable(`\nswetch: ${lines.join('\n')}`))
  process.exitCode = status || (hasFailed ? 1 : 0)
}
