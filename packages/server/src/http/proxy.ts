import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Engine } from '../engine/engine'
import { type Answer, answerToError } from '../engine/exchange'
import { engineRequestOf, type Route, readBody } from './incoming'

/** Has the engine answer a request that stands for an upstream URL. Never fails, and is synchronous where it can be. */
export function askEngine(
  engine: Engine,
  incoming: IncomingMessage,
  response: ServerResponse,
  route: Route,
): Answer | Promise<Answer> {
  const ask = (body: Buffer | undefined): Answer | Promise<Answer> =>
    engine.handle(engineRequestOf(incoming, response, route, body))
  try {
    return readBody(incoming, engine.settings.limits)?.then(ask).catch(answerToError) ?? ask(undefined)
  } catch (error) {
    return answerToError(error)
  }
}
