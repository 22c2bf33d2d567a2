import { FORM_TYPE, filterHeaders, mediaTypeOf, type PlainRequest, type RequestHeaders } from '@swetch/core/content'
import { asSent, requestHeadersOf } from './entry-headers'
import { type HarRequest, Unimportable } from './entry-schema'
import type { HarFile } from './har-file'

type PostData = NonNullable<HarRequest['postData']>

const NOT_WHOLE = "the HAR lacks some of the request's body, as with a file upload"
const BOUNDARY = 'swetch-har-boundary'

export function isFromBrowser({ headers }: PlainRequest): boolean {
  return !!headers['user-agent']?.startsWith('Mozilla/')
}

/** The request as the app made it, but with no body yet. */
export function requestHeadOf({ method, url: typed, headers }: HarRequest, har: HarFile): PlainRequest {
  if (/^wss?:/i.test(typed)) throw new Unimportable('a WebSocket')
  if (!/^https?:\/\//i.test(typed) || !URL.canParse(typed))
    throw new Unimportable('not an http URL, such as data: or blob:')

  const url = Object.assign(new URL(typed), { hash: '', username: '', password: '' }).href
  const request = {
    method,
    url,
    headers: requestHeadersOf(headers),
    choseLanguage: har.creator === 'swetch' || undefined,
  }
  if (!isFromBrowser(request)) return request

  // Drop the validators that the browser's cache added, since the app did not set them.
  return {
    ...request,
    headers: filterHeaders(request.headers, (name) => !/^if-(none-match|modified-since)$/.test(name)),
  }
}

export function withRequestBody(request: PlainRequest, { postData }: HarRequest, har: HarFile): PlainRequest {
  const headers = { ...request.headers }
  if (postData?.mimeType) headers['content-type'] ??= asSent(postData.mimeType)
  const length = Number(headers['content-length'] ?? Number.NaN)

  const saved = postData ? savedBody(postData, length, har) : undefined
  if (!saved?.length && postData?.params.length) return withBodyFromParams({ ...request, headers }, postData)

  // Polly.JS writes `postData` without a text for any body that is not a string.
  const isMissing = saved?.length ? false : length > 0 || (!!postData && !saved && har.creator === 'Polly.JS')
  // Browsers leave files out of a multipart body, and bytes that are not UTF-8 out of any.
  const mayBeCut = mediaTypeOf(headers['content-type']).startsWith('multipart/') || !!saved?.includes('\ufffd')
  if (isMissing || (mayBeCut && length > 0 && saved?.length !== length)) throw new Unimportable(NOT_WHOLE)
  return { ...request, headers, body: saved?.length ? saved : undefined }
}

function savedBody(postData: PostData, length: number, har: HarFile): Buffer | undefined {
  const { text, encoding, _encoding, _file, _sha1 } = postData
  const file = _file ?? _sha1
  if (file) return attachedBody(file, har)
  if (text == null) return undefined
  if ((encoding ?? _encoding) === 'base64') return Buffer.from(text, 'base64')
  // Chrome writes a binary body with one character for each byte.
  return Buffer.from(text, text.length === length && !/[^\0-\xff]/.test(text) ? 'latin1' : 'utf8')
}

export function attachedBody(file: string, har: HarFile): Buffer {
  const bytes = har.attached(file)
  if (!bytes) throw new Unimportable('its attached body is not beside the HAR')
  return bytes
}

function withBodyFromParams(request: PlainRequest, { params }: PostData): PlainRequest {
  const withBody = (type: string, text: string): PlainRequest => {
    const headers: RequestHeaders = { ...request.headers, 'content-type': type }
    return { ...request, headers, body: Buffer.from(text) }
  }
  const type = request.headers['content-type'] ?? FORM_TYPE
  if (!mediaTypeOf(type).startsWith('multipart/'))
    return withBody(type, String(new URLSearchParams(params.map(({ name, value }) => [name, value ?? '']))))

  const parts = params.map(({ name, value, fileName, contentType }) => {
    if (value === '(binary)' || (fileName && !value)) throw new Unimportable(NOT_WHOLE)
    const disposition = `Content-Disposition: form-data; name="${name}"${fileName ? `; filename="${fileName}"` : ''}`
    const head = contentType ? `${disposition}\r\nContent-Type: ${contentType}` : disposition
    return `--${BOUNDARY}\r\n${head}\r\n\r\n${value ?? ''}\r\n`
  })
  return withBody(`${mediaTypeOf(type)}; boundary=${BOUNDARY}`, `${parts.join('')}--${BOUNDARY}--\r\n`)
}
