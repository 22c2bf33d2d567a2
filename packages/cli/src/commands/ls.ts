import type { Command } from 'commander'
import type { Selection } from '../upkeep/selection'
import { addSelectionFlags, type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch ls
  swetch ls --url api.example.com/users --scope checkout
  swetch ls --json | jq -r '.recordings[].file'`

export function addLs(program: Command): void {
  addSelectionFlags(upkeepCommand(program, 'ls'))
    .description('list the recordings by host, path and scope')
    .addHelpText('after', EXAMPLES)
    .action((flags: CommonFlags & Selection) =>
      perform(flags, async (settings) => (await import('../upkeep/list')).list(settings, flags)),
    )
}
