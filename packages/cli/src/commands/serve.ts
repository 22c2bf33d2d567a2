import { displayPath, printable } from '@swetch/core/base'
import { Engine } from '@swetch/core/engine'
import { serve } from '@swetch/server'
import type { Command } from 'commander'
import { addServerFlags, type Flags, settingsFromFlags } from './flags'

const EXAMPLES = `
Examples:
  swetch                     replay from .swetch, on port 8008
  SWETCH_RECORD=1 swetch     record
  curl localhost:8008/https://api.example.com/users`

/** Serving is what `swetch` does with no command. */
export function addServe(program: Command): void {
  addServerFlags(program)
    .option('--httpbin', "serve httpbin's routes, as an API to try things on")
    .addHelpText('after', EXAMPLES)
    .action(start)
}

async function start({ httpbin, ...flags }: Flags & { httpbin?: boolean }): Promise<void> {
  const engine = new Engine(settingsFromFlags(flags, { quiet: false }))
  if (httpbin) engine.stubs.setBuiltIn((await import('@swetch/server/httpbin')).httpbinStubs())
  const { url, close } = await serve(engine)
  const { frozen, dataDirectory, targets, token } = engine.settings
  const targetLines = targets.map((target) => `\n  target: ${target.prefix || '/'} is ${target.url}`).join('')

  // A second signal finds no listener, and ends the process at once.
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
  const stop = (): void => {
    for (const signal of signals) process.off(signal, stop)
    void close().then(() => process.exit(0))
  }
  for (const signal of signals) process.on(signal, stop)

  console.log(
    printable(
      `swetch is listening on ${url}\n  mode:   ${engine.modeOf({})}${frozen ? ' (frozen)' : ''}\n  folder: ${displayPath(dataDirectory)}${targetLines}\n  inspector: ${url}/__swetch/${token ? '?token=<your token>' : ''}`,
    ),
  )
}
