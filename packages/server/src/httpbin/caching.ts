import type { ReplyObject, StubCall } from '@swetch/core/options'
import { echo } from './echo'
import { wholeParameter } from './input'
import { BadInput, type BinRoute, get, jsonReply } from './route'

/** Fixed, so that recording `/cache` again changes no file. */
const VALIDATORS = { etag: '"cache"', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }

export const cachingRoutes: BinRoute[] = [
  get('/cache', (call) => {
    const isConditional = call.headers['if-none-match'] || call.headers['if-modified-since']
    return isConditional ? { status: 304, headers: VALIDATORS } : jsonReply(echo(call), VALIDATORS)
  }),
  get('/cache/:seconds', (call) =>
    jsonReply(echo(call), { 'cache-control': `public, max-age=${wholeParameter(call, 'seconds')}` }),
  ),
  get('/etag/:etag', withEtag),
]

function withEtag(call: StubCall): ReplyObject {
  const { etag = '' } = call.params
  if (!/^[!#-~]+$/.test(etag)) throw new BadInput('etag must be ASCII, with no spaces or quotes.')

  const headers = { etag: `"${etag}"` }
  const { 'if-match': ifMatch, 'if-none-match': ifNoneMatch } = call.headers
  const isAmong = (tags: string[]): boolean => tags.some((tag) => ['*', etag, headers.etag].includes(tag))

  if (ifMatch && !isAmong(tagsOf(ifMatch))) return { status: 412 }
  // Only this comparison is a weak one.
  if (isAmong(tagsOf(ifNoneMatch).map((tag) => tag.replace(/^W\//, '')))) return { status: 304, headers }
  return jsonReply(echo(call), headers)
}

function tagsOf(header = ''): string[] {
  return header.match(/(W\/)?"[^"]*"|[^\s,]+/g) ?? []
}
