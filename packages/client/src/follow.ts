import { isBrowser } from './browser'
import { fetchFailed } from './errors'
import type { FetchRequest } from './fetch-request'
import { isRedirect, redirectedRequest } from './redirects'

/** Makes one exchange, and follows no redirect. */
export type Send = (request: FetchRequest) => Promise<Response>

const MOST_REDIRECTS = 20

/** Sends a request and follows its redirects as fetch would, so that each hop is its own exchange. */
export async function follow(first: FetchRequest, send: Send): Promise<Response> {
  if (first.headers['content-length']) (await import('./integrity')).checkContentLength(first)

  const ownOrigin = isBrowser() && `${location.origin}/`
  let request = first
  let type: ResponseType = 'basic'

  for (let hops = 0; ; hops++) {
    const response = await send(request)
    const target = response.status > 300 && response.status < 309 ? response.headers.get('location') : null
    if (ownOrigin && !request.url.startsWith(ownOrigin)) type = 'cors'
    const shown = { url: request.url, redirected: hops > 0, type }

    if (!isRedirect(response.status, target) || (request.redirect === 'manual' && !ownOrigin)) {
      if (request.integrity && !(await (await import('./integrity')).hasIntegrity(response, request.integrity))) {
        throw fetchFailed(new Error('integrity mismatch'))
      }
      return presentAs(response, shown)
    }

    // Read to the end, since a hop's recording is in place only then.
    await response.arrayBuffer()
    // A browser shows nothing of a redirect that it was told not to follow.
    if (request.redirect === 'manual') return presentAs(Response.error(), { ...shown, type: 'opaqueredirect' })

    try {
      if (request.redirect === 'error') throw new Error('unexpected redirect')
      if (hops === MOST_REDIRECTS) throw new Error('redirect count exceeded')
      request = { ...redirectedRequest(request, response.status, target), typed: undefined }
    } catch (error) {
      throw fetchFailed(error)
    }
  }
}

/** Gives a response, and its clones, properties that no constructor can set. */
export function presentAs(response: Response, shown: Partial<Response>): Response {
  const { clone } = response
  const properties = { ...shown, clone: (): Response => presentAs(clone.call(response), shown) }
  for (const name in properties) {
    const value = properties[name as keyof Response]
    if (response[name as keyof Response] !== value)
      Object.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  return response
}
