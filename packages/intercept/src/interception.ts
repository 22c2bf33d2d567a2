import type { IncomingMessage } from 'node:http'
import type { RequestHeaders } from '@swetch/core/content'
import type { Engine } from '@swetch/core/engine'
import type { Answer, ClientSettings, EngineRequest, Steering } from '@swetch/core/exchange'
import type { Limits } from '@swetch/core/options'

/** Where intercepted requests go: to an engine in this process, or to a server. */
export interface Destination {
  /** Never throws or rejects. */
  send(request: EngineRequest): Promise<Answer>
  /** Whether a request that is steered so must not touch the network. */
  replays(steering: Steering): boolean
  limits: Limits
  bypass: (string | RegExp)[]
  offline?: boolean
}

/** What the patch of each client asks about a request. */
export interface Interception extends Pick<Destination, 'send' | 'limits'> {
  /** To be called in the app's async context. A request's own headers win over it. */
  steer(): Steering
  /** False of a request that is to go its own way, untouched. */
  takes(url: string, headers: RequestHeaders): boolean
  /** Takes over the socket of a WebSocket's handshake. */
  upgrade?(incoming: IncomingMessage, url: string, steering: Steering, settings?: ClientSettings): void
}

export function engineDestination(engine: Engine): Destination {
  return {
    send: (request) => engine.handle(request),
    replays: (steering) => engine.modeOf(steering) === 'replay',
    limits: engine.settings.limits,
    bypass: engine.settings.bypass,
    offline: engine.settings.offline,
  }
}

/** `own` wins over `ambient`. */
export function mergeSteering(own: Steering, ambient: Steering): Steering {
  return { mode: own.mode ?? ambient.mode, scope: own.scope ?? ambient.scope, run: own.run ?? ambient.run }
}

/** Reads an object, a flat list of names and values, or pairs. */
export function plainHeaders(headers: unknown): RequestHeaders {
  const plain: RequestHeaders = {}
  if (typeof headers !== 'object' || !headers) return plain

  const items = Symbol.iterator in headers ? [...(headers as Iterable<unknown>)] : Object.entries(headers)
  const flat = Array.isArray(items[0]) ? items.flat() : items
  for (let index = 0; index < flat.length; index += 2) {
    if (flat[index + 1] !== undefined) plain[String(flat[index]).toLowerCase()] = String(flat[index + 1])
  }
  return plain
}
