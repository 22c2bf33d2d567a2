import { shimError } from './errors'

/** The address of the page or worker that this code runs in, if any. */
export function pageUrl(realm = globalThis): string | undefined {
  return realm.document?.baseURI ?? realm.location?.href
}

/** Resolves a URL against `origin`, else the page. */
export function absoluteUrl(resource: string, origin?: string): URL {
  try {
    return new URL(resource, origin ?? pageUrl())
  } catch (cause) {
    const path = resource.split('?')[0]
    throw shimError('SWETCH_BAD_URL', `"${path}" is not an absolute URL. Give one, or set the "origin" option.`, cause)
  }
}

/** Whether a page's request to `url` carries cookies. Undefined outside a page, where fetch keeps none. */
export function sendsCookies(
  url: string,
  credentials: RequestCredentials = 'same-origin',
  realm = globalThis,
): boolean | undefined {
  if (!pageUrl(realm)) return undefined
  return credentials === 'include' || (credentials === 'same-origin' && url.startsWith(`${realm.location.origin}/`))
}

export function needsNoNetwork(url: string): boolean {
  return /^(data|blob|file|about):/i.test(url)
}
