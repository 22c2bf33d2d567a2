import type { RecordedResponse } from '../content/messages'
import type { EngineRequest } from '../exchange/exchange'
import type { Pair, Pairs } from '../history/pairs'
import { renewed } from '../renewal/expiries'
import { withSignatures } from '../renewal/tokens'

/** Milliseconds beyond its recorded time that an answer waits for a write, or for the app to give up. */
export const PATIENCE = 2000

/** A recorded response with this run's values in it, and its tokens renewed. `own` are the request's pairs. */
export async function adaptResponse(
  saved: RecordedResponse,
  pairs: Pairs,
  own: Pair[],
  { clock }: EngineRequest,
  depthLimit: number,
): Promise<RecordedResponse> {
  const response = renewed(pairs.applyTo(saved, own, depthLimit), clock, depthLimit)
  return response.signed ? withSignatures(response, depthLimit) : response
}
