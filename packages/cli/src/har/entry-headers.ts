import { headersFromPairs, isConnectionHeader, type RequestHeaders, type ResponseHeaders } from '@swetch/core/content'
import type { HarRequest } from './entry-schema'

/** No pseudo-header of HTTP/2, such as `:path`, is one. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/

export function responseHeadersOf(listed: HarRequest['headers']): ResponseHeaders {
  const pairs = listed.flatMap(({ name: typed, value }): [string, string][] => {
    const name = typed.trim().toLowerCase()
    if (value == null || !HEADER_NAME.test(name) || isConnectionHeader(name)) return []
    // Browsers join a repeated header with line breaks, and fetch with commas, which a cookie's date also has.
    const values = value.split(name === 'set-cookie' ? /\r?\n|, (?=[^\s;,=]+=)/ : /\r?\n/)
    return values.map((one) => [name, asSent(one)])
  })
  return headersFromPairs(pairs)
}

export function requestHeadersOf(listed: HarRequest['headers']): RequestHeaders {
  const headers = Object.entries(responseHeadersOf(listed))
  return Object.fromEntries(
    headers.map(([name, value]) => [name, [value].flat().join(name === 'cookie' ? '; ' : ', ')]),
  )
}

/** A header is bytes, one for each character, and a HAR has them decoded. */
export function asSent(value: string): string {
  const bytes = /[^\0-\xff]/.test(value) ? Buffer.from(value).toString('latin1') : value
  return bytes.replace(/[^\t\x20-\x7e\x80-\xff]/g, '').replace(/^[ \t]+|[ \t]+$/g, '')
}
