import { SHIM_HEADER, type ShimNote } from '@swetch/client/protocol'
import { SwetchError } from '@swetch/core/base'
import { LRUCache } from 'lru-cache'
import * as v from 'valibot'

export const methodSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.notValue('CONNECT'))
export const headerNameSchema = v.pipe(v.string(), v.regex(/^[\w!#$%&'*+.^`|~-]+$/), v.toLowerCase())
export const headerValueSchema = v.pipe(v.string(), v.regex(/^[\t\x20-\x7e\x80-\xff]*$/))

// Unknown members are ignored, so that a newer shim still works with this server.
const noteSchema = v.object({
  method: v.optional(methodSchema),
  headers: v.optional(v.record(headerNameSchema, v.nullable(headerValueSchema))),
  cookies: v.optional(v.boolean()),
  typed: v.optional(
    v.object({ resource: v.optional(v.string()), init: v.optional(v.record(v.string(), v.unknown())) }),
  ),
})

/** An app sends few different notes, and sends them again and again. */
const parsed = new LRUCache<string, ShimNote>({ maxSize: 1 << 20, sizeCalculation: (_, text) => 200 + text.length })

export function parseShimNote(text: string): ShimNote {
  const known = parsed.get(text)
  if (known) return known

  try {
    const note = v.parse(noteSchema, JSON.parse(text))
    parsed.set(text, note)
    return note
  } catch (cause) {
    throw new SwetchError('SWETCH_BAD_REQUEST', `The ${SHIM_HEADER} header is not what docs/protocol.md describes.`, {
      cause,
      status: 400,
    })
  }
}
