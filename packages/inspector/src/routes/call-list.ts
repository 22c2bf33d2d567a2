import { randomUUID } from 'node:crypto'
import { now } from '@swetch/core/base'
import type { AnyCall, Engine } from '@swetch/core/engine'
import { outside, rangesOf } from '../shared/id-ranges'
import type { CallRow, KnownCalls, Update } from '../shared/views'
import type { Faults } from './faults'
import { requestSummary } from './messages'
import type { Redactor } from './redactor'

/** Milliseconds that one update may spend on rows, however heavy the traffic. */
const BUDGET = 15

/** Tells a page what is new in the journal. The page polls, so the server does no work while no page is open. */
export class CallList {
  private readonly instance = randomUUID()

  constructor(
    private readonly engine: Engine,
    private readonly redactor: Redactor,
    private readonly faults: Faults,
  ) {}

  update(known: KnownCalls): Update {
    const { journal, settings } = this.engine
    const calls = journal.listWithStarted()
    const lacking = outside(calls, known.instance === this.instance ? known.finished : [])
    const queue = lacking.sort((left, right) => urgencyOf(left) - urgencyOf(right))

    const rows: CallRow[] = []
    const deadline = now() + BUDGET
    while (queue.length > 0 && (rows.length === 0 || now() < deadline)) rows.push(this.rowOf(queue.pop() as AnyCall))
    // An earlier call may have named a secret that stands in a later one's URL.
    for (const row of rows) row.url = this.redactor.again(row.url)

    return {
      instance: this.instance,
      mode: this.engine.modeOf({}),
      frozen: settings.frozen,
      ids: rangesOf(calls.map(({ id }) => id)),
      rows,
      hasMore: queue.some(({ answer }) => answer),
      dropped: journal.dropped(),
      faults: this.faults.rows(calls),
    }
  }

  rowOf({ id, startedAt, scope, request, answer, duration }: AnyCall): CallRow {
    return {
      ...requestSummary(this.redactor, request),
      id,
      startedAt,
      scope: scope && this.redactor.text(scope),
      outcome: answer?.outcome ?? 'pending',
      status: answer?.failure ? undefined : answer?.status,
      duration,
    }
  }
}

/** Misses and errors are what the user is looking for. Pending calls are sent each time, and must not crowd out the rest. */
function urgencyOf({ answer }: AnyCall): number {
  if (!answer) return 0
  return answer.errors ? 2 : 1
}
