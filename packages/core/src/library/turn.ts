import { DEFAULT_JSON_DEPTH } from '../content/json-tokens'
import { type Circumstances, type RecordedResponse, sizeOfBody } from '../content/messages'
import { rewriteResponse } from '../content/rewrite-response'
import { digestOfMessages } from '../content/transcript'
import type { Credentials } from '../matching/credentials'
import { blankedValues } from '../matching/fresh-marks'
import { definedIn } from './recording'
import { essenceOf } from './unchanged'

/** One pass of an app through its requests. What it gets for one request replaces what was saved for that. */
export interface Pass {
  /**
   * `latest`: one answer for each sender. `history`: every answer, in order. `scope`: the same, but exactly as it
   * happened, so that a failure replaces a success and nothing is left out.
   */
  keeps: 'latest' | 'history' | 'scope'
  /** Whether its answers go after the saved ones instead. */
  appends: boolean
}

/** One answer of this run, on its way into a file. */
export interface Turn {
  /** Its place in the order of arrival. One that was saved before this run has 0. */
  turn: number
  /** Without `marks`. Missing where it is the file's only response, which is read again when it is needed. */
  content?: RecordedResponse
  marks: Circumstances
  ending: Pick<RecordedResponse, 'status' | 'cutOff' | 'failure'>
  /** The same for two answers of an unchanged API. */
  essence: string
  /** The same also for two that differ only in the fresh values that they echo. */
  gist: string
  bytes: number
  credentials?: Credentials
  isWrite?: boolean
  /** Whether it had long been waiting when the write in `waitsFor` was sent, so that the two hardly met by chance. */
  waitedLong?: boolean
  /** Whether the app has used a value of its headers, so that an earlier response will not do in its place. */
  isFollowed?: boolean
  handle?: Handle
  /** Worked out when it is first needed. */
  variant?: string
}

/** What later exchanges hold of a turn, since they may show something about it. It may not be saved yet. */
export class Handle {
  /** The file that it is in. */
  path: string | undefined
  /** Changes that came before it was saved. */
  readonly pending: Amendment[] = []
}

export type Amendment = (turn: Turn & { content: RecordedResponse }) => Partial<Turn>

export const byTurn = (left: Turn, right: Turn): number => left.turn - right.turn

/** A turn with this content, and all that follows from that. */
export function withContent(
  turn: Omit<Turn, 'ending' | 'essence' | 'gist' | 'bytes'>,
  content: RecordedResponse,
): Turn {
  const { status, cutOff, failure, body } = content
  const fresh = turn.marks.fresh ?? []
  const essence = wholeEssenceOf(content)
  const blank =
    fresh.length > 0 ? rewriteResponse(content, (text) => blankedValues(text, fresh), DEFAULT_JSON_DEPTH) : content
  return {
    ...turn,
    content,
    ending: { status, cutOff, failure },
    essence,
    gist: blank === content ? essence : wholeEssenceOf(blank),
    bytes: 200 + sizeOfBody(body),
    // Each connection has a conversation of its own, which goes on after it is first saved.
    variant: content.messages && `conversation ${turn.turn || essence}`,
  }
}

/** The same for two answers, or two conversations, of an unchanged API. */
export function wholeEssenceOf(response: RecordedResponse): string {
  const { messages } = response
  return essenceOf(response) + (messages ? digestOfMessages(messages) : '')
}

export function amended(turn: Turn, change: Amendment): Turn {
  const changed = { ...turn, ...change(turn as Parameters<Amendment>[0]) }
  return withContent(changed, changed.content as RecordedResponse)
}

/** Splits a saved response into what the upstream sent and what decides who gets it. */
export function splitResponse(response: RecordedResponse): { content: RecordedResponse; marks: Circumstances } {
  const { after, waitsFor, times, skipped, for: credentials, fresh, signed, ...content } = response
  return { content, marks: definedIn({ after, waitsFor, times, skipped, for: credentials, fresh, signed }) }
}

/** The same for two requests of one sender. */
export function senderOf({ credentials, marks }: Pick<Turn, 'credentials' | 'marks'>): string {
  return JSON.stringify(credentials ? [credentials.standIns, [...credentials.own.keys()].sort()] : marks.for)
}
