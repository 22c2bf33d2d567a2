import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Answer, answerToError, type EngineRequest } from '../engine/exchange'
import type { Gateway } from './gateway'
import { engineRequestOf, type Route, readBody } from './incoming'

/** Has the engine answer a request that stands for an upstream URL. Never fails, and is synchronous where it can be. */
export function askEngine(
  gateway: Gateway,
  incoming: IncomingMessage,
  response: ServerResponse,
  route: Route,
): Answer | Promise<Answer> {
  const ask = (body: Buffer | undefined): Answer | Promise<Answer> =>
    answerAdmitted(gateway, gateway.admit(incoming, engineRequestOf(incoming, response, route, body)))
  const fail = (error: unknown): Answer => {
    if (!incoming.errored) gateway.report(error)
    return answerToError(error)
  }

  try {
    return readBody(incoming, gateway.engine.settings.limits)?.then(ask).catch(fail) ?? ask(undefined)
  } catch (error) {
    return fail(error)
  }
}

/** What is left alone goes past the engine: no stub, no recording and no journal. */
export function answerAdmitted({ engine }: Gateway, request: EngineRequest): Answer | Promise<Answer> {
  if (!request.leftAlone) return engine.handle(request)

  return engine.recordings.upstream.send(request).then(
    ({ status, statusText, headers, body }): Answer => ({ outcome: 'live', status, statusText, headers, body }),
    (error) => answerToError(error, (text) => engine.maskText(text)),
  )
}
