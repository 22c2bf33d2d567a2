import type { RequestListener } from 'node:http'
import Router from '@koa/router'
import { codeOf, messageOf, SwetchError } from '@swetch/core/base'
import type { Engine } from '@swetch/core/engine'
import { type Answer, answerToError, readBody } from '@swetch/core/exchange'
import { inspectorRoutes } from '@swetch/inspector'
import Koa, { type Context, type Middleware } from 'koa'
import { controlRoutes } from './control/routes'
import type { Gateway } from './gateway'
import { CONTROL_PATH } from './guards'
import { answerOwnAddress, leadToInspector, ownRouteOf } from './own-address'
import { askEngine } from './proxy'
import { respondThroughHook } from './respond-hook'
import { answerSwetch3 } from './swetch-3-protocol'
import { isPreflight, preflightHeaders, withCors } from './wire/cors'
import type { Route } from './wire/incoming'
import { sendAnswer } from './wire/outgoing'

/**
 * The Koa app: the control routes, the inspector and the `respond` hook. Its requests have passed the guards.
 * Without that hook, a request for an upstream URL never comes here: see shortcut.ts.
 */
export function createApp(gateway: Gateway): RequestListener {
  const { engine } = gateway
  const app = new Koa()
  // Koa would print a stack trace for each client that hangs up.
  app.silent = true

  app.use(errorsAsAnswers(engine))
  app.use(preflights())
  app.use(proxied(gateway))
  app.use(controlRoutes(engine))
  app.use(inspectorRoutes(engine))
  app.use(ownAddress(gateway))
  app.use(leadToInspector)
  app.use(swetch3Routes(gateway))
  app.use(() => {
    throw new SwetchError(
      'SWETCH_NO_ROUTE',
      'This is swetch. Ask for a whole URL, as in /https://api.example.com/users.',
      { status: 404 },
    )
  })
  return app.callback()
}

/** Past Koa, which would change the status and type of an empty body. */
function send(ctx: Context, answer: Answer, route?: Route): void {
  ctx.respond = false
  sendAnswer(ctx.req, ctx.res, answer, route)
}

async function deliver(engine: Engine, ctx: Context, answer: Answer, route?: Route): Promise<void> {
  const unsent = engine.settings.respond ? await respondThroughHook(engine.settings, ctx, answer) : answer
  if (unsent) send(ctx, unsent, route)
}

function errorsAsAnswers(engine: Engine): Middleware {
  return async (ctx, next) => {
    try {
      await next()
    } catch (error) {
      const answer = answerToError(error, (text) => engine.maskText(text))
      if (answer.status >= 500 && codeOf(error) !== 'ECONNRESET') engine.log.warn(engine.maskText(messageOf(error)))
      send(ctx, answer)
    }
  }
}

function preflights(): Middleware {
  return (ctx, next) => {
    if (!isPreflight(ctx.req)) return next()
    ctx.status = 204
    ctx.set(preflightHeaders(ctx.req))
  }
}

function proxied(gateway: Gateway): Middleware {
  return async (ctx, next) => {
    const route = gateway.routeOf(ctx.req)
    if (!route) return next()
    await deliver(gateway.engine, ctx, await askEngine(gateway, ctx.req, ctx.res, route), route)
  }
}

function ownAddress(gateway: Gateway): Middleware {
  const { engine } = gateway
  return async (ctx, next) => {
    if (CONTROL_PATH.test(ctx.url) || ctx.url === '*') return next()
    ctx.state.body = await readBody(ctx.req, engine.settings.limits)

    const answer = engine.stubs.isEmpty ? undefined : await answerOwnAddress(gateway, ctx, ctx.state.body)
    await (answer ? deliver(engine, ctx, answer, ownRouteOf(ctx)) : next())
  }
}

function swetch3Routes(gateway: Gateway): Middleware {
  const isUp = (ctx: Context): void => {
    ctx.status = 204
    ctx.set(withCors(ctx.req, {}))
  }
  const router = new Router()
    .head('/', isUp)
    .options('/', isUp)
    .post('/', async (ctx) =>
      deliver(gateway.engine, ctx, await answerSwetch3(gateway, ctx, ctx.state.body).catch(answerToError)),
    )
  return router.routes() as Middleware
}
