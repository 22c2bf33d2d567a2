import type { Command } from 'commander'
import { type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch verify          in CI, or before a commit
  swetch verify --fix    after a change to match or secrets

Exits 0 if all is well, 1 on a finding, 2 if it could not run.`

export function addVerify(program: Command): void {
  upkeepCommand(program, 'verify')
    .description('find broken files, stray body files, shared keys and secrets')
    .option('--fix', 'mask secrets, rename files to the current keys, and remove copies and orphaned body files')
    .addHelpText('after', EXAMPLES)
    .action((flags: CommonFlags & { fix?: boolean }) =>
      perform(flags, async (settings) => (await import('../upkeep/verify')).verify(settings, flags)),
    )
}
