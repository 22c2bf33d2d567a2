import { hookError, runHook } from '../base/errors'
import { digest } from '../content/digest'
import { isConnectionHeader } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import type { Settings } from '../options/settings'
import { Masker } from '../secrets/masker'
import { SecretRules } from '../secrets/secret-rules'
import { Secrets } from '../secrets/secrets'
import { type CanonicalRequest, canonicalize } from './canonical'
import { distinctFolder, hostOf, readableFolder, recordingName } from './file-names'
import { asSaved, maskRequest } from './masked-request'
import { hashOf, toHookInit, withSurroundings } from './request-hash'
import { compileRules, type Rules } from './rules'
import { isUnaskedName } from './unasked'

/** Everything that follows from a request under the settings in force. */
export interface Identity {
  /** As its recording holds it. */
  masked: PlainRequest
  /** With the `match` rules applied. */
  canonical: CanonicalRequest
  /** Its file's name, which two requests share when they are the same. */
  name: string
  /** Its file's folder, below the scope's. */
  folder: string
  /** What masked it, and so knows its secrets. Those are never to be shown or saved. */
  masker: Masker
}

/** Works out which file a request belongs in. It remembers nothing, so the same request always gets the same file. */
export class Identifier {
  readonly secretRules: SecretRules
  private readonly rules: Rules

  constructor(private readonly settings: Settings) {
    this.rules = compileRules(settings.match, settings.limits.jsonDepth)
    this.secretRules = new SecretRules(
      settings.secrets,
      settings.match.some(({ credentials }) => credentials),
    )
  }

  /** Two requests with one fingerprint have one identity, and it is much cheaper to make. Undefined with hooks. */
  fingerprintOf({ method, url, headers, body, choseLanguage }: PlainRequest): string | undefined {
    if (this.settings.getRequestHash || this.settings.getRelativeResourceDirectory) return undefined

    const isCounted = this.rules.countedHeaders(url)
    const language = choseLanguage ?? (headers['user-agent']?.startsWith('Mozilla/') ? 'browser' : '')
    let fingerprint = `${method} ${url}\n${language}`
    for (const name in headers) {
      if (!(isConnectionHeader(name) || isUnaskedName(name)) || isCounted(name))
        fingerprint += `\n${name}:${headers[name]}`
    }
    return body ? `${fingerprint}\n\n${digest(body)}` : fingerprint
  }

  /** By default the request is masked by the rules alone. With `secrets`, also by all that those have learned. */
  async identify(request: PlainRequest, secrets = new Secrets(this.secretRules)): Promise<Identity> {
    const masker = new Masker(secrets, 'request', this.rules.countedCredentials(request.url))
    const masked = maskRequest(masker, request, this.settings.limits, this.rules.countedHeaders(request.url))
    return this.identifyMasked(masked, masker)
  }

  /** The identity that a recording's request has under today's rules. */
  identifyStored(request: PlainRequest): Promise<Identity> {
    return this.identify(asSaved(request))
  }

  /** The identity of a request that is masked already, with all that it holds counted. */
  async identifyMasked(masked: PlainRequest, masker: Masker): Promise<Identity> {
    const { getRequestHash, getRelativeResourceDirectory, limits } = this.settings
    const ruled = this.rules.apply(masked)
    const canonical = canonicalize(ruled, limits.jsonDepth)
    const { origin, path } = canonical

    const requestHash = getRequestHash ? await this.askHook('getRequestHash', ruled) : hashOf(canonical)
    let folder = getRequestHash ? distinctFolder(hostOf(origin) + path) : readableFolder(origin, path)
    if (getRelativeResourceDirectory) folder = distinctFolder(await this.askHook('getRelativeResourceDirectory', ruled))

    return { masked, canonical, name: recordingName(requestHash), folder, masker }
  }

  canonicalOf(masked: PlainRequest): CanonicalRequest {
    return canonicalize(this.rules.apply(masked), this.settings.limits.jsonDepth)
  }

  /**
   * Whether this name means the same request in any folder. A hook written for swetch 3 may look at the
   * body alone and rely on the folder to tell paths apart, which shows when another path gives the same name.
   */
  async holdsInAnyFolder({ masked, name }: Identity): Promise<boolean> {
    if (!this.settings.getRequestHash) return true
    const elsewhere = { ...masked, url: masked.url.replace(/^(\w+:\/\/[^/?]*)[^?]*/, '$1/swetch/elsewhere') }
    return this.identifyStored(elsewhere).then(
      (other) => other.name !== name,
      () => true,
    )
  }

  private async askHook(
    name: 'getRequestHash' | 'getRelativeResourceDirectory',
    request: PlainRequest,
  ): Promise<string> {
    const call = (): unknown => this.settings[name]?.(request.url, toHookInit(request))
    const result = await runHook(name, () => withSurroundings(this.settings, call))
    if (typeof result === 'number' || (typeof result === 'string' && (result || name !== 'getRequestHash')))
      return String(result)
    throw hookError(name, `must return a string, and returned ${result === '' ? 'an empty one' : typeof result}`)
  }
}
