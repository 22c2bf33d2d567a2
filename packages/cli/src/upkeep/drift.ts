import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import {
  type CapturedResponse,
  findEventPayload,
  headerValue,
  isJsonDocument,
  mayHaveBody,
  mediaTypeOf,
  type PlainRequest,
  type RecordedBody,
  type RecordedResponse,
  textOf,
} from '@swetch/core/content'
import { canonicalize, graphqlCallsOf } from '@swetch/core/matching'
import { Masker, maskResponse, type Secrets } from '@swetch/core/secrets'
import { type Drift, fieldDrift } from './field-drift'

/** A larger body is compared by its status and media type alone. */
const LARGEST_COMPARED = 64 << 20

/** Masks a new response as recording would, so that its secrets do not show up as drift. */
export async function comparableForm(
  secrets: Secrets,
  response: CapturedResponse,
  depthLimit: number,
): Promise<RecordedResponse> {
  const { body } = response
  const masker = new Masker(secrets, 'response')
  if (body.kind !== 'large') return maskResponse(masker, { ...response, body }, depthLimit)

  let size = 0
  for await (const piece of body.pieces()) size += piece.length
  const loaded: RecordedBody =
    size > LARGEST_COMPARED ? { kind: 'file', path: '', size } : { kind: 'bytes', bytes: await buffer(body.pieces()) }
  return maskResponse(masker, { ...response, body: loaded }, depthLimit)
}

export function driftBetween(
  request: PlainRequest,
  recorded: RecordedResponse,
  fresh: RecordedResponse,
  depthLimit: number,
): Drift[] {
  if (recorded.status !== fresh.status) {
    // The answer to a conditional request flips whenever a value changes.
    if ([recorded.status, fresh.status].sort().join() === '200,304') return []
    const hasRecovered = (recorded.status >= 500 || recorded.status === 429) && fresh.status < 300
    return [{ kind: 'status', from: String(recorded.status), to: String(fresh.status), breaking: !hasRecovered }]
  }
  // Nobody reads the body of a redirect.
  if (!mayHaveBody('GET', fresh.status) || (fresh.status >= 300 && fresh.status < 400)) return []

  const typeOf = ({ headers }: RecordedResponse): string => mediaTypeOf(headerValue(headers, 'content-type'))
  const [from, to] = [typeOf(recorded), typeOf(fresh)]
  const drifts = bodyDrift(recorded.body, fresh.body, depthLimit)
  if (from && from !== to) {
    const breaking = !(from.endsWith('json') && to.endsWith('json'))
    const drift: Drift = { kind: 'media-type', from, to: to || 'none', breaking }
    return breaking ? [drift] : [drift, ...drifts]
  }

  // GraphQL reports a failure with status 200.
  const isGraphql = graphqlCallsOf(canonicalize(request, depthLimit)).length > 0
  const isFailure = ({ kind, field = '' }: Drift): boolean => kind === 'added' && /^(\*\.)?errors$/.test(field)
  return drifts.map((drift) => (isGraphql && isFailure(drift) ? { ...drift, breaking: true } : drift))
}

function bodyDrift(recorded: RecordedBody, fresh: RecordedBody, depthLimit: number): Drift[] {
  if ([recorded, fresh].some((body) => body.kind === 'file' && body.size > LARGEST_COMPARED)) return []

  const [before, after] = [jsonIn(recorded, depthLimit), jsonIn(fresh, depthLimit)]
  if (before === undefined) return []
  if (after === undefined) return [{ kind: 'type', field: '', from: 'JSON', to: 'no JSON', breaking: true }]
  return fieldDrift([before], [after])
}

/** A stream counts as the list of its events' JSON. */
function jsonIn(body: RecordedBody, depthLimit: number): unknown {
  const parse = (text = ''): unknown => (isJsonDocument(text, depthLimit) ? JSON.parse(text.trim()) : undefined)
  if (body.kind !== 'events') return parse(textOf(body.kind === 'file' ? readFileSync(body.path) : body.bytes))
  return body.events.map(({ text }) => parse(findEventPayload(text)?.payload)).filter((value) => value !== undefined)
}
