// What the server tells the page. Every text in here has been masked.
import type { Mode, Outcome } from '@swetch/client/protocol'
import type { IdRanges } from './id-ranges'

export interface RequestSummary {
  method: string
  url: string
  /** The GraphQL operations that it names. */
  operation?: string
}

export interface CallRow extends RequestSummary {
  id: number
  /** Milliseconds since 1970. */
  startedAt: number
  scope?: string
  outcome: Outcome | 'pending'
  /** Missing while it is pending, and after a network failure. */
  status?: number
  duration?: number
}

/** What the page has of the journal. */
export interface KnownCalls {
  instance?: string
  /** The calls that it has with their answers. */
  finished: IdRanges
}

export interface Update {
  /** Differs after a restart, when ids count from 1 again. */
  instance: string
  mode: Mode
  frozen: boolean
  /** All calls in the journal. */
  ids: IdRanges
  /** As many of those that the page lacks as there was time for. */
  rows: CallRow[]
  hasMore: boolean
  dropped: { calls: number; misses: number }
  faults: FaultRow[]
}

/** The requests that a fault applies to. */
export interface Endpoint {
  /** A stub's matcher, such as `GET https://api.example.com/users/*`. */
  match: string
  /** Limits it to one GraphQL operation. */
  operation?: string
}

export type FaultEffect =
  { kind: 'status'; status: number } | { kind: 'reset' } | { kind: 'hang' } | { kind: 'slow'; seconds: number }

/** A fault that is switched on. */
export interface FaultRow extends Endpoint {
  id: number
  /** What it does, such as `fails with 500`. */
  effect: string
  calls: number
  /** How many of those calls have no answer yet. */
  waiting: number
}

export type BodyView =
  | { kind: 'none' }
  /** Says why there is nothing to show. */
  | { kind: 'note'; note: string }
  | { kind: 'json' | 'text'; text: string; size: number; isCut: boolean; graphql?: string }
  /** `url` is a data: URL. `source` is the text of an SVG. */
  | { kind: 'image'; url: string; size: number; source?: string }
  | { kind: 'events'; events: { delay: number; text: string }[]; count: number; open: boolean }
  | { kind: 'messages'; messages: TranscriptLine[]; count: number }
  | { kind: 'parts'; parts: { name: string; body: BodyView }[] }

/** One message of a conversation. A `note` is not a message's content, but says that a side ended, or the like. */
export interface TranscriptLine {
  from: 'app' | 'upstream'
  delay: number
  kind: 'json' | 'text' | 'note'
  text: string
}

export interface MessageView {
  headers: [name: string, value: string][]
  body: BodyView
}

export interface ResponseView extends MessageView {
  status: number
  statusText: string
  /** How a gRPC call failed, such as `5 NOT_FOUND: no such word`. Its HTTP status is 200 all the same. */
  grpcFailure?: string
}

export interface FileLink {
  /** Stands for the file in every route, so that no route takes a path. */
  id: string
  path: string
}

export interface ComparedField {
  field: string
  recorded?: string
  requested?: string
  differs: boolean
}

export interface MissView {
  nearest?: FileLink
  fields: ComparedField[]
  match?: string
  /** The recording that the request has got since. */
  recorded?: FileLink
  canRecord: boolean
  /** The miss in swetch's own words, where a recording has the same request and so no field tells why. */
  explanation?: string
}

export interface CallView extends CallRow {
  mode: Mode
  stub?: string
  request: MessageView
  response?: ResponseView
  file?: FileLink
  /** The response in `file` that the call got, where that can be edited. */
  editableTurn?: number
  endpoint: Endpoint
  /** What else to know about the call, such as its error. */
  messages: string[]
  /** Missing too where there is no upstream to record from. */
  miss?: MissView
}

export interface RecordingRow extends FileLink, Partial<RequestSummary> {
  /** `old`: a file of swetch 3, or of a hook, which holds no request. */
  kind: 'recording' | 'old' | 'broken'
  scope?: string
  status?: number
  responses: number
  /** What tells its request from the others with its URL, such as `body.id: 7`. */
  distinction?: string
}

export interface RecordingList {
  version: string
  directory: string
  /** Missing where the page has this version. */
  rows?: RecordingRow[]
}

export interface TurnSummary {
  status: number
  /** The start of the app's first message, which tells one conversation from another. */
  opening?: string
}

export interface RecordingView extends RecordingRow {
  problem?: string
  canRecord: boolean
  canEdit: boolean
  endpoint?: Endpoint
  request?: MessageView
  /** One for each response. */
  turns: TurnSummary[]
  /** The response that was asked for, and its place among them. */
  response?: ResponseView
  turn: number
}

/** A response as the editor's fields hold it. */
export interface EditView {
  /** To be sent back with the edit, so that a change which someone else made meanwhile is not overwritten. */
  version: string
  /** How many responses the file has. */
  responses: number
  status: number
  /** A line for each, as `name: value`. */
  headers: string
  /** Missing where the body is binary or too long. */
  body?: string
}

export interface EditResult {
  isMasked: boolean
  /** False where other responses of its sequence may come first. */
  isNext: boolean
}

export type RecordResult =
  /** Nothing was sent. To go on, ask again with `confirmed`. */
  { warnings: string[] } | { isSaved: boolean; message: string }
