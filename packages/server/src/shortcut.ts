import type { IncomingMessage, ServerResponse } from 'node:http'
import { MODE_HEADER, type Mode } from '@swetch/client/protocol'
import type { Gateway } from './gateway'
import { sendThisTurn } from './outbox'
import { askEngine } from './proxy'
import { isPreflight } from './wire/cors'

/**
 * Answers a replay before Koa builds a context, which alone would halve the rate, and before Koa is even loaded.
 * Returns false where the request is the Koa app's.
 */
export function takeShortcut(gateway: Gateway, incoming: IncomingMessage, response: ServerResponse): boolean {
  const { engine } = gateway
  const mode = engine.modeOf({ mode: incoming.headers[MODE_HEADER] as Mode | undefined })
  const route = mode === 'replay' && !engine.settings.respond && !isPreflight(incoming) && gateway.routeOf(incoming)
  if (!route) return false

  const answer = askEngine(gateway, incoming, response, route)
  if ('then' in answer) void answer.then((settled) => sendThisTurn(incoming, response, settled, route))
  else sendThisTurn(incoming, response, answer, route)
  return true
}
