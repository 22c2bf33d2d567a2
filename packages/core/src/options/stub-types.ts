import type { Outcome } from '@swetch/client/protocol'

/** A request as the app sent it, parsed. */
export interface CallRequest {
  method: string
  url: string
  /** What `:name`, `*` (as `0`, `1`, …) and a RegExp's named groups stood for, decoded. */
  params: Record<string, string>
  /** A repeated name has a list. */
  query: Record<string, string | string[]>
  /** Names are lower-case. */
  headers: Record<string, string>
  /** JSON as its value, a form as an object, other text as a string, else bytes. Undefined when there is none. */
  // biome-ignore lint/suspicious/noExplicitAny: as with `response.json()`, only the test knows the type.
  body: any
  scope?: string
}

/** One request and its outcome, as kept in the journal. */
export interface Call extends CallRequest {
  /** Undefined while the call is in flight, and after a network error. */
  status?: number
  /** Undefined while the call is in flight, unless a stub took it. */
  outcome?: Outcome
  /** The name of the stub that took it. */
  stub?: string
  /** Why it was a miss or an error. */
  message?: string
}

/** A list of calls. `dropped` says how many older calls the journal no longer has, and so could not look at. */
export type Calls = Call[] & { readonly dropped: number }

/** An exact value, a pattern, `true` for any value, or `false` for none. `{ pattern }` is a RegExp for JSON and YAML. */
export type ValueMatcher = string | number | RegExp | { pattern: string; flags?: string } | boolean

/** Every member that is given must fit. */
export interface MatcherObject {
  method?: string | string[]
  /** As in a string matcher. */
  url?: string | RegExp | { pattern: string; flags?: string }
  /** With or without a port. `*` stands for any text. */
  host?: string | RegExp
  /** A list must equal the values of a repeated name. */
  query?: Record<string, ValueMatcher | string[]>
  headers?: Record<string, ValueMatcher>
  /** Part of the JSON or form, the whole text, a pattern for the text, `true` for any body, or `false` for none. */
  body?: unknown
  /** The whole JSON or form. */
  exactBody?: unknown
  /** A GraphQL operation's name. */
  operation?: string | RegExp
  /** Part of a GraphQL operation's variables. */
  variables?: object
}

/**
 * Which requests are meant. A string is an optional method, then a full URL or a path on any host, with
 * `:params`, `*`, and query pairs that must be present: `'GET /users/:id?full=1'`. A RegExp is tried on the URL.
 */
export type Matcher = string | RegExp | MatcherObject | ((call: CallRequest) => boolean)

export type CallFilter =
  string | RegExp | (MatcherObject & { stub?: string; outcome?: Outcome }) | ((call: Call) => boolean)

export type ReplyStream = ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>

/** A message is a string, bytes, or any other value as JSON. */
export type SocketStep = { send: unknown } | { expect: unknown } | { close: number; reason?: string }

/** Gets the app's messages, with JSON parsed, and yields those to send. The socket closes when it returns. */
export type SocketFunction = (received: AsyncIterable<CallRequest['body']>) => AsyncIterable<unknown>

export interface ReplyObject {
  /** Accepts a WebSocket, and plays the upstream's side. The matcher must name the method `WEBSOCKET`. */
  socket?: readonly SocketStep[] | SocketFunction
  /** Default: 200. */
  status?: number
  statusText?: string
  headers?: Record<string, string | number | string[]> | Headers | [string, string][]
  /** The body, as JSON. */
  json?: unknown
  body?: string | Uint8Array | ReplyStream
  /** A file to send as the body, read on each call. Relative to the stub's own file, else to the current folder. */
  file?: string
  /** Milliseconds to wait first. Fake timers do not shorten it. */
  delay?: number
  /** `reset`: the connection breaks. `hang`: no answer ever comes. `cut-off`: it breaks before the body's end. */
  error?: 'reset' | 'hang' | 'cut-off'
}

/** Node's own types make `json()` unknown, which cannot be spread. */
type NextResponse = { json(): Promise<CallRequest['body']> } & Response

/** What a reply function is given. */
export interface StubCall extends CallRequest {
  /** The body exactly as it was sent. */
  bytes: Uint8Array
  /** The client's IP address. Undefined with `embed()`. */
  remoteAddress?: string
  /** What would have been answered without this stub: by another stub, a recording or the upstream. */
  next(): Promise<NextResponse>
}

type SingleReply = number | ReplyObject | Response | ReplyStream
type ReplyFunction = (call: StubCall) => SingleReply | Promise<SingleReply>

/** A status, an object, a Response, a stream, a function of the call, or a list of those whose last entry repeats. */
export type Reply = SingleReply | ReplyFunction | readonly (SingleReply | ReplyFunction)[]

export interface StubOptions {
  /** How many calls it takes. Later ones go on as if it were not there. Default: any number. */
  times?: number
  /** For `calls({ stub: name })` and for messages. Default: its matcher, as text. */
  name?: string
  /** A higher one wins. Among equals the latest wins. Default: 0. */
  priority?: number
  /** Past `max` calls within `window` milliseconds, it answers 429 with Retry-After. */
  rateLimit?: { max: number; window: number }
}

/** A stub as plain data, for tests to share and for files to hold. */
export interface StubDefinition extends StubOptions {
  match: Matcher
  reply: Reply
}

/** Stubs that share a base path, and headers for their replies. */
export interface StubGroup {
  basePath?: string
  headers?: ReplyObject['headers']
  stubs: StubDefinition[]
}

/** A stub that has been declared. */
export interface Stub {
  readonly name: string
  /** The calls that it took, those in flight too. */
  readonly calls: Calls
  /**
   * Resolves to the first call that no earlier `waitForCall` gave, at once if it has already come.
   * Rejects after `timeout` milliseconds. Default: 4,000.
   */
  waitForCall(options?: { timeout?: number }): Promise<Call>
  remove(): void
}

/** Stubs, and what was called. The same on `embed()`, `server()` and the test runners' `api`. */
export interface Api {
  /** Answers matching requests in place of recordings and the upstream. Takes a whole `StubDefinition` too. */
  stub(match: Matcher | StubDefinition, reply?: Reply, options?: StubOptions): Stub
  /** In order of arrival. */
  calls(filter?: CallFilter): Calls
  called(filter?: CallFilter): boolean
  misses(): Calls
  stubs(): Stub[]
  /** Those declared in code that took no call, or fewer than their `times`. */
  unusedStubs(): Stub[]
  /** Throws, listing the misses, the faults such as a broken recording, and the unused stubs, if there are any. */
  assertDone(): void
  /** Waits for the calls in flight, and for their recordings. */
  flush(): Promise<void>
  /** Removes the stubs, forgets the calls, and starts scopes over. */
  reset(): void
  /** Removes the stubs declared in code. Those of the config and of files start over. */
  resetStubs(): void
  resetCalls(): void
}
