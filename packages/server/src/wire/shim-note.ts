import {
  FAILURE_HEADER,
  OUTCOME_HEADER,
  REDIRECT_STATUSES,
  SHIM_HEADER,
  type ShimNote,
  STATUS_HEADER,
  toHeaderJson,
} from '@swetch/client/protocol'
import { SwetchError } from '@swetch/core/base'
import { withHeader } from '@swetch/core/content'
import type { Answer, EngineRequest } from '@swetch/core/exchange'
import * as v from 'valibot'

export const methodSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.notValue('CONNECT'))
export const headerNameSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.toLowerCase())
export const headerValueSchema = v.pipe(v.string(), v.regex(/^[\t\x20-\x7e\x80-\xff]*$/))

/** The client that a shim uses would act on these statuses itself, so they travel in a header. */
const HIDDEN_FROM_SHIMS = new Set([...REDIRECT_STATUSES, 407, 421])

const parts = v.array(v.pipe(v.string(), v.minLength(6)))

// Unknown members are ignored, so that a newer shim still works with this server.
const noteSchema = v.object({
  method: v.optional(methodSchema),
  headers: v.optional(v.record(headerNameSchema, v.nullable(headerValueSchema))),
  clock: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(8e13))),
  made: v.optional(v.object({ random: parts, digests: parts, given: parts })),
  testFile: v.optional(v.string()),
  cookies: v.optional(v.boolean()),
  direct: v.optional(v.boolean()),
  typed: v.optional(
    v.object({ resource: v.optional(v.string()), init: v.optional(v.record(v.string(), v.unknown())) }),
  ),
})

export function parseShimNote(text: string): ShimNote {
  try {
    return v.parse(noteSchema, JSON.parse(text))
  } catch (cause) {
    throw new SwetchError('SWETCH_BAD_REQUEST', `The ${SHIM_HEADER} header is not what docs/protocol.md describes.`, {
      cause,
      status: 400,
    })
  }
}

/** Turns the request of a shim's hop into the one that the app made. */
export function applyShimNote(
  request: EngineRequest,
  { method, headers: noted = {}, cookies, typed, clock, made, testFile }: ShimNote,
): void {
  const { headers } = request
  request.method = method ?? request.method
  Object.assign(request, { typed, clock, made, testFile })

  if (cookies !== undefined) {
    request.usesCookieJar = cookies
    request.choseLanguage = typeof noted['accept-language'] === 'string'
    // A browser names the page's origin to swetch, and would not have to a GET of that same origin.
    if (/^(GET|HEAD)$/.test(request.method) && request.url.startsWith(`${headers.origin}/`)) delete headers.origin
  }
  for (const name in noted) {
    const value = noted[name]
    if (typeof value === 'string') headers[name] = value
    else delete headers[name]
  }
}

/** The status and headers of the hop's response. What a shim's client would act on goes in headers of swetch's own. */
export function headForShim({ status, headers, outcome, failure }: Answer): Pick<Answer, 'status' | 'headers'> {
  const own = withHeader(headers, OUTCOME_HEADER, outcome)
  if (failure) own[FAILURE_HEADER] = toHeaderJson(failure)
  if (!HIDDEN_FROM_SHIMS.has(status)) return { status, headers: own }
  return { status: 200, headers: { ...own, [STATUS_HEADER]: String(status) } }
}
