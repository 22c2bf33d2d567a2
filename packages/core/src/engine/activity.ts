import { sleep } from '../base/clock'
import type { Answer } from '../exchange/exchange'

/** A pause is so many quiet ticks in a row. They are counted, since on a busy machine time passes with nothing done. */
const [TICK, QUIET_TICKS, MOST_TICKS] = [25, 4, 40]

/**
 * Whether the app is busy with ordinary requests. An app that starts on HTTP and moves to a WebSocket, as Socket.IO
 * does, sends each message by whichever is ready. So that it chooses the same in replay, its socket opens in a pause.
 */
export class Activity {
  private events = 0
  private underWay = 0

  /** A GET that is under way may be a long poll, so only its start and its end count. */
  watch(method: string, answer: Promise<Answer>): Promise<Answer> {
    const weight = method === 'GET' ? 0 : 1
    this.events++
    this.underWay += weight
    return answer.finally(() => {
      this.events++
      this.underWay -= weight
    })
  }

  async pause(signal?: AbortSignal): Promise<void> {
    let quiet = 0
    for (let tick = 0; tick < MOST_TICKS && quiet < QUIET_TICKS && this.events > 0; tick++) {
      const before = this.events
      await sleep(TICK, signal)
      quiet = this.events === before && this.underWay === 0 ? quiet + 1 : 0
    }
  }
}
