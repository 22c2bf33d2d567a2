import type { Answer } from '@swetch/core/exchange'
import type { Context } from 'koa'
import type { Gateway } from './gateway'
import { engineRequestOf, type Route } from './wire/incoming'

/** The route of a path on swetch's own address, where only stubs can answer. */
export function ownRouteOf(ctx: Context): Route {
  return { url: `http://${ctx.get('host') || 'localhost'}${ctx.url}` }
}

/** Answers from the stubs. Undefined for `/`, which is swetch 3's unless a stub claims it. */
export async function answerOwnAddress(
  { engine }: Gateway,
  ctx: Context,
  body: Buffer | undefined,
): Promise<Answer | undefined> {
  const request = { ...engineRequestOf(ctx.req, ctx.res, ownRouteOf(ctx), body), isForStubsOnly: true }
  if (ctx.path === '/' && !engine.stubs.claims(request, request.scope ?? engine.settings.scope)) return undefined
  return engine.handle(request)
}
