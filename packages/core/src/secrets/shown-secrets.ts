import type { SecretOptions } from '../options/options'
import { Secrets, type Verdict } from './masker'
import { SeenSecrets } from './seen-secrets'

class SeenOnTop extends SeenSecrets {
  constructor(private readonly below: SeenSecrets) {
    super()
  }

  override mask(text: string): string {
    return super.mask(this.below.mask(text))
  }
}

/** Knows the engine's secrets and teaches it none: what it has seen decides keys, and looking must not change those. */
export class ShownSecrets extends Secrets {
  override readonly seen: SeenSecrets

  constructor(
    private readonly below: Secrets,
    options: SecretOptions,
  ) {
    super(options)
    this.seen = new SeenOnTop(below.seen)
  }

  override verdictOnCookie(name: string, isHttpOnly = false): Verdict {
    const known = this.below.verdictOnCookie(name)
    return known === 'none' ? super.verdictOnCookie(name, isHttpOnly) : known
  }
}
