import type { IncomingMessage } from 'node:http'
import { FAILURE_HEADER, OUTCOME_HEADER, STATUS_HEADER } from '@swetch/client/protocol'
import type { Engine } from '@swetch/core/engine'
import type { Answer, EngineRequest } from '@swetch/core/exchange'
import { isPreflight, preflightHeaders, withCors } from '@swetch/server'

/**
 * Answers a page's request. A preflight is the browser's own question, and is neither recorded nor counted.
 * The page may read every answer, since a stub has no CORS headers and a recording's may name another port.
 */
export async function answerPage(engine: Engine, request: EngineRequest): Promise<Answer> {
  const incoming = { method: request.method, headers: request.headers, url: '/' } as IncomingMessage
  if (isPreflight(incoming)) {
    const headers = preflightHeaders(incoming)
    return { outcome: 'stub', status: 204, statusText: 'No Content', headers, body: Buffer.alloc(0) }
  }

  const answer = await engine.handle(request)
  const isSameOrigin = request.url.startsWith(`${request.headers.origin}/`)
  if (isSameOrigin || !request.headers.origin) return answer

  const headers = withCors(incoming, answer.headers)
  // These are added later, on the way out.
  headers['access-control-expose-headers'] += `, ${OUTCOME_HEADER}, ${STATUS_HEADER}, ${FAILURE_HEADER}`
  return { ...answer, headers }
}
