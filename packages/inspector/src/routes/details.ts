import { existsSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf } from '@swetch/core/base'
import { EMPTY_BODY, isConversation, mayHaveBody, type RecordedResponse, WEBSOCKET } from '@swetch/core/content'
import type { AnyCall, Engine, JournalEntry } from '@swetch/core/engine'
import { isEditable, type StoredRecording } from '@swetch/core/library'
import { abridgedFields, fieldsOf, type Miss } from '@swetch/core/matching'
import type {
  CallRow,
  CallView,
  ComparedField,
  MissView,
  RecordingView,
  ResponseView,
  TurnSummary,
} from '../shared/views'
import { noteView } from './body-view'
import { openingOf } from './conversation-view'
import { endpointOf } from './faults'
import { LARGEST_SHOWN_BODY, requestView, responseView } from './messages'
import { callFor, missOf, recordingFor } from './record'
import type { RecordingList } from './recording-list'
import type { Redactor } from './redactor'

/** A miss keeps no more differences than this. Past it, a field that it does not name may differ too. */
const MOST_DIFFERENCES = 100
const MOST_SAME_FIELDS = 500

/** One call or one recording, in full. */
export class Details {
  constructor(
    private readonly engine: Engine,
    private readonly redactor: Redactor,
    private readonly recordings: RecordingList,
  ) {}

  async ofCall(call: AnyCall, rowOf: (call: AnyCall) => CallRow): Promise<CallView> {
    const { answer, mode, stub } = call
    const miss = missOf(call)
    const messages = miss ? [] : (answer?.errors ?? []).map(({ message }) => message)
    for (const { field, recorded, live } of answer?.paired ?? [])
      messages.push(`Fresh value in ${field}: the recorded ${recorded} is now ${live}.`)
    // The request may reveal a secret in the response, and the other way round. So it is masked before and after it.
    this.redactor.request(call.request, LARGEST_SHOWN_BODY)
    const response = answer && !answer.failure ? this.responseOf(call as JournalEntry, messages) : undefined

    const row = rowOf(call)
    const fresh = (answer?.paired ?? []).map(({ field, live }) => ({ field, value: live }))
    return {
      ...row,
      endpoint: endpointOf(row, fresh),
      editableTurn: this.editableTurnOf(call),
      mode,
      request: requestView(this.redactor, call.request),
      response: answer?.outcome === 'miss' ? undefined : response,
      stub: stub && this.redactor.text(stub.name),
      file: answer?.file === undefined ? undefined : this.recordings.linkTo(answer.file),
      messages: messages.map((message) => this.redactor.text(message)),
      miss: miss && (await this.missView(call, miss)),
    }
  }

  async ofRecording(id: string, wantedTurn?: number): Promise<RecordingView> {
    const { path, row } = await this.recordings.find(id)
    const recording = this.read(path)
    if (typeof recording === 'string') {
      const problem = this.redactor.text(recording)
      return { ...row, kind: 'broken', problem, canRecord: false, canEdit: false, turns: [], turn: 0 }
    }

    const { method, url, operation } = row
    const { request, responses } = recording
    const turn = Math.min(wantedTurn ?? this.likelyTurnOf(recording), responses.length - 1)
    return {
      ...row,
      canRecord: request ? !isConversation(request.method) : callFor(this.engine, path) !== undefined,
      canEdit: isEditable(recording, responses[turn]),
      endpoint: method && url ? endpointOf({ method, url, operation }, recording.fresh) : undefined,
      request: request && requestView(this.redactor, { ...request, choseLanguage: true }),
      turns: responses.map((response) => this.turnSummary(response)),
      response: responseView(this.redactor, responseAt(recording, turn)),
      turn,
    }
  }

  private turnSummary(response: RecordedResponse): TurnSummary {
    const first = response.messages?.find(({ from }) => from === 'app')
    const masked = first && this.redactor.response({ ...response, messages: [first] }).messages?.[0]
    return { status: response.status, opening: masked && openingOf(masked) }
  }

  /** The response that the app got last, or else the one that it will get first. */
  private likelyTurnOf({ path, scope, responses }: StoredRecording): number {
    const { journal, settings } = this.engine
    const first = scope || settings.repeats === 'ordered' ? 0 : responses.length - 1
    return journal.list().findLast(({ answer }) => answer.file === path)?.answer.responseIndex ?? first
  }

  private editableTurnOf({ answer }: AnyCall): number | undefined {
    const recording = answer?.file === undefined ? undefined : this.read(answer.file)
    if (typeof recording !== 'object') return undefined
    const turn = turnOfCall(recording, answer?.responseIndex)
    return isEditable(recording, recording.responses[turn]) ? turn : undefined
  }

