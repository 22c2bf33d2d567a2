import { isJsonDocument, parseEditedJson, type RequestHeaders } from '@swetch/core/content'
import { badRequest, readBody, steeringOf } from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'
import { exactValueOf } from '@swetch/core/stubs'
import type { Context } from 'koa'

export function queryValue(ctx: Context, name: string): string | undefined {
  return [ctx.query[name]].flat()[0] || undefined
}

/** The scope that a control request is about. Undefined stands for the whole server. */
export function scopeOf(ctx: Context): string | undefined {
  return queryValue(ctx, 'scope') ?? steeringOf(ctx.headers as RequestHeaders).scope
}

/** Reads the body as JSON whatever its Content-Type, because `curl -d` labels JSON as a form. */
export async function readJson(ctx: Context, limits: Limits): Promise<unknown> {
  const text = (await readBody(ctx.req, limits))?.toString().replace(/^\ufeff/, '') ?? ''
  if (!isJsonDocument(text, limits.jsonDepth))
    throw badRequest('The body must be a JSON object or list, no deeper than limits.jsonDepth.')
  return exactValueOf(parseEditedJson(text), text)
}
