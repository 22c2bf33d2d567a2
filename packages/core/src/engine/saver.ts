import { isDeepStrictEqual } from 'node:util'
import { boundedMap } from '../base/bounded-map'
import { displayPath } from '../base/display-path'
import { hookError, runHook, SwetchError } from '../base/errors'
import type { Log } from '../base/log'
import { digest } from '../content/digest'
import { filterHeaders, headerPairs, mayHaveBody } from '../content/headers'
import { EMPTY_BODY, type PlainRequest, type RecordedResponse } from '../content/messages'
import { shorten } from '../content/text'
import { readWhole } from '../exchange/exchange'
import type { Store } from '../library/store'
import { essenceOf, isFailureStatus, responseToKeep } from '../library/unchanged'
import type { Identifier, Identity } from '../matching/identifier'
import type { Settings } from '../options/settings'
import { maskPieces } from '../secrets/mask-body'
import { maskResponse } from '../secrets/mask-response'
import { Masker, type Secrets } from '../secrets/masker'
import { PLACEHOLDER } from '../secrets/shapes'
import type { CapturedBody } from './capture'
import type { Sequence } from './scopes'

/** Where one response is to be saved. */
export interface Destination {
  path: string
  identity: Identity
  scope?: string
  /** In a scope: its sequence, and its place in that. `appends` keeps what the file holds. */
  turn?: { sequence: Sequence; index: number; appends: boolean }
}

export type CapturedResponse = Omit<RecordedResponse, 'body'> & { body: CapturedBody }

/** A shorter wait is noise, and would make two recordings of one API differ. */
const SHORTEST_SAVED_DELAY = 150

/** Decides what a response does to the files: masks it, and changes as little as it can. */
export class Saver {
  /** What this run last saw at each unscoped path. */
  private readonly answered = boundedMap<string, { essence: string; credentials: string }>(10_000)

  constructor(
    private readonly settings: Settings,
    private readonly store: Store,
    private readonly identifier: Identifier,
    private readonly secrets: Secrets,
    private readonly log: Log,
  ) {}

  /** False where a failure would replace a success outside a scope. Warns of that in a scope too. */
  accepts(destination: Destination, status: number): boolean {
    if (!isFailureStatus(status)) return true

    const { path, turn } = destination
    const saved = turn?.sequence.earlier ?? this.store.readReplaceable(path)?.responses
    const old = turn?.appends ? undefined : saved?.[Math.min(turn?.index ?? 0, saved.length - 1)]
    if (!old || old.status >= 400) return true

    const replaces = turn !== undefined && !turn.sequence.keepsSuccess
    const outcome = replaces
      ? 'That replaces it, since a scope keeps what happened.'
      : 'It was kept; to save this answer, delete it first.'
    this.log.warn(
      `${describe(destination)} answered ${status}, where ${displayPath(path)} holds a ${old.status}. ${outcome}`,
    )
    return replaces
  }

  /** Resolves once the file is in place, to its text where `serializeResponse` wrote it. */
  save(destination: Destination, captured: CapturedResponse): Promise<string | undefined> {
    const { path, identity, scope, turn } = destination

    return this.store.inTurn(path, async () => {
      // A success may have been saved since the headers came.
      if (!turn && !this.accepts(destination, captured.status)) return undefined

      const fresh = await this.masked(destination, captured)
      if (this.settings.serializeResponse) return this.saveThroughHook(path, fresh)

      const stored = this.store.readReplaceable(path)
      // A file with no request is swetch 3's, and is brought up to date even where its answer is the same.
      const saved = stored?.request ? stored.responses : []
      if (!turn) this.warnIfAnsweredDifferently(destination, fresh)
      const recordedBefore = turn?.sequence.recorded
      const responses = turn
        ? this.placeInSequence(turn, saved, fresh)
        : [responseToKeep(saved[0], fresh, this.settings.ignoreHeaders)]

      // The old request is kept, so that a value which the rules ignore changes no file.
      const request =
        stored?.request && (await this.isStillFit(stored.request, identity)) ? stored.request : identity.masked
      const isUnchanged =
        request === stored?.request &&
        responses.length === saved.length &&
        responses.every((response, index) => response === saved[index])
      try {
        if (!isUnchanged) await this.store.write(path, { scope, request, responses })
      } catch (error) {
        // The app did not get this response, so the next write must not save it.
        if (turn && recordedBefore) turn.sequence.recorded = recordedBefore
        throw error
      }
      return undefined
    })
  }

