import type { Command } from 'commander'
import type { Selection } from '../upkeep/selection'
import { addSelectionFlags, type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch export api.har
  swetch export checkout.har --scope checkout --url api.example.com

Exits 0 if it wrote the file, 1 if there was nothing to export or a recording is broken, 2 if it could not run.`

export function addExport(program: Command): void {
  addSelectionFlags(upkeepCommand(program, 'export'))
    .description('write the recordings as one HAR file')
    .argument('<file>', 'the .har file to write')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: CommonFlags & Selection) =>
      perform(flags, async (settings) => (await import('../har/export-har')).exportHar(settings, file, flags)),
    )
}
