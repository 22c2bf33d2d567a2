import type { Transform } from 'node:stream'
import zlib from 'node:zlib'
import { codeOf, SwetchError } from '../base/errors'
import { headerValue, type ResponseHeaders } from './headers'

/** Node has zstd from 22.15 on. */
const zstd = zlib as Partial<
  Record<'createZstdDecompress' | 'createZstdCompress', (options?: zlib.ZlibOptions) => Transform> &
    Record<'zstdDecompressSync' | 'zstdCompressSync', typeof zlib.gunzipSync>
>

interface Coding {
  /** `first` is the start of the coded bytes. Like fetch, it accepts bytes that stop short of their end. */
  stream(first: Buffer): Transform
  whole(bytes: Buffer, options: zlib.ZlibOptions): Buffer
  /** The option that has `whole` accept bytes that stop short of their end. */
  unfinished: zlib.ZlibOptions
  /** Flushes each piece, so that an event is not held back. */
  encoder(): Transform
  encode(bytes: Buffer): Buffer
}

/** Some servers send `deflate` without its zlib wrapper, and clients accept both. */
const hasZlibHeader = (bytes: Buffer): boolean => ((bytes[0] ?? 0) & 0x0f) === 8

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH, BROTLI_PARAM_QUALITY } = zlib.constants
const ZSTD_FLUSH = 1
const UNFINISHED = { finishFlush: Z_SYNC_FLUSH }
/** Brotli's default takes seconds for a megabyte. */
const QUICK_BROTLI = { params: { [BROTLI_PARAM_QUALITY]: 4 } }

const gzip: Coding = {
  stream: () => zlib.createGunzip(UNFINISHED),
  whole: zlib.gunzipSync,
  unfinished: UNFINISHED,
  encoder: () => zlib.createGzip({ flush: Z_SYNC_FLUSH }),
  encode: (bytes) => zlib.gzipSync(bytes),
}
const deflate: Coding = {
  stream: (first) => (hasZlibHeader(first) ? zlib.createInflate : zlib.createInflateRaw)(UNFINISHED),
  whole: (bytes, options) => (hasZlibHeader(bytes) ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
  unfinished: UNFINISHED,
  encoder: () => zlib.createDeflate({ flush: Z_SYNC_FLUSH }),
  encode: (bytes) => zlib.deflateSync(bytes),
}
const brotli: Coding = {
  stream: () => zlib.createBrotliDecompress(brotli.unfinished),
  whole: zlib.brotliDecompressSync,
  unfinished: { finishFlush: BROTLI_OPERATION_FLUSH },
  encoder: () => zlib.createBrotliCompress({ ...QUICK_BROTLI, flush: BROTLI_OPERATION_FLUSH }),
  encode: (bytes) => zlib.brotliCompressSync(bytes, QUICK_BROTLI),
}

const CODINGS = new Map<string, Coding>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  ['br', brotli],
])
const { createZstdDecompress, createZstdCompress, zstdDecompressSync, zstdCompressSync } = zstd
if (createZstdDecompress && createZstdCompress && zstdDecompressSync && zstdCompressSync) {
  const unfinished = { finishFlush: ZSTD_FLUSH }
  CODINGS.set('zstd', {
    stream: () => createZstdDecompress(unfinished),
    whole: zstdDecompressSync,
    unfinished,
    encoder: () => createZstdCompress({ flush: ZSTD_FLUSH }),
    encode: (bytes) => zstdCompressSync(bytes),
  })
}

/** The codings of a Content-Encoding, in the order to undo them. Undefined where one is unknown. */
export function codingsOf(contentEncoding: string | undefined): Coding[] | undefined {
  const names = (contentEncoding ?? '')
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
  const codings = names.filter((name) => name && name !== 'identity').map((name) => CODINGS.get(name))
  return codings.length <= 5 && codings.every((coding) => coding !== undefined) ? codings.reverse() : undefined
}

/** The codings that can be undone in a response's body. A range counts coded bytes, so a part of them has none. */
export function codingsOfBody(headers: ResponseHeaders): Coding[] {
  const range = headerValue(headers, 'content-range')
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/i.exec(range ?? '') ?? []
  const isWhole = range?.includes('-') !== true || Number(last) + 1 === Number(size)
  return (isWhole && codingsOf(headerValue(headers, 'content-encoding'))) || []
}

/** Bytes that a coded body may grow to in memory. */
const LARGEST_DECODED = 256 << 20

/** What a coded body holds. Undefined where it has no coding, or does not fit the one that it claims. */
export function decodedBytes(headers: ResponseHeaders, bytes: Buffer): Buffer | undefined {
  const codings = codingsOfBody(headers)
  if (codings.length === 0) return undefined
  try {
    return codings.reduce(
      (coded, { whole, unfinished }) => whole(coded, { ...unfinished, maxOutputLength: LARGEST_DECODED }),
      bytes,
    )
  } catch (cause) {
    if (codeOf(cause) !== 'ERR_BUFFER_TOO_LARGE') return undefined
    const message = `The response's body decompresses to more than ${LARGEST_DECODED} bytes, which is too much to search for secrets.`
    throw new SwetchError('SWETCH_LIMIT', message, { cause, status: 502 })
  }
}

/** Changes what a body holds, inside its coding if it has one. The bytes stay the same where `change` changes nothing. */
export function rewriteDecoded(headers: ResponseHeaders, bytes: Buffer, change: (plain: Buffer) => Buffer): Buffer {
  const plain = decodedBytes(headers, bytes)
  if (!plain) return change(bytes)

  const changed = change(plain)
  return changed.equals(plain)
    ? bytes
    : codingsOfBody(headers).reduceRight((inner, { encode }) => encode(inner), changed)
}

/** An Accept-Encoding without what browsers offer and this Node cannot decode, since it could not be masked either. */
export function decodableOffers(acceptEncoding: string): string {
  const isUndecodable = (offer: string): boolean => {
    const name = /^\s*(zstd|dcb|dcz)\b/i.exec(offer)?.[1]
    return name !== undefined && !CODINGS.has(name.toLowerCase())
  }
  return (
    acceptEncoding
      .split(',')
      .filter((offer) => !isUndecodable(offer))
      .join(',')
      .trim() || 'identity'
  )
}
