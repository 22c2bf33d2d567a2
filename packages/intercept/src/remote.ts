import { Agent, type ClientRequest, request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { PassThrough, pipeline } from 'node:stream'
import { urlToHttpOptions } from 'node:url'
import { hopHeaders, hopMethod, serverDownError, spelledAs } from '@swetch/client/hop'
import type { ShimSettings } from '@swetch/client/options'
import { FAILURE_HEADER, OUTCOME_HEADER, type Outcome, RUN_HEADER, STATUS_HEADER } from '@swetch/client/protocol'
import { filterHeaders, headersFromRaw, isConnectionHeader, NOTHING, type ResponseHeaders } from '@swetch/core/content'
import { type Answer, answerWithErrors, type EngineRequest } from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'
import { packClientSettings } from '@swetch/core/run'

/** Sends requests to a swetch server, as a shim does. */
export function sendingTo(shim: ShimSettings, limits: Limits): (request: EngineRequest) => Promise<Answer> {
  const server = new URL(shim.server)
  const isSecure = server.protocol === 'https:'
  const { hostname, port, auth } = urlToHttpOptions(server)
  const agent = isSecure ? undefined : new Agent({ keepAlive: true, timeout: 60_000 })
  const prefix = server.pathname.replace(/\/$/, '')

  return (given) =>
    new Promise<IncomingMessage>((resolve, reject) => {
      const request = packClientSettings(given, shim.server)
      const options = {
        hostname,
        port,
        auth,
        agent,
        method: hopMethod(request.method),
        path: `${prefix}/${request.url}`,
        headers: headersOfHop(shim, server.host, request),
        maxHeaderSize: 2 * limits.headerSize,
      }
      const hop = (isSecure ? httpsRequest : httpRequest)(options, resolve).on('error', reject).end(request.body)
      const signal = request.abortSignal?.()
      if (signal) endOnAbort(hop, signal)
    }).then(
      (response) => (response.headers[OUTCOME_HEADER] ? answerOf(response) : serverDown(shim.server, response)),
      () => serverDown(shim.server),
    )
}

/** Node's `signal` option would crash the app with an unhandled error if it aborted just as the response ended. */
function endOnAbort(hop: ClientRequest, signal: AbortSignal): void {
  let response: IncomingMessage | undefined
  const end = (): void => void (response?.complete || hop.destroy())
  hop.once('response', (given) => {
    response = given
  })
  hop.once('close', () => signal.removeEventListener('abort', end))
  if (signal.aborted) end()
  else signal.addEventListener('abort', end)
}

function headersOfHop(shim: ShimSettings, host: string, request: EngineRequest): Record<string, string> {
  const { method, mode = shim.mode, scope = shim.scope, run, typed, clock, made, testFile, body } = request
  const headers = filterHeaders(
    request.headers,
    (name) => name.startsWith('x-swetch-') || name === 'te' || !isConnectionHeader(name),
  )
  if (run) headers[RUN_HEADER] = run
  const note = { method: hopMethod(method) === method ? undefined : method, typed, clock, made, testFile }
  const namesHost = request.headerNames?.some((name) => /^host$/i.test(name))
  // Node would send the body of a DELETE or a GET with no length, and a `Host` where fetch sends `host`.
  return spelledAs(request.headerNames ?? [], {
    ...(!namesHost && { host }),
    ...hopHeaders({ ...shim, mode, scope }, headers, note),
    ...(body && { 'content-length': String(body.length) }),
  })
}

function answerOf(response: IncomingMessage): Answer {
  const failure = response.headers[FAILURE_HEADER] as string | undefined
  const trailers: ResponseHeaders = {}
  response.prependOnceListener('end', () => Object.assign(trailers, headersFromRaw(response.rawTrailers)))

  return {
    outcome: response.headers[OUTCOME_HEADER] as Outcome,
    status: Number(response.headers[STATUS_HEADER] ?? response.statusCode),
    statusText: Buffer.from(response.statusMessage ?? '', 'latin1').toString(),
    headers: filterHeaders(headersFromRaw(response.rawHeaders), (name) => !isConnectionHeader(name)),
    body: bodyOf(response),
    trailers,
    failure: failure ? JSON.parse(failure) : undefined,
  }
}

function bodyOf(response: IncomingMessage): Answer['body'] {
  // A short body usually arrives together with its headers, and then needs no stream.
  if (response.complete && response.headers['content-length']) {
    const bytes: Buffer | null = response.read()
    response.resume()
    return bytes ?? NOTHING
  }

  // Read ahead, as clients do: a body that the app never reads must not hold its socket, and so the process.
  const pieces = pipeline(response, new PassThrough({ highWaterMark: 64 * 1024 }), () => {})
  return { pieces: failingAsFetch(pieces), cancel: () => void (response.complete ? pieces.resume() : pieces.destroy()) }
}

/** A body that is cut off fails with the code that fetch gives it, as it does from an engine in this process. */
async function* failingAsFetch(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* pieces
  } catch (cause) {
    throw Object.assign(new Error('other side closed', { cause }), { code: 'UND_ERR_SOCKET' })
  }
}

function serverDown(server: string, response?: IncomingMessage): Answer {
  response?.destroy()
  const { code, message } = serverDownError(server)
  return { ...answerWithErrors('error', 502, [{ code, message }]), failure: { code, message } }
}
