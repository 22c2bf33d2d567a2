import { now, sleep } from '../base/clock'

/** Milliseconds without a request or an answer that count as a pause, and the longest wait for one. */
const [PAUSE, LONGEST_WAIT] = [100, 1000]

/**
 * Whether the app is busy with ordinary requests. An app that starts on HTTP and moves to a WebSocket, as Socket.IO
 * does, sends each message by whichever is ready. So that it chooses the same in replay, its socket opens in a pause.
 */
export class Activity {
  private lastAt = Number.NEGATIVE_INFINITY

  readonly note = (): void => {
    this.lastAt = now()
  }

  async pause(signal?: AbortSignal): Promise<void> {
    const deadline = now() + LONGEST_WAIT
    while (now() < Math.min(this.lastAt + PAUSE, deadline) && !signal?.aborted) await sleep(PAUSE / 4, signal)
  }
}
