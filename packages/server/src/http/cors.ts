import type { IncomingMessage } from 'node:http'
import { SHIM_HEADER } from '@swetch/client/protocol'
import { filterHeaders, type ResponseHeaders } from '../content/headers'

const LOOPBACK_ORIGIN = /^https?:\/\/(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/

/** Lets the page that asked read all of the answer. The upstream's own rules were for another address. */
export function withCors({ headers: { origin } }: IncomingMessage, headers: ResponseHeaders): ResponseHeaders {
  if (!origin || !LOOPBACK_ORIGIN.test(origin)) return headers
  return {
    ...filterHeaders(headers, (name) => name !== 'cross-origin-resource-policy'),
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-expose-headers': [...new Set([...Object.keys(headers), 'date'])].join(', '),
  }
}

/** A browser's question to swetch. An app's own OPTIONS request is recorded like any other. */
export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === 'OPTIONS' && !!headers.origin && !!headers['access-control-request-method'] && !headers[SHIM_HEADER]
}

export function preflightHeaders(incoming: IncomingMessage): ResponseHeaders {
  return withCors(incoming, {
    'access-control-allow-methods': incoming.headers['access-control-request-method'] ?? '',
    'access-control-allow-headers': incoming.headers['access-control-request-headers'] ?? '',
    'access-control-allow-private-network': 'true',
    'access-control-max-age': '600',
  })
}
