import { hookError } from '../base/errors'
import { lazy } from '../base/lazy'
import { createLog, type Log } from '../base/log'
import type { Message } from '../content/conversation'
import { type CapturedResponse, type PlainRequest, searchableText } from '../content/messages'
import type { RecordedMessage } from '../content/transcript'
import { GivenWords } from '../evidence/given-words'
import { ReceivedWords } from '../evidence/received-words'
import { comparableFieldsOf } from '../matching/fresh-marks'
import { Identifier, type Identity } from '../matching/identifier'
import type { Miss } from '../matching/miss'
import type { Settings } from '../options/settings'
import { withRecordingTime } from '../renewal/expiries'
import { Environment } from '../secrets/environment'
import { Masker } from '../secrets/masker'
import { Secrets } from '../secrets/secrets'
import { Cache } from './cache'
import { Catalogue } from './catalogue'
import { Editor } from './editor'
import { Finder, type Reach, type TypedRequest } from './finder'
import type { Findings } from './findings'
import { FreshLedger } from './fresh-ledger'
import { LateSecrets } from './late-secrets'
import type { Listing } from './listing'
import { Masking } from './masking'
import { MessageForms } from './message-forms'
import { missAmong, type Refusal, scopesWith } from './nearest'
import { OwnSecrets } from './own-secrets'
import { scopeRoot } from './paths'
import type { Destination, Place, Saved, Timing } from './place'
import { Placer } from './placer'
import { readRecording } from './read-recording'
import type { Recording, StoredRecording } from './recording'
import { savedFormOf } from './saved-form'
import type { Match } from './search'
import { SignIns } from './sign-ins'
import { SecretSource, StandInIssuer, standInsOfCookies } from './stand-in-issuer'
import { Store } from './store'
import type { Pass } from './turn'
import { Writer } from './writer'

/** Where the secrets in replayed answers came from. They have their stand-ins already. */
const REPLAYED = new SecretSource('replayed', undefined, { keeps: 'latest', appends: true }, new Set())

/**
 * The recordings of one data directory, with the only code that finds, masks and writes them.
 * The engine has one, and so has each command.
 */
export class Library {
  readonly identifier: Identifier
  /** What this run has learned. It decides what is masked in a file, and is no part of any key. */
  readonly secrets: Secrets
  /** `secrets`, and also the long credentials that replayed requests had, which may be dummies. */
  private readonly sent: Secrets
  readonly messageForms: MessageForms
  readonly editor: Editor
  private readonly cache: Cache
  private readonly store: Store
  private readonly finder: Finder
  private readonly masking: Masking
  private readonly writer: Writer
  private readonly lateSecrets: LateSecrets
  private readonly placer: Placer
  private readonly ledger: FreshLedger
  private readonly signIns: SignIns
  private readonly received = new ReceivedWords<SecretSource>()
  private readonly issuer = new StandInIssuer(this.received)
  private lastTurn = 0

  constructor(
    readonly settings: Settings,
    log: Log = createLog(),
  ) {
    const identifier = new Identifier(settings)
    const secrets = new Secrets(identifier.secretRules)
    const surroundings = { environment: new Environment(settings.projectFolder), given: new GivenWords(settings) }
    const ownSecrets = new OwnSecrets(surroundings.environment, identifier, secrets, this.issuer)
    this.identifier = identifier
    this.secrets = secrets
    this.sent = new Secrets(secrets.rules, secrets)
    this.messageForms = new MessageForms(identifier, surroundings.environment, settings)
    this.cache = new Cache(settings.cacheBytes)

    const catalogue = new Catalogue(this.cache, identifier)
    this.store = new Store(settings, this.cache, catalogue)
    this.finder = new Finder(settings, this.store, catalogue, identifier, this.sent, surroundings, log)
    this.masking = new Masking(settings, this.store, secrets, ownSecrets)
    this.writer = new Writer(settings, this.store, identifier, this.masking, log)
    this.editor = new Editor(this.store, this.writer, secrets, settings.limits.jsonDepth)

    const { finder, writer, issuer, received } = this
    const amend = writer.amend.bind(writer)
    this.ledger = new FreshLedger(amend, settings.limits.jsonDepth)
    this.signIns = new SignIns(amend)
    this.placer = new Placer(settings, {
      identifier,
      secrets,
      finder,
      writer,
      ledger: this.ledger,
      ownSecrets,
      issuer,
      received,
      given: surroundings.given,
      log,
    })
    const locate = async (identity: Identity, scope: string | undefined): Promise<string> =>
      (await finder.pathsToSave(identity, this.rootOf(scope)))[0]
    this.lateSecrets = new LateSecrets(this.store, writer, this.masking, secrets, log, identifier, locate)
  }

  get findings(): Findings {
    const masker = new Masker(this.secretsForShowing(), 'request')
    return this.placer.findings.list((name) => masker.bareText(name))
  }

  /** Undefined where there is no such file. Throws where it is broken. */
  read(path: string): StoredRecording | undefined {
    return this.store.read(path)
  }

