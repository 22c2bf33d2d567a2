import type * as ToughCookie from 'tough-cookie'
import { lazyRequire } from '../base/lazy'
import type { ResponseHeaders } from '../content/headers'
import type { EngineRequest } from '../exchange/exchange'

const toughCookie = lazyRequire<typeof ToughCookie>('tough-cookie')

/** The upstreams' cookies, kept in memory for web pages, whose browser will not hand them to swetch. */
export class CookieJars {
  private readonly jars = new WeakMap<object, ToughCookie.CookieJar>()

  /** The jar of `owner`. It is garbage-collected with its owner. */
  of(owner: object): ToughCookie.CookieJar {
    const jar = this.jars.get(owner) ?? new (toughCookie().CookieJar)(undefined, { looseMode: true })
    this.jars.set(owner, jar)
    return jar
  }
}

export function withCookiesFrom(jar: ToughCookie.CookieJar, request: EngineRequest): EngineRequest {
  const cookie = [request.headers.cookie, jar.getCookieStringSync(request.url)].filter(Boolean).join('; ')
  return cookie ? { ...request, headers: { ...request.headers, cookie } } : request
}

export function keepCookiesIn(jar: ToughCookie.CookieJar, url: string, headers: ResponseHeaders): void {
  for (const line of [headers['set-cookie'] ?? []].flat()) jar.setCookieSync(line, url, { ignoreError: true })
}
