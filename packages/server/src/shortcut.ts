import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Gateway } from './gateway'
import { askEngine } from './proxy'
import { sendBackToPage } from './send-back'
import { isPreflight } from './wire/cors'
import { sendAnswer } from './wire/outgoing'

/**
 * Answers a request for an upstream URL without Koa, which would halve the rate and take long to load.
 * A page's request for the app's own server is dealt with here too.
 * Returns false for any other request, and for all of them where the `respond` hook needs a Koa context.
 */
export function takeShortcut(gateway: Gateway, incoming: IncomingMessage, response: ServerResponse): boolean {
  if (sendBackToPage(gateway, incoming, response)) return true

  const route = !gateway.engine.settings.respond && !isPreflight(incoming) && gateway.routeOf(incoming)
  if (route)
    void askEngine(gateway, incoming, response, route).then((answer) => sendAnswer(incoming, response, answer, route))
  return !!route
}
