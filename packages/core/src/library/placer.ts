import type { MadeValues } from '@swetch/client/protocol'
import { wallTime } from '../base/clock'
import type { Log } from '../base/log'
import type { Message } from '../content/conversation'
import { digest } from '../content/digest'
import { type FreshMark, type PlainRequest, searchableText } from '../content/messages'
import type { RecordedMessage } from '../content/transcript'
import { findFresh, findUnexplained, isDigest } from '../evidence/find-fresh'
import type { GivenWords } from '../evidence/given-words'
import type { ReceivedWords } from '../evidence/received-words'
import { credentialsOf } from '../matching/credentials'
import { type Fields, mapValues } from '../matching/fields'
import { comparableFieldsOf } from '../matching/fresh-marks'
import type { Identifier, Identity } from '../matching/identifier'
import { isInBody, requestOfMessage } from '../matching/message-fields'
import { CHANGING_NAME, lookMadeUp } from '../matching/suggest-match'
import { isWrite } from '../matching/writes'
import type { Settings } from '../options/settings'
import { maskMessage } from '../secrets/mask-message'
import type { Masker } from '../secrets/masker'
import type { Secrets } from '../secrets/secrets'
import type { Finder } from './finder'
import { FindingsList } from './findings'
import type { FreshLedger } from './fresh-ledger'
import { describeRequest } from './keep-success'
import { joinTokens, type OwnSecrets } from './own-secrets'
import { scopeRoot } from './paths'
import type { Destination, Place } from './place'
import { definedIn, type Recording } from './recording'
import { SavedCookies } from './saved-cookies'
import { SecretSource, type StandInIssuer } from './stand-in-issuer'
import { Handle, type Pass, senderOf } from './turn'
import type { Writer } from './writer'

const LATEST: Pass = { keeps: 'latest', appends: false }

/** What the placer needs of the rest of the library. */
export interface PlacerParts {
  identifier: Identifier
  secrets: Secrets
  finder: Finder
  writer: Writer
  ledger: FreshLedger
  ownSecrets: OwnSecrets
  issuer: StandInIssuer
  received: ReceivedWords<SecretSource>
  given: GivenWords
  log: Log
}

/** Decides, before a request is forwarded, how it will be saved: its file, its masked form and its fresh values. */
export class Placer {
  readonly findings = new FindingsList()
  private readonly savedCookies: SavedCookies
  private readonly startedAt = wallTime()
  /** For `positionOf`: each pass's groups, with the position of each item in its group. */
  private readonly sent = new WeakMap<Pass, Map<string, Map<string, number>>>()

  constructor(
    private readonly settings: Settings,
    private readonly parts: PlacerParts,
  ) {
    this.savedCookies = new SavedCookies(settings.dataDirectory, parts.secrets)
  }

  async place(destination: Destination): Promise<Place> {
    const { identifier, secrets, finder, writer, ledger, ownSecrets } = this.parts
    const { request, scope, turn, pass = LATEST, replaces } = destination
    const root = scopeRoot(this.settings.dataDirectory, scope)
    ownSecrets.learnVariables()
    this.savedCookies.learnFor(request)
    const secretsVersion = secrets.seen.version

    const literal = await this.identify(request, scope, pass)
    const identity = await identifier.withFresh(
      literal,
      destination.marks ? (destination.marks.fresh ?? []) : this.freshIn(literal, destination),
    )
    const [path, ...supersedes] = destination.path ? [destination.path] : await finder.pathsToSave(identity, root)
    const earlier = writer.earlierAt({ path, scope, pass, replaces })

    const own = joinTokens(destination.marks?.secrets, await ownSecrets.tokensFor(request, identity))
    const order = destination.marks ? destination.marks.order : this.orderOf(identity, destination, path, pass)
    const head = await writer.headFor(
      identity,
      { scope, secrets: own, order },
      earlier ?? writer.headAt(path, pass),
      pass.appends || replaces !== undefined,
    )
    const writeId = isWrite(identity.canonical)
      ? identifier.writeIdOf({ request: head.request ?? identity.masked, fresh: head.fresh })
      : undefined

    const handle = new Handle()
    const isOwnExchange = !destination.marks && replaces === undefined
    const fresh = isOwnExchange
      ? await ledger.enter(identity.fresh, { path, pass, handle, writeId }, earlier)
      : identity.fresh
    const credentials = credentialsOf(identity)
    // With `latest`, a repeat replaces the earlier answer, so its secrets reuse that answer's stand-ins.
    const sender = senderOf({ credentials, marks: {} }) + JSON.stringify(fresh.filter(({ time }) => !time))
    const position = replaces ?? this.positionOf(pass, path, pass.keeps === 'latest' ? digest(sender) : String(turn))
    const source = new SecretSource(`${scope} ${identity.name} ${position}`, scope, pass, standInsOf(earlier))

    this.noteMasked(identity.masker, identity.masked)
    return {
      ...destination,
      path,
      pass,
      identity,
      secretsVersion,
      head,
      fresh,
      credentials,
      writeId,
      supersedes,
      source,
      handle,
    }
  }

