import Router from '@koa/router'
import type { Middleware } from 'koa'
import type { Gateway } from '../gateway'

/** The inspector page at `/__swetch/`, and the routes that only it uses. */
export function inspectorRoutes(_gateway: Gateway): Middleware {
  return new Router({ prefix: '/__swetch' }).routes() as Middleware
}
