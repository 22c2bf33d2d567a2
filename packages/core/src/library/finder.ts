import { existsSync } from 'node:fs'
import { dirname, join, normalize, sep } from 'node:path'
import type { TypedArguments } from '@swetch/client/protocol'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import type { PlainRequest } from '../content/messages'
import type { GivenWords } from '../evidence/given-words'
import { readableFolders } from '../matching/file-names'
import { FRESH_FOLDER, folderPathOf } from '../matching/fresh-marks'
import type { Identifier, Identity } from '../matching/identifier'
import type { Settings } from '../options/settings'
import type { Environment } from '../secrets/environment'
import type { Secrets } from '../secrets/secrets'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Catalogue } from './catalogue'
import { entriesOf, type Listing } from './listing'
import { readingsOf } from './readings'
import type { StoredRecording } from './recording'
import { type Match, Search } from './search'
import type { Store } from './store'
import { StrayCookies } from './stray-cookies'
import { swetch3Path } from './swetch-3'

/** `near`: only the folders in which the request's own file could be. `wide`: the folders around those too. */
export type Reach = 'near' | 'wide'

/** With the arguments as typed, by which swetch 3 named its files. */
export type TypedRequest = PlainRequest & { typed?: TypedArguments }

/** How many files and folders a wide search looks at, unless the settings can move a recording anywhere. */
const WIDE_SEARCH = 5000

/** Finds recordings: by file name first, and by the requests that they hold when that fails. */
export class Finder {
  /** Whether a request's folder can differ from its recording's. */
  private readonly movesRecordings: boolean
  private readonly search: Search
  private readonly strayCookies: StrayCookies

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly catalogue: Catalogue,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    surroundings: { environment: Environment; given: GivenWords },
    private readonly log: Log,
  ) {
    this.search = new Search(settings, store, identifier, secrets, surroundings, log)
    this.strayCookies = new StrayCookies(settings.dataDirectory)
    this.movesRecordings =
      !!(settings.getRequestHash || settings.getRelativeResourceDirectory) ||
      settings.match.some(
        ({ rewriteUrl, fresh }) => rewriteUrl || (fresh || []).some((name) => name.startsWith('path')),
      )
  }

  /** Offers `take` the recordings below `root` that may answer a request, best first, until it takes one. */
  async find<Taken>(
    request: TypedRequest,
    identity: Identity,
    root: string,
    reach: Reach,
    take: (match: Match) => Taken | undefined,
  ): Promise<Taken | undefined> {
    for await (const { identity: reading, unsaved, warning } of readingsOf(
      request,
      identity,
      this.identifier,
      this.secrets,
      () => this.near(identity, root),
      // `auto` can ask the upstream, and so has no need to overlook a cookie.
      reach === 'wide' ? this.strayCookies : undefined,
    )) {
      const offer = async (match: Match | undefined): Promise<Taken | undefined> => {
        const taken = match && (!unsaved || (await this.mayLack(unsaved, match))) ? take(match) : undefined
        if (taken && warning) this.log.warnOnce(warning, warning)
        return taken
      }

      const named = this.store.read(namedPath(root, reading)) ?? (await this.bySwetch3Name(request, root))
      if (named) return offer(await this.search.matchWith(named, reading))

      for await (const listings of this.listings(reading, root, reach)) {
        for await (const match of this.search.matches(reading, listings)) {
          const taken = await offer(match)
          if (taken) return taken
        }
      }
    }
    return undefined
  }

  /**
   * Where a request is to be saved: in the file that has its key, whatever that is named, else under its own name.
   * Any further paths are those of files that `match.fresh` gives the same key, and that recording again replaces.
   */
  async pathsToSave(identity: Identity, root: string): Promise<[string, ...string[]]> {
    const named = namedPath(root, identity)
    if (existsSync(named)) return [named]
    for await (const listings of this.listings(identity, root, 'near')) {
      const paths = (await this.search.byKey(identity, listings)).map(({ path }) => path)
      if (paths.length > 0) return paths.length > 1 ? [named, ...paths] : [paths[0] as string]
    }
    return [named]
  }

  /** The values in a request that earlier recordings show to be secrets. */
  async savedSecretsIn(identity: Identity, root: string): Promise<string[]> {
    return this.search.savedSecretsIn(identity, await this.near(identity, root))
  }

  /** The listings to search, nearest first. */
  async *listings(identity: Identity, root: string, reach: Reach): AsyncGenerator<Listing[]> {
    const near = await this.near(identity, root)
    yield near
    if (reach === 'near' && !this.movesRecordings) return

    const budget = this.movesRecordings ? Number.POSITIVE_INFINITY : WIDE_SEARCH
    for await (const ring of this.catalogue.around(join(root, identity.folder), root, budget))
      yield ring.filter((listing) => !near.includes(listing))
  }

  private near({ folder, key }: Identity, root: string): Promise<Listing[]> {
    const { getRequestHash, getRelativeResourceDirectory } = this.settings
    const exists = (name: string): boolean => existsSync(join(root, name))
    const folders =
      getRequestHash || getRelativeResourceDirectory
        ? [folder]
        : readableFolders(key.origin, folderPathOf(key), [PLACEHOLDER.toLowerCase(), FRESH_FOLDER], exists)
    return Promise.all(folders.map((name) => this.catalogue.list(join(root, name))))
  }

  /** Nothing tells an old file that lacks a header from a request that had none, so this warns. */
  private async mayLack(headers: string[], { parts }: Match): Promise<boolean> {
    const path = parts[0]?.recording.path as string
    const others = entriesOf([await this.catalogue.list(dirname(path))])
    // A neighbour that holds the header shows that these files were saved by a release that counts it.
    if (others.some(({ request }) => headers.some((name) => request?.fields.has(`header.${name}`)))) return false

    const message = `${displayPath(path)} does not say which ${headers.join(' or ')} header it was recorded with, so it answers any. Record it again.`
    this.log.warnOnce(`unsaved header ${path}`, message)
    return true
  }

  private async bySwetch3Name(request: TypedRequest, root: string): Promise<StoredRecording | undefined> {
    if (!request.typed || root !== this.settings.dataDirectory) return undefined
    const path = await swetch3Path(this.settings, request, request.typed)
    return path ? this.store.read(path) : undefined
  }
}

function namedPath(root: string, { folder, name }: Identity): string {
  const place = folder ? `${folder}/${name}` : name
  // Not `join`, which is slow enough to show in a replay.
  return root + sep + (sep === '/' ? place : normalize(place))
}
