import { SwetchError, settlesWithin } from '@swetch/core/base'
import { eventEndOf, headerValue, isConversation, type RecordedResponse } from '@swetch/core/content'
import { type AnyCall, type Engine, LiveExchange } from '@swetch/core/engine'
import { type Answer, type EngineRequest, isMiss } from '@swetch/core/exchange'
import { asSaved, type Miss } from '@swetch/core/matching'
import { PLACEHOLDER } from '@swetch/core/secrets'
import type { RecordResult } from '../shared/views'

/** One request to send upstream, and where its answer goes. */
export interface Order {
  request: EngineRequest
  /** Missing for a miss, which has no file yet. */
  path?: string
  scope?: string
  /** The file's responses. The answer replaces the one at `turn`. */
  responses: RecordedResponse[]
  turn: number
}

/** Milliseconds for which an event stream is recorded, since it may never end. */
const STREAM_TIME = 3000

const refusal = (message: string): SwetchError => new SwetchError('SWETCH_CANNOT_RECORD', message, { status: 409 })

/** A call's miss, if any. A miss on swetch's own address does not count, because it has no upstream to record from. */
export function missOf({ answer }: AnyCall): Miss | undefined {
  const error = answer && isMiss(answer) ? answer.errors?.[0] : undefined
  return error && 'request' in error ? (error as Miss) : undefined
}

/** The file that has a missed call's request now, if any. */
export async function recordingFor({ library }: Engine, { request, scope }: AnyCall): Promise<string | undefined> {
  return library.find(request, scope, 'near', ({ parts }) => parts[0]?.recording.path).catch(() => undefined)
}

/** The latest call that this file answered, preferably with real credentials. Calls without the token are ignored. */
export function callFor(engine: Engine, path: string): AnyCall | undefined {
  const calls = engine.journal.list().filter(({ answer, request }) => answer.file === path && !request.isStranger)
  return calls.findLast(({ request }) => placeholdersIn(request).length === 0) ?? calls.at(-1)
}

export async function orderForMiss(engine: Engine, call: AnyCall): Promise<Order> {
  if (!missOf(call)) throw refusal('Only a miss can be recorded from the list of calls.')

  if (await recordingFor(engine, call))
    throw refusal('This request has a recording. To replace it, open it and record it again.')
  return { request: call.request, scope: call.scope, responses: [], turn: 0 }
}

export function orderForRecording(engine: Engine, path: string, turn: number): Order {
  const recording = engine.library.read(path)
  const saved = recording?.request && asSaved(recording.request)
  const request = callFor(engine, path)?.request ?? saved
  if (!recording || !request)
    throw refusal('This file holds no request that can be read. Run the app in record mode to replace it.')

  const { scope, responses } = recording
  if (turn >= responses.length) throw refusal(`This recording has no response ${turn + 1}. Open it again.`)
  return { request, path, scope, responses, turn }
}

/** What the user must agree to before an order is carried out. */
export function warningsOf({ request, responses, turn }: Order): string[] {
  const placeholders = placeholdersIn(request)
  const warnings = [
    !['GET', 'HEAD'].includes(request.method) &&
      `This sends a real ${request.method} request to ${new URL(request.url).host}, which may change data there.`,
    placeholders.length > 0 &&
      `${PLACEHOLDER} will be sent in place of a secret, in ${placeholders.join(' and ')}, so the upstream may refuse. To use the real value, let the app make this call with it first.`,
    responses.length > 1 &&
      `Only response ${turn + 1} of ${responses.length} is replaced, with what the upstream answers now. To record the whole sequence, run its scope in record mode.`,
  ]
  return warnings.filter((warning) => warning !== false)
}

/** Records without the stubs, the journal or the scope's current attempt, so that a running test is not disturbed. */
export async function carryOut(engine: Engine, order: Order, signal: AbortSignal): Promise<RecordResult> {
  const { request, scope, path, responses, turn } = order
  if (isConversation(request.method)) throw refusal('Only the app can hold a conversation. Run it in record mode.')
  const { library, recordings } = engine
  const replaces = responses.length > 0 ? turn : undefined
  const place = await library.placeOf({ request, scope, path, replaces, turn: library.nextTurn() })
  const answer = await recordings.recorder.record({ ...request, abortSignal: () => signal }, new LiveExchange(place))

  const answered = `The upstream answered ${answer.status}`
  if (answer.outcome !== 'recorded') {
    if (!Buffer.isBuffer(answer.body)) answer.body.cancel()
    return { isSaved: false, message: `${answered}, so the recording was kept as it was.` }
  }
  const isWhole = await takeBody(answer)
  const extent = isWhole ? '' : ` The stream was saved as far as it got in ${STREAM_TIME / 1000} seconds.`
  const repeats =
    scope && order.responses.length === 0
      ? ' Repeats get this same answer. To record a sequence, run the scope in record mode.'
      : ''
  return { isSaved: true, message: `Recorded. ${answered}.${extent}${repeats}` }
}

/** Resolves once the file is saved. The result is false if an event stream had to be cut short. */
async function takeBody({ body, headers }: Answer): Promise<boolean> {
  if (Buffer.isBuffer(body)) return true

  const taken = (async (): Promise<void> => {
    for await (const _ of body.pieces);
  })()
  const isWhole = !eventEndOf(headerValue(headers, 'content-type')) || (await settlesWithin(STREAM_TIME, taken))
  if (!isWhole) body.cancel()
  await (isWhole ? taken : taken.catch(() => {}))
  return isWhole
}

function placeholdersIn({ url, headers, body }: EngineRequest): string[] {
  const places = [
    ['the URL', url],
    ...Object.entries(headers).map(([name, value]) => [`the ${name} header`, value] as const),
    ['the body', body],
  ] as const
  return places.filter(([, value]) => value?.includes(PLACEHOLDER)).map(([place]) => place)
}
