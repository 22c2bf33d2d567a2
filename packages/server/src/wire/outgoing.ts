import type { IncomingMessage, ServerResponse } from 'node:http'
import { OUTCOME_HEADER, SHIM_HEADER } from '@swetch/client/protocol'
import { type BodyStream, headerPairs, mayHaveBody, type ResponseHeaders, withHeader } from '@swetch/core/content'
import { type Answer, encodedAnswer } from '@swetch/core/exchange'
import { withCors, withSandbox } from './cors'
import { type Route, seesCodings } from './incoming'
import { headForShim } from './shim-note'
import { leadHeadersThrough } from './url-headers'

/** A refusal has no CORS headers, since the page that asked may be a foreign one. */
export function sendRefusal(response: ServerResponse, { status, headers, body }: Answer): void {
  response.writeHead(status, { ...headers, [OUTCOME_HEADER]: 'error' }).end(body)
}

/** Sends an answer to the client that asked. It never throws, and it ends a streamed body even if the client has left. */
export function sendAnswer(incoming: IncomingMessage, response: ServerResponse, given: Answer, route?: Route): void {
  const plain = route?.withOwnUrls?.(given) ?? given
  const answer =
    plain.coding && seesCodings(incoming) ? encodedAnswer(plain, incoming.headers['accept-encoding']) : plain
  const { body, trailers } = answer
  // Closing the connection is the closest that a proxy can come to the upstream's own failure.
  if (answer.failure && route?.isTransparent) return void response.destroy()
  // A plain client gets a stub's network error as a real reset. A shim throws the error itself.
  if (answer.failure && answer.outcome === 'stub' && !incoming.headers[SHIM_HEADER])
    return void incoming.socket.resetAndDestroy()
  try {
    const { status, headers } = headOf(incoming, answer, route)
    // Node writes the status line as Latin-1, and clients read it as UTF-8.
    const statusText = /[^ -~]/.test(answer.statusText)
      ? Buffer.from(answer.statusText).toString('latin1')
      : answer.statusText
    const hasBody = mayHaveBody(incoming.method as string, status)
    const trailerNames = trailers && hasBody && incoming.httpVersion !== '1.0' ? Object.keys(trailers) : []
    // HTTP/1.1 has trailers only after a chunked body.
    if (trailerNames.length > 0) {
      delete headers['content-length']
      headers.trailer = trailerNames.join(', ')
    }
    response.writeHead(status, statusText, headers)

    if (Buffer.isBuffer(body)) withTrailers(response, trailers).end(body)
    else if (hasBody) void sendStream(response, body, trailers)
    else {
      body.cancel()
      response.end()
    }
  } catch {
    if (!Buffer.isBuffer(body)) body.cancel()
    response.destroy()
  }
}

function headOf(
  incoming: IncomingMessage,
  answer: Answer,
  route: Route | undefined,
): { status: number; headers: ResponseHeaders } {
  const isShim = incoming.headers[SHIM_HEADER] !== undefined
  const { status, headers }: Pick<Answer, 'status' | 'headers'> = isShim
    ? headForShim(answer)
    : { status: answer.status, headers: withHeader(answer.headers, OUTCOME_HEADER, answer.outcome) }

  if (!isShim && route && !route.isTransparent) {
    if (route.locationFor) leadHeadersThrough(route, headers)
    if (route.cookieFor && headers['set-cookie'])
      headers['set-cookie'] = [headers['set-cookie']].flat().map(route.cookieFor)
    // A browser with no shim would otherwise answer the next request from its cache, and swetch would not see it.
    if (route.locationFor && incoming.headers['sec-fetch-site']) headers['cache-control'] = 'no-store'
    // A stub on swetch's own address may be cached, and its CORS headers name one page's origin.
    if (!route.locationFor && incoming.headers['sec-fetch-site']) headers.vary = [headers.vary ?? [], 'Origin'].flat()
  }
  // Node re-encodes a Content-Disposition that follows the Content-Length.
  if (headers['content-disposition'] && headers['content-length']) {
    const length = headers['content-length']
    delete headers['content-length']
    headers['content-length'] = length
  }
  return { status, headers: route?.isTransparent ? headers : withCors(incoming, withSandbox(incoming, headers)) }
}

function withTrailers(response: ServerResponse, trailers: ResponseHeaders | undefined): ServerResponse {
  if (trailers) response.addTrailers(headerPairs(trailers))
  return response
}

async function sendStream(response: ServerResponse, body: BodyStream, trailers?: ResponseHeaders): Promise<void> {
  if (response.destroyed) return body.cancel()
  response.once('close', () => body.cancel())
  // Not `flushHeaders`, which would write the head as UTF-8.
  response.write(Buffer.alloc(0))

  try {
    for await (const piece of body.pieces) {
      if (response.destroyed) return
      response.write(piece)
      // From version 26, Node joins the pieces of one tick into one chunk.
      if (response.writableCorked > 0 && response.socket) response.uncork()
      if (response.writableNeedDrain) await drained(response)
    }
    withTrailers(response, trailers).end()
  } catch {
    // What was written must still arrive, so that the client fails in mid-body as it would have.
    response.socket?.destroySoon()
  }
}

function drained(response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('drain', done).off('close', done)
      resolve()
    }
    response.on('drain', done).on('close', done)
  })
}
