import { codeOf, messageOf, printable } from '@swetch/core/base'
import type { Settings } from '@swetch/core/options'
import type { Command } from 'commander'
import { EXIT, printReport, type Report } from '../report/report'
import { addStoreFlags, type Flags, settingsFromFlags, toRepeated } from './flags'

export type CommonFlags = Pick<Flags, 'dataDirectory' | 'config'> & { json?: boolean }

/** A command with the flags and the exit codes that all upkeep commands share. */
export function upkeepCommand(program: Command, name: string): Command {
  return (
    addStoreFlags(program.command(name))
      .option('--json', 'print the result as JSON, and nothing else, on standard output')
      .showHelpAfterError(`Run \`swetch ${name} --help\` for its flags.`)
      // commander's own code for a wrong flag is 1, which CI would take for a finding.
      .exitOverride(({ exitCode }) => process.exit(exitCode && EXIT.fault))
  )
}

export function addSelectionFlags(command: Command): Command {
  return addUrlFlag(command).option('--scope <name>', 'only the recordings of this scope')
}

export function addUrlFlag(command: Command): Command {
  const help = 'only requests to this URL, host or path, and below; may be given again'
  return command.option('--url <pattern>', help, toRepeated)
}

/** Runs a command's work, prints its report or its error, and sets the exit code. */
export async function perform(flags: CommonFlags, work: (settings: Settings) => Promise<Report>): Promise<void> {
  const { json = false, dataDirectory, config } = flags
  // A config file or a hook may log.
  if (json) globalThis.console = new console.Console(process.stderr)

  try {
    printReport(await work(settingsFromFlags({ dataDirectory, config }, { repeats: 'ordered' })), json)
  } catch (error) {
    const code = codeOf(error)
    console.error(`swetch: ${printable(code ? messageOf(error) : String((error as Error)?.stack ?? error))}`)
    const errors = [{ code: code ?? 'SWETCH_INTERNAL', message: messageOf(error) }]
    printReport({ exitCode: EXIT.fault, data: { errors }, lines: [] }, json)
  }
}
