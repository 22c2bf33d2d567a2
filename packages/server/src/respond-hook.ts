import { OUTCOME_HEADER } from '@swetch/client/protocol'
import { isRedirect } from '@swetch/client/redirects'
import { runHook } from '@swetch/core/base'
import { eventEndOf, filterHeaders, headerValue, isJsonDocument, mayHaveBody, textOf } from '@swetch/core/content'
import { type Answer, readWhole } from '@swetch/core/exchange'
import type { Settings } from '@swetch/core/options'
import type { Context } from 'koa'
import { withCors, withSandbox } from './wire/cors'

/**
 * Lets the `respond` hook answer through Koa. Returns the answer where it is still to be sent:
 * the `{ headers, body }` form cannot hold bytes, an event stream or a redirect to follow.
 */
export async function respondThroughHook(
  settings: Settings,
  ctx: Context,
  answer: Answer,
): Promise<Answer | undefined> {
  const isEventStream = eventEndOf(headerValue(answer.headers, 'content-type')) !== undefined
  if (isEventStream && answer.ownText === undefined) return answer
  if (isRedirect(answer.status, headerValue(answer.headers, 'location')) || answer.headers['content-encoding'])
    return answer

  const body = await readWhole(answer.body)
  const data = answer.errors ? null : (answer.ownText ?? dataOf(answer, body, settings.limits.jsonDepth))
  if (data === undefined) return { ...answer, body }

  ctx.status = answer.status
  // For a hook that sends the headers itself.
  ctx.set(withSandbox(ctx.req, {}))
  try {
    await runHook('respond', () => settings.respond?.(settings, ctx, data, answer.errors))
  } catch (error) {
    for (const name of ctx.res.getHeaderNames()) ctx.remove(name)
    throw error
  }

  if (!ctx.headerSent) fitHeaders(ctx, answer)
  return undefined
}

function dataOf({ status, headers }: Answer, body: Buffer, depthLimit: number): string | undefined {
  const text = textOf(body)
  if (text === undefined) return undefined

  const head = JSON.stringify({ status, headers: filterHeaders(headers, (name) => name !== 'content-length') })
  const value = isJsonDocument(text, depthLimit) ? text.replace(/^\ufeff/, '') : JSON.stringify(text)
  return `${head.slice(0, -1)},"body":${value}}`
}

/** Hooks copy a file's headers, whose length and codings may be those of other bytes. */
function fitHeaders(ctx: Context, answer: Answer): void {
  const { body } = ctx
  const isEncodable = Buffer.isBuffer(body) || typeof (body as NodeJS.ReadableStream | undefined)?.pipe === 'function'
  ctx.remove('transfer-encoding')
  if (!isEncodable) ctx.remove('content-encoding')
  if (mayHaveBody(ctx.method, ctx.status)) ctx.remove('content-length')
  if (typeof body === 'string' || Buffer.isBuffer(body)) ctx.length = Buffer.byteLength(body)

  ctx.set(OUTCOME_HEADER, answer.outcome)
  ctx.set('date', new Date().toUTCString())
  ctx.set(withCors(ctx.req, withSandbox(ctx.req, ctx.response.headers as Answer['headers'])))
}
