import { headerPairs, headerValue, type PlainRequest, type ResponseHeaders, textOf } from '@swetch/core/content'
import type { Entry, Header, PostData } from 'har-format'
import { type ImportedResponse, OTHER_CHARSET } from './entry-response'

/** A fixed start time. Recordings do not store one, and the current time would change the file on each export. */
const NO_TIME = new Date(0).toISOString()

export function toEntry(
  request: PlainRequest,
  response: ImportedResponse,
  scope?: string,
): Entry & { _scope?: string } {
  const { status, statusText, headers, delay, body } = response
  const bytes = body.kind === 'bytes' ? body.bytes : Buffer.from(body.events.map(({ text }) => text).join(''))
  const mimeType = headerValue(headers, 'content-type') ?? ''
  const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1 }

  return {
    _scope: scope,
    startedDateTime: NO_TIME,
    time: delay,
    request: {
      method: request.method,
      url: request.url,
      ...common,
      headers: listOf(request.headers),
      queryString: [...new URL(request.url).searchParams].map(([name, value]) => ({ name, value })),
      postData: request.body && postDataOf(request.body, request.headers['content-type'] ?? ''),
      bodySize: request.body?.length ?? 0,
    },
    response: {
      status,
      statusText,
      ...common,
      headers: listOf(headers),
      content: { size: bytes.length, mimeType, ...encoded(bytes, mimeType) },
      redirectURL: headerValue(headers, 'location') ?? '',
      bodySize: bytes.length,
    },
    cache: {},
    timings: { send: 0, wait: delay, receive: 0 },
  }
}

function listOf(headers: ResponseHeaders): Header[] {
  return headerPairs(headers).map(([name, value]) => ({ name, value }))
}

function postDataOf(body: Buffer, mimeType: string): PostData & { _encoding?: string } {
  const { text, encoding } = encoded(body, '')
  return { mimeType, text, _encoding: encoding }
}

function encoded(bytes: Buffer, mimeType: string): { text: string; encoding?: 'base64' } {
  const text = OTHER_CHARSET.test(mimeType) ? undefined : textOf(bytes)
  return text === undefined ? { text: bytes.toString('base64'), encoding: 'base64' } : { text }
}
