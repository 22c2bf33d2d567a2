import { dirname, join } from 'node:path'
import { nextTurn, now } from '../base/clock'
import { codeOf, messageOf } from '../base/errors'
import type { CanonicalRequest } from '../matching/canonical'
import type { Identifier } from '../matching/identifier'
import { childrenOf } from './children'
import { isRecordingName, SCOPES_FOLDER } from './paths'
import { readRecording } from './read-recording'
import { stampOf, TRUSTED_FOR } from './stamp'

/** One recording, with the key that its request has under today's rules. */
export interface CatalogueEntry {
  path: string
  stamp: number
  /** The file name and folder that it would be given today. Missing where the file holds no request. */
  name?: string
  folder?: string
  /** Why the file could not be read. */
  problem?: string
}

export interface Listing {
  /** In order of path. */
  entries: CatalogueEntry[]
  byName: Map<string, CatalogueEntry[]>
  subfolders: string[]
  listedAt: number
}

/** A folder with more files than this is looked at again in the background, since that would hold up a miss. */
const LARGE_FOLDER = 2000
/** Milliseconds of work after which other requests get a turn. */
const SLICE = 5

/** Knows the requests in a data directory's files. It reads a folder only when a search first comes to it. */
export class Catalogue {
  private readonly listings = new Map<string, Listing>()
  private readonly underWay = new Map<string, Promise<Listing>>()
  private sliceStart = 0
  private isClosed = false

  /** `onRead` is told of each request that is read, so that nobody needs to read it again. */
  constructor(
    private readonly identifier: Identifier,
    private readonly onRead: (entry: CatalogueEntry, canonical: CanonicalRequest) => void,
  ) {}

  /** The listings of `start` and of all else below `root`, nearest first. Scopes are not below the data directory. */
  async *around(start: string, root: string): AsyncGenerator<Listing> {
    let searched: string | undefined
    for (let folder = start; searched !== root && folder !== searched; folder = dirname(folder)) {
      const queue = [folder]
      for (const next of queue) {
        const listing = await this.list(next)
        yield listing
        for (const subfolder of listing.subfolders) if (subfolder !== searched) queue.push(subfolder)
      }
      searched = folder
    }
  }

  async list(folder: string): Promise<Listing> {
    const known = this.listings.get(folder)
    if (known && now() - known.listedAt < TRUSTED_FOR) return known

    const fresh = this.underWay.get(folder) ?? this.scan(folder, known).finally(() => this.underWay.delete(folder))
    this.underWay.set(folder, fresh)
    return known && known.entries.length > LARGE_FOLDER ? known : fresh
  }

  /** Makes the next search look again at a file that was just written or removed, and at the folders above it. */
  outdate(path: string): void {
    for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
      const listing = this.listings.get(folder)
      if (listing) listing.listedAt = Number.NEGATIVE_INFINITY
    }
  }

  close(): void {
    this.isClosed = true
  }

  private async scan(folder: string, known: Listing | undefined): Promise<Listing> {
    // The request that set off a background scan is answered first.
    if (known && known.entries.length > LARGE_FOLDER) await nextTurn()

    const children = childrenOf(folder)
    const earlier = new Map(known?.entries.map((entry) => [entry.path, entry]))
    const listing: Listing = { entries: [], byName: new Map(), subfolders: [], listedAt: 0 }

    for (const child of children) {
      if (this.isClosed) break
      if (now() - this.sliceStart > SLICE) await this.pause()

      const path = join(folder, child.name)
      if (child.isDirectory() && !isPassedOver(child.name)) listing.subfolders.push(path)
      const stamp = !child.isDirectory() && isRecordingName(child.name) ? stampOf(path) : undefined
      if (stamp === undefined) continue

      const entry =
        earlier.get(path)?.stamp === stamp ? (earlier.get(path) as CatalogueEntry) : await this.read(path, stamp)
      listing.entries.push(entry)
      if (entry.name) listing.byName.set(entry.name, [...(listing.byName.get(entry.name) ?? []).slice(0, 9), entry])
    }

    listing.listedAt = now()
    if (children.length > 0) this.listings.set(folder, listing)
    else this.listings.delete(folder)
    return listing
  }

  private async read(path: string, stamp: number): Promise<CatalogueEntry> {
    try {
      const { request } = readRecording(path, { acceptsAnyText: true })
      if (!request) return { path, stamp }

      const { name, folder, canonical } = await this.identifier.identifyStored(request)
      const entry = { path, stamp, name, folder }
      this.onRead(entry, canonical)
      return entry
    } catch (error) {
      // A hook need not cope with requests that this run never makes.
      return codeOf(error) === 'SWETCH_HOOK_FAILED' ? { path, stamp } : { path, stamp, problem: messageOf(error) }
    }
  }

  private async pause(): Promise<void> {
    await nextTurn()
    this.sliceStart = now()
  }
}

function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === SCOPES_FOLDER || name === 'node_modules'
}
