import type { Transform } from 'node:stream'
import zlib from 'node:zlib'

/** Node has zstd from 22.15 on. */
const zstd = zlib as { createZstdDecompress?: () => Transform; zstdDecompressSync?: typeof zlib.gunzipSync }

interface Coding {
  /** `first` is the start of the coded bytes. */
  stream(first: Buffer): Transform
  whole(bytes: Buffer, options: zlib.ZlibOptions): Buffer
}

/** Some servers send `deflate` without its zlib wrapper, and clients accept both. */
const hasZlibHeader = (bytes: Buffer): boolean => ((bytes[0] ?? 0) & 0x0f) === 8

const gzip: Coding = { stream: () => zlib.createGunzip(), whole: zlib.gunzipSync }
const deflate: Coding = {
  stream: (first) => (hasZlibHeader(first) ? zlib.createInflate() : zlib.createInflateRaw()),
  whole: (bytes, options) => (hasZlibHeader(bytes) ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
}

const CODINGS = new Map<string, Coding>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  ['br', { stream: () => zlib.createBrotliDecompress(), whole: zlib.brotliDecompressSync }],
])
if (zstd.createZstdDecompress && zstd.zstdDecompressSync) {
  CODINGS.set('zstd', { stream: zstd.createZstdDecompress, whole: zstd.zstdDecompressSync })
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
