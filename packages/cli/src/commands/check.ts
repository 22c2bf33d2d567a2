import { type Command, InvalidArgumentError } from 'commander'
import type { CheckOptions } from '../upkeep/check'
import { toList, toRepeated } from './flags'
import { addSelectionFlags, type CommonFlags, perform, upkeepCommand } from './upkeep-command'

const EXAMPLES = `
Examples:
  swetch check
  swetch check -H "Authorization: Bearer $TOKEN" --query "api_key=$KEY"
  swetch check -H "api.github.com Authorization: Bearer $TOKEN"    for one host of several
  swetch check --url /search --also POST                           a POST that only reads
  swetch check --update

Exits 0 if no drift could break a client, 1 if some could, 2 if it could not run,
3 if the API could not be reached or nothing could be sent.`

function toCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1 up.')
  return Number(text)
}

export function addCheck(program: Command): void {
  addSelectionFlags(upkeepCommand(program, 'check'))
    .description('send the recorded reads to the real API, and report how its answers have drifted')
    .option('-H, --header <[host ]name: value>', 'sent in place of a masked header; may be given again', toRepeated)
    .option('--query <[host ]name=value>', 'sent in place of a masked query value; may be given again', toRepeated)
    .option('--also <methods>', 'send these too, though they may change data: POST,PUT', toList)
    .option('--ignore <fields>', 'fields whose drift does not count: meta,items.*.tags', toList)
    .option('--update', 'save the new answers')
    .option('--concurrency <number>', 'requests at a time', toCount, 4)
    .option('--timeout <milliseconds>', 'for each whole answer', toCount, 30_000)
    .addHelpText('after', EXAMPLES)
    .action((flags: CommonFlags & CheckOptions) =>
      perform(flags, async (settings) => (await import('../upkeep/check')).check(settings, flags)),
    )
}
