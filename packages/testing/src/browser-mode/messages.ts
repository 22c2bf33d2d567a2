// In Vitest's browser mode the tests run in a page, and the engine in Vitest's own process. This is what they exchange.
import type { Packed } from './packing'

/** Where the page posts its messages, on Vitest's server. */
export const MESSAGE_PATH = '/__swetch/test'
/** On a test's request to its own origin: the id of its file, by which a request of `server.proxy` finds the test. */
export const FILE_HEADER = 'x-swetch-test-file'

export interface Message {
  /** Left out of the message that opens a file. */
  file?: string
  action: string
  values: Packed
  /** There where the page is blocked until the response, and so can be asked in no other way. */
  verdicts?: Record<string, Verdict>
}

/** With `questions`, the page is to send its message again with the verdicts on them. */
export type Response = { value: Packed } | { error: Packed } | { questions: Question[] }

/** Whether a value fits a test's predicate or asymmetric matcher, which only the page can run. */
export interface Question {
  key: string
  handle: number
  value: Packed
}

/** A string is the message of what the predicate threw. */
export type Verdict = boolean | string

/** A call of one of the page's functions, such as a stub's reply. */
export interface Job {
  id: number
  handle: number
  values: unknown[]
}

export interface OpenedFile {
  id: string
  server: string
  token?: string
  bypass: (string | RegExp)[]
  /** The scope of what the file does outside its tests. */
  scope: string
}

export interface TestTree {
  id: string
  name: string
  children?: TestTree[]
}
