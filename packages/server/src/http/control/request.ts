import type { Context } from 'koa'
import type { RequestHeaders } from '../../content/headers'
import { isJsonDocument } from '../../content/json-tokens'
import { steeringOf } from '../../engine/exchange'
import { SwetchError } from '../../errors'
import type { Limits } from '../../options/options'
import { parseEditedJson } from '../../store/edited-json'
import { exactValueOf } from '../../stubs/exact-numbers'
import { readBody } from '../incoming'

export function badRequest(message: string): SwetchError {
  return new SwetchError('SWETCH_BAD_REQUEST', message, { status: 400 })
}

export function queryValue(ctx: Context, name: string): string | undefined {
  return [ctx.query[name]].flat()[0] || undefined
}

/** The scope that a control request is about. Undefined stands for the whole server. */
export function scopeOf(ctx: Context): string | undefined {
  return queryValue(ctx, 'scope') ?? steeringOf(ctx.headers as RequestHeaders).scope
}

/** Whatever its Content-Type, since `curl -d` calls JSON a form. */
export async function readJson(ctx: Context, limits: Limits): Promise<unknown> {
  const text = (await readBody(ctx.req, limits))?.toString().replace(/^\ufeff/, '') ?? ''
  if (!isJsonDocument(text, limits.jsonDepth))
    throw badRequest('The body must be a JSON object or list, no deeper than limits.jsonDepth.')
  return exactValueOf(parseEditedJson(text), text)
}
