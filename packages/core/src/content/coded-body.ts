import { pipeline, Readable } from 'node:stream'
import { codeOf } from '../base/errors'
import { isChecksumHeader } from './checksums'
import { codingsOf, codingsOfBody } from './compression'
import { filterHeaders, headerValue, type ResponseHeaders } from './headers'

/** Follows a recording's `coding` where the upstream used it although the request did not offer it. */
const ALWAYS = '; always'

function isOffered(contentEncoding: string, acceptEncoding = ''): boolean {
  const nameOf = (item: string): string =>
    item
      .replace(/;.*|^\s*x-/gi, '')
      .trim()
      .toLowerCase()
  const offers = acceptEncoding.split(',').filter((offer) => !/;\s*q=0(\.0*)?\s*$/i.test(offer))
  const names = ['identity', ...offers.map(nameOf)]
  return names.includes('*') || contentEncoding.split(',').every((item) => names.includes(nameOf(item)))
}

/** What a recording's `coding` says of a response with this Content-Encoding. */
export function codingMark(contentEncoding: string, acceptEncoding: string | undefined): string {
  return isOffered(contentEncoding, acceptEncoding) ? contentEncoding : contentEncoding + ALWAYS
}

export const isUnaskedCoding = (mark: string | undefined): boolean => !!mark?.endsWith(ALWAYS)

/** The Content-Encoding that the upstream would use for a request with this Accept-Encoding, if this Node has it. */
export function codingFor(mark: string, acceptEncoding: string | undefined): string | undefined {
  const contentEncoding = mark.replace(ALWAYS, '')
  const applies = isUnaskedCoding(mark) || isOffered(contentEncoding, acceptEncoding)
  return applies && codingsOf(contentEncoding)?.length ? contentEncoding : undefined
}

/**
 * Whether the app can check a response's coded bytes, so that no others will do: it has a checksum, or it is a stored
 * object with a strong ETag. A server that compresses as it sends does so only when asked, and has no ranges to offer.
 */
export function needsExactBytes(headers: ResponseHeaders, acceptEncoding: string | undefined): boolean {
  const announced =
    headerValue(headers, 'trailer')
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? []
  if ([...Object.keys(headers), ...announced].some(isChecksumHeader)) return true

  const isStored =
    !isOffered(headerValue(headers, 'content-encoding') ?? '', acceptEncoding) ||
    (headers['accept-ranges'] === 'bytes' && !/accept-encoding/i.test(headerValue(headers, 'vary') ?? ''))
  return isStored && /^(?!W\/)./.test(headerValue(headers, 'etag') ?? '')
}

/** The headers of a body whose coding has been undone. */
export function withoutCoding(headers: ResponseHeaders): ResponseHeaders {
  return filterHeaders(headers, (name) => name !== 'content-encoding' && name !== 'content-length')
}

/** Undoes the codings that the headers name, as the pieces arrive. */
export function decodedPieces(headers: ResponseHeaders, coded: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  return codingsOfBody(headers).reduce((pieces, { stream }) => through(pieces, stream), coded)
}

export function encodedPieces(contentEncoding: string, plain: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  return (codingsOf(contentEncoding) ?? []).reduceRight((pieces, { encoder }) => through(pieces, encoder), plain)
}

export function encodedBytes(contentEncoding: string, plain: Buffer): Buffer {
  return (codingsOf(contentEncoding) ?? []).reduceRight((bytes, { encode }) => encode(bytes), plain)
}

/** Whether a body that starts so is in the outermost of the codings that its headers claim. */
export function startsAsCoded(headers: ResponseHeaders, first: Buffer): boolean {
  const [coding] = codingsOfBody(headers)
  try {
    coding?.whole(first, { ...coding.unfinished, maxOutputLength: 1024 })
    return true
  } catch (error) {
    return codeOf(error) === 'ERR_BUFFER_TOO_LARGE'
  }
}

/** Where the pieces break off, what came before is passed on first, and then their own error. */
async function* through(
  pieces: AsyncIterable<Buffer>,
  transformFor: (first: Buffer) => NodeJS.ReadWriteStream,
): AsyncGenerator<Buffer> {
  const iterator = pieces[Symbol.asyncIterator]()
  const first = await iterator.next()
  // An empty body is no fault, whatever coding it claims.
  if (first.done) return

  let failure: { error: unknown } | undefined
  async function* all(): AsyncGenerator<Buffer> {
    try {
      yield first.value
      yield* { [Symbol.asyncIterator]: () => iterator }
    } catch (error) {
      failure = { error }
    }
  }
  yield* pipeline(Readable.from(all()), transformFor(first.value), () => {}) as AsyncIterable<Buffer>
  if (failure) throw failure.error
  // A decoder stops at the end of its format, and the message may go on to its trailers.
  while (!(await iterator.next()).done);
}
