import { networkError } from '@swetch/client/errors'
import { hopHeaders, hopMethod, serverDownError } from '@swetch/client/hop'
import type { ShimSettings } from '@swetch/client/options'
import { sendsCookies } from '@swetch/client/page'
import { DIRECT_HEADER, FAILURE_HEADER, OUTCOME_HEADER, STATUS_HEADER } from '@swetch/client/protocol'
import { isRedirect, redirectedRequest } from '@swetch/client/redirects'

export interface BlockingRequest {
  url: string
  method: string
  /** Names are lower-case. */
  headers: Record<string, string>
  body?: XMLHttpRequestBodyInit
  credentials: RequestCredentials
}

export interface BlockingAnswer extends Pick<Response, 'url' | 'status' | 'statusText' | 'headers'> {
  bytes: Uint8Array<ArrayBuffer>
}

const MOST_REDIRECTS = 20

/** Does what the fetch shim does, for a caller that cannot wait for a promise. */
export function sendBlocking(
  settings: ShimSettings,
  Native: typeof XMLHttpRequest,
  first: BlockingRequest,
): BlockingAnswer {
  let request = first
  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const answer = sendHop(settings, Native, request)
    const location = answer.headers.get('location')
    if (!isRedirect(answer.status, location)) return answer
    request = redirectedRequest(request, answer.status, location)
  }
  throw new Error('redirect count exceeded')
}

function sendHop(settings: ShimSettings, Native: typeof XMLHttpRequest, request: BlockingRequest): BlockingAnswer {
  const { url, method, body, credentials } = request
  const cookies = sendsCookies(url, credentials)
  const note = { method: hopMethod(method) === method ? undefined : method, cookies, direct: true }
  const headers = hopHeaders(settings, request.headers, note)
  const hop = { url: `${settings.server}/${url}`, method: hopMethod(method), headers, body }

  const answer = exchange(new Native(), { ...hop, credentials: 'omit' })
  if (!answer.headers.has(OUTCOME_HEADER)) throw serverDownError(settings.server)
  if (answer.headers.has(DIRECT_HEADER)) return exchange(new Native(), request)
  const failure = answer.headers.get(FAILURE_HEADER)
  if (failure) throw networkError(JSON.parse(failure))
  return { ...answer, url, status: Number(answer.headers.get(STATUS_HEADER) ?? answer.status) }
}

function exchange(xhr: XMLHttpRequest, { url, method, headers, body, credentials }: BlockingRequest): BlockingAnswer {
  xhr.open(method, url, false)
  xhr.withCredentials = credentials === 'include'
  // A page's synchronous request can only be read as text. This charset gives one character for each byte.
  xhr.overrideMimeType('text/plain; charset=x-user-defined')
  for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value)
  xhr.send(body)

  const { responseURL, status, statusText, responseText } = xhr
  const bytes = Uint8Array.from(responseText, (character) => character.charCodeAt(0) & 0xff)
  return { url: responseURL, status, statusText, headers: headersOf(xhr.getAllResponseHeaders()), bytes }
}

/** Reads what `getAllResponseHeaders` gives. */
export function headersOf(lines: string): Headers {
  const pairs = [...lines.matchAll(/^([^:\r\n]+): ?([^\r\n]*)/gm)]
  return new Headers(pairs.map(([, name = '', value = '']): [string, string] => [name, value]))
}
