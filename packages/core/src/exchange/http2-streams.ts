import type { Http2Stream, IncomingHttpHeaders } from 'node:http2'
import { Readable } from 'node:stream'
import { SwetchError } from '../base/errors'
import { codingsOf } from '../content/compression'
import type { Message } from '../content/conversation'
import { headerValue, type ResponseHeaders } from '../content/headers'
import { textOf } from '../content/text'
import { NOTHING } from '../content/transcript'
import type { Limits } from '../options/options'
import { badRequest } from './exchange'

/** Marks an ordinary request that came by HTTP/2, since its upstream may speak nothing else. */
export const HTTP2_HEADER = 'x-swetch-http2'

/** gRPC and Connect's streams put five bytes before each message: its flags, and its length. */
const FRAMED_TYPE = /^application\/(grpc(\+|;|$)|connect\+)/i
const FRAME_HEADER = 5
const COMPRESSED = 1

/** How a stream's messages are compressed is a matter of one connection. swetch passes them on uncompressed. */
export const isMessageCodingHeader = (name: string): boolean =>
  /^(grpc-(accept-)?encoding|connect-(accept|content)-encoding)$/.test(name)

export const isFramed = (headers: ResponseHeaders): boolean =>
  FRAMED_TYPE.test(headerValue(headers, 'content-type') ?? '')

/** Without those that stand for HTTP/1.1's first line. */
export function headersOfHttp2(headers: IncomingHttpHeaders): ResponseHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !name.startsWith(':'))) as ResponseHeaders
}

/**
 * The messages in one direction of a stream: gRPC's frames, or else the pieces as they come. It has an `end` only
 * where the sender ended in order, and finishes when the stream has closed.
 */
export function messagesOfStream(
  stream: Http2Stream,
  headers: ResponseHeaders,
  limits: Limits,
  earlier: Buffer[] = [],
): AsyncIterable<Message> {
  const messages = new Readable({ objectMode: true, read: () => void stream.resume() }).on('error', () => {})
  const split = isFramed(headers)
    ? frameSplitter(headers, limits)
    : (bytes: Buffer): Message[] => [{ kind: 'binary', bytes }]
  let trailers: ResponseHeaders | undefined

  const take = (piece: Buffer): void => {
    try {
      for (const message of split(piece)) if (!messages.push(message)) stream.pause()
    } catch (error) {
      messages.destroy(error as Error)
    }
  }
  for (const piece of earlier) take(piece)
  stream.on('data', take)
  stream.once('trailers', (given) => {
    trailers = headersOfHttp2(given)
  })
  stream.once('end', () => {
    if (!stream.rstCode) messages.push({ kind: 'end', bytes: NOTHING, trailers } satisfies Message)
  })
  stream.once('close', () => messages.push(null))
  return messages
}

function frameSplitter(headers: ResponseHeaders, { requestBody }: Limits): (piece: Buffer) => Message[] {
  const coding = headerValue(headers, 'grpc-encoding') ?? headerValue(headers, 'connect-content-encoding')
  const holdsJson = /\+json/i.test(headerValue(headers, 'content-type') ?? '')
  const limitError = (): SwetchError =>
    new SwetchError(
      'SWETCH_LIMIT',
      `A message is larger than ${requestBody} bytes. Raise limits.requestBody to allow it.`,
    )
  let pieces: Buffer[] = []
  let [size, needed] = [0, FRAME_HEADER]

  const messageOfFrame = (flags: number, payload: Buffer): Message => {
    const [decoder] = (flags & COMPRESSED && codingsOf(coding)) || []
    if (flags & COMPRESSED && !decoder)
      throw badRequest(`A message is compressed with "${coding}", which swetch cannot read. Use gzip or deflate.`)
    const bytes = decoder?.whole(payload, { maxOutputLength: requestBody }) ?? payload
    const code = flags & ~COMPRESSED || undefined
    // Connect's last frame holds JSON, whatever the others do.
    return { kind: (holdsJson || code) && textOf(bytes) ? 'text' : 'protobuf', bytes, code }
  }

  return (piece) => {
    pieces.push(piece)
    size += piece.length
    if (size < needed) return []

    const found: Message[] = []
    let rest = Buffer.concat(pieces)
    for (;;) {
      needed = FRAME_HEADER + (rest.length < FRAME_HEADER ? 0 : rest.readUInt32BE(1))
      if (needed > FRAME_HEADER + requestBody) throw limitError()
      if (rest.length < needed) break
      found.push(messageOfFrame(rest[0] as number, rest.subarray(FRAME_HEADER, needed)))
      rest = rest.subarray(needed)
    }
    pieces = [rest]
    size = rest.length
    return found
  }
}

/** Resolves once the message has left, or the stream has closed. */
export function writeToStream(stream: Http2Stream, { bytes, code = 0 }: Message, isInFrames: boolean): Promise<void> {
  const header = Buffer.alloc(isInFrames ? FRAME_HEADER : 0, code)
  if (isInFrames) header.writeUInt32BE(bytes.length, 1)

  return new Promise((resolve) => {
    if (!stream.writable) return resolve()
    const done = (): void => {
      stream.off('close', done)
      resolve()
    }
    stream.once('close', done).write(Buffer.concat([header, bytes]), done)
  })
}
