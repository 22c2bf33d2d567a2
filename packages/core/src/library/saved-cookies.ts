import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { boundedMap } from '../base/bounded-map'
import { cookieNamesOf } from '../content/cookies'
import type { PlainRequest } from '../content/messages'
import { isBystanderCookie } from '../secrets/names'
import type { Secrets } from '../secrets/secrets'
import { filesBelow } from './folders'
import { isRecordingName } from './paths'

const MASKED_HTTP_ONLY = /"([^\s"=;]+)=[^";]*REDACTED[^"]*;\s*httponly/gi

/**
 * Learns from the files which cookies are HttpOnly. A sign-in may have been recorded by another process, such as a
 * set-up step that saves its cookies, and what is recorded now must mask and count them all the same.
 */
export class SavedCookies {
  private readonly lookedFor = boundedMap<string, true>(10_000)

  constructor(
    private readonly dataDirectory: string,
    private readonly secrets: Secrets,
  ) {}

  /** Goes through the files only for a request with an ordinary cookie that it has not looked for before. */
  learnFor(request: PlainRequest): void {
    const isNew = (name: string): boolean =>
      !this.lookedFor.has(name) && !isBystanderCookie(name) && this.secrets.verdictOnCookie(name) === 'none'
    const names = cookieNamesOf(request).filter(isNew)
    if (names.length === 0) return

    for (const name of names) this.lookedFor.set(name, true)
    for (const path of filesBelow(this.dataDirectory)) {
      const text = isRecordingName(basename(path)) && existsSync(path) ? readFileSync(path, 'latin1') : ''
      if (!text.includes('set-cookie')) continue
      for (const [, name = ''] of text.matchAll(MASKED_HTTP_ONLY)) this.secrets.addHttpOnlyCookie(name)
    }
  }
}
