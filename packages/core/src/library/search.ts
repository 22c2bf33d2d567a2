import { basename, sep } from 'node:path'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import type { FreshMark } from '../content/messages'
import { compareText } from '../content/text'
import type { GivenWords } from '../evidence/given-words'
import type { Fields } from '../matching/fields'
import { comparableFieldsOf, marksLike, signatureOf, type Template, templateOf } from '../matching/fresh-marks'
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
import { type CatalogueEntry, entriesOf, type Listing } from './listing'
import { knowsSecretBy } from './own-secrets'
import type { StoredRecording } from './recording'
import type { Store } from './store'

/** The files that have a request's key. There are several only where `match.fresh` has made one history of them. */
export interface Match {
  /** The request's, with its own values where the files have fresh ones. */
  identity: Identity
  /** In order. `fresh` are the marks of the file's request, in the order of the identity's. */
  parts: { recording: StoredRecording; fresh: FreshMark[] }[]
}

/** Finds, among the saved requests of some folders, those that a request may stand for. */
export class Search {
  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly surroundings: { environment: Environment; given: GivenWords },
    private readonly log: Log,
  ) {}

  /** The same request comes first, then those that differ only in fresh values. */
  async *matches(identity: Identity, listings: Listing[]): AsyncGenerator<Match | undefined> {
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
  async matchWith(recording: StoredRecording, identity: Identity): Promise<Match> {
    const saved =
      recording.request && recording.fresh && (await this.identifier.identifyStored(recording.request, recording.fresh))
    const template = saved ? templateOf(comparableFieldsOf(saved.canonical), saved.fresh) : []
    const fresh = template.length > 0 ? marksLike(template, comparableFieldsOf(identity.canonical)) : undefined
    if (!fresh) return { identity, parts: [{ recording, fresh: [] }] }
    return { identity: { ...identity, fresh }, parts: [{ recording, fresh: template.flatMap(({ marks }) => marks) }] }
  }

  /** The values in a request that earlier recordings show to be secrets. */
  savedSecretsIn(identity: Identity, listings: Listing[]): string[] {
    const saved = listings.flatMap(({ withSecrets }) => [...withSecrets])
    const requested = saved.length > 0 ? comparableFieldsOf(identity.canonical) : new Map()
    return saved.flatMap(({ request }) =>
      request ? secretsKnownBy(this.knowsBy(request.secrets), request.fields, requested) : [],
    )
  }

  /** The file whose request has this key today, whatever it is named, or the files that make one history. */
  async byKey(identity: Identity, listings: Listing[]): Promise<CatalogueEntry[]> {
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
