import type { Mode } from '@swetch/client/protocol'
import type { Context } from 'koa'
import type { StubDefinition, StubGroup } from './stub-types'

/** A request as hooks get it: secrets masked, and only the headers that count toward its key. */
export interface HookRequestInit {
  /** Upper-case for the standard methods. */
  method: string
  /** Names are lower-case. */
  headers: Record<string, string>
  /** A string when it is text, and undefined when there is none. */
  body?: string | Uint8Array
}

/** One entry of the `errors` in swetch's own answers. */
export interface ErrorEntry {
  message: string
  /** Stable, such as `SWETCH_MISS`. */
  code: string
}

/**
 * A full URL, a host, or a path on any host. `*` stands for any text and `:name` for one path segment,
 * and everything below the path is covered too. A RegExp or a function is given the whole URL.
 */
export type UrlPattern = string | RegExp | ((url: string) => boolean)

/** Replaces `from` by `to` in the URL, as `String.prototype.replace` does. */
export interface UrlRewrite {
  from: string | RegExp
  to: string
}

/** Changes what counts toward a request's key. A rule applies to existing recordings too. */
export interface MatchRule {
  /** Limits the rule to some requests. Default: all. */
  url?: UrlPattern
  /** Header names, in any case. `*` stands for any text. */
  ignoreRequestHeaders?: string[]
  /** Headers that count although by default they do not, such as `user-agent`. They are saved, so record again. */
  countRequestHeaders?: string[]
  /** Cookie names, such as another localhost project's session. `*` stands for any text. */
  ignoreCookies?: string[]
  /** Query names. `*` stands for any text. */
  ignoreQuery?: string[]
  /** Paths in a JSON body, such as `meta.sentAt` and `items.*.id`, or names in a form. */
  ignoreBody?: string[]
  /**
   * More values that the app makes anew on every run, named as a miss names them: `body.id`, `query.state`, or `path.2`
   * for a path's second segment. Unlike an ignored value, such a value comes back in responses. `false` finds none.
   */
  fresh?: string[] | false
  /** Changes the URL that the key is made from. The upstream is still asked at the real one. */
  rewriteUrl?: ((url: string) => string) | UrlRewrite | UrlRewrite[]
  /** Names of secrets whose value should count, or `true` for all. They are saved as a digest, so record again. */
  credentials?: string[] | boolean
}

export interface SecretOptions {
  /** More to mask. A string is a header, query, cookie or field name, in any spelling; a RegExp finds values. */
  mask?: (string | RegExp)[]
  /** What to leave as it is, in the same terms. Wins over `mask`. */
  keep?: (string | RegExp)[]
}

export interface Limits {
  /** Bytes in a request's body. Default: 128 MiB. */
  requestBody: number
  /** Bytes in a response's body that is being recorded. Default: 4 GiB. */
  responseBody: number
  /** Bytes that a compressed body may grow to. Default: 2 GiB; a request's is also held to `requestBody`. */
  decompressedBody: number
  /** Bytes in the headers of a request or a response. Default: 256 KiB. */
  headerSize: number
  /** How deep JSON may nest before it is handled as plain bytes. Default: 200; at most 1,000. */
  jsonDepth: number
  /** Responses to one request in a scope or a history. Default: 1,000. */
  sequenceLength: number
  /** Bytes in one recorded message of a conversation. Default: 16 MiB. */
  messageSize: number
  /** Recorded messages in one conversation. Default: 10,000. */
  conversationLength: number
}

/** Each file is given as a path, or as PEM text. */
export interface ClientCertificate {
  /** The upstreams that are shown this certificate. */
  url: UrlPattern
  cert?: string
  key?: string
  /** The path of a PKCS #12 file, in place of `cert` and `key`. */
  pfx?: string
  passphrase?: string
}

export interface UpstreamOptions {
  /** The proxy to leave your network through, or `false` for none. Default: HTTPS_PROXY or HTTP_PROXY. */
  proxy?: string | false
  /** Hosts and subnets that are reached without the proxy, with commas between. Default: NO_PROXY. */
  noProxy?: string
  /** CAs to trust besides Node's own and NODE_EXTRA_CA_CERTS: paths, or PEM text. */
  ca?: string | string[]
  /** The first whose `url` covers a request is used. */
  clientCertificates?: ClientCertificate[]
  /** Whether upstreams' certificates are verified. Default: true. */
  rejectUnauthorized?: boolean
  /** Milliseconds to wait for a connection. Default: 10,000. */
  connectTimeout?: number
  /** Milliseconds to wait for a response's headers. Default: 300,000. */
  headersTimeout?: number
  /** Milliseconds to wait for the next piece of a body. Default: 300,000. */
  bodyTimeout?: number
  /** Milliseconds to go on recording a body that the app has dropped. Default: 30,000. */
  drainTimeout?: number
  /** Connections to one origin at once. Further requests wait, so that none runs out of file handles. Default: 256. */
  connections?: number
}

