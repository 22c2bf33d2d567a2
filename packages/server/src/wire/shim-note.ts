import { SHIM_HEADER, type ShimNote } from '@swetch/client/protocol'
import { SwetchError } from '@swetch/core/base'
import * as v from 'valibot'

export const methodSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.notValue('CONNECT'))
export const headerNameSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.toLowerCase())
export const headerValueSchema = v.pipe(v.string(), v.regex(/^[\t\x20-\x7e\x80-\xff]*$/))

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
