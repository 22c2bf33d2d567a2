import { SwetchError } from '@swetch/core/base'
import { readRunContext } from '@swetch/core/run'
import { patch, type Undo } from '@swetch/intercept'
import type { Realm } from './session/types'

/**
 * jsdom and happy-dom send a synchronous XMLHttpRequest from another thread or process, while this one is blocked.
 * The preload of a run sees it there. With no run, it would reach the network unseen, so it is refused.
 */
export function refuseSynchronousRequests(realm: Realm, mustNotReach: (url: string) => boolean): Undo {
  if (!realm.XMLHttpRequest || readRunContext()) return () => {}

  return patch(
    realm.XMLHttpRequest.prototype,
    'open',
    (below, isActive) =>
      function (this: XMLHttpRequest, ...call: Parameters<XMLHttpRequest['open']>): void {
        const [method, resource, isAsynchronous] = call
        const page = realm.document?.baseURI
        const isSynchronous = call.length > 2 && !isAsynchronous
        const url =
          isSynchronous && isActive() && URL.canParse(String(resource), page) && new URL(String(resource), page)
        if (url && /^https?:$/.test(url.protocol) && mustNotReach(url.href)) {
          const message = `A synchronous XMLHttpRequest (${method} to ${url.origin}) would reach the network. To record and replay it, run the tests under \`swetch run --\`.`
          throw new SwetchError('SWETCH_BAD_REQUEST', message)
        }
        below.apply(this, call)
      },
  )
}
