import type { RecordedResponse } from '../content/messages'
import { holdsSignableToken, keysIn } from '../renewal/tokens'
import type { Amendment, Handle } from './turn'

/**
 * Detects an app that verifies JWTs: one that has received a signed token and also fetched a key set (JWKS). Both
 * responses are then marked `signed`, so that replay signs the token. Either one alone replays as it was saved.
 */
export class SignIns {
  private readonly unmarked = new Set<Handle>()
  private hasToken = false
  private hasKeys = false

  constructor(private readonly amend: (handle: Handle, change: Amendment) => Promise<void>) {}

  async note(response: RecordedResponse, handle: Handle): Promise<void> {
    const [hasToken, hasKeys] = [holdsSignableToken(response), keysIn(response) !== undefined]
    if (!hasToken && !hasKeys) return
    this.hasToken ||= hasToken
    this.hasKeys ||= hasKeys
    if (this.unmarked.size < 1000) this.unmarked.add(handle)
    if (!this.hasToken || !this.hasKeys) return

    const handles = [...this.unmarked]
    this.unmarked.clear()
    for (const one of handles) await this.amend(one, ({ marks }) => ({ marks: { ...marks, signed: true } }))
  }
}
