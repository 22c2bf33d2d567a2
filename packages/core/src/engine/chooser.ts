import { basename } from 'node:path'
import { wallTime } from '../base/clock'
import { displayPath } from '../base/display-path'
import type { Log } from '../base/log'
import { gaveUp } from '../content/messages'
import type { EngineRequest } from '../exchange/exchange'
import { type Candidate, candidatesOf } from '../history/candidates'
import { fitCredentials } from '../history/fit-credentials'
import { fitFresh } from '../history/fit-fresh'
import type { Due } from '../history/order'
import { OwnPairs } from '../history/own-pairs'
import { describeRequest } from '../library/keep-success'
import type { Library } from '../library/library'
import type { Refusal } from '../library/nearest'
import type { Identity } from '../matching/identifier'
import { isWrite } from '../matching/writes'
import type { Course } from './recordings'
import type { Attempt } from './scopes'
import { StaleAnswers } from './stale-answers'

/** The answer that a request is to get from the files. */
export interface Choice extends Due {
  /** All that fit the request, among which a conversation's messages go on choosing. */
  fitting: Candidate[]
  identity: Identity
  isOrdered: boolean
  isInScope: boolean
}

export interface Chosen {
  choice?: Choice
  /** There where a recording has the request's key, and no answer for it. */
  refusal?: Refusal
}

/** Chooses among the answers that a request's files hold: by its credentials, its fresh values, and the writes so far. */
export class Chooser {
  readonly startedAt = wallTime()
  readonly staleAnswers: StaleAnswers

  constructor(
    private readonly library: Library,
    private readonly log: Log,
  ) {
    this.staleAnswers = new StaleAnswers(log)
  }

  /** It changes nothing. `after` is a wait that the app did not give up this time, and only a later answer will do. */
  async choose(request: EngineRequest, { mode, scope, attempt }: Course, after?: Candidate): Promise<Chosen> {
    const { settings, identifier } = this.library
    let refusal: Refusal | undefined

    const choice = await this.library.find(
      request,
      scope,
      mode === 'replay' ? 'wide' : 'near',
      (match, isInScope): Choice | undefined => {
        // A scope's own recording that refuses is not to be overruled by an unscoped one.
        if (refusal && !isInScope && scope) return undefined
        const { identity } = match
        const isOrdered = isInScope || settings.repeats === 'ordered'
        const context = {
          pairs: attempt.pairs,
          pairsAgain: !isOrdered || !isWrite(identity.canonical),
          since: this.startedAt,
        }

        let fitting = fitCredentials(
          candidatesOf(match, identifier.freshFieldsAt(identity.masked.url) === false),
          identity,
          isOrdered,
        )
        if (typeof fitting !== 'string') fitting = fitFresh(fitting, identity.fresh, context)
        if (typeof fitting !== 'string' && after) fitting = realAnswersAfter(after, fitting)
        if (typeof fitting !== 'string' && fitting.length > 0) {
          const { candidate, isRepeat, blockedBy } = attempt.positions[isOrdered ? 'next' : 'latest'](fitting)
          return { candidate, isRepeat, blockedBy, fitting, identity, isOrdered, isInScope }
        }

        refusal ??= {
          path: match.parts[0]?.recording.path as string,
          reason: String(fitting) || 'It has no answer for these values.',
        }
        return undefined
      },
    )
    return choice ? { choice } : { refusal }
  }

  /** Moves the attempt on. Returns the request's fresh values, each with the recorded one that it stands for. */
  take({ candidate, identity, isOrdered, blockedBy }: Choice, attempt: Attempt, countsWrite = true): OwnPairs {
    const { recording, response, fresh } = candidate
    const { request, path } = recording
    if ((isOrdered || fresh.length > 0) && !response.messages) attempt.positions.serve(candidate)
    if (countsWrite && attempt.keeps !== 'latest' && request && isWrite(identity.canonical)) {
      const names = [this.library.identifier.writeIdOf({ request, fresh: recording.fresh }), basename(path, '.json')]
      attempt.writes.add(identity.canonical.origin, names, false)
    }

    if (blockedBy && !response.messages) {
      const repeats = attempt.positions.count(candidate) - (response.times ?? 1)
      this.staleAnswers.note(identity.masked, path, blockedBy, attempt.writes, repeats)
    }
    if (response.skipped)
      this.log.warnOnce(
        `skipped ${path}`,
        `${describeRequest(identity.masked)} gets the last answer in ${displayPath(path)}, which leaves out the ${response.skipped} before it.`,
      )

    const own = new OwnPairs()
    for (const [index, mark] of fresh.entries()) {
      const live = identity.fresh[index]?.value ?? mark.value
      attempt.pairs.add(mark, live)
      own.add({ field: mark.field, recorded: mark.value, live })
    }
    return own
  }
}

function realAnswersAfter(given: Candidate, candidates: Candidate[]): Candidate[] | string {
  const position = candidates.findIndex(
    ({ recording, index }) => recording.path === given.recording.path && index === given.index,
  )
  const later = candidates.slice(position + 1).filter(({ response }) => !gaveUp(response))
  return later.length > 0
    ? later
    : `When it was recorded, the app gave up after ${given.response.delay} ms, and no answer came. This time it kept waiting.`
}
