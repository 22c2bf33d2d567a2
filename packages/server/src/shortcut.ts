import type { IncomingMessage, ServerResponse } from 'node:http'
import { MODE_HEADER, type Mode, SCOPE_HEADER } from '@swetch/client/protocol'
import type { RequestHeaders } from '@swetch/core/content'
import { decodeScope } from '@swetch/core/exchange'
import type { Gateway } from './gateway'
import { askEngine } from './proxy'
import { sendBackToPage } from './send-back'
import { isPreflight } from './wire/cors'
import { sendAnswer } from './wire/outgoing'

/**
 * Answers a request for an upstream URL in replay mode without Koa, which would halve the rate and take long to load.
 * A page's request for the app's own server is dealt with here in every mode.
 * Returns false for any other request, and for all of them where the `respond` hook needs a Koa context.
 */
export function takeShortcut(gateway: Gateway, incoming: IncomingMessage, response: ServerResponse): boolean {
  if (sendBackToPage(gateway, incoming, response)) return true

  const { engine } = gateway
  const { [MODE_HEADER]: mode, [SCOPE_HEADER]: scope } = incoming.headers as RequestHeaders
  const replays =
    engine.modeOf({ mode: mode as Mode | undefined, scope: scope ? decodeScope(scope) : undefined }) === 'replay'
  const route = replays && !engine.settings.respond && !isPreflight(incoming) && gateway.routeOf(incoming)
  if (route)
    void askEngine(gateway, incoming, response, route).then((answer) => sendAnswer(incoming, response, answer, route))
  return !!route
}
