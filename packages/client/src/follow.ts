import { networkError } from './errors'
import type { FetchRequest } from './fetch-request'
import { isRedirect, redirectedRequest } from './redirects'

/** Makes one exchange, and follows no redirect. */
export type Send = (request: FetchRequest) => Promise<Response>

const MOST_REDIRECTS = 20

/** Sends a request and follows its redirects as fetch would, so that each hop is its own exchange. */
export async function follow(first: FetchRequest, send: Send): Promise<Response> {
  let request = first

  for (let hops = 0; ; hops++) {
    const response = await send(request)
    const location = response.status > 300 && response.status < 309 ? response.headers.get('location') : null

    if (!isRedirect(response.status, location) || request.redirect === 'manual') {
      const shown = { url: request.url, redirected: hops > 0 }
      return presentAs(response, location !== null && !('process' in globalThis) ? opaque(shown) : shown)
    }

    // Read to the end, since a hop's recording is in place only then.
    await response.arrayBuffer()
    try {
      if (request.redirect === 'error') throw new Error('unexpected redirect')
      if (hops === MOST_REDIRECTS) throw new Error('redirect count exceeded')
      request = { ...redirectedRequest(request, response.status, location), typed: undefined }
    } catch (error) {
      throw networkError({ code: 'SWETCH_BAD_REDIRECT', message: (error as Error).message })
    }
  }
}

/** All that a browser shows of a redirect that it was told not to follow. */
function opaque(shown: Partial<Response>): Partial<Response> {
  return { ...shown, type: 'opaqueredirect', status: 0, statusText: '', ok: false, headers: new Headers(), body: null }
}

/** Gives a response, and its clones, properties that no constructor can set. */
export function presentAs(response: Response, shown: Partial<Response>): Response {
  const { clone } = response
  const properties = { ...shown, clone: (): Response => presentAs(clone.call(response), shown) }
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(response, name, { value, configurable: true, writable: true })
  }
  return response
}
