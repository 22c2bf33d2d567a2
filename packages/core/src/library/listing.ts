import type { FreshMark } from '../content/messages'
import type { Fields } from '../matching/fields'
import type { Template } from '../matching/fresh-marks'
import type { StoredRecording } from './recording'

/** One recording, with the key that its request has under the current rules. */
export interface CatalogueEntry {
  path: string
  stamp: number
  bodyFiles: string[]
  /** Missing where the file holds no request. */
  request?: {
    /** The file name and the folder that the current rules would give it. */
    name: string
    folder: string
    fields: Fields
    /** Its fresh values, including those that `match.fresh` names. `template` says where they are. */
    fresh: FreshMark[]
    template: Template
    signature: string
    order: number
    secrets: string[]
    /** The names of the cookies that are part of the key. */
    cookies: string[]
  }
  /** Why the file could not be read. */
  problem?: string
}

/** The recordings in one folder. */
export class Listing {
  readonly entries = new Map<string, CatalogueEntry>()
  /** The entries that have digests of secrets. */
  readonly withSecrets = new Set<CatalogueEntry>()
  /**
   * The templates of the entries with fresh values, by signature. A deleted entry's template stays, which is harmless.
   */
  readonly templates = new Map<string, Template>()
  readonly subfolders: string[] = []
  /** Files that the library has changed since the folder was listed, each with its new content. */
  readonly changed = new Map<string, StoredRecording | undefined>()
  /** An estimate of its size in memory. */
  bytes = 0
  /** When its files must be checked for changes again, as a time from `now()`. */
  until = 0
  private readonly byName = new Map<string, CatalogueEntry[]>()

  named(name: string): CatalogueEntry[] {
    return this.byName.get(name) ?? []
  }

  add(entry: CatalogueEntry): void {
    this.entries.set(entry.path, entry)
    this.bytes += sizeOf(entry)
    if (entry.request?.template.length) this.templates.set(entry.request.signature, entry.request.template)
    if (entry.request?.secrets.length) this.withSecrets.add(entry)
    if (entry.request) this.byName.set(entry.request.name, [...this.named(entry.request.name), entry])
  }

  delete(path: string): void {
    const entry = this.entries.get(path)
    if (!entry) return

    this.entries.delete(path)
    this.withSecrets.delete(entry)
    this.bytes -= sizeOf(entry)
    const name = entry.request?.name
    if (name)
      this.byName.set(
        name,
        this.named(name).filter((other) => other !== entry),
      )
  }
}

function sizeOf({ request }: CatalogueEntry): number {
  let bytes = 500
  for (const [name, value] of request?.fields ?? []) bytes += 60 + name.length + value.length
  return bytes
}

export const entriesOf = (listings: Listing[]): CatalogueEntry[] =>
  listings.flatMap(({ entries }) => [...entries.values()])
