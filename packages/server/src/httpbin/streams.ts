import { createHash, randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ReplyObject, StubCall } from '@swetch/core/options'
import { echo, echoWithBody } from './echo'
import { decimalNumber, parameter, wholeParameter } from './input'
import { anyMethod, type BinRoute, get, jsonReply, typedReply } from './route'
import { statusNumber } from './status'

const MOST_BYTES = 100 * 1024
const MOST_DRIPPED_BYTES = 10 * 1024 * 1024
const MOST_LINES = 100
const MOST_DELAY_SECONDS = 10
const MOST_DRIP_SECONDS = 24 * 60 * 60
const CHUNK_SIZE = 10 * 1024
const BINARY = 'application/octet-stream'

export const streamRoutes: BinRoute[] = [
  anyMethod('/delay/:seconds', (call) => ({
    ...jsonReply(echoWithBody(call)),
    delay: Math.min(decimalNumber('seconds', call.params.seconds), MOST_DELAY_SECONDS) * 1000,
  })),
  get('/drip', drip),
  get('/stream/:n', (call) =>
    typedReply('application/json', lines(call, Math.min(wholeParameter(call, 'n'), MOST_LINES))),
  ),
  get('/bytes/:n', (call) => typedReply(BINARY, noise(call))),
  get('/stream-bytes/:n', (call) => typedReply(BINARY, inPieces(noise(call), chunkSizeOf(call), 0))),
  get('/range/:n', range),
]

function millisecondsOf(call: StubCall, name: string, fallback: number): number {
  return decimalNumber(name, parameter(call, name), { fallback, most: MOST_DRIP_SECONDS }) * 1000
}

function chunkSizeOf(call: StubCall): number {
  return wholeParameter(call, 'chunk_size', { fallback: CHUNK_SIZE, least: 1 })
}

function drip(call: StubCall): ReplyObject {
  const size = Math.min(wholeParameter(call, 'numbytes', { fallback: 10, least: 1 }), MOST_DRIPPED_BYTES)
  const duration = millisecondsOf(call, 'duration', 2)
  // Timers cannot part bytes that are due within one millisecond.
  const pieceSize = Math.ceil(size / Math.max(duration, 1))

  return {
    ...typedReply(BINARY, inPieces(Buffer.alloc(size, '*'), pieceSize, duration)),
    status: statusNumber('code', parameter(call, 'code')),
    delay: millisecondsOf(call, 'delay', 0),
  }
}

/** The first piece comes at once, and the end after `duration` milliseconds. */
async function* inPieces(bytes: Buffer, size: number, duration: number): AsyncGenerator<Buffer> {
  const start = performance.now()
  for (let offset = 0; offset < bytes.length; offset += size) {
    yield bytes.subarray(offset, offset + size)
    const wait = start + duration * Math.min((offset + size) / bytes.length, 1) - performance.now()
    if (wait > 0) await sleep(Math.ceil(wait), undefined, { ref: false })
  }
}

async function* lines(call: StubCall, count: number): AsyncGenerator<string> {
  const request = echo(call)
  for (let id = 0; id < count; id++) yield `${JSON.stringify({ id, ...request })}\n`
}

function noise(call: StubCall): Buffer {
  const size = Math.min(wholeParameter(call, 'n'), MOST_BYTES)
  const seed = parameter(call, 'seed')
  return seed === undefined ? randomBytes(size) : createHash('shake256', { outputLength: size }).update(seed).digest()
}

function range(call: StubCall): ReplyObject {
  const size = wholeParameter(call, 'n', { least: 1, most: MOST_BYTES })
  const [chunkSize, duration] = [chunkSizeOf(call), millisecondsOf(call, 'duration', 0)]
  const headers = { 'accept-ranges': 'bytes', etag: `"range${size}"` }

  const { range: header = '', 'if-range': validator = headers.etag } = call.headers
  const asked = validator === headers.etag ? rangeIn(header, size) : undefined
  const { first, last } = asked ?? { first: 0, last: size - 1 }
  if (first > last) return { status: 416, headers: { ...headers, 'content-range': `bytes */${size}` } }

  const bytes = Buffer.alloc(size, 'abcdefghijklmnopqrstuvwxyz').subarray(first, last + 1)
  return {
    status: asked ? 206 : 200,
    headers: { ...headers, 'content-type': BINARY, 'content-range': `bytes ${first}-${last}/${size}` },
    body: duration > 0 ? inPieces(bytes, chunkSize, duration) : bytes,
  }
}

/** Undefined unless it is one range of bytes. HTTP lets a server ignore any other. */
function rangeIn(header: string, size: number): { first: number; last: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? []
  if (from) return { first: Number(from), last: Math.min(to ? Number(to) : size, size - 1) }
  return to ? { first: Math.max(size - Number(to), 0), last: size - 1 } : undefined
}
