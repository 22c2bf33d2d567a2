import { existsSync, readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import { type FreshMark, type PlainRequest, type RecordedResponse, searchableText } from '../content/messages'
import { type Credentials, credentialsOf, isGuessable } from '../matching/credentials'
import type { Identifier, Identity } from '../matching/identifier'
import { Masker } from '../secrets/masker'
import type { Secrets } from '../secrets/secrets'
import { variantOf } from './add-turn'
import type { Draft, Head } from './draft'
import type { Masking } from './masking'
import { joinTokens } from './own-secrets'
import type { Store } from './store'
import { byTurn, type Turn, withContent } from './turn'
import type { Writer } from './writer'

/** Files are masked again once nothing has been recorded for this many milliseconds. */
const QUIET_TIME = 1000

/**
 * A value may be saved as data before a later exchange shows it to be a secret, as when a token from
 * `{ "result": … }` comes back in an Authorization header. This masks it in the files that this run wrote.
 */
export class LateSecrets {
  /** Whether a file was written, or a secret learned, since the files were last checked. */
  isDue = false
  private readonly renamedWrites = new Map<string, string>()
  private timer: NodeJS.Timeout | undefined
  private running: Promise<void> = Promise.resolve()

  constructor(
    private readonly store: Store,
    private readonly writer: Writer,
    private readonly masking: Masking,
    private readonly secrets: Secrets,
    private readonly log: Log,
    private readonly identifier: Identifier,
    /** Returns the path of the file for a masked request. */
    private readonly locate: (identity: Identity, scope: string | undefined) => Promise<string>,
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
      for (const draft of [...this.writer.drafts.values()].sort((left, right) => left.firstTurn - right.firstTurn)) {
        if (draft.secretsVersion === this.secrets.seen.version) continue
        await this.store.inTurn(draft.path, () => this.mask(draft)).catch((error) => this.log.warn(messageOf(error)))
      }
      await this.followRenamedWrites().catch((error) => this.log.warn(messageOf(error)))
      this.isDue = false
    })
    return this.running
  }

  /** A fast pre-check. Without it, a long run would parse and mask every file again for each new token. */
  private mayHoldSecret(path: string): boolean {
    const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
    return /"(file|messages)":/.test(text) || this.holdsSecret(text)
  }

  private holdsSecret(text: string): boolean {
    return this.secrets.seen.mask(text) !== text
  }

  private async mask(draft: Draft): Promise<void> {
    const { path } = draft
    if (this.writer.drafts.get(path) !== draft) return
    draft.secretsVersion = this.secrets.seen.version
    // Check the turns in memory too: a withheld failure is not in the file yet, and may be written later.
    const isHeld = draft.turns.some(({ content }) => content && this.holdsSecret(searchableText(content)))
    const stored = isHeld || this.mayHoldSecret(path) ? this.store.readReplaceable(path) : undefined
    if (stored?.ownText !== undefined)
      return this.store.write(path, { ...stored, ownText: this.masking.ownText(stored.ownText) })
    if (!stored?.request) return

    const masker = new Masker(this.secrets, 'request')
    const head = this.masking.head(stored, masker)
    const request = head.request as PlainRequest
    const literal = await this.identifier.identifyMasked(request, masker)
    const hasNewKey = !isDeepStrictEqual([request, head.fresh], [stored.request, stored.fresh])
    const target = hasNewKey
      ? await this.locate(await this.identifier.identifyStored(request, head.fresh), draft.scope)
      : path

    const turns: Turn[] = []
    for (const turn of await this.writer.turnsOf(draft)) {
      const fresh = this.masking.marks(turn.marks.fresh)
      const credentials = turn.credentials && withLateSecrets(turn.credentials, turn.marks.fresh, literal, this.secrets)
      const content = await this.masking.savedResponse(turn.content as RecordedResponse, target)
      turns.push(withContent({ ...turn, credentials, marks: { ...turn.marks, fresh } }, content))
    }
    draft.earlierByEssence = undefined
    if (target === path) await this.writer.commit(draft, head, turns)
    else await this.move(draft, target, head, turns)
    if (hasNewKey)
      this.renamedWrites.set(
        this.identifier.writeIdOf({ ...stored, request: stored.request }),
        this.identifier.writeIdOf({ ...head, request }),
      )
  }

  /**
   * Moves a recording whose key was changed by masking, and merges it with any later repeats already under the new key.
   */
  private async move(draft: Draft, target: string, head: Head, turns: Turn[]): Promise<void> {
    const { path, scope, pass } = draft
    await this.store.inTurn(target, async () => {
      const latest = this.writer.drafts.get(target)
      if (latest && latest.pass !== pass && latest.firstTurn > draft.firstTurn) return

      const merged = this.writer.draftFor({ path: target, scope, pass })
      const all = [...(await this.writer.turnsOf(merged, pass.appends)), ...turns].sort(byTurn)
      const kept =
        pass.keeps === 'latest'
          ? all.filter((turn, index) => !all.slice(index + 1).some((later) => variantOf(later) === variantOf(turn)))
          : all
      const old = this.writer.earlierAt({ path: target, scope, pass }) ?? this.writer.headAt(target, pass)
      const identity = await this.identifier.identifyStored(head.request as PlainRequest, head.fresh)
      const secrets = joinTokens(head.secrets, this.writer.headAt(target, pass)?.secrets)
      merged.secretsVersion = Math.min(merged.secretsVersion, draft.secretsVersion)
      await this.writer.commit(merged, await this.writer.headFor(identity, { scope, secrets }, old, pass.appends), kept)
    })
    this.writer.drafts.delete(path)
    await this.store.remove(path)
  }

  /** Masking a write's request changes the write's id, so update every `after` and `waitsFor` that refers to it. */
  private async followRenamedWrites(): Promise<void> {
    const renamed = (write: string | undefined): string | undefined =>
      write?.replace(/^[^#]+/, (id) => this.renamedWrites.get(id) ?? id)
    for (const { marks, handle } of this.renamedWrites.size > 0
      ? [...this.writer.drafts.values()].flatMap(({ turns }) => turns)
      : []) {
      const [after, waitsFor] = [renamed(marks.after), renamed(marks.waitsFor)]
      if (handle && (after !== marks.after || waitsFor !== marks.waitsFor))
        await this.writer.amend(handle, (turn) => ({ marks: { ...turn.marks, after, waitsFor } }))
    }
  }
}

/**
 * Adds newly found secrets to a turn's credentials. They are no longer in the key, so `for` must tell the answers
 * apart.
 */
function withLateSecrets(
  credentials: Credentials,
  fresh: FreshMark[] = [],
  literal: Identity,
  secrets: Secrets,
): Credentials {
  const late = credentialsOf(literal)
  const isLate = (token: string): boolean =>
    [...literal.masker.recognised].some((secret) => token.includes(secrets.standInOf(secret) ?? '\n'))
  const fieldsKnown = credentials.standIns.map((token) => token.split('=', 1).join(''))
  const standIns = late.standIns.filter((token) => isLate(token) && !fieldsKnown.includes(token.split('=', 1).join('')))

  // The file's `request` has only the first turn's fresh values, so take them from this turn's marks.
  const own =
    fresh.length > 0
      ? fresh
          .filter(({ value }) => secrets.seen.mask(value) !== value)
          .map(({ value }): [string, boolean] => [value, isGuessable(value, '')])
      : [...late.own]
  return {
    ...credentials,
    standIns: [...credentials.standIns, ...standIns],
    own: new Map([...credentials.own, ...own]),
  }
}
