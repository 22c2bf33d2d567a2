import { existsSync } from 'node:fs'
import { basename, dirname, join, normalize, sep } from 'node:path'
import type { TypedArguments } from '@swetch/client/protocol'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import type { FreshMark, PlainRequest } from '../content/messages'
import { compareText } from '../content/text'
import type { GivenWords } from '../evidence/given-words'
import type { Fields } from '../matching/fields'
import { readableFolders } from '../matching/file-names'
import {
  comparableFieldsOf,
  FRESH_FOLDER,
  folderPathOf,
  marksLike,
  signatureOf,
  type Template,
  templateOf,
} from '../matching/fresh-marks'
import type { Identifier, Identity } from '../matching/identifier'
import {
  differsOnlyInSecrets,
  isPlaceForDummy,
  type KnowsSecret,
  secretsAtStandIns,
  secretsKnownBy,
} from '../matching/masked-fields'
import { timesIn } from '../matching/times'
import type { Settings } from '../options/settings'
import type { Environment } from '../secrets/environment'
import { Masker } from '../secrets/masker'
import type { Secrets } from '../secrets/secrets'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Catalogue } from './catalogue'
import { type CatalogueEntry, entriesOf, type Listing } from './listing'
import { knowsSecretBy } from './own-secrets'
import { readingsOf } from './readings'
import type { StoredRecording } from './recording'
import type { Store } from './store'
import { swetch3Path } from './swetch-3'

/** `near`: only the folders in which the request's own file could be. `wide`: the folders around those too. */
export type Reach = 'near' | 'wide'

/** With the arguments as typed, by which swetch 3 named its files. */
export type TypedRequest = PlainRequest & { typed?: TypedArguments }