  /** Masks one of the app's messages and marks its fresh values, as `place` does for a request. */
  async placeMessage(place: Place, message: Message): Promise<{ recorded: RecordedMessage; identity: Identity }> {
    const { identifier, secrets, issuer, ledger, ownSecrets, writer } = this.parts
    const { path, scope, pass, handle } = place
    const { jsonDepth } = this.settings.limits
    const { kind, bytes, code, made } = message
    const request = { ...requestOfMessage(place.identity.masked.url, message, jsonDepth), made }
    const literal = await identifier.identify(request, secrets, issuer.forRequest(scope, pass))
    const identity = await identifier.withFresh(literal, this.freshIn(literal, { request, turn: 0 }).filter(isInBody))
    const marks = identity.fresh.filter(isInBody)

    // The ledger looks for earlier fresh values in responses, so present each earlier message as a response.
    const responses = (marks.length > 0 ? (writer.earlierAt(place)?.responses ?? []) : []).flatMap((response) =>
      (response.messages ?? []).flatMap(({ fresh }) => (fresh ? { ...response, fresh } : [])),
    )
    const saved = await ledger.enter(marks, { path: `${path} messages`, pass, handle, writeId: '' }, { responses })
    // The marks keep this run's values for now. They are replaced when the whole transcript is saved.
    const fresh = marks.map((mark, index): FreshMark => ({ ...mark, use: saved[index]?.use ?? 'first' }))

    const recorded = definedIn<RecordedMessage>({
      from: 'app',
      ...maskMessage(identity.masker, { kind, bytes, code }, jsonDepth),
      delay: 0,
      fresh: fresh.length > 0 ? fresh : undefined,
      secrets: joinTokens(await ownSecrets.tokensFor(request, identity)),
    })
    this.noteMasked(identity.masker, place.identity.masked)
    return { recorded, identity }
  }

  noteMasked({ names, own, warnings }: Masker, request: PlainRequest): void {
    for (const message of warnings.map((warning) => `${describeRequest(request)}: ${warning}`))
      this.parts.log.warnOnce(message, message)
    const variables = [...own.keys()].flatMap((secret) => this.parts.ownSecrets.variableOf(secret) ?? [])
    for (const name of [...names, ...variables]) this.findings.add('masked', name)
  }

  /** The fields with a random-looking value that is not fresh, came from no response and is not in `secrets.keep`. */
  unexplainedIn(fields: Fields, marks: FreshMark[], made?: MadeValues): string[] {
    const { received, secrets } = this.parts
    return findUnexplained(
      fields,
      marks,
      (value, field) =>
        received.sourceOf(value) !== undefined ||
        isDigest(value, { made }) ||
        secrets.rules.keepsValue(value) ||
        secrets.rules.verdictOn(field.split('.').at(-1) as string, 'field') === 'kept',
    )
  }

  /** Masks a request with all known secrets, including those that its previous recording lists in `secrets`. */
  private async identify(request: PlainRequest, scope: string | undefined, pass: Pass): Promise<Identity> {
    const { identifier, secrets, finder, issuer } = this.parts
    const identify = (): Promise<Identity> => identifier.identify(request, secrets, issuer.forRequest(scope, pass))
    const identity = await identify()
    const saved = await finder.savedSecretsIn(identity, scopeRoot(this.settings.dataDirectory, scope))
    for (const secret of saved) secrets.seen.addSurely(secret)
    return saved.length > 0 ? identify() : identity
  }

  private freshIn({ masked, canonical }: Identity, { request, replaces }: Destination): FreshMark[] {
    const { identifier, ledger, received, given } = this.parts
    if (replaces !== undefined) return []

    const fields = comparableFieldsOf(canonical)
    const marks = findFresh(fields, {
      isReceived: (value) => received.sourceOf(value) !== undefined,
      isGiven: (value) => given.has(value),
      earlier: ledger.ids,
      earlierTimeOf: (value) => ledger.timeOf(value),
      made: request.made,
      since: this.startedAt,
    })
    for (const field of this.unexplainedIn(fields, marks, request.made)) this.findings.add('unexplained', field)
    // A file that a hook wrote has no room for marks.
    return identifier.freshFieldsAt(masked.url) === false || this.settings.serializeResponse ? [] : marks
  }

  /**
   * A recording's `order`. Requests that differ only in a generated-looking value which was not marked as fresh get
   * separate files. If the user later names that field in `match.fresh`, the files form one history, so each file after
   * the first saves its position.
   */
  private orderOf({ key }: Identity, { request }: Destination, path: string, pass: Pass): number | undefined {
    const { received, given } = this.parts
    let isDoubtful = false
    const blank = (field: string, value: string): string => {
      const mayChange = (lookMadeUp(value) || CHANGING_NAME.test(field)) && !/hash|digest|‹/i.test(field + value)
      if (
        !mayChange ||
        received.sourceOf(value) ||
        request.made?.digests.some((one) => value.includes(one)) ||
        given.has(value)
      )
        return value
      isDoubtful = true
      return ''
    }
    const loose =
      pass.keeps === 'latest'
        ? undefined
        : mapValues(key, (field, text) =>
            field === 'path'
              ? text.replace(/[^/]+/g, (segment) => blank('', segment))
              : blank(field, text.replace(/^"|"$/g, '')),
          )
    const position = isDoubtful ? this.positionOf(pass, digest(JSON.stringify(loose)), path) : 0
    return position > 0 ? position + 1 : undefined
  }

  /** The index of `item` among the distinct items that this pass has seen in `group`. */
  private positionOf(pass: Pass, group: string, item: string): number {
    const groups = this.sent.get(pass) ?? new Map()
    const items: Map<string, number> = groups.get(group) ?? new Map()
    this.sent.set(pass, groups.set(group, items))
    if (!items.has(item) && items.size <= this.settings.limits.sequenceLength) items.set(item, items.size)
    return items.get(item) ?? items.size
  }
}

function standInsOf(recording: Recording | undefined): Set<string> {
  const texts = recording?.responses.slice(0, 50).map((response) => searchableText(response, 1 << 20)) ?? []
  return new Set(texts.flatMap((text) => text.match(/REDACTED_[\da-f]{6}/g) ?? []))
}
