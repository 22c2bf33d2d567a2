import { STATUS_CODES } from 'node:http'
import type { FreshMark } from '@swetch/core/content'
import type { AnyCall, Engine } from '@swetch/core/engine'
import { badRequest } from '@swetch/core/exchange'
import { PLACEHOLDER } from '@swetch/core/secrets'
import { DeclaredStub, Hold } from '@swetch/core/stubs'
import * as v from 'valibot'
import type { Endpoint, FaultEffect, FaultRow, RequestSummary } from '../shared/views'
import type { Redactor } from './redactor'

const BAD_STATUS = 'The status must be a whole number from 400 to 599.'
const BAD_DELAY = 'The delay must be more than 0 and at most 3,600 seconds.'
const BAD_MATCH = 'Name the requests by a URL or a path, as in GET https://api.example.com/users/*.'

export const faultSchema = v.object(
  {
    match: v.pipe(v.string(BAD_MATCH), v.trim(), v.nonEmpty(BAD_MATCH), v.maxLength(2000, BAD_MATCH)),
    operation: v.optional(v.string('The operation must be a name.')),
    effect: v.variant(
      'kind',
      [
        v.object(
          {
            kind: v.literal('status'),
            status: v.pipe(
              v.number(BAD_STATUS),
              v.integer(BAD_STATUS),
              v.minValue(400, BAD_STATUS),
              v.maxValue(599, BAD_STATUS),
            ),
          },
          BAD_STATUS,
        ),
        v.object(
          {
            kind: v.literal('slow'),
            seconds: v.pipe(v.number(BAD_DELAY), v.gtValue(0, BAD_DELAY), v.maxValue(3600, BAD_DELAY)),
          },
          BAD_DELAY,
        ),
        v.object({ kind: v.literal('reset') }),
        v.object({ kind: v.literal('hang') }),
      ],
      'The effect must be status, reset, hang or slow.',
    ),
  },
  'Send { "match": …, "effect": { "kind": … } }.',
)

type Fault = Endpoint & { effect: FaultEffect }

/** The endpoints that the user has made fail, hang or slow down. Each fault is a stub, so none is ever recorded. */
export class Faults {
  private readonly faults = new Map<DeclaredStub, Fault>()

  constructor(
    private readonly engine: Engine,
    private readonly redactor: Redactor,
  ) {}

  /** Replaces the fault that this endpoint has already. */
  turnOn(fault: Fault): void {
    const stub = stubOf(fault)
    this.turnOff((_, { match, operation }) => match === fault.match && operation === fault.operation)
    this.faults.set(stub, fault)
    this.engine.stubs.pin(stub)
  }

  /** The requests that a fault holds go on to their usual answers. */
  turnOff(isMeant: (id: number, fault: Fault) => boolean): void {
    for (const [stub, fault] of this.faults) {
      if (!isMeant(stub.id, fault)) continue
      this.faults.delete(stub)
      this.engine.stubs.remove(stub)
    }
  }

  /** `calls` are the journal's, with those in flight. */
  rows(calls: AnyCall[]): FaultRow[] {
    // Code can remove a fault too, since `stubs()` lists it.
    const active = [...this.faults].filter(([stub]) => this.engine.stubs.isPinned(stub))
    return active.map(([{ id, used }, { match, operation, effect }]) => ({
      id,
      match: this.redactor.text(match),
      operation: operation && this.redactor.text(operation),
      effect: describe(effect),
      calls: used,
      waiting: calls.filter(({ stub, answer }) => stub?.id === id && !answer).length,
    }))
  }
}

/** The endpoint of a masked request: its method and path with any query, and `*` where a value differs in each run. */
export function endpointOf({ method, url, operation }: RequestSummary, fresh: FreshMark[] = []): Endpoint {
  const [, origin, path = ''] = /^(\w+:\/\/[^/?]*)?([^?]*)/.exec(url) ?? []
  const changing = [PLACEHOLDER, ...fresh.filter(({ field }) => field === 'path').map(({ value }) => value)]
  const segments = path.split('/').map((segment) => (changing.some((text) => segment.includes(text)) ? '*' : segment))
  // A long URL has been cut short. Of a batch, one operation is enough to match.
  return {
    match: `${method} ${origin ?? ''}${segments.join('/').replace(/…$/, '*')}`,
    operation: operation?.split(', ')[0],
  }
}

function stubOf({ match, operation, effect }: Fault): DeclaredStub {
  const definition = {
    match: { url: match, operation },
    reply: replyOf(effect),
    name: `Inspector: ${describe(effect)}`,
    priority: Number.POSITIVE_INFINITY,
  }
  try {
    return new DeclaredStub(definition, [], { basePath: '', headers: {}, folder: undefined })
  } catch {
    throw badRequest(BAD_MATCH)
  }
}

function replyOf(effect: FaultEffect): unknown {
  if (effect.kind === 'hang') return new Hold()
  if (effect.kind === 'slow') return new Hold(effect.seconds * 1000)
  if (effect.kind === 'reset') return { error: 'reset' }

  const { status } = effect
  const message = `${STATUS_CODES[status] ?? 'Failed'}. This fault was turned on in swetch's inspector.`
  // A browser may cache a 404 or a 410, and would go on failing after the fault is turned off.
  return { status, headers: { 'cache-control': 'no-store' }, json: { errors: [{ message, code: 'SWETCH_FAULT' }] } }
}

function describe(effect: FaultEffect): string {
  if (effect.kind === 'status') return `fails with ${effect.status}`
  if (effect.kind === 'slow') return `slowed by ${effect.seconds} s`
  return effect.kind === 'hang' ? 'hangs' : 'breaks the connection'
}
