import { existsSync } from 'node:fs'
import { dirname, join, normalize, sep } from 'node:path'
import type { TypedArguments } from '@swetch/client/protocol'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import { cookieNamesOf } from '../content/cookies'
import { filterHeaders } from '../content/headers'
import type { PlainRequest } from '../content/messages'
import { compareText } from '../content/text'
import { fieldsOf } from '../matching/fields'
import { readableFolders } from '../matching/file-names'
import type { Identifier, Identity } from '../matching/identifier'
import { differsOnlyInSecrets, isPlaceForDummy, secretsKnownBy } from '../matching/masked-fields'
import { asSaved } from '../matching/masked-request'
import { ONCE_UNSAVED } from '../matching/unasked'
import type { Settings } from '../options/settings'
import { isBystanderCookie } from '../secrets/names'
import { Secrets } from '../secrets/secrets'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Catalogue } from './catalogue'
import type { CatalogueEntry, Listing } from './listing'
import type { StoredRecording } from './recording'
import type { Store } from './store'
import { swetch3Path } from './swetch-3'

/** `near`: only the folders in which the request's own file could be. `wide`: the folders around those too. */
export type Reach = 'near' | 'wide'

/** How many files and folders a wide search looks at, unless the settings can move a recording anywhere. */
const WIDE_SEARCH = 5000

