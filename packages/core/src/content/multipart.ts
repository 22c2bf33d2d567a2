// Multipart libraries stream, decode, and drop what they do not recognise. Matching and masking need a synchronous
// split that can be joined back into the same bytes.

export interface Part {
  /** The header lines as Latin-1, without the final line break. */
  head: string
  content: Buffer
}

export interface Multipart {
  boundary: string
  parts: Part[]
  /** What stands before the first delimiter, and after the last. */
  preamble: Buffer
  epilogue: Buffer
}

const BOUNDARY_PARAMETER = /(;\s*boundary=)(?:"([^"]+)"|([^;\s]+))/i
const CRLF = Buffer.from('\r\n')

const FORM_START = /^--([!-~]{1,70})\r\ncontent-disposition: *form-data/i

/**
 * Falls back on the body's first line, since an app that sets Content-Type itself for a FormData omits the boundary.
 */
function boundaryOf(contentType: string, body: Buffer): string | undefined {
  const named = /^\s*multipart\//i.test(contentType) ? BOUNDARY_PARAMETER.exec(contentType) : undefined
  if (named) return named[2] ?? named[3]
  return contentType && body[0] === 0x2d ? FORM_START.exec(body.toString('latin1', 0, 120))?.[1] : undefined
}

/** Undefined where the body is not well-formed multipart. */
export function splitMultipart(contentType: string | undefined, body: Buffer): Multipart | undefined {
  const boundary = boundaryOf(contentType ?? '', body)
  if (!boundary) return undefined

  const delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1')
  const first = body.indexOf(delimiter.subarray(2))
  if (first < 0) return undefined

  const parts: Part[] = []
  let position = first + delimiter.length - 2
  while (body.toString('latin1', position, position + 2) === '\r\n') {
    const end = body.indexOf(delimiter, position)
    const headEnd = body.indexOf('\r\n\r\n', position)
    if (end < 0 || headEnd < 0 || headEnd + 4 > end) return undefined

    parts.push({ head: body.toString('latin1', position + 2, headEnd), content: body.subarray(headEnd + 4, end) })
    position = end + delimiter.length
  }

  if (body.toString('latin1', position, position + 2) !== '--') return undefined
  return { boundary, parts, preamble: body.subarray(0, first), epilogue: body.subarray(position + 2) }
}

export function joinMultipart({ boundary, parts, preamble, epilogue }: Multipart): Buffer {
  const pieces = parts.flatMap(({ head, content }) => [
    Buffer.from(`--${boundary}\r\n${head && `${head}\r\n`}\r\n`, 'latin1'),
    content,
    CRLF,
  ])
  return Buffer.concat([preamble, ...pieces, Buffer.from(`--${boundary}--`, 'latin1'), epilogue])
}

/**
 * Replaces the client's random boundary with a deterministic one, and returns the new body and Content-Type. Nested
 * multiparts are treated the same way, down to `levels` deep.
 */
export function withFixedBoundary(
  contentType: string,
  multipart: Multipart,
  levels: number,
): { contentType: string; body: Buffer } {
  const parts = multipart.parts.map((part) => {
    const type = contentTypeOfPart(part)
    const inner = levels > 1 && splitMultipart(type, part.content)
    if (!inner) return part

    const fixed = withFixedBoundary(type, inner, levels - 1)
    return { head: part.head.replace(type, () => fixed.contentType), content: fixed.body }
  })

  let boundary = 'swetch-boundary'
  for (let attempt = 1; parts.some(({ content }) => content.includes(`--${boundary}`)); attempt *= 2) {
    boundary = `swetch-${attempt}-boundary`
  }
  return {
    contentType: contentType.replace(BOUNDARY_PARAMETER, `$1${boundary}`),
    body: joinMultipart({ boundary, parts, preamble: Buffer.alloc(0), epilogue: CRLF }),
  }
}

/** A parameter of the part's Content-Disposition. */
export function dispositionOf({ head }: Part, parameter: 'name' | 'filename'): string | undefined {
  const found = new RegExp(`^content-disposition:.*?;\\s*${parameter}=(?:"([^"]*)"|([^;\\s]*))`, 'im').exec(head)
  return found ? Buffer.from(found[1] ?? found[2] ?? '', 'latin1').toString() : undefined
}

/** Empty where the part has none. The header may be folded over several lines. */
export function contentTypeOfPart({ head }: Part): string {
  return /^content-type:(.*(?:\r\n[ \t].*)*)/im.exec(head)?.[1]?.trim() ?? ''
}
