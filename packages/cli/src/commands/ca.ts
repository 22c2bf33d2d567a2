import type { Command } from 'commander'
import { addStoreFlags, type Flags, settingsFromFlags } from './flags'

const EXAMPLES = `
Examples:
  curl --proxy localhost:8008 --cacert "$(swetch ca)" https://api.example.com/users`

export function addCa(program: Command): void {
  addStoreFlags(program.command('ca'))
    .description("print the path of the local CA's certificate, which HTTPS_PROXY clients must trust")
    .addHelpText('after', EXAMPLES)
    .action(async (flags: Flags) => {
      const { LocalCa } = await import('@swetch/server/local-ca')
      console.log((await LocalCa.open(settingsFromFlags(flags).dataDirectory)).certificatePath)
    })
}
