import type { IncomingMessage } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import { OUTCOME_HEADER } from '@swetch/client/protocol'
import { messageOf } from '@swetch/core/base'
import {
  filterHeaders,
  isConnectionHeader,
  mayHaveBody,
  type RequestHeaders,
  type ResponseHeaders,
  shorten,
} from '@swetch/core/content'
import { type Answer, isFramed, writeToStream } from '@swetch/core/exchange'

/** Codes of HTTP/2. */
const [NO_ERROR, INTERNAL_ERROR] = [0, 2]
/** Codes of gRPC. Clients retry `unavailable`, and apps take `not found` for an answer, so a miss is neither. */
const GRPC = { failedPrecondition: '9', unavailable: '14' }
/** Clients refuse metadata of more than 8 KiB. */
const LONGEST_GRPC_MESSAGE = 2000

/** Sends an answer on an HTTP/2 stream. Never rejects. */
export async function answerStream(
  stream: ServerHttp2Stream,
  incoming: IncomingMessage,
  answer: Answer,
): Promise<void> {
  const { method = 'GET', headers: request } = incoming
  const isGrpc = /^application\/grpc/.test(request['content-type'] ?? '') && isFramed(request as RequestHeaders)
  const { body, messages, errors, failure, outcome } = answer
  let { trailers } = answer
  const respond = (status: number, headers: ResponseHeaders, endStream = false): void => {
    const sent = filterHeaders(headers, (name) => !isConnectionHeader(name))
    const waitForTrailers = !endStream && mayHaveBody(method, status)
    stream.respond({ ...sent, [OUTCOME_HEADER]: outcome, ':status': status }, { endStream, waitForTrailers })
    stream.once('wantTrailers', () => stream.sendTrailers({ ...trailers }))
  }

  try {
    if (isGrpc && (errors || failure)) {
      const code = failure ? GRPC.unavailable : GRPC.failedPrecondition
      const status = grpcStatus(code, failure?.message ?? errors?.[0]?.message ?? '')
      respond(200, { 'content-type': 'application/grpc', ...status }, true)
    } else if (failure) stream.close(INTERNAL_ERROR)
    else if (messages) {
      // A gRPC call that fails at once has its status among its headers, and those must end the stream.
      const isOnlyHeaders = 'grpc-status' in answer.headers
      respond(answer.status, answer.headers, isOnlyHeaders)
      for await (const message of messages) {
        if (message.kind !== 'end') await writeToStream(stream, message, isFramed(answer.headers))
        else if (message.code) stream.close(message.code)
        else {
          trailers = message.trailers
          stream.end()
        }
      }
      if (!stream.writableEnded) stream.close(INTERNAL_ERROR)
    } else {
      respond(answer.status, answer.headers)
      if (!Buffer.isBuffer(body)) stream.once('close', () => body.cancel())
      for await (const bytes of Buffer.isBuffer(body) ? [body] : body.pieces)
        await writeToStream(stream, { kind: 'binary', bytes }, false)
      stream.end()
    }
  } catch (error) {
    if (!Buffer.isBuffer(body)) body.cancel()
    if (!isGrpc || !stream.headersSent) return void stream.close(INTERNAL_ERROR)
    trailers = grpcStatus(GRPC.failedPrecondition, messageOf(error))
    stream.end()
  }

  // The answer is whole, so whatever the app still sends is of no use.
  const close = (): void => void setImmediate(() => stream.close(NO_ERROR))
  if (stream.readableEnded || stream.closed) return
  if (stream.sentTrailers || !stream.listenerCount('wantTrailers') || stream.sentHeaders['grpc-status']) close()
  else stream.once('wantTrailers', close)
  stream.resume()
}

function grpcStatus(code: string, message: string): ResponseHeaders {
  const text = Buffer.from(shorten(`swetch: ${message}`, LONGEST_GRPC_MESSAGE)).toString()
  return { 'grpc-status': code, 'grpc-message': text.replace(/[^ -$&-~]+/g, encodeURIComponent) }
}
