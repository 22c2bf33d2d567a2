/** The part of a request that a redirect can change. Header names are lower-case. */
export interface Redirectable {
  url: string
  method: string
  headers: Record<string, string>
  body?: unknown
}

const CREDENTIAL_HEADERS = ['authorization', 'proxy-authorization', 'cookie', 'host']
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-location']

/** Where a Location leads. Throws when that is no http(s) URL. */
export function locationUrl(location: string, base: string): URL {
  // Headers arrive as one character a byte, while clients read a Location as UTF-8.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
  const url = new URL(escaped, base)
  if (!/^https?:$/.test(url.protocol)) throw new Error('unknown scheme')
  return url
}

/** The request that follows a redirect, by the Fetch standard. */
export function redirectedRequest<Request extends Redirectable>(
  request: Request,
  status: number,
  location: string,
): Request {
  const url = locationUrl(location, request.url)
  url.hash = ''

  const next = { ...request, url: url.href, headers: { ...request.headers } }
  const drop = (names: string[]): void => {
    for (const name of names) delete next.headers[name]
  }

  if (url.origin !== new URL(request.url).origin) drop(CREDENTIAL_HEADERS)
  if (status === 303 ? !/^(GET|HEAD)$/.test(request.method) : status < 303 && request.method === 'POST') {
    next.method = 'GET'
    next.body = undefined
    drop(BODY_HEADERS)
  }
  return next
}
