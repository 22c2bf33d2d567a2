import type { IncomingMessage } from 'node:http'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { filterHeaders, type ResponseHeaders } from '@swetch/core/content'
import { isProxied } from './incoming'

/** Without `allow-same-origin`, a page's origin is `null`, which the guards refuse. */
const SANDBOX = 'sandbox allow-scripts allow-forms allow-modals allow-popups allow-downloads'

/** Keeps an upstream's HTML or SVG, opened in a browser at swetch's address, from acting as swetch's own page. */
export function withSandbox(incoming: IncomingMessage, headers: ResponseHeaders): ResponseHeaders {
  const { 'sec-fetch-dest': destination, 'user-agent': agent, [SHIM_HEADER]: note } = incoming.headers
  const mayBeOpened = destination ? destination !== 'empty' : agent?.startsWith('Mozilla/')
  if (!mayBeOpened || note !== undefined || isProxied(incoming)) return headers
  return { ...headers, 'content-security-policy': [headers['content-security-policy'] ?? [], SANDBOX].flat() }
}

/**
 * Lets the page that asked read the whole answer. The upstream's CORS headers are replaced, since they were written
 * for its own address. Call this only after the guards, which decide what origins may use swetch.
 */
export function withCors(incoming: IncomingMessage, headers: ResponseHeaders): ResponseHeaders {
  const { origin } = incoming.headers
  if (!origin || isProxied(incoming)) return headers
  return {
    ...filterHeaders(headers, (name) => name !== 'cross-origin-resource-policy'),
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': [...new Set([...Object.keys(headers), 'date'])].join(', '),
  }
}

/** Whether this is a browser's CORS preflight to swetch. An app's own OPTIONS request is recorded like any other. */
export function isPreflight(incoming: IncomingMessage): boolean {
  const { method, headers } = incoming
  return (
    method === 'OPTIONS' &&
    !!headers.origin &&
    !!headers['access-control-request-method'] &&
    !headers[SHIM_HEADER] &&
    !isProxied(incoming)
  )
}

export function preflightHeaders(incoming: IncomingMessage): ResponseHeaders {
  return withCors(incoming, {
    'access-control-allow-methods': incoming.headers['access-control-request-method'] ?? '',
    'access-control-allow-headers': incoming.headers['access-control-request-headers'] ?? '',
    'access-control-allow-private-network': 'true',
    'access-control-max-age': '600',
  })
}
