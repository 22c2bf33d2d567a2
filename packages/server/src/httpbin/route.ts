import type { ReplyObject, StubCall, StubDefinition } from '@swetch/core/options'

export type Handler = (call: StubCall) => ReplyObject

export interface BinRoute {
  /** As in a stub's matcher. */
  path: string
  /** Undefined for any. */
  methods?: string[]
  handle: Handler
}

/** What the client must change. It becomes a 400. */
export class BadInput extends Error {}

export const get = (path: string, handle: Handler): BinRoute => ({ path, methods: ['GET', 'HEAD'], handle })
export const anyMethod = (path: string, handle: Handler): BinRoute => ({ path, handle })

/** Indented, for people who read it in a terminal. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

export function jsonReply(value: unknown, headers: Record<string, string> = {}): ReplyObject {
  return { headers: { 'content-type': 'application/json', ...headers }, body: jsonText(value) }
}

export function typedReply(type: string, body: ReplyObject['body']): ReplyObject {
  return { headers: { 'content-type': type }, body }
}

export function redirectReply(location: string, status = 302): ReplyObject {
  return { status, headers: { location } }
}

export function stubOf({ path, methods, handle }: BinRoute): StubDefinition {
  const reply = (call: StubCall): ReplyObject => {
    if (methods && !methods.includes(call.method)) return otherMethodReply(call.method, methods)
    try {
      return handle(call)
    } catch (error) {
      if (!(error instanceof BadInput)) throw error
      return errorReply(400, 'SWETCH_BAD_REQUEST', error.message)
    }
  }
  return { name: `httpbin ${path}`, match: path, reply }
}

function otherMethodReply(method: string, methods: string[]): ReplyObject {
  const allow = [...methods, 'OPTIONS'].join(', ')
  if (method === 'OPTIONS') return { headers: { allow } }
  return errorReply(405, 'SWETCH_WRONG_METHOD', `This route takes ${allow}. /anything takes any method.`, { allow })
}

function errorReply(status: number, code: string, message: string, headers = {}): ReplyObject {
  return { ...jsonReply({ errors: [{ code, message }] }, headers), status }
}
