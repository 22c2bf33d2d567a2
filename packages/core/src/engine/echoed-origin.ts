import { boundedMap } from '../base/bounded-map'
import type { ResponseHeaders } from '../content/headers'
import type { RecordedResponse } from '../content/messages'
import type { Place } from '../library/place'
import { isLocalUrl } from '../matching/browser-requests'

/** Origin is not part of the key, so an Access-Control-Allow-Origin that repeated it must follow it in replay. */

const ALLOW_ORIGIN = 'access-control-allow-origin'

/** Decides, while recording, which responses repeat the request's Origin. */
export class OriginEchoes {
  /** The recordings whose request the upstream has refused to some origin during this run. */
  private readonly refused = boundedMap<string, true>(10_000)

  isEcho({ request, path, pass }: Place, status: number, headers: ResponseHeaders): boolean {
    const { origin } = request.headers
    if (origin === undefined) return false
    // A gateway's failure has no CORS headers, whoever asks.
    if (headers[ALLOW_ORIGIN] !== origin && status < 500) this.refused.set(path, true)
    // Where this answer replaces a refusal, the origin that was refused will be given it too.
    return headers[ALLOW_ORIGIN] === origin && !(pass.keeps === 'latest' && this.refused.has(path))
  }
}

/** For a response that is marked `echoesOrigin`. That an API allows a local page says nothing about a public site. */
export function withCurrentOrigin(response: RecordedResponse, origin: string | undefined): RecordedResponse {
  const recorded = response.headers[ALLOW_ORIGIN]
  if (origin === undefined || origin === 'null' || typeof recorded !== 'string') return response
  if (isLocalUrl(recorded) && !isLocalUrl(origin)) return response
  return { ...response, headers: { ...response.headers, [ALLOW_ORIGIN]: origin } }
}
