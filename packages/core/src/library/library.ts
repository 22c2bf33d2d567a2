import { createLog, type Log } from '../base/log'
import type { CapturedResponse, PlainRequest } from '../content/messages'
import { Identifier, type Identity } from '../matching/identifier'
import type { Miss } from '../matching/miss'
import type { Settings } from '../options/settings'
import { Secrets } from '../secrets/secrets'
import { Cache } from './cache'
import { Catalogue } from './catalogue'
import type { Pass } from './draft'
import { Finder, type Reach, type TypedRequest } from './finder'
import { LateSecrets } from './late-secrets'
import type { Listing } from './listing'
import { Masking } from './masking'
import { missAmong } from './nearest'
import { scopeRoot } from './paths'
import { readRecording } from './read-recording'
import type { Recording, StoredRecording } from './recording'
import { SavedCookies } from './saved-cookies'
import { savedFormOf } from './saved-form'
import { Store } from './store'
import { type Destination, type Place, type Saved, Writer } from './writer'

/** A recording that answers a request. */
export interface Found {
  recording: StoredRecording
  /** False where a scope fell back on an unscoped recording. */
  isInScope: boolean
}

/**
 * The recordings of one data directory, with the only code that finds, masks and writes them.
 * The engine has one, and so has each command.
 */
export class Library {
  readonly identifier: Identifier
  /** What this run has learned. It decides what is masked in a file, and is no part of any key. */
  readonly secrets: Secrets
  private readonly cache: Cache
  private readonly store: Store
  private readonly finder: Finder
  private readonly masking: Masking
  private readonly writer: Writer
  private readonly lateSecrets: LateSecrets
  private readonly savedCookies: SavedCookies
  private lastTurn = 0

  constructor(
    readonly settings: Settings,
    log: Log = createLog(),
  ) {
    this.identifier = new Identifier(settings)
    this.secrets = new Secrets(this.identifier.secretRules)
    this.cache = new Cache(settings.cacheBytes)
    const catalogue = new Catalogue(this.cache, this.identifier)
    this.store = new Store(settings, this.cache, catalogue)
    this.finder = new Finder(settings, this.store, catalogue, this.identifier, this.secrets, log)
    this.masking = new Masking(settings, this.store, this.secrets)
    this.writer = new Writer(settings, this.store, this.identifier, this.masking, log)
    this.savedCookies = new SavedCookies(settings.dataDirectory, this.secrets)
    this.lateSecrets = new LateSecrets(
      this.store,
      this.writer,
      this.masking,
      this.secrets,
      log,
      async (masked, scope) => {
        const identity = await this.identifier.identifyStored(masked)
        return { identity, path: await this.finder.pathToSave(identity, this.rootOf(scope)) }
      },
    )
  }

  /** Undefined where there is no such file. Throws where it is broken. */
  read(path: string): StoredRecording | undefined {
    return this.store.read(path)
  }

  /** The recording that answers a request. A scope's own wins over an unscoped one. */
  async find(request: TypedRequest, scope: string | undefined, reach: Reach): Promise<Found | undefined> {
    // A replay right after a recording must see the files as the next process will.
    if (reach === 'wide' && this.lateSecrets.isDue) await this.lateSecrets.maskNow()

    const identity = await this.identify(request)
    const scoped = scope ? await this.finder.find(request, identity, this.rootOf(scope), reach) : undefined
    const recording = scoped ?? (await this.finder.find(request, identity, this.rootOf(undefined), reach))
    return recording && { recording, isInScope: scoped !== undefined }
  }

  /** Why a request has no recording. */
  async explain(request: PlainRequest, scope: string | undefined): Promise<Miss> {
    const identity = await this.identifier.identify(request, this.secretsForShowing())
    const listings: Listing[] = []
    for (const root of new Set([this.rootOf(scope), this.rootOf(undefined)])) {
      for await (const ring of this.finder.listings(identity, root, 'wide')) listings.push(...ring)
    }
    return missAmong([...new Set(listings)], identity, scope, this.settings.dataDirectory)
  }

  /** Knows all that the library does, and teaches it nothing. */
  secretsForShowing(): Secrets {
    return new Secrets(this.secrets.rules, this.secrets)
  }

  /** To be taken when a request arrives, since a sequence is saved in that order. */
  nextTurn(): number {
    return ++this.lastTurn
  }

