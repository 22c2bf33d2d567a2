import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Log } from '../base/log'
import type { RecordedResponse } from '../content/messages'
import type { Identifier, Identity } from '../matching/identifier'
import type { Settings } from '../options/settings'
import { addTurn } from './add-turn'
import { compose } from './compose'
import { credentialMarks } from './credential-marks'
import { Draft, type Head } from './draft'
import { failureNotice, isWithheld, losesToSuccess } from './keep-success'
import { warnOfLostAnswers } from './lost-answers'
import type { Masking } from './masking'
import { joinTokens } from './own-secrets'
import type { Place, Saved, Timing } from './place'
import { definedIn, marksOf, type Recording } from './recording'
import { recordingMarks } from './recording-schema'
import { serializedByHook } from './saved-form'
import type { Store } from './store'
import {
  type Amendment,
  amended,
  type Handle,
  type Pass,
  splitResponse,
  type Turn,
  wholeEssenceOf,
  withContent,
} from './turn'
import { isFailure, isFailureStatus, isLesserStream, isSuccess, responseToKeep } from './unchanged'
import { UnsavedHeaders } from './unsaved-headers'
import { UpstreamVerdicts } from './upstream-verdicts'

type Address = Pick<Place, 'path' | 'scope' | 'pass' | 'replaces'>

