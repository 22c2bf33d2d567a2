import { isDeepStrictEqual } from 'node:util'
import { boundedMap } from '../base/bounded-map'
import { displayPath } from '../base/display-path'
import { SwetchError } from '../base/errors'
import type { Log } from '../base/log'
import { digest } from '../content/digest'
import type { ResponseHeaders } from '../content/headers'
import type { PlainRequest, RecordedResponse } from '../content/messages'
import { shorten } from '../content/text'
import type { Identifier, Identity } from '../matching/identifier'
import type { Settings } from '../options/settings'
import { PLACEHOLDER } from '../secrets/stand-ins'
import { byTurn, Draft, type Pass, type Turn } from './draft'
import { joinDigests, type Masking } from './masking'
import type { Recording, StoredRecording } from './recording'
import { serializedByHook } from './saved-form'
import type { Store } from './store'
import { essenceOf, isFailureStatus, responseToKeep, wordsIn, wordsLost } from './unchanged'

/** Where one response is to be saved. */
export interface Destination {
  request: PlainRequest
  scope?: string
  /** Its place in the order of arrival, from `Library.nextTurn`. */
  turn: number
  /** Without one, the response replaces the saved one. */
  pass?: Pass
  /** The file to save in, where that is known. Default: the one that has the request's key. */
  path?: string
  /** Which of that file's responses it replaces. The others stay, and so does the saved request. */
  replaces?: number
  /** Digests that the request had in another library. */
  secrets?: string[]
}

/** A destination with its file worked out. */
export interface Place extends Destination {
  path: string
  /** Masked with all that was known. */
  identity: Identity
  secretsVersion: number
}

export interface Saved {
  path: string
  isChanged: boolean
  /** The file's text, where `serializeResponse` wrote it. */
  ownText?: string
}

