import type { IncomingMessage } from 'node:http'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { STEERING_PARAMETER } from '@swetch/client/websocket'
import { filterHeaders } from '@swetch/core/content'
import type { Answer } from '@swetch/core/exchange'
import { readRunContext } from '@swetch/core/run'
import { headForShim, withCors } from '@swetch/server'
import type { PageRequest } from './traffic'

/** A swetch server's address, which may have a path, and then the URL that the app asked for. */
const HOP_URL = /^(https?:\/\/[^?]*?)\/((?:https?|wss?):\/\/.*)$/
const SOCKET_STEERING = new RegExp(`[?&]${STEERING_PARAMETER}=[^&]*$`)

/** What a shim in the page sends to a swetch server. */
export interface ShimHop {
  server: string
  /** The URL that the app asked for. A WebSocket's starts with `http` here, as it does in the engine. */
  url: string
}

/** Undefined for a request that is not a shim's. */
export function shimHopOf({ url, headers }: PageRequest): ShimHop | undefined {
  const isHop = SHIM_HEADER in headers || SOCKET_STEERING.test(url)
  const [, server, asked] = (isHop && HOP_URL.exec(url)) || []
  return server && asked ? { server, url: asked.replace(SOCKET_STEERING, '').replace(/^ws/, 'http') } : undefined
}

/** A server that the user named in SWETCH_SERVER is left to answer for itself, as it is in Vitest and Jest. */
export function isNamedServer(server: string): boolean {
  return !readRunContext()?.server && process.env.SWETCH_SERVER?.replace(/\/+$/, '') === server
}

/** The answer as a swetch server gives it to a shim. */
export function answerForShim(hop: PageRequest, answer: Answer): Answer {
  const { status, headers } = headForShim(answer)
  // The engine keeps the API's cookies for a shim. The browser would keep them for the hop's host.
  const withoutCookies = filterHeaders(headers, (name) => name !== 'set-cookie')
  const incoming = { headers: hop.headers, url: '/' } as IncomingMessage
  return { ...answer, status, headers: withCors(incoming, withoutCookies), failure: undefined }
}
