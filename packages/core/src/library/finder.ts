import { join, normalize, sep } from 'node:path'
import { LRUCache } from 'lru-cache'
import { boundedMap } from '../base/bounded-map'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import { compareText } from '../content/text'
import { differencesBetween, distanceBetween, type Fields, fieldsOf } from '../matching/fields'
import { type Identifier, type Identity, placeOf } from '../matching/identifier'
import { explainMiss, type Miss } from '../matching/miss'
import type { Settings } from '../options/settings'
import type { Secrets } from '../secrets/masker'
import { PLACEHOLDER } from '../secrets/shapes'
import { Catalogue, type CatalogueEntry, type Listing } from './catalogue'
import { scopeRoot } from './paths'
import { readRecording } from './read-recording'
import type { StoredRecording } from './recording'
import type { Store } from './store'

/** `folder`: only where the request's own file would be. `wide`: the folders around that too. */
export type Reach = 'folder' | 'wide'

/** How many files and folders a wide search looks at, unless the settings can move a recording anywhere. */
const WIDE_SEARCH = 5000
const MOST_FIELD_BYTES = 32 << 20
const MASKED = JSON.stringify(PLACEHOLDER)

/** Finds recordings: by file name first, and by the requests that they hold when that fails. */
export class Finder {
  private readonly catalogue: Catalogue
  /** Whether a request's folder can differ from its recording's. */
  private readonly movesRecordings: boolean
  /** What a search found for a path that has no file. It holds for as long as that file is unchanged. */
  private readonly aliases = boundedMap<string, WeakRef<StoredRecording>>(10_000)
  private readonly roots = boundedMap<string, string>(1000)
  private readonly fields = new LRUCache<CatalogueEntry, Fields>({
    maxSize: MOST_FIELD_BYTES,
    sizeCalculation: (fields) =>
      [...fields].reduce((size, [name, value]) => size + 80 + name.length + value.length, 200),
  })

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly log: Log,
  ) {
    this.catalogue = new Catalogue(identifier, (entry, canonical) => this.fields.set(entry, fieldsOf(canonical)))
    this.movesRecordings =
      !!(settings.getRequestHash || settings.getRelativeResourceDirectory) ||
      settings.match.some((rule) => rule.rewriteUrl)
    store.onChange((path) => this.catalogue.outdate(path))
  }

  pathOf(place: string, scope: string | undefined): string {
    // Not `join`, which is slow enough to show in a replay.
    return this.rootOf(scope) + sep + (sep === '/' ? place : normalize(place))
  }

  /** The recording at this place, or the one that a search found for it earlier. */
  byName(place: string, scope: string | undefined): StoredRecording | undefined {
    const path = this.pathOf(place, scope)
    const own = this.store.read(path)
    if (own) return own

    const found = this.aliases.get(path)?.deref()
    return found && this.store.read(found.path) === found ? found : undefined
  }

  /** The recording whose request has this key today, whatever its file is named. */
  async byKey(identity: Identity, scope: string | undefined, reach: Reach): Promise<StoredRecording | undefined> {
    const listings = await this.listings(identity, scope, reach)
    let sharing = listings.flatMap(({ byName }) => byName.get(identity.name) ?? [])
    if (
      sharing.some(({ folder }) => folder !== identity.folder) &&
      !(await this.identifier.holdsInAnyFolder(identity))
    ) {
      sharing = sharing.filter(({ folder }) => folder === identity.folder)
    }

    const [path, ...others] = sharing.map((entry) => entry.path).sort(compareText)
    if (path && others.length > 0) {
      const message = `${[path, ...others].map(displayPath).join(' and ')} have the same key. The first is replayed; delete the rest.`
      this.log.warnOnce(`shared key ${path}`, message)
    }
    // A file that left a folder named for a secret keeps its name, and the default hash covers the whole URL.
    const hasOwnName = (entry: CatalogueEntry): boolean =>
      !this.settings.getRequestHash && entry.path.endsWith(sep + identity.name)
    return this.remember(
      identity,
      scope,
      path ?? listings.flatMap(({ entries }) => entries.filter(hasOwnName))[0]?.path,
    )
  }

  /**
   * The recording that differs only where a value was masked for how it looked, or for being seen elsewhere.
   * A dummy need not look like a secret, so it is not masked, yet the value of a secret makes no difference.
   */
  async byDummy(identity: Identity, scope: string | undefined): Promise<StoredRecording | undefined> {
    if (this.settings.getRequestHash) return undefined

    const requested = fieldsOf(identity.canonical)
    const mayBeDummy = (field: string, value: string): boolean => {
      const [, place, name = ''] = /^(header|query|body)\.(.*)$/s.exec(field) ?? []
      if (!place || !value.startsWith('"') || value === '""' || value.includes(PLACEHOLDER)) return false

      const verdict =
        place === 'body'
          ? this.secrets.verdictOn(name.split('.').at(-1) as string, 'field')
          : this.secrets.verdictOn(name, place as 'header' | 'query')
      return verdict === 'likely' || verdict === 'possible' || (verdict === 'none' && place === 'header')
    }
    const fits = (recorded: Fields | undefined): boolean => {
      if (recorded?.size !== requested.size) return false
      let hasDummy = false
      for (const [field, value] of requested) {
        if (recorded.get(field) === value) continue
        if (recorded.get(field) !== MASKED || !mayBeDummy(field, value)) return false
        hasDummy = true
      }
      return hasDummy
    }

    const { entries } = await this.catalogue.list(join(this.rootOf(scope), identity.folder))
    return this.remember(identity, scope, entries.find((entry) => fits(this.fieldsOfEntry(entry)))?.path)
  }

  async explain(identity: Identity, scope: string | undefined): Promise<Miss> {
    const { masked, canonical } = identity
    const requested = fieldsOf(canonical)
    const listings = [
      ...(scope ? await this.listings(identity, scope, 'wide') : []),
      ...(await this.listings(identity, undefined, 'wide')),
    ]
    const problems: string[] = []
    let nearest: { path: string; fields: Fields } | undefined
    let shortest = Number.POSITIVE_INFINITY

    for (const entry of listings.flatMap(({ entries }) => entries)) {
      if (entry.problem) problems.push(entry.problem)
      const fields = this.fieldsOfEntry(entry)
      const distance = fields ? distanceBetween(fields, requested, shortest) : shortest
      if (!fields || distance >= shortest) continue
      nearest = { path: entry.path, fields }
      shortest = distance
    }

    return explainMiss({
      request: {
        method: masked.method,
        url: masked.url,
        operation: canonical.operations.join(', ') || undefined,
        scope,
      },
      nearest: nearest && {
        file: displayPath(nearest.path),
        differences: differencesBetween(nearest.fields, requested),
      },
      directory: displayPath(this.settings.dataDirectory),
      problems,
    })
  }

  close(): void {
    this.catalogue.close()
  }

  private async listings({ folder }: Identity, scope: string | undefined, reach: Reach): Promise<Listing[]> {
    const root = this.rootOf(scope)
    const listings: Listing[] = []
    let budget = reach === 'wide' ? WIDE_SEARCH : 0

    for await (const listing of this.catalogue.around(join(root, folder), root)) {
      listings.push(listing)
      budget -= listing.entries.length + 1
      if (budget < 0 && !this.movesRecordings) break
    }
    return listings
  }

  private remember(
    identity: Identity,
    scope: string | undefined,
    path: string | undefined,
  ): StoredRecording | undefined {
    const recording = path === undefined ? undefined : this.store.read(path)
    if (recording) this.aliases.set(this.pathOf(placeOf(identity), scope), new WeakRef(recording))
    return recording
  }

  private fieldsOfEntry(entry: CatalogueEntry): Fields | undefined {
    const known = entry.name === undefined ? undefined : this.fields.get(entry)
    if (known || entry.name === undefined) return known

    try {
      const { request } = readRecording(entry.path)
      const fields =
        request && fieldsOf(this.identifier.canonicalOf(this.identifier.mask({ ...request, choseLanguage: true })))
      this.fields.set(entry, fields)
      return fields
    } catch {
      // It changed since it was listed, and the next listing will say how.
      return undefined
    }
  }

  private rootOf(scope: string | undefined): string {
    if (!scope) return this.settings.dataDirectory
    const root = this.roots.get(scope) ?? scopeRoot(this.settings.dataDirectory, scope)
    this.roots.set(scope, root)
    return root
  }
}
