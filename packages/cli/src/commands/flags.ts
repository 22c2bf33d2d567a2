import { MODES } from '@swetch/client/protocol'
import { resolveSettings, type ServerOptions, type Settings } from '@swetch/core/options'
import { type Command, InvalidArgumentError, Option } from 'commander'

/** What commander makes of the flags below. Each is named for its option, except those listed here. */
export type Flags = ServerOptions & {
  record?: boolean
  allowOrigin?: string[]
  allowUpstream?: string[]
  upstreamCa?: string[]
  insecure?: boolean
}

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

export function toRepeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text]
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
    .addOption(
      new Option(
        '--repeats <which>',
        'which answers an unscoped request keeps (default: ordered for run, else latest)',
      ).choices(['ordered', 'latest']),
    )
    .option(
      '-i, --ignore-headers <a,b>',
      'response headers not to save (default: date,expires,age,content-encoding)',
      toList,
    )
    .option('--pace <factor>', '1 replays at the recorded speed (default: 0, no waiting)', toNumber)
    .option('--stubs <file>', 'a JSON or YAML file of stubs, read again on each save; may be repeated', toRepeated)
    .option('--target <[/prefix=]url>', "have swetch's own address stand for this API; may be given again", toRepeated)
    .option('--rewrite-body-urls', "behind a target, put swetch's address in place of the API's in bodies")
    .option('--bypass <patterns>', 'URLs to leave alone; !pattern records one all the same', toList)
    .option('--allow-origin <origins>', 'pages that may use swetch, besides those on loopback', toList)
    .option('--allow-upstream <patterns>', 'what is forwarded to without the token', toList)
    .option('--token <secret>', 'what clients must send for more than a replay (default: SWETCH_TOKEN)')
    .option('--upstream-ca <file>', 'a further CA to trust for upstreams; may be given again', toRepeated)
    .option('--insecure', "do not verify upstreams' certificates")
    .option('--quiet', 'log only misses and warnings')
}

/** Remove a command's own flags from `flags` first. The config file wins over `defaults`. */
export function settingsFromFlags(flags: Flags, defaults: ServerOptions = {}): Settings {
  const { record, allowOrigin, allowUpstream, upstreamCa, insecure, ...options } = flags
  const renamed: ServerOptions = {
    mode: record ? 'record' : options.mode,
    allowOrigins: allowOrigin,
    allowUpstreams: allowUpstream,
    upstream: { ca: upstreamCa, rejectUnauthorized: insecure ? false : undefined },
  }
  return resolveSettings({ ...options, ...renamed }, defaults)
}