  /** The recording, or why there is none. */
  private read(path: string): StoredRecording | string {
    try {
      return this.engine.library.read(path) ?? 'The recording has been deleted.'
    } catch (error) {
      return messageOf(error)
    }
  }

  private responseOf(call: JournalEntry, messages: string[]): ResponseView {
    const { status, statusText, headers, body: bytes, file } = call.answer
    const view = (body: RecordedResponse['body']): ResponseView =>
      responseView(this.redactor, { status, statusText, headers, delay: 0, body })
    const withNote = (note: string): ResponseView => ({ ...view(EMPTY_BODY), body: noteView(this.redactor.text(note)) })

    const hasMessages = isConversation(call.request.method)
    if (hasMessages && !file && !bytes?.length) return withNote('Its messages went to the app, and were not kept.')
    if (bytes && !(hasMessages && file)) return view({ kind: 'bytes', bytes })
    if (!mayHaveBody(call.request.method, status)) return view(EMPTY_BODY)
    if (file === undefined) return withNote('The body was streamed to the app, and not kept.')

    const recording = this.read(file)
    if (typeof recording === 'string')
      return withNote(call.answer.outcome === 'recorded' && !existsSync(file) ? 'The body is not saved.' : recording)

    const { responses } = recording
    const turn = turnOfCall(recording, call.answer.responseIndex)
    if (!responses[turn]) return withNote(`It is one of the ${responses.length} responses in its recording.`)

    const place = `${turn + 1} of ${responses.length} in its recording`
    // A WebSocket is answered before its first message, which may then fit another of the conversations.
    if (responses.length > 1 && call.request.method === WEBSOCKET)
      messages.push(`It began as conversation ${place}, and may have gone on as another.`)
    else if (responses.length > 1) messages.push(`This is response ${place}.`)
    const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
    if (call.answer.outcome === 'hit' && changedAt > call.startedAt + call.duration + 1)
      messages.push('The recording has changed since this call. The body below is the one that it holds now.')
    const { body, messages: transcript, trailers } = responseAt(recording, turn)
    return responseView(this.redactor, { status, statusText, headers, delay: 0, body, messages: transcript, trailers })
  }

  private async missView(call: AnyCall, { nearest, match, message }: Miss): Promise<MissView> {
    // A file may have had this request all along, and no answer for its credentials, its values or one of its messages.
    const file = await recordingFor(this.engine, call)
    const isNew =
      file !== undefined &&
      (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0) > call.startedAt + (call.duration ?? 0)
    return {
      nearest: nearest && this.recordings.linkTo(resolve(nearest.file)),
      fields: nearest ? this.compared(call, nearest.differences) : [],
      match: match && this.redactor.again(match),
      recorded: isNew ? this.recordings.linkTo(file) : undefined,
      canRecord: file === undefined && !isConversation(call.request.method),
      explanation:
        file !== undefined && !isNew && !nearest?.differences.length ? this.redactor.text(message) : undefined,
    }
  }

  /** The differences that the miss found, among the fields that are the same, in the request's order. */
  private compared(call: AnyCall, differences: NonNullable<Miss['nearest']>['differences']): ComparedField[] {
    const masked = this.redactor.request(call.request, LARGEST_SHOWN_BODY)
    const requested = abridgedFields(fieldsOf(this.engine.library.identifier.canonicalOf(masked)))
    const same = differences.length < MOST_DIFFERENCES ? [...requested].slice(0, MOST_SAME_FIELDS) : []
    const fields = new Map<string, ComparedField>(
      same.map(([field, value]) => [field, { field, recorded: value, requested: value, differs: false }]),
    )

    const mask = (text: string | undefined): string | undefined => text && this.redactor.again(text)
    for (const difference of differences) {
      const field = this.redactor.again(difference.field)
      fields.set(field, {
        field,
        recorded: mask(difference.recorded),
        requested: mask(difference.requested),
        differs: true,
      })
    }
    return [...fields.values()]
  }
}

/** Which of a recording's responses a call got, or -1 where that is not known. */
function turnOfCall({ responses }: StoredRecording, responseIndex = -1): number {
  return responses.length === 1 ? 0 : responseIndex
}

/** For a file in a hook's own format, the file's whole text is shown as the body. */
function responseAt({ responses, ownText }: StoredRecording, turn: number): RecordedResponse {
  const response = responses[turn] as RecordedResponse
  const isUnread = ownText !== undefined && response.body === EMPTY_BODY
  return isUnread ? { ...response, body: { kind: 'bytes', bytes: Buffer.from(ownText) } } : response
}
