import { existsSync, readFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import type * as Jiti from 'jiti'
import { messageOf, SwetchError } from '../base/errors'
import { lazyRequire } from '../base/lazy'
import { decodeFileText, valueOfEditedJson } from '../content/edited-json'
import type { ServerOptions, UpstreamOptions } from './options'
import { checkOptions } from './schema'

const jiti = lazyRequire<typeof Jiti>('jiti')

export const CONFIG_NAMES = ['ts', 'mts', 'cts', 'mjs', 'js', 'cjs', 'json'].map(
  (extension) => `swetch.config.${extension}`,
)

export function findConfigFile(config: string | false | undefined): string | undefined {
  if (config === false) return undefined
  if (config === undefined) return CONFIG_NAMES.map((name) => resolve(name)).find((path) => existsSync(path))
  if (existsSync(config)) return resolve(config)
  throw new SwetchError('SWETCH_BAD_CONFIG', `The config file ${config} does not exist. Check the path.`)
}

/** Synchronous, since `embed()` is. Paths in the file are relative to it. */
export function readConfigFile(config: string | false | undefined): ServerOptions {
  const path = findConfigFile(config)
  if (!path) return {}

  const name = relative('', path)
  const options = evaluate(path, name)
  checkOptions(options, `in ${name}`)
  const folder = dirname(path)
  return {
    ...options,
    dataDirectory: options.dataDirectory && resolve(folder, options.dataDirectory),
    upstream: options.upstream && withFilesIn(folder, options.upstream),
  }
}

export const isPem = (source: string): boolean => source.includes('-----BEGIN ')

function withFilesIn(folder: string, upstream: UpstreamOptions): UpstreamOptions {
  const locate = (source: string): string => (isPem(source) ? source : resolve(folder, source))
  return {
    ...upstream,
    ca: upstream.ca && [upstream.ca].flat().map(locate),
    clientCertificates: upstream.clientCertificates?.map(({ cert, key, pfx, ...rest }) => ({
      ...rest,
      cert: cert && locate(cert),
      key: key && locate(key),
      pfx: pfx && locate(pfx),
    })),
  }
}

function evaluate(path: string, name: string): unknown {
  try {
    if (/\.json$/i.test(path)) return valueOfEditedJson(decodeFileText(readFileSync(path)))

    const exported = jiti().createJiti(path, { moduleCache: false, interopDefault: false })(path)
    return exported?.default ?? exported
  } catch (cause) {
    throw new SwetchError('SWETCH_BAD_CONFIG', `Could not load ${name}: ${messageOf(cause)}`, { cause })
  }
}