  /** Offers `take` the recordings that may answer a request until it takes one. A scope's own come before unscoped ones. */
  async find<Taken>(
    request: TypedRequest,
    scope: string | undefined,
    reach: Reach,
    take: (match: Match, isInScope: boolean) => Taken | undefined,
  ): Promise<Taken | undefined> {
    // A replay right after a recording must see the files as the next process will.
    if (reach === 'wide' && this.lateSecrets.isDue) await this.lateSecrets.maskNow()

    const identity = await this.identify(request)
    const scoped = scope
      ? await this.finder.find(request, identity, this.rootOf(scope), reach, (match) => take(match, true))
      : undefined
    return scoped ?? this.finder.find(request, identity, this.rootOf(undefined), reach, (match) => take(match, false))
  }

  /** Why a request has no recording. */
  async explain(request: PlainRequest, scope: string | undefined, refusal?: Refusal): Promise<Miss> {
    const identity = await this.identifier.identify(request, this.secretsForShowing())
    const listings: Listing[][] = []
    for (const root of refusal ? [] : new Set([this.rootOf(scope), this.rootOf(undefined)])) {
      for await (const ring of this.finder.listings(identity, root, 'wide')) listings.push(ring)
    }
    const { dataDirectory } = this.settings
    const otherScopes = refusal ? [] : scopesWith(identity, dataDirectory, (path) => this.store.readReplaceable(path))
    return missAmong(listings.flat(), identity, { scope, dataDirectory, refusal, otherScopes })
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
    const place = await this.placer.place(destination)
    if (place.secretsVersion !== this.secrets.seen.version) this.lateSecrets.maskSoon()
    return place
  }

  /** One of the app's messages as it is saved. There is a `writeId` where it may change the upstream. */
  async placeMessage(place: Place, message: Message): Promise<{ recorded: RecordedMessage; writeId?: string }> {
    const { recorded, identity } = await this.placer.placeMessage(place, message)
    return { recorded, writeId: this.messageForms.writeIdOf(identity, recorded) }
  }

  /** Notes text that the app has been given, so that what it sends back of that does not count as its own making. */
  noteReceived(text: string, source = REPLAYED): void {
    this.received.add(text, source)
  }

  /** The fields in which a saved request has a random-looking value that is not fresh, and that `noteReceived` never had. */
  async unexplainedIn({ request, fresh }: Recording): Promise<string[]> {
    const identity = request && (await this.identifier.identifyStored(request, fresh))
    return identity ? this.placer.unexplainedIn(comparableFieldsOf(identity.canonical), identity.fresh) : []
  }

  /** False where a failure would replace a success outside a scope. Warns of that in a scope too. */
  accepts(place: Place, status: number): boolean {
    return this.writer.accepts(place, status)
  }

  /** Masks a response and saves it. Resolves once the file is in place. A conversation may be saved again. */
  async save(place: Place, captured: CapturedResponse, timing: Timing = {}): Promise<Saved> {
    const { path, identity, source, writeId } = place
    const { jsonDepth } = this.settings.limits
    this.noteReceived(searchableText(captured), source)
    if (!writeId && captured.status === 200) source.renewedCookies = standInsOfCookies(identity.masked)
    await this.writer.unsavedHeaders.saveThoseUsedBy(identity.masked)

    try {
      // An answer that replaces one by itself has no part in a run, so its secrets keep the plain stand-in.
      const issue = place.replaces === undefined ? this.issuer.forResponse(source) : undefined
      const masker = new Masker(this.secrets, 'response', undefined, issue)
      const { messages } = captured
      const form = {
        ...savedFormOf(captured, identity.masked.method, this.settings),
        ...(messages && { messages }),
      }
      if (messages && this.settings.serializeResponse)
        throw hookError('serializeResponse', 'cannot save a conversation. Add its URL to bypass')
      // A large body is written as it is masked, and no other change to its recording may remove it meanwhile.
      const mask = lazy(async () => withRecordingTime(await this.masking.response(form, path, masker), jsonDepth))
      const translated = form.body.kind === 'large' ? undefined : await this.ledger.translate(await mask(), place)
      if (translated && !place.marks) await this.signIns.note(translated, place.handle)
      if (messages && place.handle.path !== undefined) {
        await this.writer.amend(place.handle, () => ({ content: translated }))
        this.placer.noteMasked(masker, identity.masked)
        return { isChanged: true }
      }

      const saved = await this.store.inTurn(path, async () =>
        this.writer.save(place, translated ?? (await mask()), timing),
      )
      await this.writer.withdrawDigests(place)
      for (const other of saved.isChanged ? place.supersedes : []) await this.remove(other)
      this.placer.noteMasked(masker, identity.masked)
      return saved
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
    const stored = readRecording(from, { acceptsAnyText: true })
    const { responses, ownText, bodyFiles } = stored
    const masked: Recording = { ...this.masking.head(stored), responses: [] }
    if (ownText !== undefined) masked.ownText = this.masking.ownText(ownText)
    for (const response of ownText === undefined ? responses : []) {
      masked.responses.push({
        ...(await this.masking.response(response, to)),
        fresh: this.masking.marks(response.fresh),
      })
    }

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
      const bytes = 5000 + 2 * (fingerprint?.length ?? 0) + 5 * (identity.masked.body?.length ?? 0)
      if (fingerprint !== undefined) this.cache.offer(fingerprint, identity, bytes)
    }
    for (const secret of identity.masker.secrets.seen.added) this.secrets.seen.addSurely(secret)
    for (const secret of identity.masker.credentials.added) this.sent.seen.addSurely(secret)
    return identity
  }

  private rootOf(scope: string | undefined): string {
    return scopeRoot(this.settings.dataDirectory, scope)
  }
}
