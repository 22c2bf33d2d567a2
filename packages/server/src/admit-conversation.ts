import type { IncomingMessage } from 'node:http'
import { SwetchError } from '@swetch/core/base'
import { WEBSOCKET } from '@swetch/core/content'
import { type Answer, answerToError, type EngineRequest } from '@swetch/core/exchange'
import { mayPassUnrecorded } from '@swetch/core/upstream'
import type { Gateway } from './gateway'
import { answerAdmitted } from './proxy'
import type { Route } from './wire/incoming'

/** The route of a request that Koa never sees. Throws where the guards refuse it, or it is for swetch itself. */
export function admittedRoute(gateway: Gateway, incoming: IncomingMessage): Route {
  gateway.normalise(incoming)
  const refusal = gateway.guards.refusalOf(incoming)
  if (refusal) throw refusal

  const route = gateway.routeOf(incoming)
  if (route) return route
  const message = 'This is swetch. Ask for a whole URL, as in /wss://api.example.com/live, or start it with --target.'
  throw new SwetchError('SWETCH_NO_ROUTE', message, { status: 404 })
}

/** Answers a request that may open a conversation. Throws where it may not be made. */
export function askAdmitted(gateway: Gateway, incoming: IncomingMessage, given: EngineRequest): Promise<Answer> {
  const { engine, isRun } = gateway
  const request = gateway.admit(incoming, given)
  const { conversation, method, url } = request
  if (!conversation) return answerAdmitted(gateway, request)
  if (request.leftAlone)
    return engine.recordings.conversations
      .pass(request)
      .catch((error) => answerToError(error, (text) => engine.maskText(text)))

  const isOfProgram = isRun || (conversation.mayPass && !engine.settings.frozen)
  const mayPass = isOfProgram && method === WEBSOCKET && mayPassUnrecorded(url, engine.settings.bypass)
  return engine.handle({ ...request, conversation: { ...conversation, mayPass } })
}
