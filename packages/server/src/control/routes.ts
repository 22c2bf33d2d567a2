import Router from '@koa/router'
import { MODES, type Mode } from '@swetch/client/protocol'
import { SwetchError, VERSION } from '@swetch/core/base'
import { compileFilter, createApi, type Engine, findCalls, maskedCallOf } from '@swetch/core/engine'
import { badRequest } from '@swetch/core/exchange'
import type { Api, CallFilter } from '@swetch/core/options'
import { type DeclaredStub, declareStubs } from '@swetch/core/stubs'
import type { Context, Middleware } from 'koa'
import { withCors } from '../wire/cors'
import { OPENAPI } from './openapi'
import { queryValue, readJson, scopeOf } from './request'

/** The API of `server()` over HTTP, for programs in other languages. docs/protocol.md and `OPENAPI` describe it. */
export function controlRoutes(engine: Engine): Middleware {
  const { frozen, limits } = engine.settings
  const apiOf = (ctx: Context): Api => createApi(engine, () => scopeOf(ctx))
  const modeOf = (ctx: Context): object => ({ mode: engine.modeOf({ scope: scopeOf(ctx) }), frozen })
  const stubsOf = (ctx: Context): DeclaredStub[] => [
    ...new Set([...engine.stubs.visibleIn(scopeOf(ctx)), ...engine.stubs.declaredIn(scopeOf(ctx))]),
  ]
  const describe = ({ id, name, used, times }: DeclaredStub): object => ({ id, name, calls: used, times })

  const router = new Router({ prefix: '/__swetch' })
  const route = (method: 'get' | 'put' | 'post' | 'delete', path: string, answer: (ctx: Context) => unknown): void => {
    router[method](path, async (ctx) => {
      ctx.set(withCors(ctx.req, { 'cache-control': 'no-store' }))
      // Koa answers 204 when the body is null.
      ctx.body = (await answer(ctx)) ?? null
    })
  }

  route('get', '/openapi.json', () => OPENAPI)
  route('get', '/health', (ctx) => ({ status: 'ok', version: VERSION, ...modeOf(ctx) }))

  route('get', '/mode', modeOf)
  route('put', '/mode', async (ctx) => {
    const { mode } = ((await readJson(ctx, limits)) ?? {}) as { mode: Mode }
    if (!MODES.includes(mode)) throw badRequest(`Send { "mode": … }, with one of ${MODES.join(', ')}.`)
    engine.setMode(mode, scopeOf(ctx))
    return modeOf(ctx)
  })

  route('get', '/stubs', (ctx) => ({ stubs: stubsOf(ctx).map(describe) }))
  route('post', '/stubs', async (ctx) => {
    // All are checked before any is added.
    const stubs = declareStubs(await readJson(ctx, limits), undefined)
    for (const stub of stubs) engine.stubs.add(stub, scopeOf(ctx))
    ctx.status = 201
    return { stubs: stubs.map(describe) }
  })
  route('delete', '/stubs', (ctx) => apiOf(ctx).resetStubs())
  route('delete', '/stubs/:id', (ctx) => {
    const stub = engine.stubs.declaredIn(scopeOf(ctx)).find(({ id }) => String(id) === ctx.params.id)
    if (!stub)
      throw new SwetchError('SWETCH_NO_STUB', 'No stub that was added has this id. GET /__swetch/stubs lists them.', {
        status: 404,
      })
    engine.stubs.remove(stub)
  })

  route('get', '/calls', (ctx) => {
    const test = compileFilter(engine, filterOf(ctx))
    const calls = findCalls(engine, scopeOf(ctx), (entry) => test(entry) && maskedCallOf(engine, entry))
    return { calls, dropped: calls.dropped }
  })
  route('delete', '/calls', (ctx) => apiOf(ctx).resetCalls())

  route('post', '/reset', (ctx) => apiOf(ctx).reset())

  return router.routes() as Middleware
}

function filterOf(ctx: Context): CallFilter {
  const match = queryValue(ctx, 'match')
  let matcher: object = { url: match }
  try {
    if (match?.startsWith('{')) matcher = JSON.parse(match)
  } catch {
    throw badRequest('"match" starts with "{", and is not valid JSON.')
  }
  return { stub: queryValue(ctx, 'stub'), outcome: queryValue(ctx, 'outcome'), ...matcher } as CallFilter
}
