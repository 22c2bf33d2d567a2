import type { IncomingMessage } from 'node:http'
import { MODE_HEADER, SCOPE_HEADER, TOKEN_HEADER } from '@swetch/client/protocol'
import { STEERING_PARAMETER } from '@swetch/client/websocket'
import { badRequest } from '@swetch/core/exchange'

const STEERING = new RegExp(`[?&]${STEERING_PARAMETER}=([^&]*)$`)

/** Moves what the WebSocket shim put in a handshake's query into its headers. Returns whether there was any. */
export function takeShimSteering(incoming: IncomingMessage): boolean {
  const found = STEERING.exec(incoming.url as string)
  if (!found) return false

  try {
    const { mode, scope, token } = JSON.parse(decodeURIComponent(found[1] as string))
    const headers = { [MODE_HEADER]: mode, [SCOPE_HEADER]: scope && encodeURIComponent(scope), [TOKEN_HEADER]: token }
    for (const [name, value] of Object.entries(headers)) if (typeof value === 'string') incoming.headers[name] = value
  } catch {
    throw badRequest(`${STEERING_PARAMETER} in the query is for swetch's WebSocket shim, and must hold JSON.`)
  }
  incoming.url = incoming.url?.slice(0, found.index)
  // The browser sends the cookies of swetch's own host, which are none of the upstream's business.
  delete incoming.headers.cookie
  return true
}
