import { boundedMap } from '../base/bounded-map'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import type { PlainRequest } from '../content/messages'
import type { Writes } from '../history/writes'
import { describeRequest } from '../library/keep-success'

/** An app may well read a few times more than it did. */
const PATIENT_REPEATS = 3

/** Warns where an app got an answer again because the later ones belong to a write that it has not sent. */
export class StaleAnswers {
  /** By the warning: whether that write has come after all. */
  private readonly suspected = boundedMap<string, () => boolean>(1000)

  constructor(private readonly log: Log) {}

  /** `repeats` is how many more times the answer has been given than it was recorded. */
  note(request: PlainRequest, path: string, write: string, writes: Writes, repeats: number): void {
    const message = `${describeRequest(request)} keeps getting the same answer. The later ones in ${displayPath(path)} belong after the write ${write}, which the app has not sent. If it no longer does, record again.`
    if (repeats > PATIENT_REPEATS) this.log.warnOnce(message, message)
    else this.suspected.set(message, () => writes.hasSent(write))
  }

  /** Now it is certain which writes never came. */
  close(): void {
    for (const [message, hasCome] of this.suspected) if (!hasCome()) this.log.warnOnce(message, message)
  }
}
