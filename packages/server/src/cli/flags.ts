import { MODES } from '@swetch/client/protocol'
import { type Command, InvalidArgumentError, Option } from 'commander'
import type { ServerOptions } from '../options/options'
import { resolveSettings, type Settings } from '../options/settings'

/** What commander makes of the flags below. Each is named for its option, except `record`. */
export type Flags = ServerOptions & { record?: boolean }

function toNumber(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('It must be a number.')
  return Number(text)
}

/** For a flag that takes `a,b`, and may be given again. */
export function toList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean),
  ]
}

/** The flags of every command that reads recordings. */
export function addStoreFlags(command: Command): Command {
  return command
    .option('-d, --data-directory <folder>', 'where recordings are kept (default: .swetch)')
    .option('-c, --config <file>', 'the config file (default: swetch.config.{ts,mjs,js,json})')
    .option('--no-config', 'read no config file')
}

/** The flags of every command that starts a server. */
export function addServerFlags(command: Command): Command {
  return addStoreFlags(command)
    .option('-p, --port <number>', 'the port to listen on; 0 takes a free one', toNumber)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(new Option('--mode <mode>', 'for requests that name none (default: replay)').choices(MODES))
    .addOption(new Option('--record', 'short for --mode record').conflicts('mode'))
    .option('--frozen', 'only replay, whatever a request asks for')
    .option('--scope <name>', 'for requests that name none')
    .option(
      '-i, --ignore-headers <a,b>',
      'response headers not to save (default: date,expires,age,content-encoding)',
      toList,
    )
    .option('--pace <factor>', '1 replays at the recorded speed (default: 0, no waiting)', toNumber)
    .option(
      '--stubs <file>',
      'a JSON or YAML file of stubs, read again on each save; may be repeated',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option('--quiet', 'log only misses and warnings')
}

/** `flags` must hold none of a command's own. `defaults` give way to the config file. */
export function settingsFromFlags({ record, ...options }: Flags, defaults: ServerOptions = {}): Settings {
  return resolveSettings({ ...options, mode: record ? 'record' : options.mode }, defaults)
}
