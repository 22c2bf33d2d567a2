import type { StubDefinition } from '@swetch/core/options'
import { authRoutes } from './auth'
import { cachingRoutes } from './caching'
import { cookieRoutes } from './cookies'
import { echoRoutes } from './echo'
import { formatRoutes } from './formats'
import { imageRoutes } from './images'
import { redirectRoutes } from './redirects'
import { jsonReply, stubOf } from './route'
import { statusRoutes } from './status'
import { streamRoutes } from './streams'

/** httpbin's routes. */
export function httpbinStubs(): StubDefinition[] {
  const routes = [
    ...echoRoutes,
    ...statusRoutes,
    ...redirectRoutes,
    ...cookieRoutes,
    ...authRoutes,
    ...cachingRoutes,
    ...streamRoutes,
    ...formatRoutes,
    ...imageRoutes,
  ]
  // The other methods of `/` belong to swetch 3's protocol.
  const index = { name: 'httpbin /', match: 'GET /', reply: jsonReply({ routes: routes.map(({ path }) => path) }) }
  return [index, ...routes.map(stubOf)]
}