export type StubsOption = string | StubDefinition | StubGroup

/** The options of `embed()`. `server()` takes these and more. */
export interface EngineOptions {
  /** The config file to read, or `false` for none. Default: `swetch.config.{ts,mjs,js,json}` in the current folder. */
  config?: string | false
  /** Where recordings are kept. Default: `.swetch`. */
  dataDirectory?: string
  /** For requests that name no mode of their own. Default: SWETCH_MODE or SWETCH_RECORD, else `replay`. */
  mode?: Mode
  /** Only replay, whatever mode a request names. Default: false. */
  frozen?: boolean
  /** For requests that name no scope of their own. Default: SWETCH_SCOPE, else none. */
  scope?: string
  /**
   * Whether a request outside a scope keeps each answer that it got, or only the latest.
   * Default: `ordered` under `swetch run`, the preload and the test runners, else `latest`.
   */
  repeats?: 'ordered' | 'latest'
  /** Response headers that are not saved. Replaces the default: `date`, `expires`, `age`, `content-encoding`. */
  ignoreHeaders?: string[]
  /** Added to the built-in rules. */
  match?: MatchRule | MatchRule[]
  /** Added to the built-in rules. */
  secrets?: SecretOptions
  /** The factor for the recorded delays: 1 replays at the recorded speed. Default: 0, no waiting. */
  pace?: number
  /** Stubs that last for as long as swetch runs: definitions, groups, or paths of JSON and YAML files. */
  stubs?: StubsOption | StubsOption[]
  limits?: Partial<Limits>
  upstream?: UpstreamOptions
  /**
   * URLs that are neither recorded nor replayed, and always reach the network. A string is a `UrlPattern`.
   * One that starts with `!` is an exception, also to what is left alone by default, such as the app's own server.
   */
  bypass?: string | RegExp | (string | RegExp)[]
  /** In replay, refuses every connection of a Node process that leaves this machine and cannot be replayed. */
  offline?: boolean
  /**
   * URL patterns that are forwarded to even for a client without the `token`. A link-local address is forwarded to
   * only when it is named here, with no `*` in its host.
   */
  allowUpstreams?: string[]
  /** Whether to leave out the line for each call. Misses and warnings are logged either way. Default: true in code. */
  quiet?: boolean
  /** Names a request's file, without `.json`, and so decides which requests are the same. */
  getRequestHash?: (resource: string, init: HookRequestInit) => string | Promise<string>
  /** Names a request's folder below the data directory. Default: its host and path. */
  getRelativeResourceDirectory?: (resource: string, init: HookRequestInit) => string | Promise<string>
  /** Returns the whole text of the file for a masked response. See docs/hooks.md for what that gives up. */
  serializeResponse?: (config: HookConfig, response: Response) => string | Promise<string>
}

export interface ServerOptions extends EngineOptions {
  /** 0 takes a free one. Default: 8008. */
  port?: number
  /** The address to listen on. Default: `127.0.0.1`. */
  host?: string
  /** Makes swetch's own address stand for an API: `https://api.example.com`, or several as `/prefix=URL`. */
  target?: string | string[]
  /**
   * Behind a `target`, puts swetch's address in place of the upstream's in text bodies, and puts the upstream's back
   * where the app sends such a URL. Recordings hold the real URLs either way. Default: false.
   */
  rewriteBodyUrls?: boolean
  /** Origins whose pages may use swetch, besides those on loopback. `*` stands for any text. */
  allowOrigins?: string[]
  /** What a client must send to have requests forwarded, or to use `/__swetch/`. Default: SWETCH_TOKEN, else none. */
  token?: string
  /** For `swetch check`. */
  check?: {
    /** Sent in place of masked credentials, by header name. */
    headers?: Record<string, string | undefined>
  }
  /** Answers in swetch's place. `data` is the JSON text `{ status, headers, body }`, or null when there are `errors`. */
  respond?: (config: HookConfig, ctx: Context, data: string | null, errors?: ErrorEntry[]) => unknown
}

/** The options in force, as hooks get them. */
export type HookConfig = ServerOptions &
  Required<Pick<ServerOptions, 'port' | 'dataDirectory' | 'ignoreHeaders' | 'mode'>>

/** Gives a config file its types. */
export function defineConfig(options: ServerOptions): ServerOptions {
  return options
}
