import type { RecordedResponse } from '../content/messages'
import type { Recording } from './recording'

/** One pass through a scope. Its responses to one request make a sequence, which replaces the saved one. */
export interface Pass {
  /** Whether they go after the saved ones instead. */
  appends: boolean
}

/** A response with its place in the order of arrival. One that was saved before this run has the turn 0. */
export interface Turn {
  turn: number
  response: RecordedResponse
}

/** What this run has done to one file. */
export class Draft {
  /** The version of the seen secrets that the file was last masked with. */
  secretsVersion = Number.POSITIVE_INFINITY
  /** A digest of the latest request's credentials, to tell why its answer changed. */
  credentials = ''
  /** The turns whose headers the app has used, so that the earlier response will not do in their place. */
  readonly followed = new Set<number>()
  /**
   * What the file held before, while it differs from that. A response that turns out to be the same is put back, so
   * that recording an unchanged API changes nothing.
   */
  earlier: Recording | undefined
  /** Whether there was no such file before. */
  isNew = false
  private turns: number[] = []
  /** A sequence is held, so that each repeat need not parse it. A single response is read again from its file. */
  private responses: RecordedResponse[] | undefined

  constructor(
    readonly path: string,
    readonly scope: string | undefined,
    readonly pass: Pass | undefined,
  ) {}

  get firstTurn(): number {
    return this.turns.find((turn) => turn > 0) ?? 0
  }

  /** What this run last wrote. `read` gives the file as it is now. */
  written(read: () => Recording | undefined): Turn[] {
    const responses = this.responses ?? (this.turns.length > 0 ? read()?.responses.slice(0, 1) : undefined) ?? []
    return responses.map((response, index) => ({ response, turn: this.turns[index] as number }))
  }

  setWritten(written: Turn[]): void {
    this.turns = written.map(({ turn }) => turn)
    this.responses = written.length > 1 ? written.map(({ response }) => response) : undefined
  }
}

export const byTurn = (left: Turn, right: Turn): number => left.turn - right.turn
