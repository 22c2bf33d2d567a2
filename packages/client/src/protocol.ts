/** How shims and the server talk. docs/protocol.md describes it for other languages. */

export const MODES = ['replay', 'record', 'auto', 'live'] as const

/**
 * - `replay`: serve the recording, or answer 404.
 * - `record`: ask the upstream, and save the answer.
 * - `auto`: serve the recording where there is one, else record.
 * - `live`: ask the upstream, and save nothing.
 */
export type Mode = (typeof MODES)[number]

/** What became of a request, as the `x-swetch` response header says. */
export type Outcome = 'hit' | 'miss' | 'recorded' | 'live' | 'stub' | 'error'

export const DEFAULT_PORT = 8008

export const MODE_HEADER = 'x-swetch-mode'
export const SCOPE_HEADER = 'x-swetch-scope'
export const RUN_HEADER = 'x-swetch-run'
export const TOKEN_HEADER = 'x-swetch-token'
/** Set by a relay for a client on another machine, which then needs the token as if it had come straight to swetch. */
export const RELAYED_HEADER = 'x-swetch-relayed'
/** Marks a request as a shim's, and holds its `ShimNote`. A request that has it is never routed again. */
export const SHIM_HEADER = 'x-swetch-shim'

export const OUTCOME_HEADER = 'x-swetch'
/** On a miss or an error: the id of the call, which the inspector shows at `#calls/<id>`. */
export const CALL_HEADER = 'x-swetch-call'
/** A redirect's real status. A shim gets a redirect as a 200, since a browser would follow or hide it. */
export const STATUS_HEADER = 'x-swetch-status'
/** Holds a `NetworkFailure`: the exchange failed, and the shim must fail as its client would. */
export const FAILURE_HEADER = 'x-swetch-failure'
/** The server did not pass the request on, and the shim is to send it straight to its URL. */
export const DIRECT_HEADER = 'x-swetch-direct'

export const REDIRECT_STATUSES: readonly number[] = [301, 302, 303, 307, 308]

/** What a shim knows about a request and plain HTTP cannot carry. */
export interface ShimNote {
  /** The real method, where the hop is a POST because Node's HTTP parser might refuse it. */
  method?: string
  /** Replaces these headers of the hop. `null` marks one that the hop added and the app did not. */
  headers?: Record<string, string | null>
  /** Sent from a web page: whether the request's `credentials` let it send and receive cookies. */
  cookies?: boolean
  /** Sent from a web page: whether the shim can send the request itself, if the server says so. */
  direct?: boolean
  /** The arguments as typed, by which swetch 3 named its files. */
  typed?: TypedArguments
  /** The app's own clock, in milliseconds since 1970. A test may have frozen it. */
  clock?: number
  /** While recording: where the app's process saw the request's values come from. */
  made?: MadeValues
  /** The absolute path of the test file that made the request, which then has a history of its own. */
  testFile?: string
}

/** Parts of a request's values, by where they came from. */
export interface MadeValues {
  /** From a random generator. */
  random: string[]
  /** From a hash function. */
  digests: string[]
  /** From the process's environment or command line. */
  given: string[]
}

export interface TypedArguments {
  /** Left out when it is the request's URL. */
  resource?: string
  /** `body: true` stands for the request's body. */
  init?: Record<string, unknown>
}

export interface NetworkFailure {
  /** Such as `ECONNREFUSED`. */
  code: string
  message: string
}

/** JSON in printable ASCII, which every client lets through as a header value. */
export function toHeaderJson(value: ShimNote | NetworkFailure): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[^ -~]/g, escapeUnit)
}

/** Whether a `record` option or a value of SWETCH_RECORD asks for recording. */
export function meansRecord(value: unknown): boolean {
  return !!value && !/^(0|false|no|off|)$/i.test(String(value).trim())
}

/**
 * `swetch run` sets this to the mode that it put in the environment and, after a space, its server's address. A shim
 * does not send that mode to that server, so that the inspector can switch it. It is no part of the public interface.
 */
export const RUN_MODE_VARIABLE = 'SWETCH_RUN_MODE'

/** The mode that SWETCH_MODE or SWETCH_RECORD names, unchecked. An empty variable counts as unset. */
export function modeFromEnvironment(environment: Record<string, string | undefined>): string | undefined {
  if (environment.SWETCH_MODE) return environment.SWETCH_MODE
  if (environment.SWETCH_RECORD) return meansRecord(environment.SWETCH_RECORD) ? 'record' : 'replay'
  return undefined
}
