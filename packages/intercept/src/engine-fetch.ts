import { abortReason, networkError } from '@swetch/client/errors'
import { type FetchRequest, isRequest, readFetchArguments } from '@swetch/client/fetch-request'
import { follow, type Send } from '@swetch/client/follow'
import { sendsCookies } from '@swetch/client/page'
import { redirectedRequest } from '@swetch/client/redirects'
import { isLeftAlone, underlyingFetch } from '@swetch/client/swetch'
import type { Engine } from '@swetch/core/engine'
import {
  type Answer,
  answerToError,
  checkRequestSize,
  type EngineRequest,
  responseOf,
  type Steering,
  steeringOf,
} from '@swetch/core/exchange'
import { compileLeftAlone } from '@swetch/core/upstream'
import { settingsOfFetch } from './dispatcher'
import { engineDestination, type Interception, mergeSteering } from './interception'
import { addEvidence } from './made-values'
import type { Undo } from './patch'

/** What Node's fetch would add, so that the upstream sees no difference. */
const FETCH_HEADERS = {
  accept: '*/*',
  'accept-language': '*',
  'sec-fetch-mode': 'cors',
  'user-agent': 'node',
  'accept-encoding': 'gzip, deflate',
}

let sandbox: typeof globalThis | undefined

/** Names the global object of the code that calls fetch, until the undo. Under Jest, only that one has the page. */
export function fetchFrom(realm: typeof globalThis): Undo {
  sandbox = realm
  return () => {
    if (sandbox === realm) sandbox = undefined
  }
}

/** A `fetch` that the engine answers, with no socket in between. `steer` is asked for each request. */
export function engineFetch(engine: Engine, steer: () => Steering = () => ({}), realm = globalThis): typeof fetch {
  const destination = engineDestination(engine)
  const leftAlone = compileLeftAlone(destination.bypass)
  const takes: Interception['takes'] = (url, headers) => !leftAlone(url, headers)
  return interceptedFetch(
    { ...destination, steer, takes, send: (request) => destination.send(addEvidence(request, realm)) },
    underlyingFetch() as typeof fetch,
  )
}

/** `native` gets the requests that are left alone. */
export function interceptedFetch(interception: Interception, native: typeof fetch): typeof fetch {
  // Taken now, although that loads Node's fetch, since the app may replace these classes before its first request.
  const runtime = { fetch: native, Request, Headers }

  const takes = (url: string): boolean => !URL.canParse(url) || interception.takes(url, {})

  return async (input, init) => {
    const url = isRequest(input) ? input.url : String(input)
    if (isLeftAlone(input, init) || !takes(url)) return native(input, init)

    const steering = interception.steer()
    const first = await readFetchArguments(runtime, input, init, undefined)
    const call = { steering, headerNames: headerNamesIn(init?.headers), clientSettings: settingsOfFetch(init) }
    const sendHop: Send = (request) =>
      request === first || interception.takes(request.url, {})
        ? send(interception, request, call)
        : native(request.url, { ...request, redirect: 'manual' })
    // `flush` waits only a turn or two for the request after a redirect, which is too short to load a module.
    return follow(first, sendHop, redirectedRequest)
  }
}

/** What one call of fetch gives to each of its hops. */
interface Call extends Pick<EngineRequest, 'headerNames' | 'clientSettings'> {
  steering: Steering
}

/** A Headers object does not tell how its names were spelled. */
function headerNamesIn(headers: HeadersInit | undefined): string[] {
  return Array.isArray(headers) ? headers.map(([name]) => String(name)) : Object.keys(headers ?? {})
}

/** The headers of a Response that fetch made cannot be changed, and no constructor can make such a one. */
function withFixedHeaders(response: Response): Response {
  const { clone } = response
  for (const name of ['append', 'delete', 'set']) Object.defineProperty(response.headers, name, { value: refuseChange })
  const value = (): Response => withFixedHeaders(clone.call(response))
  return Object.defineProperty(response, 'clone', { value, configurable: true, writable: true })
}

function refuseChange(): never {
  throw new TypeError('immutable')
}

async function send(interception: Interception, request: FetchRequest, call: Call): Promise<Response> {
  const { signal } = request
  if (signal?.aborted) throw abortReason(signal)

  const pending = ask(interception, request, call)
  const answer = await (signal ? unlessAborted(pending, signal) : pending)
  if (answer.failure) throw networkError(answer.failure)
  return withFixedHeaders(responseOf(answer, request.method, signal))
}

async function ask(
  interception: Interception,
  { url, method, headers, body, signal, credentials, typed }: FetchRequest,
  { steering, headerNames, clientSettings }: Call,
): Promise<Answer> {
  try {
    const { mode, scope, run } = mergeSteering(steeringOf(headers), steering)
    const bytes = body?.length ? Buffer.from(body) : undefined
    checkRequestSize(bytes?.length ?? 0, interception.limits)

    return interception.send({
      method,
      url,
      headers: Object.assign({}, FETCH_HEADERS, headers),
      body: bytes,
      mode,
      scope,
      run,
      abortSignal: () => signal ?? undefined,
      usesCookieJar: sendsCookies(url, credentials, sandbox),
      typed,
      headerNames,
      clientSettings,
    })
  } catch (error) {
    return answerToError(error)
  }
}

function unlessAborted(pending: Promise<Answer>, signal: AbortSignal): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal))
    signal.addEventListener('abort', abort)
    void pending.then((answer) => {
      signal.removeEventListener('abort', abort)
      if (signal.aborted && !Buffer.isBuffer(answer.body)) answer.body.cancel()
      resolve(answer)
    })
  })
}
