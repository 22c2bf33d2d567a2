import type { Answer } from '@swetch/core/exchange'
import type { Context, Next } from 'koa'
import type { Gateway } from './gateway'
import { engineRequestOf, type Route } from './wire/incoming'

/** The route of a path on swetch's own address, where only stubs can answer. */
export function ownRouteOf(ctx: Context): Route {
  return { url: `http://${ctx.get('host') || 'localhost'}${ctx.url}` }
}

/** Answers from the stubs. Undefined for `/`, unless a stub claims it: swetch 3's protocol and the inspector use that. */
export async function answerOwnAddress(
  { engine }: Gateway,
  ctx: Context,
  body: Buffer | undefined,
): Promise<Answer | undefined> {
  const request = { ...engineRequestOf(ctx.req, ctx.res, ownRouteOf(ctx), body), isForStubsOnly: true }
  if (ctx.path === '/' && !engine.stubs.claims(request, request.scope ?? engine.settings.scope)) return undefined
  return engine.handle(request)
}

/** Sends a browser that opens `/` to the inspector. It comes after the targets and the stubs, which may claim `/`. */
export async function leadToInspector(ctx: Context, next: Next): Promise<void> {
  if (ctx.method !== 'GET' || ctx.path !== '/' || !ctx.get('accept').includes('text/html')) return next()

  // The next server on this port may have a page of its own there.
  ctx.set('cache-control', 'no-store')
  // The query may hold the token.
  ctx.redirect(`/__swetch/${ctx.search}`)
}
