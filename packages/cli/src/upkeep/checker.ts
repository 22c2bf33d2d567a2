import { isDeepStrictEqual } from 'node:util'
import { messageOf, VERSION } from '@swetch/core/base'
import {
  type CapturedResponse,
  eventEndOf,
  headerValue,
  type PlainRequest,
  type RecordedResponse,
  searchableText,
} from '@swetch/core/content'
import { Capture } from '@swetch/core/engine'
import { isFailureStatus, isSuccess, type Library, readRecording, type StoredRecording } from '@swetch/core/library'
import { asSaved } from '@swetch/core/matching'
import { type Settings, wildcard } from '@swetch/core/options'
import { Masker } from '@swetch/core/secrets'
import { Upstream, type UpstreamResponse } from '@swetch/core/upstream'
import type { Credentials } from './credentials'
import { comparableForm, driftBetween } from './drift'
import type { Drift } from './field-drift'
import { type Outline, outlineOf } from './outline'
import { rootOf } from './survey'

export interface CheckerOptions {
  /** Milliseconds. */
  timeout: number
  ignore?: string[]
  update?: boolean
}

export type Checked = Outline & {
  drift: Drift[]
  /** Why there was no answer. */
  error?: string
  updated?: boolean
  /** Why `--update` left the file alone. */
  kept?: string
}

/** Some APIs refuse a request without these, and no recording holds them. */
const USUAL_HEADERS = { 'user-agent': `swetch/${VERSION}`, accept: '*/*' }

/** Sends recorded requests to the upstream again, and compares the answers with the recorded ones. */
export class Checker {
  private readonly upstream: Upstream
  private readonly settings: Settings
  private readonly ignored: RegExp[]

  constructor(
    private readonly library: Library,
    private readonly credentials: Credentials,
    private readonly writingScopes: Set<string>,
    private readonly options: CheckerOptions,
  ) {
    this.settings = library.settings
    // Ignore `frozen`: it is there to keep tests off the network, and `check` has to reach the upstream.
    this.upstream = new Upstream({ ...this.settings, frozen: false })
    this.ignored = (options.ignore ?? []).flatMap((field) => [wildcard(field), wildcard(`${field}.*`)])
  }

  /** The files at `paths` hold one request, which is sent once. */
  async check(paths: string[]): Promise<Checked[]> {
    const first = readRecording(paths[0] as string)
    const signal = AbortSignal.timeout(this.options.timeout)
    let capture: Capture | undefined
    let response: CapturedResponse

    try {
      const head = await this.send(first, signal)
      capture = isEndless(first, head) ? undefined : new Capture(head, this.settings)
      if (!capture) head.body.cancel()
      // No app is reading the body, so tell the capture not to wait for one. That would end an event stream early.
      else if (!capture.isEventStream) capture.hurry(this.options.timeout)
      response = { ...head, body: (await capture?.arrived) ?? { kind: 'events', events: [], open: true } }
    } catch (cause) {
      release(capture)
      const late = `No whole answer came within ${this.options.timeout} ms. Raise --timeout to allow more.`
      const error = signal.aborted ? late : new Masker(this.library.secrets, 'request').text(messageOf(cause))
      return paths.map((path) => ({ ...outlineOf(this.library, readRecording(path)), drift: [], error }))
    }
    return this.judge(paths, response).finally(() => release(capture))
  }

  async close(): Promise<void> {
    await this.library.flush()
    await this.upstream.close()
  }

  private async send(
    { request: recorded, responses }: StoredRecording,
    signal: AbortSignal,
  ): Promise<UpstreamResponse> {
    const request = this.credentials.fill(recorded as PlainRequest) as PlainRequest
    // The new answer must be in the same form as the recorded one.
    const seesCodings = responses.some(({ coding, headers }) => coding || headers['content-encoding'])
    const headers = { ...USUAL_HEADERS, ...request.headers }
    const response = await this.upstream.send({ ...request, headers, seesCodings, abortSignal: () => signal })
    signal.addEventListener('abort', response.body.cancel)
    return response
  }

  private async judge(paths: string[], response: CapturedResponse): Promise<Checked[]> {
    const fresh = await comparableForm(this.library.secrets, response, this.settings.limits.jsonDepth)
    const results: Checked[] = []

    for (const path of paths) {
      const recording = readRecording(path)
      const drift = this.driftOf(recording, fresh)
      const update = this.options.update ? await this.update(recording, response, fresh) : undefined
      results.push({ ...outlineOf(this.library, recording), drift, ...update })
    }
    return results
  }

  /** The answers in a history depend on the writes between them, so compare with the one that has drifted least. */
  private driftOf({ request, responses }: StoredRecording, fresh: RecordedResponse): Drift[] {
    const counts = ({ field }: Drift): boolean => !field || !this.ignored.some((pattern) => pattern.test(field))
    const breaks = (drifts: Drift[]): number => drifts.filter(({ breaking }) => breaking).length
    const answers = responses.filter(({ failure }) => !failure)
    const alike = answers.filter(({ status }) => status === fresh.status)

    const [nearest = []] = (alike.length > 0 ? alike : answers)
      .map((recorded) => driftBetween(request as PlainRequest, recorded, fresh, this.settings.limits.jsonDepth))
      .map((drifts) => drifts.filter(counts))
      .sort((left, right) => breaks(left) - breaks(right) || left.length - right.length)
    return nearest
  }

  private async update(
    recording: StoredRecording,
    response: CapturedResponse,
    masked: RecordedResponse,
  ): Promise<Partial<Checked>> {
    const { path, scope, request, responses } = recording
    if (responses.length > 1) return { kept: 'one answer cannot replace a sequence; record its scope again' }
    if (this.writingScopes.has(rootOf(this.settings.dataDirectory, path)))
      return { kept: 'the answer may depend on a write in its scope; record that again' }
    if (responses.some(({ after }) => after)) return { kept: 'the answer belongs after a write; record both again' }
    if (responses.some((old) => old.signed || /REDACTED_[\da-f]{6}/.test(searchableText(old))))
      return { kept: 'other recordings may be tied to a token or a key in it; record them again' }
    if (response.body.kind === 'events' && response.body.open)
      return { kept: 'the stream does not end; record it again' }
    if (isFailureStatus(response.status) && responses.some(isSuccess))
      return { kept: `a ${response.status} does not replace a success` }
    if (
      !isDeepStrictEqual(responses.map(digestsIn), [digestsIn(masked)]) &&
      responses.some((old) => digestsIn(old).length > 0)
    )
      return { kept: 'other recordings are tied to a token in it by match.credentials; record them again' }

    const { library } = this
    const destination = {
      request: asSaved(request as PlainRequest),
      scope,
      path,
      replaces: 0,
      turn: library.nextTurn(),
    }
    const { isChanged } = await library.save(await library.placeOf(destination), response)
    return { updated: isChanged }
  }
}

function digestsIn({ headers, body }: RecordedResponse): string[] {
  const text = JSON.stringify(headers) + (body.kind === 'bytes' ? body.bytes.toString('latin1') : '')
  return text.match(/REDACTED-[\da-f]{16}/g) ?? []
}

/** Whether this is an event stream that was still open when recorded. Only its headers are then waited for. */
function isEndless({ responses }: StoredRecording, { headers }: UpstreamResponse): boolean {
  const wasOpen = responses.some(({ body }) => body.kind === 'events' && body.open)
  return wasOpen && eventEndOf(headerValue(headers, 'content-type')) !== undefined
}

function release(capture: Capture | undefined): void {
  capture?.stream().cancel()
  capture?.finish()
}
