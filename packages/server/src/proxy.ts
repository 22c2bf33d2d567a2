import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Answer, answerToError, type EngineRequest, readBody } from '@swetch/core/exchange'
import type { Miss } from '@swetch/core/matching'
import type { Gateway } from './gateway'
import { engineRequestOf, type Route } from './wire/incoming'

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
export function answerAdmitted(gateway: Gateway, request: EngineRequest): Answer | Promise<Answer> {
  const { engine } = gateway
  if (!request.leftAlone) {
    const answer = engine.handle(request)
    return gateway.isRun && 'then' in answer
      ? answer.then((settled) => unlessOwnServer(gateway, request, settled))
      : answer
  }

  return engine.recordings.upstream.send(request).then(
    ({ status, statusText, headers, body }): Answer => ({ outcome: 'live', status, statusText, headers, body }),
    (error) => answerToError(error, (text) => engine.maskText(text)),
  )
}

/** A script that polls the app's own server until it connects would take a miss's 404 for that server's answer. */
async function unlessOwnServer(gateway: Gateway, request: EngineRequest, answer: Answer): Promise<Answer> {
  const { nearest } = (answer.errors?.[0] ?? {}) as Partial<Miss>
  const isUnknownOrigin =
    answer.outcome === 'miss' && (!nearest || nearest.differences.some(({ field }) => field === 'origin'))
  const isOwn = isUnknownOrigin && (await gateway.becomesOwnServer(request))
  return isOwn ? answerAdmitted(gateway, { ...request, leftAlone: 'own server' }) : answer
}
