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
  /** Default: one that keeps the latest answer. */
  pass?: Pass
  /** The file to save in, where that is known. Default: the one that has the request's key. */
  path?: string
  /** Which of that file's responses it replaces. The others stay, and so does the saved request. */
  replaces?: number
  /** For a request that another library recorded: its marks there, in place of any that the evidence here would give. */
  marks?: Pick<Recording, 'fresh' | 'order' | 'secrets'>
}

/** A destination with all that follows from its request. */
export interface Place extends Destination {
  path: string
  pass: Pass
  /** Masked with all that was known. */
  identity: Identity
  secretsVersion: number
  /** What the file is to say of the request. */
  head: Head
  /** The request's fresh values as they are saved, which may be those of an earlier recording. */
  fresh: FreshMark[]
  credentials: Credentials
  /** There for a write: what histories call it. */
  writeId?: string
  /** Files of the same key that this one takes the place of. */
  supersedes: string[]
  source: SecretSource
  handle: Handle
}

/** When an exchange happened among the writes to its upstream. */
export type Timing = Circumstances & Pick<Turn, 'waitedLong'>

export interface Saved {
  isChanged: boolean
  /** Whether the answer is the same as the one before it. */
  isRepeat?: boolean
  /** The file's text, where `serializeResponse` wrote it. */
  ownText?: string
}