/** Decides what a response does to the files, and changes as little as it can. */
export class Writer {
  readonly drafts = new Map<string, Draft>()
  readonly unsavedHeaders = new UnsavedHeaders((handle, change) => this.amend(handle, change))
  private readonly verdicts = new UpstreamVerdicts()

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly masking: Masking,
    private readonly log: Log,
  ) {}

  /** The draft that goes on for a file, or a new one where another pass wrote it last. */
  draftFor({ path, scope, pass, replaces }: Address): Draft {
    const draft = this.drafts.get(path)
    return draft && (draft.pass === pass || replaces !== undefined) ? draft : new Draft(path, scope, pass)
  }

  /** What a file held before this pass. A file with no request is swetch 3's, and counts as none. */
  earlierAt(address: Address): Recording | undefined {
    const draft = this.draftFor(address)
    if (address.replaces !== undefined) return this.current(draft)
    return draft.isNew ? undefined : (draft.earlier ?? this.current(draft))
  }

  /** What this pass has written of a file's request. */
  headAt(path: string, pass: Pass): Head | undefined {
    const draft = this.drafts.get(path)
    return draft?.pass === pass ? this.current(draft) : undefined
  }

  /** The old request is kept where it still has this key, so that a value which does not count changes no file. */
  async headFor(identity: Identity, own: Head, old: Head | undefined, keepsOld: boolean): Promise<Head> {
    const anew = definedIn({
      ...own,
      request: identity.masked,
      fresh: identity.fresh.length > 0 ? identity.fresh : undefined,
    })
    if (!old?.request) return anew

    const masked = this.masking.head(old)
    if (keepsOld) return definedIn({ ...masked, secrets: joinTokens(masked.secrets, own.secrets) })
    const today = await this.identifier.identifyStored(old.request, old.fresh).catch(() => undefined)
    const isStillFit =
      today?.name === identity.name && isDeepStrictEqual([today.masked, masked.request], [old.request, old.request])
    if (!isStillFit) return anew
    return definedIn({
      ...own,
      request: old.request,
      fresh: today.fresh.length > 0 ? today.fresh : undefined,
      secrets: own.secrets ?? old.secrets,
    })
  }

  /** False where a failure will not replace the saved success. Warns of that, and also where it will. */
  accepts(place: Place, status: number): boolean {
    if (!isFailureStatus(status)) return true
    const notice = failureNotice(place, status, this.draftFor(place).turns, this.earlierAt(place))
    if (notice) this.log.warn(notice.message)
    return notice?.isSaved ?? true
  }

  /** To be called in the file's turn, with a masked response. */
  async save(place: Place, response: RecordedResponse, { waitedLong, ...marks }: Timing): Promise<Saved> {
    const { path, pass, replaces, credentials, handle } = place
    const draft = this.draftFor(place)
    const isOwn = place.marks === undefined
    const parts = {
      turn: place.turn,
      marks: { fresh: place.fresh, ...marks },
      credentials: isOwn ? credentials : undefined,
      isWrite: !!place.writeId,
      waitedLong,
      handle,
    }
    const before = await this.turnsOf(draft, pass.appends || replaces !== undefined)

    const old = this.earlierAt(place)?.responses[replaces ?? (pass.keeps === 'latest' ? 0 : before.length)]
    const content =
      old && isLesserStream(response, old)
        ? await this.masking.savedResponse(splitResponse(old).content, path)
        : response
    const added = handle.pending.splice(0).reduce(amended, withContent(parts, content))
    this.verdicts.note(credentials, added.ending, handle)
    const replaced = replaces === undefined ? undefined : before[replaces]
    const isDropped = replaced
      ? isFailure(added.ending) && isSuccess(replaced.ending)
      : pass.keeps === 'latest' && losesToSuccess(before, added)
    if (isDropped) return { isChanged: false }

    draft.secretsVersion = Math.min(draft.secretsVersion, place.secretsVersion)
    if (this.settings.serializeResponse) return this.saveThroughHook(draft, added)

    const turns = replaced
      ? before.with(replaces as number, withContent(replaced, content))
      : addTurn(before, added, pass, this.settings.limits)
    const secrets = joinTokens(place.head.secrets, before.length > 0 ? this.current(draft)?.secrets : undefined)
    const isChanged = await this.commit(draft, { ...place.head, secrets }, turns)
    if (!replaced) warnOfLostAnswers(this.log, place, before, added, draft.written)
    return { isChanged, isRepeat: before.at(-1)?.essence === added.essence }
  }

  /** A password that was refused for one user may prove to be another's. Its digest then leaves the files. */
  async withdrawDigests({ credentials }: Place): Promise<void> {
    for (const handle of this.verdicts.takeOverturned(credentials)) await this.amend(handle, () => ({}))
  }

  /** Changes a turn of this run in its file, or once it is saved. */
  async amend(handle: Handle, change: Amendment): Promise<void> {
    const { path } = handle
    if (path === undefined) return void handle.pending.push(change)

    await this.store.inTurn(path, async () => {
      const draft = this.drafts.get(path)
      const head = draft?.turns.some((turn) => turn.handle === handle) && this.current(draft)
      if (!draft || !head) return
      const turns = await this.turnsOf(draft)
      await this.commit(
        draft,
        head,
        turns.map((turn) => (turn.handle === handle ? amended(turn, change) : turn)),
      )
    })
    // It moved while this waited.
    if (handle.path !== path) await this.amend(handle, change)
  }

  /** A draft's turns, each with its content. With `keepsSaved`, one that has none takes over what its file holds. */
  async turnsOf(draft: Draft, keepsSaved = false): Promise<Turn[]> {
    const [first] = draft.turns
    if (first?.content) return draft.turns

    const stored = first || keepsSaved ? this.current(draft) : undefined
    const turns: Turn[] = []
    for (const response of stored?.responses.slice(0, first ? 1 : undefined) ?? []) {
      const { content, marks } = splitResponse(response)
      const saved = { turn: 0, marks: { ...marks, fresh: this.masking.marks(marks.fresh ?? stored?.fresh) } }
      turns.push(
        first ? withContent(first, content) : withContent(saved, await this.masking.savedResponse(content, draft.path)),
      )
    }
    return turns
  }

  /** Writes a draft's file, and returns whether that changed it. */
  async commit(draft: Draft, { scope, request, fresh, order, secrets }: Head, turns: Turn[]): Promise<boolean> {
    const { path, pass } = draft
    const stored = this.current(draft)
    const isNew = this.drafts.get(path) === draft ? draft.isNew : !stored
    const earlier = isNew ? undefined : (draft.earlier ?? stored)
    let recording = stored

    if (!isWithheld(turns, earlier, pass)) {
      // The first response's marks say which of its values later exchanges use.
      const first = turns[0]?.marks.fresh
      const isFirsts =
        first?.length === fresh?.length && first?.every(({ value }, index) => value === fresh?.[index]?.value)
      const requestFresh = isFirsts && first?.length ? first : fresh?.map(({ use, ...mark }) => mark)
      const credentials = credentialMarks(turns, basename(path), (secret) => this.verdicts.wasAccepted(secret))
      const responses = compose(turns, credentials, requestFresh, pass, await this.preferringEarlier(draft, earlier))
      recording = definedIn({ scope, request, fresh: requestFresh, order, secrets, responses })
    }
    const isChanged = !!recording && !isSameRecording(recording, stored)
    if (recording && isChanged) await this.store.write(path, recording)

    // Only now, since the app does not get a response that could not be saved, and the next write must not save it.
    const holdsContent = turns.length > 1 || recording === stored
    draft.isNew = isNew
    draft.turns = holdsContent ? turns : turns.map((turn) => ({ ...turn, content: undefined }))
    draft.written = turns.length > 1 ? recording : undefined
    draft.earlier = holdsContent || !isSameRecording(recording as Recording, earlier) ? earlier : undefined
    if (!draft.earlier) draft.earlierByEssence = undefined
    for (const { handle } of turns) if (handle) handle.path = path
    this.drafts.set(path, draft)
    return isChanged
  }

  private current(draft: Draft): Recording | undefined {
    const stored = draft.written && existsSync(draft.path) ? draft.written : this.store.readReplaceable(draft.path)
    return stored?.request ? stored : undefined
  }

  /** Returns what gives the turns their content in order: for each, an earlier response wherever that will do. */
  private async preferringEarlier(
    draft: Draft,
    earlier: Recording | undefined,
  ): Promise<(turn: Turn) => RecordedResponse> {
    if (earlier && !draft.earlierByEssence) {
      draft.earlierByEssence = new Map()
      for (const response of earlier.responses) {
        const content = await this.masking.savedResponse(splitResponse(response).content, draft.path)
        const essence = wholeEssenceOf(content)
        draft.earlierByEssence.set(essence, [...(draft.earlierByEssence.get(essence) ?? []), content])
      }
    }

    const used = new Map<string, number>()
    return ({ content, essence, isFollowed, handle }) => {
      const received = content as RecordedResponse
      const position = used.get(essence) ?? 0
      used.set(essence, position + 1)
      const old = draft.earlierByEssence?.get(essence)?.[position]
      const kept = old && !isFollowed ? responseToKeep(old, received, this.settings.ignoreHeaders) : received
      if (kept !== received && handle) this.unsavedHeaders.note(handle, kept, received)
      return kept
    }
  }

  private async saveThroughHook(draft: Draft, { content }: Turn): Promise<Saved> {
    const response = content as RecordedResponse
    const stored = this.store.readReplaceable(draft.path)
    if (response.failure || (isFailure(response) && draft.pass.keeps !== 'scope' && stored?.responses.some(isSuccess)))
      return { isChanged: false }

    const ownText = await serializedByHook(this.settings, response)
    await this.store.write(draft.path, { responses: [], ownText })
    this.drafts.set(draft.path, draft)
    return { isChanged: true, ownText }
  }
}

function isSameRecording(left: Recording, right: Recording | undefined): boolean {
  const contentOf = (one: Recording): unknown[] => [
    one.responses.length,
    one.request,
    marksOf(one, recordingMarks),
    one.responses,
  ]
  return right !== undefined && isDeepStrictEqual(contentOf(left), contentOf(right))
}
