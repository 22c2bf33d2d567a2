import { boundedMap } from '../base/bounded-map'
import type { Credentials } from '../matching/credentials'
import type { Handle, Turn } from './turn'
import { isRefusal, isSuccess } from './unchanged'

const MOST_SECRETS = 10_000
const MOST_REFUSALS = 100

/** Which of the app's own secrets the upstream has accepted or refused. No digest of a valid password may be saved. */
export class UpstreamVerdicts {
  private readonly accepted = boundedMap<string, true>(MOST_SECRETS)
  /** The exchanges in which each secret was refused. */
  private readonly refused = boundedMap<string, Handle[]>(MOST_SECRETS)

  note({ own }: Credentials, ending: Turn['ending'], handle: Handle): void {
    for (const secret of own.keys()) {
      if (isSuccess(ending)) this.accepted.set(secret, true)
      if (isRefusal(ending.status))
        this.refused.set(secret, [...(this.refused.get(secret) ?? []).slice(-MOST_REFUSALS), handle])
    }
  }

  wasAccepted(secret: string): boolean {
    return this.accepted.has(secret)
  }

  /** The exchanges that refused one of these secrets although it has been accepted too. Each is given only once. */
  takeOverturned({ own }: Credentials): Handle[] {
    return [...own.keys()].flatMap((secret) => {
      const handles = this.wasAccepted(secret) ? this.refused.get(secret) : undefined
      if (handles) this.refused.delete(secret)
      return handles ?? []
    })
  }
}
