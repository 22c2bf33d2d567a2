import { basename, dirname, join } from 'node:path'
import { childrenOf } from '../base/children'
import { nextTurn, now } from '../base/clock'
import { codeOf, messageOf } from '../base/errors'
import { cookieNamesOf } from '../content/cookies'
import { abridged } from '../matching/fields'
import { comparableFieldsOf, signatureOf, templateOf } from '../matching/fresh-marks'
import type { Identifier } from '../matching/identifier'
import { PLACEHOLDER } from '../secrets/stand-ins'
import type { Cache } from './cache'
import { type CatalogueEntry, Listing } from './listing'
import { isPassedOver, isRecordingName, SCOPES_FOLDER } from './paths'
import { readRecording } from './read-recording'
import type { StoredRecording } from './recording'
import { stampOf } from './stamp'

/**
 * An edit in place does not change a folder's stamp, so the stamps of its files are looked at again after this many
 * milliseconds. In a folder so large that this takes long, the wait is 20 times as long as that takes.
 */
const LOOK_AGAIN_AFTER = 850
/** Milliseconds of work after which other requests get a turn. */
const SLICE = 5

/** Knows the requests in a data directory's files. It reads a folder only when a search comes to it. */
export class Catalogue {
  private readonly underWay = new Map<string, Promise<Listing>>()
  private sliceStart = 0

  constructor(
    private readonly cache: Cache,
    private readonly identifier: Identifier,
  ) {}

  /**
   * The listings of all folders below `root`, in rings: `start` with all below it, then the rest of its parent, and so
   * on. It stops after `budget` files and folders. Scopes are not below the data directory.
   */
  async *around(start: string, root: string, budget: number): AsyncGenerator<Listing[]> {
    let left = budget
    let searched: string | undefined
    for (let folder = start; searched !== root && folder !== searched && left >= 0; folder = dirname(folder)) {
      const ring: Listing[] = []
      const queue = [folder]
      for (const next of queue) {
        const listing = await this.list(next)
        ring.push(listing)
        left -= listing.entries.size + 1
        if (left < 0) break
        for (const subfolder of listing.subfolders) if (subfolder !== searched) queue.push(subfolder)
      }
      yield ring
      searched = folder
    }
  }

  async list(folder: string): Promise<Listing> {
    while (this.underWay.has(folder)) await this.underWay.get(folder)
    const known = this.cache.get<Listing>(keyOf(folder))
    if (known?.changed.size === 0) return known

    const fresh = (known ? this.catchUp(folder, known) : this.scan(folder)).finally(() => this.underWay.delete(folder))
    this.underWay.set(folder, fresh)
    return fresh
  }

  /** Makes a change to one recording's files. A listing that was up to date then reads only that recording again. */
  async changing(path: string, change: () => Promise<void> | void, written?: StoredRecording): Promise<void> {
    const folder = dirname(path)
    const listing = this.cache.get<Listing>(keyOf(folder))
    let isDone = false
    try {
      await change()
      isDone = true
    } finally {
      this.cache
        .getUnchecked<Listing>(keyOf(folder))
        ?.changed.set(path, isDone && written ? { ...written, responses: [] } : undefined)
      if (listing && listing === this.cache.getUnchecked(keyOf(folder))) this.keep(folder, listing, stampOf(folder))
    }
  }

  private async catchUp(folder: string, listing: Listing): Promise<Listing> {
    for (const [path, written] of listing.changed) {
      listing.changed.delete(path)
      listing.delete(path)
      await this.addFile(listing, path, undefined, written)
    }
    this.keep(folder, listing, stampOf(folder))
    return listing
  }

  private async scan(folder: string): Promise<Listing> {
    const listing = new Listing()
    const stamp = stampOf(folder)
    if (stamp === undefined) return listing

    const earlier = this.cache.getUnchecked<Listing>(keyOf(folder))
    const started = now()
    for (const child of childrenOf(folder)) {
      if (now() - this.sliceStart > SLICE) await this.pause()

      const path = join(folder, child.name)
      if (!child.isDirectory()) await this.addFile(listing, path, earlier?.entries.get(path))
      else if (!isPassedOver(child.name) && child.name !== SCOPES_FOLDER) listing.subfolders.push(path)
    }

    listing.bytes += 200 * listing.subfolders.length
    listing.until = now() + Math.max(LOOK_AGAIN_AFTER, earlier ? 20 * (now() - started) : 0)
    this.keep(folder, listing, stamp)
    return listing
  }

  private keep(folder: string, listing: Listing, stamp: number | undefined): void {
    this.cache.set(keyOf(folder), listing, 500 + listing.bytes, [[folder, stamp]], listing.until)
  }

  private async addFile(
    listing: Listing,
    path: string,
    earlier?: CatalogueEntry,
    written?: StoredRecording,
  ): Promise<void> {
    const stamp = isRecordingName(basename(path)) ? stampOf(path) : undefined
    if (stamp !== undefined) listing.add(earlier?.stamp === stamp ? earlier : await this.read(path, stamp, written))
  }

  private async read(path: string, stamp: number, written?: StoredRecording): Promise<CatalogueEntry> {
    const entry: CatalogueEntry = { path, stamp, bodyFiles: [] }
    try {
      const {
        request,
        fresh: saved,
        order = 1,
        secrets = [],
        bodyFiles,
      } = written ?? readRecording(path, { acceptsAnyText: true, skipsBodies: true })
      entry.bodyFiles = bodyFiles
      if (!request) return entry

      const { name, folder, canonical, masked, fresh } = await this.identifier.identifyStored(request, saved)
      const whole = comparableFieldsOf(canonical)
      const template = templateOf(whole, fresh)
      const fields = new Map(
        [...whole].map(([field, value]) => [field, value.includes(PLACEHOLDER) ? value : abridged(value)]),
      )
      const marks = { fresh: template.flatMap((slot) => slot.marks), template, signature: signatureOf(template) }
      return { ...entry, request: { name, folder, fields, ...marks, order, secrets, cookies: cookieNamesOf(masked) } }
    } catch (error) {
      // A hook need not cope with requests that this run never makes.
      return codeOf(error) === 'SWETCH_HOOK_FAILED' ? entry : { ...entry, problem: messageOf(error) }
    }
  }

  private async pause(): Promise<void> {
    await nextTurn()
    this.sliceStart = now()
  }
}

const keyOf = (folder: string): string => `folder ${folder}`
