import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import type { PlainRequest } from '../content/messages'
import type { Secrets } from '../secrets/secrets'
import { byTurn, type Draft, type Turn } from './draft'
import type { Masking } from './masking'
import type { Store } from './store'
import type { Place, Writer } from './writer'

/** Milliseconds without a new recording after which files are gone through. */
const QUIET_TIME = 1000

/**
 * A value may be saved as data before a later exchange shows it to be a secret, as when a token from
 * `{ "result": … }` comes back in an Authorization header. This masks it in the files that this run wrote.
 */
export class LateSecrets {
  /** Whether a file has been written, or a secret learned, since the files were last gone through. */
  isDue = false
  private timer: NodeJS.Timeout | undefined
  private running: Promise<void> = Promise.resolve()

  constructor(
    private readonly store: Store,
    private readonly writer: Writer,
    private readonly masking: Masking,
    private readonly secrets: Secrets,
    private readonly log: Log,
    /** Where a masked request belongs. */
    private readonly locate: (
      masked: PlainRequest,
      scope: string | undefined,
    ) => Promise<Pick<Place, 'path' | 'identity'>>,
  ) {}

  maskSoon(): void {
    if (this.secrets.seen.version === 0 || this.writer.drafts.size === 0) return
    this.isDue = true
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.maskNow(), QUIET_TIME)
  }

  maskNow(): Promise<void> {
    clearTimeout(this.timer)
    this.running = this.running.then(async () => {
      // In order of arrival, so that a token is known to have come from a response before its use is masked.
      for (const draft of [...this.writer.drafts.values()].sort((left, right) => left.firstTurn - right.firstTurn)) {
        if (draft.secretsVersion === this.secrets.seen.version) continue
        await this.store.inTurn(draft.path, () => this.mask(draft)).catch((error) => this.log.warn(messageOf(error)))
      }
      this.isDue = false
    })
    return this.running
  }

  /** Far cheaper than masking it, which a long run would otherwise do to every file for each new token. */
  private mayHoldSecret(path: string): boolean {
    const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
    return text.includes('"file":') || this.secrets.seen.mask(text) !== text
  }

  private async mask(draft: Draft): Promise<void> {
    const { path, scope, pass } = draft
    if (this.writer.drafts.get(path) !== draft) return
    draft.secretsVersion = this.secrets.seen.version
    const stored = this.mayHoldSecret(path) ? this.store.readReplaceable(path) : undefined
    if (stored?.ownText !== undefined)
      return this.store.write(path, { ...stored, ownText: this.masking.ownText(stored.ownText) })
    if (!stored?.request) return

    const { request = stored.request, secrets } = this.masking.savedRequest(
      stored.request,
      stored.secrets,
      draft.firstTurn,
    )
    const located = await this.locate(request, scope)
    const target = isDeepStrictEqual(request, stored.request) ? path : located.path
    const turns: Turn[] = []
    for (const { turn, response } of draft.written(() => stored))
      turns.push({
        turn,
        response: await this.masking.savedResponse(response, target, turn || Number.POSITIVE_INFINITY),
      })

    const asked = { identity: located.identity, secrets }
    if (target === path)
      return void (await this.writer.commit(
        draft,
        { ...asked, keepsRequest: isDeepStrictEqual(request, stored.request) },
        turns,
      ))

    // The request has another key now. Its later repeats are in that key's file already, and the two become one.
    await this.store.inTurn(target, async () => {
      const latest = this.writer.drafts.get(target)
      if (latest && latest.pass !== pass && latest.firstTurn > draft.firstTurn) return

      const merged = this.writer.draftFor({ path: target, scope, pass })
      const all = [...(await this.writer.turnsOf(merged, pass?.appends)), ...turns].sort(byTurn)
      merged.secretsVersion = Math.min(merged.secretsVersion, draft.secretsVersion)
      await this.writer.commit(merged, asked, pass ? all : all.slice(-1))
    })
    this.writer.drafts.delete(path)
    await this.store.remove(path)
  }
}
