import type { Command } from 'commander'
import type { PruneOptions } from '../upkeep/prune'
import { type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch prune -- npm test             list what the tests no longer use
  swetch prune --delete -- npm test    and delete it

Whatever the command does not replay counts as unused, except in the scopes of tests that exist and did not run.
Exits 0 if no unused recording is left, 1 if some are, 2 if it could not run,
3 if the command failed, was interrupted, had a miss or replayed nothing. Then nothing is deleted.`

export function addPrune(program: Command): void {
  upkeepCommand(program, 'prune')
    .description('run a command in replay, and list the recordings that it did not use')
    .argument('<command...>', 'the command and its arguments')
    .option('--delete', 'delete them, with their body files')
    .passThroughOptions()
    .addHelpText('after', EXAMPLES)
    .action((command: string[], flags: CommonFlags & PruneOptions) =>
      perform(flags, async (settings) => (await import('../upkeep/prune')).prune(settings, command, flags)),
    )
}
