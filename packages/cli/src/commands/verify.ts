import type { Command } from 'commander'
import type { VerifyOptions } from '../upkeep/verify'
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
    .option('--strict', 'also fail on a random-looking value that may be a secret')
    .addHelpText('after', EXAMPLES)
    .action((flags: CommonFlags & VerifyOptions) =>
      perform(flags, async (settings) => (await import('../upkeep/verify')).verify(settings, flags)),
    )
}
