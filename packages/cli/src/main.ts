import { codeOf, messageOf, printable, VERSION } from '@swetch/core/base'
import { Command } from 'commander'
import { addCa } from './commands/ca'
import { addRun } from './commands/run'
import { addServe } from './commands/serve'
import { addUpkeep } from './commands/upkeep'

const program = new Command('swetch')
  .description("Records an app's HTTP API traffic, and replays it without the API.")
  .version(VERSION)
  .enablePositionalOptions()
  .showHelpAfterError('Run `swetch --help` for the commands and flags.')

// Such flags would be the server's, and so would silently do nothing.
program.hook('preSubcommand', (_, command) => {
  if (Object.keys(program.opts()).some((name) => program.getOptionValueSource(name) === 'cli'))
    program.error(`error: flags go after the command's name, as in: swetch ${command.name()} -d recordings`)
})

addServe(program)
addRun(program)
addUpkeep(program)
addCa(program)

// A reader that goes away, as `head` does, must not take a recording server down with it.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

program.parseAsync().catch((error: unknown) => {
  const isExpected = codeOf(error)?.startsWith('SWETCH_')
  console.error(`swetch: ${printable(isExpected ? messageOf(error) : String((error as Error)?.stack ?? error))}`)
  process.exitCode = 1
})