/** Decides what a response does to the files, and changes as little as it can. */
export class Writer {
  readonly drafts = new Map<string, Draft>()
  /** For each word that a new response had in its headers and the kept one lacks: what puts the new headers in. */
  private readonly lostWords = boundedMap<string, () => Promise<unknown>>(10_000)

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly masking: Masking,
    private readonly log: Log,
  ) {}

  /** False where a failure would replace a success outside a scope. Warns of that in a scope too. */
  accepts(place: Place, status: number): boolean {
    const { path, pass, replaces } = place
    if (!isFailureStatus(status) || pass?.appends) return true

    const draft = pass && this.draftFor(place)
    const saved = (draft?.earlier ?? this.store.readReplaceable(path))?.responses ?? []
    const position = replaces ?? draft?.written(() => this.store.readReplaceable(path)).length ?? 0
    const old = draft?.isNew ? undefined : saved[Math.min(position, saved.length - 1)]
    if (!old || old.status >= 400) return true

    const outcome = pass
      ? 'That replaces it, since a scope keeps what happened.'
      : 'It was kept; to save this answer, delete it first.'
    this.log.warn(
      `${describeRequest(place.identity.masked)} answered ${status}, where ${displayPath(path)} holds a ${old.status}. ${outcome}`,
    )
    return pass !== undefined
  }

  /** To be called in the file's turn, with a masked response. */
  async save(place: Place, response: RecordedResponse): Promise<Saved> {
    const { path, identity, turn, pass, replaces } = place
    // A success may have been saved since the headers came.
    if (!pass && !this.accepts(place, response.status)) return { path, isChanged: false }

    const draft = this.draftFor(place)
    draft.secretsVersion = Math.min(draft.secretsVersion, place.secretsVersion)
    if (this.settings.serializeResponse) {
      const ownText = await serializedByHook(this.settings, response)
      await this.store.write(path, { responses: [], ownText })
      this.drafts.set(path, draft)
      return { path, isChanged: true, ownText }
    }

    const keepsSaved = pass?.appends || replaces !== undefined
    let turns = await this.turnsOf(draft, keepsSaved)
    if (replaces !== undefined) turns = turns.toSpliced(replaces, 1, { turn: turns[replaces]?.turn ?? 0, response })
    else if (pass) turns = [...turns, { turn, response }].sort(byTurn)
    else {
      this.warnIfAnsweredDifferently(draft, identity, turns[0]?.response, response)
      turns = [{ turn, response }]
    }

    const secrets = joinDigests(place.secrets, this.masking.digestsFor(identity.masker, identity.masked))
    const from = turns.findIndex((one) => one.response === response)
    return {
      path,
      isChanged: await this.commit(draft, { identity, secrets, keepsRequest: keepsSaved }, turns, from),
    }
  }

  /** Where a request uses a header's value that was not saved, since it seemed to be noise, this saves it after all. */
  async restoreHeadersUsedBy({ url, headers, body }: PlainRequest): Promise<void> {
    if (this.lostWords.size === 0) return
    for (const word of wordsIn([url, ...Object.values(headers), body?.toString('latin1', 0, 65_536)].join(' '))) {
      const restore = this.lostWords.get(word)
      this.lostWords.delete(word)
      await restore?.()
    }
  }

  /** The draft that goes on for a file, or a new one where another pass wrote it last. */
  draftFor({ path, scope, pass, replaces }: Pick<Place, 'path' | 'scope' | 'pass' | 'replaces'>): Draft {
    const draft = this.drafts.get(path)
    return draft && (draft.pass === pass || replaces !== undefined) ? draft : new Draft(path, scope, pass)
  }

  /** What a draft's file holds of this run. With `keepsSaved`, a draft that has written nothing takes over what is there. */
  async turnsOf(draft: Draft, keepsSaved = false): Promise<Turn[]> {
    const read = (): StoredRecording | undefined => this.store.readReplaceable(draft.path)
    const written = draft.written(read)
    const stored = keepsSaved && (written.length === 0 || !draft.pass) ? read() : undefined
    if (!stored?.request) return written

    const masked = stored.responses.map((response) =>
      this.masking.savedResponse(response, draft.path, Number.POSITIVE_INFINITY),
    )
    return (await Promise.all(masked)).map((response) => ({ turn: 0, response }))
  }

  /**
   * Writes a draft's file, and returns whether that changed it. From the position `from` on, an earlier response is
   * kept wherever it will do.
   */
  async commit(draft: Draft, asked: Asked, fresh: Turn[], from = 0): Promise<boolean> {
    const { path, scope } = draft
    const { sequenceLength } = this.settings.limits
    if (draft.pass && fresh.length > sequenceLength) {
      const message = `A scope holds at most ${sequenceLength} responses to one request. Raise limits.sequenceLength to allow more.`
      throw new SwetchError('SWETCH_LIMIT', message)
    }

    const read = this.store.readReplaceable(path)
    // A file with no request is swetch 3's, and is brought up to date even where its answer is the same.
    const stored = read?.request ? read : undefined
    const isFirstWrite = this.drafts.get(path) !== draft
    const earlier = draft.earlier ?? stored
    const turns = fresh.slice(0, from)
    for (const one of fresh.slice(from))
      turns.push(await this.preferEarlier(draft, earlier?.responses[turns.length], one))

    const recording = {
      scope,
      ...(await this.requestToSave(earlier, asked, isFirstWrite ? undefined : stored?.secrets)),
      responses: turns.map(({ response }) => response),
    }
    const isChanged = !isSameRecording(recording, stored)
    if (isChanged) await this.store.write(path, recording)

    // Only now, since the app does not get a response that could not be saved, and the next write must not save it.
    if (isFirstWrite) draft.isNew = !stored
    draft.earlier = draft.isNew || isSameRecording(recording, earlier) ? undefined : earlier
    draft.setWritten(turns)
    this.drafts.set(path, draft)
    return isChanged
  }

  private async preferEarlier(draft: Draft, earlier: RecordedResponse | undefined, fresh: Turn): Promise<Turn> {
    const { turn, response } = fresh
    const kept = draft.followed.has(turn) ? response : responseToKeep(earlier, response, this.settings.ignoreHeaders)
    if (kept === response) return fresh

    for (const word of wordsLost(kept, response))
      this.lostWords.set(word, () => this.restoreHeaders(draft, turn, response.headers))
    return { turn, response: await this.masking.savedResponse(kept, draft.path, Number.POSITIVE_INFINITY) }
  }

  private restoreHeaders(draft: Draft, turn: number, headers: ResponseHeaders): Promise<void> {
    return this.store.inTurn(draft.path, async () => {
      const stored = this.store.readReplaceable(draft.path)
      if (!stored?.request || this.drafts.get(draft.path) !== draft) return

      const turns = draft.written(() => stored)
      for (const one of turns) {
        if (one.turn === turn)
          one.response = await this.masking.savedResponse({ ...one.response, headers }, draft.path, turn)
      }
      draft.followed.add(turn)
      await this.commit(
        draft,
        { identity: await this.identifier.identifyStored(stored.request), keepsRequest: true },
        turns,
        turns.length,
      )
    })
  }

  /** The old request is kept where it still has this key, so that a value which the rules ignore changes no file. */
  private async requestToSave(
    earlier: Recording | undefined,
    { identity, secrets: own, keepsRequest }: Asked,
    secretsSoFar: string[] | undefined,
  ): Promise<Pick<Recording, 'request' | 'secrets'>> {
    const secrets = joinDigests(secretsSoFar, own)
    if (!earlier?.request) return { request: identity.masked, secrets }

    const old = this.masking.savedRequest(earlier.request, earlier.secrets, Number.POSITIVE_INFINITY)
    if (keepsRequest) return { request: old.request, secrets: joinDigests(old.secrets, secrets) }
    const today = await this.identifier.identifyStored(earlier.request).catch(() => undefined)
    const isStillFit =
      today?.name === identity.name &&
      isDeepStrictEqual([today.masked, old.request], [earlier.request, earlier.request])
    return isStillFit
      ? { request: earlier.request, secrets: secrets ?? earlier.secrets }
      : { request: identity.masked, secrets }
  }

  private warnIfAnsweredDifferently(
    draft: Draft,
    { masked, masker }: Identity,
    last: RecordedResponse | undefined,
    fresh: RecordedResponse,
  ): void {
    const credentials = digest(JSON.stringify([...new Set(masker.found)].sort()))
    const hasSameCredentials = draft.credentials === credentials
    draft.credentials = credentials
    if (!last || (fresh.body.kind === 'events' && fresh.body.open) || essenceOf(last) === essenceOf(fresh)) return

    const advice = hasSameCredentials
      ? 'To replay repeats in order, record in a scope.'
      : 'The requests differ only in a credential. To tell them apart, name it in match.credentials.'
    const hint = masked.url.includes(PLACEHOLDER)
      ? ' If what was masked in the URL is no secret, name it in secrets.keep.'
      : ''
    this.log.warnOnce(
      `repeat ${draft.path}`,
      `${describeRequest(masked)} was answered differently this time, and only the latest answer is kept. ${advice}${hint}`,
    )
  }
}

/** The request that a file is written for. */
interface Asked {
  identity: Identity
  secrets?: string[]
  /** Whether the saved request stays, even if today's settings would save another. */
  keepsRequest?: boolean
}

function isSameRecording(left: Recording, right: Recording | undefined): boolean {
  const contentOf = ({ request, secrets, responses }: Recording): unknown[] => [
    responses.length,
    request,
    secrets,
    responses,
  ]
  return right !== undefined && isDeepStrictEqual(contentOf(left), contentOf(right))
}

export function describeRequest({ method, url }: PlainRequest): string {
  return `${method} ${shorten(url, 200)}`
}
