import { compileUrlPattern } from '@swetch/client/url-pattern'
import { hookError, runHook } from '../base/errors'
import { lazy } from '../base/lazy'
import { digest } from '../content/digest'
import { isConnectionHeader } from '../content/headers'
import { type FreshMark, type PlainRequest, withText } from '../content/messages'
import type { Settings } from '../options/settings'
import type { Issue } from '../secrets/hider'
import { Masker } from '../secrets/masker'
import { SecretRules } from '../secrets/secret-rules'
import { Secrets } from '../secrets/secrets'
import { withPlainStandIns } from '../secrets/stand-ins'
import { type CanonicalRequest, canonicalize } from './canonical'
import { distinctFolder, hostOf, readableFolder, recordingName } from './file-names'
import { blanked, blankedValues, comparableFieldsOf, folderPathOf, withRuleMarks } from './fresh-marks'
import { asSaved, maskRequest } from './masked-request'
import { hashOf, toHookInit, withSurroundings } from './request-hash'
import { compileRules, type Rules } from './rules'
import { isUnaskedName } from './unasked'

/** A request's masked form, key and file name under the current settings. */
export interface Identity {
  /** The request as it is saved. */
  masked: PlainRequest
  /** With the `match` rules applied. */
  canonical: CanonicalRequest
  /** The values in it that the app makes anew on every run. */
  fresh: FreshMark[]
  /** `canonical` with the fresh values blanked out, and every stand-in reduced to plain `REDACTED`. */
  key: CanonicalRequest
  /** Its file's name, which two requests share when they are the same. */
  name: string
  /** Its file's folder, below the scope's. */
  folder: string
  /** The masker that was used. It holds the real secrets, which must never be shown or saved. */
  masker: Masker
}

/** An identity without the file's name and folder, which take long to work out, and which a message has no use for. */
export type Description = Pick<Identity, 'masked' | 'masker' | 'canonical' | 'fresh'>

/** Works out which file a request belongs in. It remembers nothing, so the same request always gets the same file. */
export class Identifier {
  readonly secretRules: SecretRules
  private readonly rules: Rules
  private readonly freshRules: { covers(url: string): boolean; fresh: string[] | false }[]

  constructor(private readonly settings: Settings) {
    this.rules = compileRules(settings.match, settings.limits.jsonDepth)
    this.freshRules = settings.match.flatMap(({ url, fresh }) =>
      fresh === undefined ? [] : [{ covers: compileUrlPattern(url ?? /^/), fresh }],
    )
    this.secretRules = new SecretRules(
      settings.secrets,
      settings.match.some(({ credentials }) => credentials),
    )
  }

  /**
   * A cheap cache key for `identify`: equal fingerprints mean equal identities. Undefined if a hook names the files.
   */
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

  /** Masks the request by the rules alone. Pass `secrets` to also mask the values learned from earlier traffic. */
  async identify(request: PlainRequest, secrets?: Secrets, issue?: Issue): Promise<Identity> {
    return this.named(this.describe(request, secrets, issue))
  }

  describe(request: PlainRequest, secrets = new Secrets(this.secretRules), issue?: Issue): Description {
    const masker = new Masker(secrets, 'request', this.rules.countedCredentials(request.url), issue)
    const masked = maskRequest(masker, request, this.settings.limits, this.rules.countedHeaders(request.url))
    return { masked, masker, canonical: this.canonicalOf(masked), fresh: [] }
  }

  describeStored(request: PlainRequest, marks: FreshMark[] = []): Description {
    const description = this.describe(asSaved(request))
    description.fresh = this.freshIn(description, marks)
    return description
  }

  /** The identity of a saved request under the current rules. `fresh` are the marks in its file. */
  async identifyStored(request: PlainRequest, fresh?: FreshMark[]): Promise<Identity> {
    return this.named(this.describeStored(request, fresh))
  }

  /** The identity of a request that is already masked. No header is dropped from it. */
  identifyMasked(masked: PlainRequest, masker: Masker): Promise<Identity> {
    return this.named({ masked, masker, canonical: this.canonicalOf(masked), fresh: [] })
  }

  /** The identity of a request with these fresh values, and those that `match.fresh` names. */
  async withFresh(identity: Identity, marks: FreshMark[]): Promise<Identity> {
    const fresh = this.freshIn(identity, marks)
    return fresh.length > 0 ? this.named({ ...identity, fresh }) : identity
  }

  /** The fields that `match.fresh` names for this URL, or false where it turns fresh values off. */
  freshFieldsAt(url: string): string[] | false {
    const rules = this.freshRules.filter(({ covers }) => covers(url))
    return rules.every(({ fresh }) => fresh !== false) && rules.flatMap(({ fresh }) => fresh || [])
  }

  /**
   * The id by which histories refer to a write. It is the default file name, which no rule, hook or renaming changes.
   */
  writeIdOf({ request, fresh = [] }: { request: PlainRequest; fresh?: FreshMark[] }): string {
    return hashOf(blanked(canonicalize(request, this.settings.limits.jsonDepth), fresh))
  }

  canonicalOf(masked: PlainRequest): CanonicalRequest {
    return canonicalize(this.rules.apply(masked), this.settings.limits.jsonDepth)
  }

  /**
   * Whether the file name identifies the request regardless of its folder. A hook written for swetch 3 may hash only
   * the body, and rely on the folder to tell paths apart. To detect that, this asks the hook about another path.
   */
  async holdsInAnyFolder({ masked, name, fresh }: Identity): Promise<boolean> {
    if (!this.settings.getRequestHash) return true
    const elsewhere = { ...masked, url: masked.url.replace(/^(\w+:\/\/[^/?]*)[^?]*/, '$1/swetch/elsewhere') }
    return this.identifyStored(elsewhere, fresh).then(
      (other) => other.name !== name,
      () => true,
    )
  }

  private freshIn({ masked, canonical }: Description, marks: FreshMark[]): FreshMark[] {
    const names = this.freshFieldsAt(masked.url)
    return names && marks.length + names.length > 0 ? withRuleMarks(comparableFieldsOf(canonical), marks, names) : []
  }

  private async named(parts: Description): Promise<Identity> {
    const { getRequestHash, getRelativeResourceDirectory } = this.settings
    const { masked, masker, canonical, fresh } = parts
    const key = blanked(canonical, fresh)
    const forHooks = lazy(() =>
      withText(this.rules.apply(masked), (text) => blankedValues(withPlainStandIns(text), fresh)),
    )

    const requestHash = getRequestHash ? await this.askHook('getRequestHash', forHooks()) : hashOf(key)
    const path = folderPathOf(key)
    let folder = getRequestHash ? distinctFolder(hostOf(key.origin) + path) : readableFolder(key.origin, path)
    if (getRelativeResourceDirectory)
      folder = distinctFolder(await this.askHook('getRelativeResourceDirectory', forHooks()))
    return { masked, masker, canonical, fresh, key, name: recordingName(requestHash), folder }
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
