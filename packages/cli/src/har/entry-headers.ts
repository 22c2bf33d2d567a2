import { headersFromPairs, isConnectionHeader, type RequestHeaders, type ResponseHeaders } from '@swetch/core/content'
import type { HarRequest } from './entry-schema'

/** A valid header name. This excludes HTTP/2's pseudo-headers, such as `:path`. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/

export function responseHeadersOf(listed: HarRequest['headers']): ResponseHeaders {
  const pairs = listed.flatMap(({ name: typed, value }): [string, string][] => {
    const name = typed.trim().toLowerCase()
    if (value == null || !HEADER_NAME.test(name) || isConnectionHeader(name)) return []
    // Browsers join a repeated header with line breaks. fetch joins it with commas, which also occur in a cookie's
    // date.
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

/** Converts a header value from a HAR's decoded text back to its wire form, with one character for each byte. */
export function asSent(value: string): string {
  const bytes = /[^\0-\xff]/.test(value) ? Buffer.from(value).toString('latin1') : value
  return bytes.replace(/[^\t\x20-\x7e\x80-\xff]/g, '').replace(/^[ \t]+|[ \t]+$/g, '')
}