  private async masked({ path, identity }: Destination, captured: CapturedResponse): Promise<RecordedResponse> {
    const { ignoreHeaders, limits, serializeResponse } = this.settings
    const hasBody = mayHaveBody(identity.masked.method, captured.status)
    const headers = filterHeaders(captured.headers, (name) => {
      // A coding that is still there was not undone, and the bytes mean nothing without it.
      if (name === 'content-encoding') return true
      return !ignoreHeaders.includes(name) && (name !== 'content-length' || !hasBody)
    })
    const delay = captured.delay < SHORTEST_SAVED_DELAY ? 0 : Math.round(captured.delay / 10) * 10
    const { body } = captured

    const response = maskResponse(
      this.secrets,
      { ...captured, headers, delay, body: body.kind === 'large' ? EMPTY_BODY : body },
      limits.jsonDepth,
    )
    if (body.kind !== 'large') return response

    const pieces = (): AsyncIterable<Buffer> => maskPieces(new Masker(this.secrets, 'response'), body.pieces())
    if (serializeResponse)
      return { ...response, body: { kind: 'bytes', bytes: await readWhole({ pieces: pieces(), cancel() {} }) } }
    return { ...response, body: await this.store.writeLargeBody(path, headers, pieces) }
  }

  private placeInSequence(
    { sequence, index, appends }: NonNullable<Destination['turn']>,
    saved: RecordedResponse[],
    fresh: RecordedResponse,
  ): RecordedResponse[] {
    sequence.earlier ??= saved
    const kept = appends ? sequence.earlier : []
    const position = sequence.recorded.slice(0, index).filter(Boolean).length
    const old = appends ? undefined : sequence.earlier[position]
    const recorded = [...sequence.recorded]
    recorded[index] = responseToKeep(old, fresh, this.settings.ignoreHeaders)

    const responses = [...kept, ...recorded.filter((response) => response !== undefined)]
    const { sequenceLength } = this.settings.limits
    if (responses.length > sequenceLength) {
      throw new SwetchError(
        'SWETCH_LIMIT',
        `A scope holds at most ${sequenceLength} responses to one request. Raise limits.sequenceLength to allow more.`,
      )
    }
    sequence.recorded = recorded
    return responses
  }

  private async saveThroughHook(
    path: string,
    { status, statusText, headers, body }: RecordedResponse,
  ): Promise<string> {
    const content =
      body.kind === 'events'
        ? body.events.map(({ text }) => text).join('')
        : body.kind === 'bytes' && new Uint8Array(body.bytes)
    const response = new Response(mayHaveBody('GET', status) ? content || '' : null, {
      status: Math.min(status, 599),
      statusText,
      headers: headerPairs(headers),
    })

    const ownText = await runHook('serializeResponse', () => this.settings.serializeResponse?.(this.settings, response))
    if (typeof ownText !== 'string')
      throw hookError('serializeResponse', `must return the file's text, and returned ${typeof ownText}`)
    await this.store.write(path, { responses: [], ownText })
    return ownText
  }

  /** Whether a saved request still has this key, and holds nothing that is a secret by today's rules. */
  private async isStillFit(request: PlainRequest, { name }: Identity): Promise<boolean> {
    const today = await this.identifier.identifyStored(request).catch(() => undefined)
    return today?.name === name && isDeepStrictEqual(today.masked, request)
  }

  private warnIfAnsweredDifferently(destination: Destination, fresh: RecordedResponse): void {
    const { path, identity } = destination
    if (fresh.body.kind === 'events' && fresh.body.open) return

    const latest = {
      essence: essenceOf(fresh),
      credentials: digest(JSON.stringify([...new Set(identity.secrets)].sort())),
    }
    const earlier = this.answered.get(path)
    this.answered.set(path, latest)
    if (!earlier || earlier.essence === latest.essence) return

    const advice =
      earlier.credentials === latest.credentials
        ? 'To replay repeats in order, record in a scope.'
        : 'The requests differ only in a credential. To tell them apart, name it in match.credentials.'
    const hint = identity.masked.url.includes(PLACEHOLDER)
      ? ' If what was masked in the URL is no secret, name it in secrets.keep.'
      : ''
    this.log.warnOnce(
      `repeat ${path}`,
      `${describe(destination)} was answered differently this time, and only the latest answer is kept. ${advice}${hint}`,
    )
  }
}

export function describe({ identity: { masked } }: Destination): string {
  return `${masked.method} ${shorten(masked.url, 200)}`
}
