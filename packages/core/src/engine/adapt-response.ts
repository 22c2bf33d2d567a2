import type { RequestHeaders } from '../content/headers'
import type { RecordedResponse } from '../content/messages'
import type { EngineRequest } from '../exchange/exchange'
import type { OwnPairs } from '../history/own-pairs'
import type { Pairs } from '../history/pairs'
import { renewed } from '../renewal/expiries'
import { withSignatures } from '../renewal/tokens'
import { withCurrentOrigin } from './echoed-origin'

/** Milliseconds beyond its recorded time that an answer waits for a write, or for the app to give up. */
export const PATIENCE = 2000

/** A recorded response with this run's values in it, and its tokens renewed. `own` are the request's pairs. */
export async function adaptResponse(
  saved: RecordedResponse,
  pairs: Pairs,
  own: OwnPairs,
  { clock, headers }: EngineRequest,
  depthLimit: number,
): Promise<RecordedResponse> {
  const allowed = saved.echoesOrigin ? withCurrentOrigin(saved, headers.origin) : saved
  const response = renewed(withEchoedIds(pairs.applyTo(allowed, own, depthLimit), headers), clock, depthLimit)
  return response.signed ? withSignatures(response, depthLimit) : response
}

/** A client's request id is not part of the key. APIs repeat it, and some SDKs refuse an answer with a different one. */
function withEchoedIds(response: RecordedResponse, sent: RequestHeaders): RecordedResponse {
  const names = Object.keys(response.headers).filter((name) => name.endsWith('client-request-id') && sent[name])
  if (names.length === 0) return response
  const ids = Object.fromEntries(names.map((name) => [name, sent[name] as string]))
  return { ...response, headers: { ...response.headers, ...ids } }
}
