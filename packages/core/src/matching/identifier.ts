import { LRUCache } from 'lru-cache'
import { hookError, runHook } from '../base/errors'
import type { PlainRequest } from '../content/messages'
import type { Settings } from '../options/settings'
import { Masker, type Secrets } from '../secrets/masker'
import { type CanonicalRequest, canonicalize } from './canonical'
import { distinctFolder, hostOf, readableFolder, recordingName } from './file-names'
import { fingerprintOf } from './fingerprint'
import { maskRequest } from './masked-request'
import { hashOf, toHookInit, withSurroundings } from './request-hash'
import { compileRules, type Rules } from './rules'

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
  /** The secrets that it held. Never to be shown or saved. */
  secrets: string[]
}

const MOST_REMEMBERED_BYTES = 8 << 20

/** Works out which file a request belongs in. */
export class Identifier {
  private readonly rules: Rules
  private readonly hasHooks: boolean
  /** Places by fingerprint, so that a request seen before is neither parsed nor hashed. */
  private readonly places = new LRUCache<string, string>({
    maxSize: MOST_REMEMBERED_BYTES,
    sizeCalculation: (place, fingerprint) => 100 + place.length + fingerprint.length,
  })
  private secretsVersion = 0

  constructor(
    private readonly settings: Settings,
    private readonly secrets: Secrets,
  ) {
    this.rules = compileRules(settings.match, settings.limits.jsonDepth)
    this.hasHooks = !!(settings.getRequestHash || settings.getRelativeResourceDirectory)
  }

  /** Two requests with one fingerprint have one identity, and it is much cheaper to make. Undefined with hooks. */
  fingerprintOf(request: PlainRequest): string | undefined {
    return this.hasHooks ? undefined : fingerprintOf(request)
  }

  /** `folder/name`, where a request with this fingerprint was remembered. */
  knownPlace(fingerprint: string): string | undefined {
    this.forgetOutdated()
    return this.places.get(fingerprint)
  }

  remember(fingerprint: string, identity: Identity): void {
    this.forgetOutdated()
    this.places.set(fingerprint, placeOf(identity))
  }

  /** The identity that a recording's request has under today's rules. */
  identifyStored(request: PlainRequest): Promise<Identity> {
    return this.identify({ ...request, choseLanguage: true })
  }

  mask(
    request: PlainRequest,
    masker = new Masker(this.secrets, 'request', this.rules.countedCredentials(request.url)),
  ): PlainRequest {
    return maskRequest(masker, request, this.settings.limits)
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

  async identify(request: PlainRequest): Promise<Identity> {
    const { getRequestHash, getRelativeResourceDirectory, limits } = this.settings
    const masker = new Masker(this.secrets, 'request', this.rules.countedCredentials(request.url))
    const masked = this.mask(request, masker)
    const ruled = this.rules.apply(masked)
    const canonical = canonicalize(ruled, limits.jsonDepth)
    const { origin, path } = canonical

    const requestHash = getRequestHash ? await this.askHook('getRequestHash', ruled) : hashOf(canonical)
    let folder = getRequestHash ? distinctFolder(hostOf(origin) + path) : readableFolder(origin, path)
    if (getRelativeResourceDirectory) folder = distinctFolder(await this.askHook('getRelativeResourceDirectory', ruled))

    return { masked, canonical, name: recordingName(requestHash), folder, secrets: masker.found }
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

  /** A secret seen since may turn up in a request that had none. */
  private forgetOutdated(): void {
    if (this.secretsVersion === this.secrets.seen.version) return
    this.secretsVersion = this.secrets.seen.version
    this.places.clear()
  }
}

export function placeOf({ folder, name }: Identity): string {
  return folder ? `${folder}/${name}` : name
}
