import { meansRecord } from '@swetch/client/protocol'
import { isRedirect, redirectedRequest } from '@swetch/client/redirects'
import { SwetchError } from '@swetch/core/base'
import type { RequestHeaders } from '@swetch/core/content'
import {
  type Answer,
  answerWithErrors,
  badRequest,
  type EngineRequest,
  readWhole,
  steeringOf,
} from '@swetch/core/exchange'
import type { Context } from 'koa'
import * as v from 'valibot'
import type { Gateway } from './gateway'
import { answerAdmitted } from './proxy'
import { abortSignalOf, checkedUrl } from './wire/incoming'
import { headerNameSchema, headerValueSchema, methodSchema } from './wire/shim-note'

const MOST_REDIRECTS = 20

const headerValue = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String), headerValueSchema)
const envelopeSchema = v.object({
  origin: v.nullish(v.string()),
  resource: v.pipe(v.string(), v.nonEmpty()),
  init: v.object({
    method: v.nullish(methodSchema),
    headers: v.nullish(
      v.union([
        v.array(v.tuple([headerNameSchema, headerValue])),
        v.record(headerNameSchema, v.fallback(v.optional(headerValue), undefined)),
      ]),
    ),
    body: v.optional(v.unknown()),
  }),
  record: v.optional(v.unknown()),
})

/** Answers the `POST /` of swetch 3's clients. They follow no redirects, so that is done here. */
export async function answerSwetch3(gateway: Gateway, ctx: Context, body: Buffer | undefined): Promise<Answer> {
  let request = requestOf(ctx, body)

  for (let hops = 0; ; hops++) {
    const answer = await answerAdmitted(gateway, gateway.admit(ctx.req, request))
    const location = [answer.headers.location].flat()[0]
    if (answer.outcome === 'miss') return withNoData(answer)
    if (!isRedirect(answer.status, location)) return forPost(request, answer)

    await readWhole(answer.body)
    if (hops === MOST_REDIRECTS)
      throw new SwetchError('SWETCH_BAD_REDIRECT', 'The upstream redirects without end.', { status: 502 })
    request = { ...redirectedRequest(request, answer.status, location), typed: undefined }
  }
}

/** Its clients know a miss by this message. */
function withNoData({ errors = [] }: Answer): Answer {
  return answerWithErrors(
    'miss',
    404,
    errors.map((miss) => ({ ...miss, message: 'no data', explanation: miss.message })),
  )
}

/** The length in an answer to HEAD would leave the client of a POST waiting. */
function forPost({ method }: EngineRequest, answer: Answer): Answer {
  return method === 'HEAD' ? { ...answer, headers: { ...answer.headers, 'content-length': '0' } } : answer
}

function requestOf(ctx: Context, body: Buffer | undefined): EngineRequest {
  const sent = parseJson(body)
  const envelope = v.safeParse(envelopeSchema, sent)
  if (!envelope.success) {
    const member = v.getDotPath(envelope.issues[0]) ?? 'resource'
    throw badRequest(`"${member}" is missing or not valid. POST / takes the JSON { resource, init, record }.`)
  }

  const { origin, resource: typedResource, init, record } = envelope.output
  const base = /^https?:\/\//.test(typedResource) ? '' : origin || ctx.get('origin') || undefined
  if (base === undefined) throw badRequest('"resource" is a relative URL, and there is no "origin" to add it to.')

  const pairs = Array.isArray(init.headers) ? init.headers : Object.entries(init.headers ?? {})
  const headers: RequestHeaders = Object.fromEntries(
    pairs.filter((pair): pair is [string, string] => pair[1] !== undefined),
  )
  const text = typeof init.body === 'string' || init.body == null ? init.body : JSON.stringify(init.body)
  if (text) headers['content-type'] ??= typeof init.body === 'string' ? 'text/plain;charset=UTF-8' : 'application/json'

  const resource = base + typedResource
  const steering = steeringOf(ctx.headers as RequestHeaders)
  const recordMode = meansRecord(record) ? 'record' : 'replay'
  return {
    method: init.method?.toUpperCase() ?? 'GET',
    url: new URL(checkedUrl(resource, headers)).href,
    headers: { accept: '*/*', 'user-agent': ctx.get('user-agent') || 'node', ...headers },
    body: text ? Buffer.from(text) : undefined,
    ...steering,
    mode: steering.mode ?? (record == null ? undefined : recordMode),
    abortSignal: abortSignalOf(ctx.res),
    typed: { resource, init: (sent as { init: Record<string, unknown> }).init },
  }
}

function parseJson(body: Buffer | undefined): unknown {
  try {
    return JSON.parse(body?.toString() || '{}')
  } catch {
    throw badRequest(
      'The body is not JSON. POST / takes { resource, init, record }; for any URL, ask for /https://host/path.',
    )
  }
}