/** Finds recordings: by file name first, and by the requests that they hold when that fails. */
export class Finder {
  /** Whether a request's folder can differ from its recording's. */
  private readonly movesRecordings: boolean

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly catalogue: Catalogue,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly log: Log,
  ) {
    this.movesRecordings =
      !!(settings.getRequestHash || settings.getRelativeResourceDirectory) ||
      settings.match.some((rule) => rule.rewriteUrl)
  }

  /** The recording below `root` that answers a request. `identity` is the request's by the rules alone. */
  async find(
    request: TypedRequest,
    identity: Identity,
    root: string,
    reach: Reach,
  ): Promise<StoredRecording | undefined> {
    const lookUp = async (reading: Identity): Promise<StoredRecording | undefined> =>
      this.store.read(namedPath(root, reading)) ??
      (await this.bySwetch3Name(request, root)) ??
      this.search(reading, root, reach)

    for (const reading of request.headers.cookie ? await this.withRecordedCookies(request, identity, root) : []) {
      const found = await lookUp(reading)
      if (found) return found
    }
    return (
      (await lookUp(identity)) ??
      (await this.withSeenSecrets(identity, lookUp)) ??
      this.withoutUnsaved(identity, lookUp)
    )
  }

  /** Where a request is to be saved: in the file that has its key, whatever that is named, else under its own name. */
  async pathToSave(identity: Identity, root: string): Promise<string> {
    const named = namedPath(root, identity)
    if (existsSync(named)) return named
    for await (const listings of this.listings(identity, root, 'near')) {
      const path = await this.byKey(identity, listings)
      if (path) return path
    }
    return named
  }

  /** The values in a request that earlier recordings show to be secrets. */
  async savedSecretsIn(identity: Identity, root: string): Promise<string[]> {
    const saved = (await this.near(identity, root)).flatMap(({ withSecrets }) => [...withSecrets])
    const requested = saved.length > 0 ? fieldsOf(identity.canonical, () => true) : new Map()
    return saved.flatMap(({ request }) => (request ? secretsKnownBy(request.secrets, request.fields, requested) : []))
  }

  /** The listings to search, nearest first. */
  async *listings(identity: Identity, root: string, reach: Reach): AsyncGenerator<Listing[]> {
    yield await this.near(identity, root)
    if (reach === 'near' && !this.movesRecordings) return
    yield* this.catalogue.around(
      join(root, identity.folder),
      root,
      this.movesRecordings ? Number.POSITIVE_INFINITY : WIDE_SEARCH,
    )
  }

  private near({ folder, canonical }: Identity, root: string): Promise<Listing[]> {
    const exists = (name: string): boolean => existsSync(join(root, name))
    const folders = this.movesRecordings
      ? [folder]
      : readableFolders(canonical.origin, canonical.path, [PLACEHOLDER.toLowerCase()], exists)
    return Promise.all(folders.map((name) => this.catalogue.list(join(root, name))))
  }

  private async search(identity: Identity, root: string, reach: Reach): Promise<StoredRecording | undefined> {
    for await (const listings of this.listings(identity, root, reach)) {
      const path = (await this.byKey(identity, listings)) ?? this.bySecrets(identity, listings)
      if (path) return this.store.read(path)
    }
    return undefined
  }

  /**
   * A cookie with an ordinary name counts where a recording holds it, since the run that saved it knew it to be a
   * credential. These are the request's identities with such cookies, those with the most first.
   */
  private async withRecordedCookies(request: PlainRequest, identity: Identity, root: string): Promise<Identity[]> {
    const counted = cookieNamesOf(identity.masked)
    const others = cookieNamesOf(request).filter((name) => !counted.includes(name) && !isBystanderCookie(name))
    if (others.length === 0) return []

    const near = await this.near(identity, root)
    const recorded = entriesOf(near).map((entry) =>
      entry.request?.cookies.filter((name) => others.includes(name)).join(';'),
    )
    const choices = [...new Set(recorded)].flatMap((names) => (names ? [names.split(';')] : []))
    choices.sort((left, right) => right.length - left.length || compareText(left.join(), right.join()))

    return Promise.all(
      choices.map((names) => {
        const secrets = new Secrets(this.secrets.rules)
        for (const name of names) secrets.addHttpOnlyCookie(name)
        return this.identifier.identify(request, secrets)
      }),
    )
  }

  /** A value that an earlier call of this run sent as a credential is a secret here too, and may be a dummy. */
  private async withSeenSecrets(identity: Identity, lookUp: LookUp): Promise<StoredRecording | undefined> {
    if (this.secrets.seen.version === 0) return undefined
    const reading = await this.identifier.identify(
      asSaved(identity.masked),
      new Secrets(this.secrets.rules, this.secrets),
    )
    return reading.name === identity.name ? undefined : lookUp(reading)
  }

  /** An old file may lack a header that counts today. Nothing tells it from a request that had none, so this warns. */
  private async withoutUnsaved({ masked }: Identity, lookUp: LookUp): Promise<StoredRecording | undefined> {
    const names = Object.keys(masked.headers).filter((name) => ONCE_UNSAVED.test(name))
    if (names.length === 0) return undefined

    const headers = filterHeaders(masked.headers, (name) => !names.includes(name))
    const found = await lookUp(await this.identifier.identifyStored({ ...masked, headers }))
    if (!found) return undefined

    const others = entriesOf([await this.catalogue.list(dirname(found.path))])
    // A neighbour that holds the header shows that these files were saved by a release that counts it.
    if (others.some(({ request }) => names.some((name) => request?.fields.has(`header.${name}`)))) return undefined
    const message = `${displayPath(found.path)} does not say which ${names.join(' or ')} header it was recorded with, so it answers any. Record it again.`
    this.log.warnOnce(`unsaved header ${found.path}`, message)
    return found
  }

  private async bySwetch3Name(request: TypedRequest, root: string): Promise<StoredRecording | undefined> {
    if (!request.typed || root !== this.settings.dataDirectory) return undefined
    const path = await swetch3Path(this.settings, request, request.typed)
    return path ? this.store.read(path) : undefined
  }

  /** The file whose request has this key today, whatever it is named. */
  private async byKey(identity: Identity, listings: Listing[]): Promise<string | undefined> {
    const isBeside = ({ request }: CatalogueEntry): boolean => request?.folder === identity.folder
    let sharing = listings.flatMap((listing) => listing.named(identity.name))
    if (!sharing.every(isBeside) && !(await this.identifier.holdsInAnyFolder(identity)))
      sharing = sharing.filter(isBeside)

    const [path, ...others] = sharing.map((entry) => entry.path).sort(compareText)
    if (path && others.length > 0) {
      const files = [path, ...others.slice(0, 9)].map(displayPath).join(' and ')
      this.log.warnOnce(`shared key ${path}`, `${files} have the same key. The first is replayed; delete the rest.`)
    }
    return path
  }

  /** The file that differs only in secrets. The value of a secret makes no difference. */
  private bySecrets({ canonical, name }: Identity, listings: Listing[]): string | undefined {
    const ownsKey = !!this.settings.getRequestHash
    const requested = fieldsOf(canonical, () => true)
    const mayBeDummy = (field: string, value: string): boolean =>
      !ownsKey && isPlaceForDummy(this.secrets.rules, field, value)
    // Format version 1 has no digests. Such a file kept the name that it had before its secret was masked.
    const isNamedForIt = (path: string): boolean => !ownsKey && path.endsWith(sep + name)

    const fitting = entriesOf(listings).filter(
      ({ path, request }) =>
        isNamedForIt(path) || (request && differsOnlyInSecrets(request.fields, request.secrets, requested, mayBeDummy)),
    )
    return fitting.map(({ path }) => path).sort(compareText)[0]
  }
}

type LookUp = (reading: Identity) => Promise<StoredRecording | undefined>

/** With the arguments as typed, by which swetch 3 named its files. */
export type TypedRequest = PlainRequest & { typed?: TypedArguments }

export const entriesOf = (listings: Listing[]): CatalogueEntry[] =>
  listings.flatMap(({ entries }) => [...entries.values()])

export function namedPath(root: string, { folder, name }: Identity): string {
  const place = folder ? `${folder}/${name}` : name
  // Not `join`, which is slow enough to show in a replay.
  return root + sep + (sep === '/' ? place : normalize(place))
}
