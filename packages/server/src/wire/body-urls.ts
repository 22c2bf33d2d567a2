import {
  filterHeaders,
  headerValue,
  mediaTypeOf,
  type ResponseHeaders,
  withFittingChecksums,
  withoutChecksums,
} from '@swetch/core/content'
import { type Answer, decodedAnswer, type EngineRequest } from '@swetch/core/exchange'

/** Exchanges the upstream's address and swetch's in bodies, for the option `rewriteBodyUrls`. */

/** Gives what a URL is to become. */
type ChangeUrl = (url: string) => string

/** A way to write a URL inside some text. */
interface Spelling {
  slash: string
  colon: string
}

const IN_TEXT: Spelling[] = ['/', '\\/', '\\u002F', '\\u002f'].map((slash) => ({ slash, colon: ':' }))
const IN_FORMS: Spelling[] = [
  { slash: '%2F', colon: '%3A' },
  { slash: '%2f', colon: '%3a' },
  { slash: '/', colon: '%3A' },
]

const TEXT_TYPE = /^text\/|[/+-](json|ndjson|jsonl|json-seq|xml|yaml|javascript|graphql|urlencoded|mpegurl)$/
/** These frame their messages by length, whatever their suffix says. */
const FRAMED_TYPE = /^application\/(grpc|connect)/

/** The most bytes of a stream that wait for the next piece, because a URL may go on there. */
const LONGEST_HELD = 2048

/** The answer with each URL on one of `origins` changed. Its length and checksums fit the new body. */
export function withUrlsInBody(given: Answer, method: string, origins: string[], change: ChangeUrl): Answer {
  // A part of a body must stay at the offsets that its Content-Range gives.
  if (given.errors || given.status === 206 || !isText(given.headers)) return given
  const answer = decodedAnswer(given, method)
  const { headers, body } = answer
  const rewrite = rewriter(origins, IN_TEXT, change)
  const unsized = filterHeaders(headers, (name) => name !== 'content-length')

  if (method === 'HEAD') return { ...answer, headers: withoutChecksums(unsized) }
  if (headers['content-encoding']) return answer
  if (!Buffer.isBuffer(body)) {
    const pieces = rewrittenPieces(body.pieces, rewrite)
    return { ...answer, headers: withoutChecksums(unsized), body: { pieces, cancel: () => body.cancel() } }
  }

  const bytes = rewriteBytes(body, rewrite)
  if (bytes.equals(body)) return answer
  // The ETag stays, since the upstream and the recordings know only that one.
  const fitting = { ...withFittingChecksums(headers, body, bytes), ...(headers.etag && { etag: headers.etag }) }
  return { ...answer, headers: { ...fitting, 'content-length': String(bytes.length) }, body: bytes }
}

/** Changes each URL on `origin` in a request's query, headers and body. */
export function changeUrlsInRequest(request: EngineRequest, origin: string, change: ChangeUrl): void {
  const { url, headers, body } = request
  const rewrite = rewriter([origin], [...IN_TEXT, ...IN_FORMS], change)
  request.url = url.replace(/\?.*/, rewrite)
  for (const name in headers) headers[name] = rewrite(headers[name] as string)

  if (!body || !isText(headers) || headers['content-encoding']) return
  request.body = rewriteBytes(body, rewrite)
  if (headers['content-length']) headers['content-length'] = String(request.body.length)
  request.headers = withFittingChecksums(headers, body, request.body) as EngineRequest['headers']
}

function isText(headers: ResponseHeaders): boolean {
  const type = mediaTypeOf(headerValue(headers, 'content-type'))
  return TEXT_TYPE.test(type) && !FRAMED_TYPE.test(type)
}

/** Latin-1 has a character for each byte, so the bytes around a URL stay as they are in any charset. */
const rewriteBytes = (bytes: Buffer, rewrite: (text: string) => string): Buffer =>
  Buffer.from(rewrite(bytes.toString('latin1')), 'latin1')

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

/** Returns what changes the URLs in a text. `change` gets a URL up to where its path stops being plain. */
function rewriter(origins: string[], spellings: Spelling[], change: ChangeUrl): (text: string) => string {
  const spell = (url: string, { slash, colon }: Spelling): string => url.replaceAll('/', slash).replaceAll(':', colon)
  const patterns = spellings.map((spelling) => {
    const [slash, colon] = [escaped(spelling.slash), escaped(spelling.colon)]
    const start = origins.map((origin) => escaped(spell(origin, spelling))).join('|')
    // A longer host name, a port or a user name makes it another origin.
    const end = `(?![\\w@-]|(?:\\.|${colon})\\w)`
    return `((?:${start})${end}(?:${slash}(?:https?${colon}|[\\w.~@+-]*))*)`
  })
  const pattern = new RegExp(patterns.join('|'), 'g')

  return (text) =>
    text.replace(pattern, (found: string, ...groups: unknown[]) => {
      const spelling = spellings[groups.indexOf(found)] as Spelling
      return spell(change(found.replaceAll(spelling.slash, '/').replaceAll(spelling.colon, ':')), spelling)
    })
}

async function* rewrittenPieces(
  pieces: AsyncIterable<Buffer>,
  rewrite: (text: string) => string,
): AsyncGenerator<Buffer> {
  let held = ''
  const release = (length: number): Buffer[] => {
    const text = held.slice(0, length)
    held = held.slice(length)
    return text ? [Buffer.from(rewrite(text), 'latin1')] : []
  }

  try {
    for await (const piece of pieces) {
      held += piece.toString('latin1')
      yield* release(held.length - unfinishedUrlLength(held))
    }
  } catch (error) {
    // A body that is cut off still arrives as far as it got.
    yield* release(held.length)
    throw error
  }
  yield* release(held.length)
}

/** How many characters at the end of a text may be the start of a URL. An event ends in a line break, so none waits. */
function unfinishedUrlLength(text: string): number {
  return /(?:http[\w.~@+:/\\[\]-]*|htt|ht|h)$/.exec(text.slice(-LONGEST_HELD))?.[0].length ?? 0
}
