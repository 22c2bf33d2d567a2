import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { clearTimeout, setTimeout } from '../base/clock'
import { messageOf } from '../base/errors'
import type { Log } from '../base/log'
import { scopeRoot } from '../library/paths'
import type { Store } from '../library/store'
import type { Identifier } from '../matching/identifier'
import type { Settings } from '../options/settings'
import { maskResponse } from '../secrets/mask-response'
import type { Secrets } from '../secrets/masker'

/** Milliseconds without a new recording after which files are gone through. */
const QUIET_TIME = 1000

/**
 * A value may be saved as data before a later exchange shows it to be a secret, as when a token from
 * `{ "result": … }` comes back in an Authorization header. This masks it in the files that this run wrote.
 */
export class Scrubber {
  /** For each file, how many secrets had been seen when it was last masked. */
  private readonly versions = new Map<string, number>()
  private timer: NodeJS.Timeout | undefined
  private running: Promise<void> = Promise.resolve()

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly log: Log,
  ) {}

  /** `version` is that of the seen secrets when the recording's request was masked. */
  watch(path: string, version: number): void {
    this.versions.set(path, Math.min(version, this.versions.get(path) ?? version))
    if (this.secrets.seen.version === 0) return
    clearTimeout(this.timer)
    this.timer = setTimeout(() => void this.scrub(), QUIET_TIME)
  }

  scrub(): Promise<void> {
    clearTimeout(this.timer)
    this.running = this.running.then(async () => {
      for (const [path, version] of this.versions) {
        if (version === this.secrets.seen.version) continue
        this.versions.set(path, this.secrets.seen.version)
        await this.store.inTurn(path, () => this.scrubFile(path)).catch((error) => this.log.warn(messageOf(error)))
      }
    })
    return this.running
  }

  /** Far cheaper than masking it, which a long run would otherwise do to every file for each new token. */
  private mayHoldSecret(path: string): boolean {
    const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
    return text.includes('"file":') || this.secrets.seen.mask(text) !== text
  }

  private async scrubFile(path: string): Promise<void> {
    if (!this.mayHoldSecret(path)) return
    const recording = this.store.readReplaceable(path)
    if (!recording?.request) return

    const { masked, folder } = await this.identifier.identifyStored(recording.request)
    const responses = recording.responses.map((response) =>
      maskResponse(this.secrets, response, this.settings.limits.jsonDepth),
    )
    if (isDeepStrictEqual([masked, responses], [recording.request, recording.responses])) return

    // The name stays, so that an app which has the value of its own, and sends it unmasked, still finds the file.
    const moves = masked.url !== recording.request.url && responses.every(({ body }) => body.kind !== 'file')
    const target = moves ? join(scopeRoot(this.settings.dataDirectory, recording.scope), folder, basename(path)) : path
    await this.store.write(target, { scope: recording.scope, request: masked, responses })
    if (target !== path) await this.store.remove(path)
  }
}
