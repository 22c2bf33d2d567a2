import { AsyncLocalStorage } from 'node:async_hooks'
import { SwetchError } from '../base/errors'
import { digest } from '../content/digest'
import { printJsonTree } from '../content/json-tree'
import type { PlainRequest } from '../content/messages'
import { textOf } from '../content/text'
import type { HookRequestInit, Limits, MatchRule, SecretOptions } from '../options/options'
import { DEFAULT_LIMITS } from '../options/settings'
import { Masker } from '../secrets/masker'
import { SecretRules } from '../secrets/secret-rules'
import { Secrets } from '../secrets/secrets'
import { type CanonicalRequest, canonicalize } from './canonical'
import { slug } from './file-names'
import { maskRequest } from './masked-request'
import { compileRules } from './rules'

/**
 * The format spells a key as the package object-hash 3 spells an object, and this is how that text starts. The package
 * works it out from `Object` each time, which is slow, and gives another hash once a polyfill has added to `Object`.
 */
const KEY_START =
  'object:6:string:9:prototype:Undefined,string:9:__proto__:object:3:string:9:prototype:Undefined,' +
  'string:9:__proto__:Null,string:11:constructor:fn:string:8:[native]string:20:function-name:Objectobject:0:,,' +
  'string:11:constructor:fn:string:8:[native]string:20:function-name:Objectstring:12:[CIRCULAR:2],'

const keyMember = (name: string, value: string): string =>
  `string:${name.length}:${name}:string:${value.length}:${value},`

/** A recording's file name, without `.json`: the method or GraphQL operation, and a hash of the key. */
export function hashOf({ method, origin, path, query, headers, body, operations }: CanonicalRequest): string {
  const key =
    KEY_START +
    keyMember('body', body ? `${body.kind} ${digest(printJsonTree(body.content, true))}` : '') +
    keyMember('parameters', digest(printJsonTree([query, headers], true))) +
    keyMember('request', `${method} ${origin}${path}`)
  const name = (operations[0] && slug(operations[0], 32)) || slug(method.toLowerCase(), 16) || 'request'
  return `${name}-${digest(key, 16, 'sha1')}`
}

interface HookSurroundings {
  secrets: SecretOptions
  limits: Limits
  match: MatchRule[]
}

/**
 * Passes the settings to the default `getRequestHash` when a custom hook calls it. This is global, since a config file
 * may load another copy of swetch.
 */
const SURROUNDINGS = Symbol.for('swetch.hookSurroundings')
const globals = globalThis as { [SURROUNDINGS]?: AsyncLocalStorage<HookSurroundings> }

/** Runs a custom `getRequestHash`. If that calls the default one, the default masks by these settings. */
export function withSurroundings<Result>({ secrets, limits, match }: HookSurroundings, hook: () => Result): Result {
  const countsHeaders = match.some((rule) => rule.countRequestHeaders)
  if (!secrets.keep?.length && limits.jsonDepth === DEFAULT_LIMITS.jsonDepth && !countsHeaders) return hook()
  globals[SURROUNDINGS] ??= new AsyncLocalStorage()
  return globals[SURROUNDINGS].run({ secrets: { keep: secrets.keep }, limits, match }, hook)
}

/**
 * The default `getRequestHash`, for a custom one to wrap. Returns a file name without `.json`.
 *
 * ```ts
 * getRequestHash: (resource, init) => getRequestHash(resource.replace(/\/\d+$/, '/id'), init)
 * ```
 */
export function getRequestHash(resource: string | URL, init: Partial<HookRequestInit> | RequestInit = {}): string {
  const { secrets = {}, limits = DEFAULT_LIMITS, match = [] } = globals[SURROUNDINGS]?.getStore() ?? {}
  const request = fromHookArguments(String(resource), init)
  const masker = new Masker(new Secrets(new SecretRules(secrets)), 'request')
  const masked = maskRequest(masker, request, limits, compileRules(match, limits.jsonDepth).countedHeaders(request.url))
  return hashOf(canonicalize(masked, limits.jsonDepth))
}

export function toHookInit({ method, headers, body }: PlainRequest): HookRequestInit {
  const init = { method, headers: { ...headers } }
  return body ? { ...init, body: textOf(body) ?? new Uint8Array(body) } : init
}

function fromHookArguments(
  resource: string,
  { method = 'GET', headers, body }: Partial<HookRequestInit> | RequestInit,
): PlainRequest {
  if (!/^https?:\/\//i.test(resource)) throw new SwetchError('SWETCH_BAD_URL', 'getRequestHash needs an absolute URL.')

  const given = headers ?? {}
  const pairs = Symbol.iterator in given ? [...(given as Iterable<[string, string]>)] : Object.entries(given)
  const bytes = bytesOf(body)
  return {
    method: method.toUpperCase(),
    url: resource.split('#')[0] as string,
    headers: Object.fromEntries(
      pairs.filter(([, value]) => value != null).map(([name, value]) => [name.toLowerCase(), String(value)]),
    ),
    body: bytes?.length ? bytes : undefined,
  }
}

function bytesOf(body: unknown): Buffer | undefined {
  if (body == null) return undefined
  if (typeof body === 'string' || body instanceof URLSearchParams) return Buffer.from(String(body))
  if (ArrayBuffer.isView(body)) return Buffer.from(body.buffer, body.byteOffset, body.byteLength)
  throw new SwetchError(
    'SWETCH_BAD_BODY',
    'getRequestHash needs the body as a string or as bytes. Pass an object through JSON.stringify.',
  )
}