/** The files that have a request's key. There are several only where `match.fresh` has made one history of them. */
export interface Match {
  /** The request's, with its own values where the files have fresh ones. */
  identity: Identity
  /** In order. `fresh` are the marks of the file's request, in the order of the identity's. */
  parts: { recording: StoredRecording; fresh: FreshMark[] }[]
}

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
    private readonly surroundings: { environment: Environment; given: GivenWords },
    private readonly log: Log,
  ) {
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
    for await (const { identity: reading, unsaved } of readingsOf(
      request,
      identity,
      this.identifier,
      this.secrets,
      () => this.near(identity, root),
    )) {
      const offer = async (match: Match | undefined): Promise<Taken | undefined> =>
        match && (!unsaved || (await this.mayLack(unsaved, match))) ? take(match) : undefined

      const named = this.store.read(namedPath(root, reading)) ?? (await this.bySwetch3Name(request, root))
      if (named) return offer(await this.matchWith(named, reading))

      for await (const listings of this.listings(reading, root, reach)) {
        for await (const match of this.search(reading, listings)) {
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
      const paths = (await this.byKey(identity, listings)).map(({ path }) => path)
      if (paths.length > 0) return paths.length > 1 ? [named, ...paths] : [paths[0] as string]
    }
    return [named]
  }

  /** The values in a request that earlier recordings show to be secrets. */
  async savedSecretsIn(identity: Identity, root: string): Promise<string[]> {
    const saved = (await this.near(identity, root)).flatMap(({ withSecrets }) => [...withSecrets])
    const requested = saved.length > 0 ? comparableFieldsOf(identity.canonical) : new Map()
    return saved.flatMap(({ request }) =>
      request ? secretsKnownBy(this.knowsBy(request.secrets), request.fields, requested) : [],
    )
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

  /** The same request comes first, then those that differ only in fresh values. */
  private async *search(identity: Identity, listings: Listing[]): AsyncGenerator<Match | undefined> {
    if (listings.every(({ entries }) => entries.size === 0)) return
    const requested = comparableFieldsOf(identity.canonical)
    const find = async (reading: Identity, template: Template): Promise<Match | undefined> => {
      const sharing = await this.byKey(reading, listings)
      const sole = sharing.length === 1 && template.length === 0 && this.store.read((sharing[0] as CatalogueEntry).path)
      if (sole) return this.matchWith(sole, reading)
      return sharing.length > 0
        ? this.matchOf(sharing, reading)
        : this.bySecrets(reading, requested, template, listings)
    }
    yield find(identity, [])

    const templates = [...new Map(listings.flatMap(({ templates }) => [...templates]))].sort(([left], [right]) =>
      compareText(left, right),
    )
    for (const [, template] of templates) {
      const marks = marksLike(template, requested)
      // A word of the project's own, such as `settings`, is not what a generator gave.
      const isWord = ({ value, any }: FreshMark): boolean =>
        !any && /^[a-z]+$/i.test(value) && this.surroundings.given.has(value)
      if (marks && !marks.some(isWord)) yield find(await this.identifier.withFresh(identity, marks), template)
    }
  }

  private matchOf(entries: CatalogueEntry[], identity: Identity): Match | undefined {
    const parts = entries.flatMap(({ path, request }) => {
      const recording = this.store.read(path)
      return recording ? [{ recording, fresh: identity.fresh.length > 0 ? (request?.fresh ?? []) : [] }] : []
    })
    return parts.length > 0 ? { identity, parts } : undefined
  }

  /** A file that has the very key of the request has fresh values only where a hook leaves them out of the key, or after an edit. */
  private async matchWith(recording: StoredRecording, identity: Identity): Promise<Match> {
    const saved =
      recording.request && recording.fresh && (await this.identifier.identifyStored(recording.request, recording.fresh))
    const template = saved ? templateOf(comparableFieldsOf(saved.canonical), saved.fresh) : []
    const fresh = template.length > 0 ? marksLike(template, comparableFieldsOf(identity.canonical)) : undefined
    if (!fresh) return { identity, parts: [{ recording, fresh: [] }] }
    return { identity: { ...identity, fresh }, parts: [{ recording, fresh: template.flatMap(({ marks }) => marks) }] }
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

  /** The file whose request has this key today, whatever it is named, or the files that make one history. */
  private async byKey(identity: Identity, listings: Listing[]): Promise<CatalogueEntry[]> {
    const isBeside = ({ request }: CatalogueEntry): boolean => request?.folder === identity.folder
    let sharing = listings.flatMap((listing) => listing.named(identity.name))
    if (!sharing.every(isBeside) && !(await this.identifier.holdsInAnyFolder(identity)))
      sharing = sharing.filter(isBeside)

    const named = sharing.find(({ path }) => basename(path) === identity.name)
    if (named || sharing.length < 2) return named ? [named] : sharing
    if (identity.fresh.some(({ any }) => any)) return inRecordedOrder(sharing, this.log)

    const [first, ...others] = sharing.sort((left, right) => compareText(left.path, right.path)) as [CatalogueEntry]
    const files = [first, ...others.slice(0, 9)].map(({ path }) => displayPath(path)).join(' and ')
    this.log.warnOnce(`shared key ${first.path}`, `${files} have the same key. The first is replayed; delete the rest.`)
    return [first]
  }

  /** The file that differs only in secrets, and in the values that fit `template`. */
  private async bySecrets(
    identity: Identity,
    fields: Fields,
    template: Template,
    listings: Listing[],
  ): Promise<Match | undefined> {
    const ownsKey = !!this.settings.getRequestHash
    const signature = signatureOf(template)
    const mayBeDummy = (field: string, value: string): boolean =>
      !ownsKey && isPlaceForDummy(this.secrets.rules, field, value)
    const fits = ({ path, request }: CatalogueEntry): boolean => {
      // Format version 1 has no digests. Such a file kept the name that it had before its secret was masked.
      if (!ownsKey && path.endsWith(sep + identity.name)) return true
      if (request?.signature !== signature) return false
      const requested =
        template.length > 0
          ? new Map([...fields, ...template.map(({ field }) => [field, request.fields.get(field) ?? ''] as const)])
          : fields
      return differsOnlyInSecrets(request.fields, this.knowsBy(request.secrets), requested, mayBeDummy)
    }

    const [entry] = entriesOf(listings)
      .filter(fits)
      .sort((left, right) => compareText(left.path, right.path))
    const match = entry?.request && this.matchOf([entry], identity)
    if (!match || !entry.request) return match

    // These tell the answers apart where the file has one for each.
    const masker = new Masker(identity.masker.secrets, 'request')
    const unmasked = secretsAtStandIns(entry.request.fields, fields)
    for (const [secret, name] of [...identity.masker.own, ...unmasked.map((value) => [value, ''] as const)])
      masker.own.set(secret, name)
    masker.hasFirstStandIn = identity.masker.hasFirstStandIn
    return { ...match, identity: { ...identity, masker } }
  }

  private knowsBy(tokens: string[]): KnowsSecret {
    return knowsSecretBy(tokens, this.surroundings.environment)
  }
}

/** By the place that each file notes, and else by its values, which for counters and times is the order of sending. */
function inRecordedOrder(entries: CatalogueEntry[], log: Log): CatalogueEntry[] {
  const orderOf = ({ request }: CatalogueEntry): number => request?.order ?? 1
  const valuesOf = ({ request }: CatalogueEntry): string => request?.fresh.map(({ value }) => value).join() ?? ''
  const sorted = entries.sort(
    (left, right) =>
      orderOf(left) - orderOf(right) || valuesOf(left).localeCompare(valuesOf(right), 'en', { numeric: true }),
  )

  const counts = (entry: CatalogueEntry): boolean =>
    !!entry.request?.fresh.some(({ value }) => /^\d+$/.test(value) || timesIn(value).length > 0)
  if (new Set(sorted.map(orderOf)).size < sorted.length && !sorted.every(counts)) {
    const files = sorted
      .slice(0, 10)
      .map(({ path }) => displayPath(path))
      .join(' and ')
    log.warnOnce(
      `shared key ${files}`,
      `match.fresh makes one history of ${files}, which do not say in what order they were recorded. Record them again.`,
    )
  }
  return sorted
}

function namedPath(root: string, { folder, name }: Identity): string {
  const place = folder ? `${folder}/${name}` : name
  // Not `join`, which is slow enough to show in a replay.
  return root + sep + (sep === '/' ? place : normalize(place))
}
