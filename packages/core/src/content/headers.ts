/** Names are lower-case. A repeated header is a list, in the order sent. */
export type ResponseHeaders = Record<string, string | string[]>

/** Names are lower-case, and the values of a repeated header are joined. */
export type RequestHeaders = Record<string, string>

/** These describe one connection, and never the message. */
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'proxy-authorization',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
  'expect',
  'http2-settings',
])

/** Whether a header belongs to one connection, or to swetch itself, and so is never passed on or saved. */
export function isConnectionHeader(name: string): boolean {
  return HOP_BY_HOP.has(name) || name === 'x-swetch' || name.startsWith('x-swetch-')
}

export function headerValue(headers: ResponseHeaders, name: string): string | undefined {
  const value = headers[name]
  return Array.isArray(value) ? value.join(', ') : value
}

export function headerPairs(headers: ResponseHeaders): [string, string][] {
  const pairs: [string, string][] = []
  for (const [name, values] of Object.entries(headers)) {
    if (typeof values === 'string') pairs.push([name, values])
    else for (const value of values) pairs.push([name, value])
  }
  return pairs
}

export function headersFromPairs(pairs: Iterable<[string, string]>): ResponseHeaders {
  const headers: ResponseHeaders = {}
  for (const [typed, value] of pairs) {
    const name = typed.toLowerCase()
    setHeader(headers, name, Object.hasOwn(headers, name) ? [headers[name] as string, value].flat() : value)
  }
  return headers
}

export function filterHeaders<Value>(
  headers: Record<string, Value>,
  keeps: (name: string, value: Value) => boolean,
): Record<string, Value> {
  const kept: Record<string, Value> = {}
  for (const name of Object.keys(headers)) {
    if (keeps(name, headers[name] as Value)) setHeader(kept, name, headers[name] as Value)
  }
  return kept
}

/** A plain assignment would lose a header that is named `__proto__`. */
function setHeader<Value>(headers: Record<string, Value>, name: string, value: Value): void {
  if (name !== '__proto__') headers[name] = value
  else Object.defineProperty(headers, name, { value, enumerable: true, writable: true, configurable: true })
}

/** A copy with one more header. Spreading the object would do the same, several times more slowly. */
export function withHeader(headers: ResponseHeaders, name: string, value: string): ResponseHeaders {
  const copy = filterHeaders(headers, () => true)
  copy[name] = value
  return copy
}

/** `application/json` for `Application/JSON; charset=utf-8`. */
export function mediaTypeOf(contentType: string | undefined): string {
  return (contentType ?? '').split(';', 1)[0]?.trim().toLowerCase() ?? ''
}

export function mayHaveBody(method: string, status: number): boolean {
  return method !== 'HEAD' && status !== 204 && status !== 205 && status !== 304
}
