import { SwetchError } from '../errors'
import type { Limits } from '../options/options'

/** For a way in to call as a body grows, so that one past the limit is refused before it is held. */
export function checkRequestSize(size: number, { requestBody }: Limits): void {
  if (size <= requestBody) return
  const message = `The request's body is larger than ${requestBody} bytes. Raise limits.requestBody to allow it.`
  throw new SwetchError('SWETCH_LIMIT', message, { status: 413 })
}