  /** Works out where a response will be saved, and learns the request's secrets. */
  async placeOf(destination: Destination): Promise<Place> {
    const { request, scope, turn } = destination
    this.savedCookies.learnFor(request)
    const secretsVersion = this.secrets.seen.version
    let identity = await this.identifier.identify(request, this.secrets)
    const savedSecrets = await this.finder.savedSecretsIn(identity, this.rootOf(scope))
    for (const secret of savedSecrets) this.secrets.seen.add(secret)
    if (savedSecrets.length > 0) identity = await this.identifier.identify(request, this.secrets)

    this.masking.noteOrigins(identity.masker, turn)
    if (secretsVersion !== this.secrets.seen.version) this.lateSecrets.maskSoon()

    const path = destination.path ?? (await this.finder.pathToSave(identity, this.rootOf(scope)))
    return { ...destination, path, identity, secretsVersion }
  }

  /** False where a failure would replace a success outside a scope. Warns of that in a scope too. */
  accepts(place: Place, status: number): boolean {
    return this.writer.accepts(place, status)
  }

  /** Masks a response and saves it. Resolves once the file is in place. */
  async save(place: Place, captured: CapturedResponse): Promise<Saved> {
    const { path, identity, turn } = place
    await this.writer.restoreHeadersUsedBy(identity.masked)
    try {
      return await this.store.inTurn(path, async () => {
        const response = savedFormOf(captured, identity.masked.method, this.settings)
        return this.writer.save(place, await this.masking.response(response, path, turn))
      })
    } finally {
      this.lateSecrets.maskSoon()
    }
  }

  /** Whether this pass has saved a response in that file. */
  isWrittenBy(pass: Pass, path: string): boolean {
    return this.writer.drafts.get(path)?.pass === pass
  }

  /** Masks a file by all that is known, and writes it at `to`. With `bodyLeaks`, a body file named by hand goes too. */
  async rewrite(from: string, to = from, bodyLeaks = false): Promise<void> {
    const { scope, request, secrets, responses, ownText, bodyFiles } = readRecording(from, { acceptsAnyText: true })
    const masked: Recording = { scope, responses: [], ...(request && this.masking.savedRequest(request, secrets, 0)) }
    if (ownText !== undefined) masked.ownText = this.masking.ownText(ownText)
    else for (const response of responses) masked.responses.push(await this.masking.response(response, to, 0))

    await this.store.write(to, masked)
    if (to !== from) await this.store.remove(from)
    await this.store.removeBodyFiles(bodyFiles, bodyLeaks)
  }

  /** Gives a recording another name. It stays byte for byte, unless it has body files, which are named after it. */
  move(from: string, to: string): Promise<void> {
    const { bodyFiles } = readRecording(from, { acceptsAnyText: true })
    return bodyFiles.length > 0 ? this.rewrite(from, to) : this.store.rename(from, to)
  }

  /** Removes a recording, with the body files that no other names and the folders that this leaves empty. */
  remove(path: string): Promise<void> {
    return this.store.inTurn(path, () => {
      this.writer.drafts.delete(path)
      return this.store.remove(path)
    })
  }

  /** Removes a body file, unless a recording names it. */
  removeBodyFile(path: string): Promise<void> {
    return this.store.removeBodyFiles([path])
  }

  /** Resolves when no file of this run holds a value that is known to be a secret. */
  flush(): Promise<void> {
    return this.lateSecrets.maskNow()
  }

  /** A request's identity by the rules alone. Its secrets are learned, so that a miss does not show them. */
  private async identify(request: PlainRequest): Promise<Identity> {
    const fingerprint = this.identifier.fingerprintOf(request)
    let identity = fingerprint === undefined ? undefined : this.cache.get<Identity>(fingerprint)
    if (!identity) {
      identity = await this.identifier.identify(request)
      const bytes = 2000 + 2 * (fingerprint?.length ?? 0) + 5 * (identity.masked.body?.length ?? 0)
      if (fingerprint !== undefined) this.cache.set(fingerprint, identity, bytes)
    }
    for (const secret of identity.masker.secrets.seen.values()) this.secrets.seen.add(secret)
    return identity
  }

  private rootOf(scope: string | undefined): string {
    return scopeRoot(this.settings.dataDirectory, scope)
  }
}
