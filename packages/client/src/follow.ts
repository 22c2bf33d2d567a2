import { isBrowser } from './browser'
import type * as OnDemand from './direct-redirects-integrity'
import { fetchFailed } from './errors'
import type { FetchRequest } from './fetch-request'
import { REDIRECT_STATUSES } from './protocol'

/** Makes one exchange, and follows no redirect. */
export type Send = (request: FetchRequest) => Promise<Response>

const MOST_REDIRECTS = 20

export const loadOnDemand = (): Promise<typeof OnDemand> => import('./direct-redirects-integrity')

/**
 * Sends a request and follows its redirects as fetch would, so that each hop is its own exchange.
 * Without `redirect`, the code that makes the next request is loaded at the first redirect.
 */
export async function follow(
  first: FetchRequest,
  send: Send,
  redirect?: typeof OnDemand.redirectedRequest,
): Promise<Response> {
  if (first.headers['content-length']) (await loadOnDemand()).checkContentLength(first)

  const ownOrigin = isBrowser() && `${location.origin}/`
  let request = first
  let type: ResponseType = 'basic'

  for (let hops = 0; ; hops++) {
    const response = await send(request)
    // The request went straight to the network, and fetch itself has followed its redirects or hidden its answer.
    if (response.redirected || !response.status) return response

    const target = REDIRECT_STATUSES.includes(response.status) ? response.headers.get('location') : null
    if (ownOrigin && !request.url.startsWith(ownOrigin)) type = 'cors'
    const shown = { url: request.url, redirected: hops > 0, type }

    if (target === null || (request.redirect === 'manual' && !ownOrigin)) {
      if (request.integrity && !(await (await loadOnDemand()).hasIntegrity(response, request.integrity))) {
        throw fetchFailed(new Error('integrity mismatch'))
      }
      return presentAs(response, shown)
    }

    // Read to the end, since a hop's recording is in place only then.
    await response.arrayBuffer()
    // A browser shows nothing of a redirect that it was told not to follow.
    if (request.redirect === 'manual') return presentAs(Response.error(), { ...shown, type: 'opaqueredirect' })

    const next = redirect ?? (await loadOnDemand()).redirectedRequest
    try {
      if (request.redirect === 'error') throw new Error('unexpected redirect')
      if (hops === MOST_REDIRECTS) throw new Error('redirect count exceeded')
      request = { ...next(request, response.status, target), typed: undefined }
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
