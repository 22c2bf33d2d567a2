import type { MadeValues } from '@swetch/client/protocol'
import type { Circumstances, FreshMark, PlainRequest } from '../content/messages'
import type { Credentials } from '../matching/credentials'
import type { Identity } from '../matching/identifier'
import type { Head } from './draft'
import type { Recording } from './recording'
import type { SecretSource } from './stand-in-issuer'
import type { Handle, Pass, Turn } from './turn'

/** Where one response is to be saved. */
export interface Destination {
  request: PlainRequest & { made?: MadeValues }
  scope?: string
  /** Its place in the order of arrival, from `Library.nextTurn`. */
  turn: number
  /** Default: a pass that keeps only the latest answer. */
  pass?: Pass
  /** The file to save in, where that is known. Default: the one that has the request's key. */
  path?: string
  /** Which of that file's responses it replaces. The others stay, and so does the saved request. */
  replaces?: number
  /**
   * For a request that was recorded elsewhere, as in an import: its existing marks, used in place of working out new
   * ones.
   */
  marks?: Pick<Recording, 'fresh' | 'order' | 'secrets'>
}

/** A destination, plus everything that the placer has worked out from its request. */
export interface Place extends Destination {
  path: string
  pass: Pass
  /** The request, masked with all the secrets known at `secretsVersion`. */
  identity: Identity
  secretsVersion: number
  /** The part of the recording that describes the request. */
  head: Head
  /** The request's fresh values as they are saved, which may be those of an earlier recording. */
  fresh: FreshMark[]
  credentials: Credentials
  /** The id by which histories refer to this request. Set only for a write. */
  writeId?: string
  /** Other files with the same key, which are deleted when this one is written. */
  supersedes: string[]
  source: SecretSource
  handle: Handle
}

/** Where an exchange falls in the order of the writes to its upstream. */
export type Timing = Circumstances & Pick<Turn, 'waitedLong'>

export interface Saved {
  isChanged: boolean
  /** Whether the answer is the same as the one before it. */
  isRepeat?: boolean
  /** The file's text, where `serializeResponse` wrote it. */
  ownText?: string
}
