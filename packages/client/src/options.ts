import { shimError } from './errors'
import { DEFAULT_PORT, MODES, type Mode, meansRecord, modeFromEnvironment, RUN_MODE_VARIABLE } from './protocol'

/** The options of every shim. */
export interface ShimOptions {
  /** The swetch server's address. Default: SWETCH_SERVER, else `http://127.0.0.1:8008`. */
  server?: string | URL
  /**
   * Whether to record: a boolean, or an environment value such as `process.env.SWETCH_RECORD`.
   * Given but falsy (`undefined`, `''`, `'0'` and `'false'` too), it means replay.
   */
  record?: boolean | string | number | null
  /** Wins over `record`. `off` leaves requests alone. Default: SWETCH_MODE or SWETCH_RECORD, else the server's mode. */
  mode?: Mode | 'off'
  /** What relative URLs resolve against. Default: the page's address. */
  origin?: string | URL
  /** A named set of recordings, in which repeats keep their order. Default: SWETCH_SCOPE, else the server's scope. */
  scope?: string
  /** The server's `token`, where it has one. Default: SWETCH_TOKEN. */
  token?: string
  /**
   * URLs that go straight to the network: a host, a URL and everything below it, or a RegExp. `*` stands for any text,
   * and a `!pattern` makes an exception.
   */
  bypass?: string | RegExp | (string | RegExp)[]
}

export interface ShimSettings {
  /** Has no trailing slash. */
  server: string
  mode?: Mode | 'off'
  origin?: string
  scope?: string
  token?: string
  /** Undefined where none was given. */
  bypass?: (string | RegExp)[]
}

const SHIM_OPTION_NAMES = ['server', 'record', 'mode', 'origin', 'scope', 'token', 'bypass']

const invalid = (message: string): TypeError => shimError('SWETCH_BAD_OPTION', message)

/** `clientNames` are the options that a shim passes on to its client. */
export function resolveShimOptions(options: ShimOptions = {}, clientNames: string[] = []): ShimSettings {
  if (typeof options !== 'object' || !options) throw invalid('options must be an object, such as { server }.')

  const names = [...SHIM_OPTION_NAMES, ...clientNames]
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) throw invalid(`unknown option "${name}". Use ${names.join(', ')}.`)
    if (name === 'record' && value && /object|function/.test(typeof value))
      throw invalid('"record" must be a boolean or a string.')
    if (/^(mode|scope|token)$/.test(name) && typeof (value ?? '') !== 'string')
      throw invalid(`"${name}" must be a string.`)
  }

  const bypass = options.bypass == null ? undefined : [options.bypass].flat()
  // A RegExp may come from another realm, such as Jest's sandbox.
  if (bypass?.some((pattern) => !(pattern && (typeof pattern === 'string' || pattern.exec))))
    throw invalid('"bypass" must be a string, a RegExp or a list of them.')

  const environment = globalThis.process?.env ?? {}
  const token = options.token ?? environment.SWETCH_TOKEN
  if (token && /[^ -~]/.test(token)) throw invalid('"token" must be printable ASCII.')

  const server = httpUrl('server', options.server || environment.SWETCH_SERVER || `http://127.0.0.1:${DEFAULT_PORT}`)
  if (/[?#]|\/\/[^/]*@/.test(server)) throw invalid('"server" must have no credentials or query.')

  const inherited = modeFromEnvironment(environment)
  const defaultMode = environment[RUN_MODE_VARIABLE] === `${inherited} ${server}` ? undefined : inherited
  const recordMode = meansRecord(options.record) ? 'record' : 'replay'
  const mode = options.mode || ('record' in options ? recordMode : defaultMode)
  if (mode !== undefined && ![...MODES, 'off'].includes(mode)) {
    throw invalid(`unknown mode "${mode}". Use ${MODES.join(', ')} or off.`)
  }

  return {
    server: server.replace(/\/+$/, ''),
    mode: mode as ShimSettings['mode'],
    origin: options.origin ? httpUrl('origin', options.origin) : undefined,
    scope: options.scope ?? environment.SWETCH_SCOPE,
    token,
    bypass,
  }
}

function httpUrl(name: string, value: string | URL): string {
  // Node 20 has `URL.canParse`, and older browsers and jsdom do not.
  if (/^https?:\/\/[^\s/]/i.test(String(value)) && URL.canParse?.(value) !== false) return String(value)
  throw invalid(`"${name}" must be a URL that starts with http:// or https://.`)
}
