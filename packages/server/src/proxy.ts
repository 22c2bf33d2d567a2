import type { IncomingMessage, ServerResponse } from 'node:http'
import { liveAnswer } from '@swetch/core/engine'
import { type Answer, answerToError, type EngineRequest, readBody } from '@swetch/core/exchange'
import type { Miss } from '@swetch/core/matching'
import type { Gateway } from './gateway'
import { engineRequestOf, type Route } from './wire/incoming'

/** Has the engine answer a request that stands for an upstream URL. Never rejects. */
export async function askEngine(
  gateway: Gateway,
  incoming: IncomingMessage,
  response: ServerResponse,
  route: Route,
): Promise<Answer> {
  try {
    const body = await readBody(incoming, gateway.engine.settings.limits)
    return await answerAdmitted(gateway, gateway.admit(incoming, engineRequestOf(incoming, response, route, body)))
  } catch (error) {
    if (!incoming.errored) gateway.report(error)
    return answerToError(error)
  }
}

/** What is left alone goes past the engine: no stub, no recording and no journal. */
export function answerAdmitted(gateway: Gateway, request: EngineRequest): Promise<Answer> {
  const { engine } = gateway
  if (request.leftAlone)
    return engine.upstream
      .send(request)
      .then(liveAnswer, (error) => answerToError(error, (text) => engine.maskText(text)))

  const answer = engine.handle(request)
  return gateway.isRun ? answer.then((settled) => unlessOwnServer(gateway, request, settled)) : answer
}

/** A script that polls the app's own server until it connects would take a miss's 404 for that server's answer. */
async function unlessOwnServer(gateway: Gateway, request: EngineRequest, answer: Answer): Promise<Answer> {
  const { nearest } = (answer.errors?.[0] ?? {}) as Partial<Miss>
  const isUnknownOrigin =
    answer.outcome === 'miss' && (!nearest || nearest.differences.some(({ field }) => field === 'origin'))
  const isOwn = isUnknownOrigin && (await gateway.becomesOwnServer(request))
  return isOwn ? answerAdmitted(gateway, { ...request, leftAlone: 'own server' }) : answer
}
