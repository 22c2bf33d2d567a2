import { dirname, resolve } from 'node:path'
import { DEFAULT_PORT, type Mode, modeFromEnvironment } from '@swetch/client/protocol'
import { DEFAULT_JSON_DEPTH } from '../content/json-tokens'
import { findConfigFile, readConfigFile } from './config-file'
import type { Limits, MatchRule, SecretOptions, ServerOptions, UpstreamOptions } from './options'
import { checkOptions } from './schema'
import { parseTargets, type Target } from './targets'

/** The options in force: checked, with every default filled in. */
export interface Settings extends ServerOptions {
  port: number
  host: string
  /** Absolute. */
  dataDirectory: string
  mode: Mode
  frozen: boolean
  repeats: 'ordered' | 'latest'
  /** Absolute: that of the config file, else the current one. */
  projectFolder: string
  /** Lower-case. */
  ignoreHeaders: string[]
  match: MatchRule[]
  secrets: SecretOptions
  pace: number
  limits: Limits
  upstream: UpstreamOptions & typeof DEFAULT_UPSTREAM
  bypass: (string | RegExp)[]
  /** `target`, parsed. */
  targets: Target[]
  allowOrigins: string[]
  allowUpstreams: string[]
  quiet: boolean
  /** How much memory the library's cache may take. It is not an option, since no answer depends on it. */
  cacheBytes: number
  /** The `stubs` option: files by absolute path, and data with the folder that its paths are relative to. */
  stubSources: ({ path: string } | { data: unknown; folder: string })[]
}

/** Set by a frozen run, so that the engines embedded in its command only replay too. No part of the public interface. */
export const FROZEN_VARIABLE = 'SWETCH_RUN_FROZEN'

/** Set by an offline run, for the preload in its processes. No part of the public interface. */
export const OFFLINE_VARIABLE = 'SWETCH_RUN_OFFLINE'

const MEBIBYTE = 1 << 20

export const DEFAULT_LIMITS: Limits = {
  requestBody: 128 * MEBIBYTE,
  responseBody: 4096 * MEBIBYTE,
  decompressedBody: 2048 * MEBIBYTE,
  headerSize: 256 * 1024,
  jsonDepth: DEFAULT_JSON_DEPTH,
  sequenceLength: 1000,
  messageSize: 16 * MEBIBYTE,
  conversationLength: 10_000,
}

const DEFAULT_UPSTREAM = {
  connectTimeout: 10_000,
  headersTimeout: 300_000,
  bodyTimeout: 300_000,
  drainTimeout: 30_000,
  connections: 256,
}
const DEFAULT_IGNORED_HEADERS = ['date', 'expires', 'age', 'content-encoding']

/** Arguments win over the environment, that over the config file, and that over `defaults` and the built-in ones. */
export function resolveSettings(given: unknown = {}, defaults: ServerOptions = {}): Settings {
  checkOptions(given)
  const layers = [defaults, readConfigFile(given.config), environmentOptions(), given]
  const options = merge(layers)
  const projectFolder = resolve(dirname(findConfigFile(given.config) ?? ''))
  const stubFolder = given.stubs ? process.cwd() : projectFolder

  return {
    ...options,
    port: options.port ?? DEFAULT_PORT,
    host: options.host ?? '127.0.0.1',
    dataDirectory: resolve(options.dataDirectory ?? '.swetch'),
    mode: options.mode ?? 'replay',
    frozen: !!process.env[FROZEN_VARIABLE] || (options.frozen ?? false),
    repeats: options.repeats ?? 'latest',
    projectFolder,
    scope: options.scope || undefined,
    ignoreHeaders: (options.ignoreHeaders ?? DEFAULT_IGNORED_HEADERS).map((name) => name.trim().toLowerCase()),
    match: [options.match ?? []].flat(),
    secrets: merge(layers.map((layer) => layer.secrets)),
    pace: options.pace ?? 0,
    limits: { ...DEFAULT_LIMITS, ...merge(layers.map((layer) => layer.limits)) },
    upstream: { ...DEFAULT_UPSTREAM, ...merge(layers.map((layer) => layer.upstream)) },
    bypass: [options.bypass ?? []].flat(),
    targets: parseTargets([options.target ?? []].flat(), options.rewriteBodyUrls),
    allowOrigins: options.allowOrigins ?? [],
    allowUpstreams: options.allowUpstreams ?? [],
    quiet: options.quiet ?? true,
    cacheBytes: 48 * MEBIBYTE,
    stubSources: [options.stubs ?? []]
      .flat()
      .map((data) => (typeof data === 'string' ? { path: resolve(stubFolder, data) } : { data, folder: stubFolder })),
  }
}

function environmentOptions(): ServerOptions {
  const mode = modeFromEnvironment(process.env)
  // `off` tells shims to stand aside. The closest that a server can do is to pass requests on.
  const options = { mode: mode === 'off' ? 'live' : mode, scope: process.env.SWETCH_SCOPE || undefined }
  checkOptions(options, 'from SWETCH_MODE')
  const secret = { token: process.env.SWETCH_TOKEN || undefined }
  checkOptions(secret, 'from SWETCH_TOKEN')
  return { ...options, ...secret }
}

/** Later layers win, except with an undefined value. */
function merge<Layer extends object>(layers: (Layer | undefined)[]): Partial<Layer> {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}))
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Layer>
}
