import { DEFAULT_PORT, FAILURE_HEADER, toHeaderJson } from '@swetch/client/protocol'
import type { Answer, EngineRequest, Steering } from '@swetch/core/exchange'
import { readRunContext } from '@swetch/core/run'
import {
  type Destination,
  type Interception,
  interceptNodeHttp,
  interceptUndici,
  type Undo,
  undoAll,
} from '@swetch/intercept'

/**
 * Stands in for the server that a shim turns to when it is given none, so that its requests are the test's too.
 * A server that the user named in SWETCH_SERVER is left to answer for itself.
 */
export function interceptShimHops({ send, limits }: Destination, steer: () => Steering): Undo {
  const named = process.env.SWETCH_SERVER
  if (named && !readRunContext()?.server) return () => {}
  const prefix = `${named || `http://127.0.0.1:${DEFAULT_PORT}`}/`

  async function sendHop(hop: EngineRequest): Promise<Answer> {
    const { failure, ...answer } = await send({ ...hop, url: hop.url.slice(prefix.length) })
    // A broken hop would tell the shim that the server is down.
    return failure ? { ...answer, headers: { ...answer.headers, [FAILURE_HEADER]: toHeaderJson(failure) } } : answer
  }

  const hops: Interception = { send: sendHop, takes: (url) => url.startsWith(`${prefix}http`), steer, limits }
  return undoAll([interceptUndici(hops), interceptNodeHttp(hops)])
}
