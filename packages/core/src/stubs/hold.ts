import { now, sleep } from '../base/clock'
import type { EngineRequest } from '../exchange/exchange'

/** The longest delay that a timer accepts, about 24 days. */
export const FOR_EVER = 2 ** 31 - 1

/**
 * A reply that only keeps a request waiting, and then lets it go on to the next stub, the recordings or the upstream.
 * Removing the stub ends the wait early. Unlike a function that calls `next()`, it leaves the answer untouched.
 */
export class Hold {
  constructor(readonly milliseconds: number = FOR_EVER) {}
}

/**
 * Makes a request that was held since `heldAt` learn that much later that the app has given up. The upstream then gets
 * as much time as it would have had, so a timeout that only the hold caused is not recorded.
 */
export function postponeGivingUp(request: EngineRequest, heldAt: number, closing: AbortSignal): void {
  const left = request.abortSignal?.()
  if (!left) return

  const held = now() - heldAt
  const postponed = new AbortController()
  left.addEventListener('abort', () => void sleep(held, closing).then(() => postponed.abort(left.reason)))
  request.abortSignal = () => postponed.signal
}
