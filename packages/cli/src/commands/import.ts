import type { Command } from 'commander'
import type { Selection } from '../upkeep/selection'
import { addUrlFlag, type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch import session.har --url api.example.com    leave out the page's own files
  swetch import checkout.zip --scope checkout        from Playwright, with repeats in order

Exits 0 if it imported something, 1 if no entry could be imported, 2 if it could not run.`

export function addImport(program: Command): void {
  addUrlFlag(upkeepCommand(program, 'import'))
    .description('turn a HAR file into recordings, with its secrets masked')
    .argument('<file>', 'a .har from a browser, Playwright or Polly.JS, or a .zip from Playwright')
    .option('--scope <name>', 'save into this scope, which keeps repeats in order')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: CommonFlags & Selection) =>
      perform(flags, async (settings) => (await import('../har/import-har')).importHar(settings, file, flags)),
    )
}
