import { DEFAULT_JSON_DEPTH } from '../content/json-tokens'
import { type Circumstances, type RecordedResponse, sizeOfBody } from '../content/messages'
import { rewriteResponse } from '../content/rewrite-response'
import { digestOfMessages } from '../content/transcript'
import type { Credentials } from '../matching/credentials'
import { blankedValues } from '../matching/fresh-marks'
import { definedIn } from './recording'
import { essenceOf } from './unchanged'

/** How one attempt saves its answers. Unless it appends, its answers to a request replace the saved ones. */
export interface Pass {
  /**
   * `latest`: one answer for each set of credentials.
   * `history`: the answers in order, with repeats merged.
   * `scope`: the answers exactly as they came, so a failure replaces a saved success.
   */
  keeps: 'latest' | 'history' | 'scope'
  /** Whether its answers are added after the saved ones, and do not replace them. */
  appends: boolean
}

/** One answer in a file that is being recorded, with what is needed to compare it with the others. */
export interface Turn {
  /** The position of its request in the order of arrival. It is 0 for an answer that an earlier run saved. */
  turn: number
  /** The response, without `marks`. To save memory it is dropped if it is the file's only one, and read again later. */
  content?: RecordedResponse
  marks: Circumstances
  ending: Pick<RecordedResponse, 'status' | 'cutOff' | 'failure'>
  /** A hash of the response that ignores volatile headers. See `essenceOf`. */
  essence: string
  /** Like `essence`, but it also ignores the request's fresh values where the response echoes them. */
  gist: string
  bytes: number
  credentials?: Credentials
  isWrite?: boolean
  /**
   * Whether the request had long been pending when the `waitsFor` write was sent, so the overlap is unlikely to be
   * chance.
   */
  waitedLong?: boolean
  /** Whether a later request used a value from its headers. If so, the previous recording's response cannot be kept. */
  isFollowed?: boolean
  handle?: Handle
  /** Caches `variantOf`. */
  variant?: string
}

/** A reference to a turn, through which later exchanges can change it, even before it is saved. */
export class Handle {
  /** The file that it is in. */
  path: string | undefined
  /** Changes that came before it was saved. */
  readonly pending: Amendment[] = []
}

export type Amendment = (turn: Turn & { content: RecordedResponse }) => Partial<Turn>

export const byTurn = (left: Turn, right: Turn): number => left.turn - right.turn

/** Sets a turn's content, and recomputes the members that derive from it. */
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

/** Like `essenceOf`, but it also covers a conversation's messages. */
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

/** A string that is equal for two requests with the same credentials. */
export function senderOf({ credentials, marks }: Pick<Turn, 'credentials' | 'marks'>): string {
  return JSON.stringify(credentials ? [credentials.standIns, [...credentials.own.keys()].sort()] : marks.for)
}
