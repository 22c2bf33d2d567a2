import { basename } from 'node:path'
import { isUnaskedCoding } from '../content/coded-body'
import { digest } from '../content/digest'
import { headerPairs, type ResponseHeaders } from '../content/headers'
import type { RecordedBody, RecordedResponse } from '../content/messages'
import { isBystanderCookie } from '../secrets/names'

/** Response headers that change with every call. They are saved, but a change in them alone does not rewrite a file. */
const VOLATILE_HEADER = new RegExp(
  [
    '^(date|expires|age|via|retry-after|server-timing|report-to|reporting-endpoints|nel|alt-svc|b3|baggage|cache-status)$',
    '^x-(cache|served-by|timer|varnish|fastly|amz-cf|amz-id|amz-apigw|amzn-remapped-date|azure-ref|msedge-ref|vercel|envoy|b3|datadog|kong|iinfo|ms-routing|guploader|goog-metageneration|fb-(debug|rev))',
    '^(cf|fly|akamai|apigw|cdn)-',
    '(request|req|correlation|transaction|trace|span|activity|operation|invocation|execution|ray|debug|log|tracking|unique)-?(id|uuid)$',
    '^(original-request|x-gitlab-(meta|lb|sv)|x-debug-token.*|x-(backend|upstream|instance|pod|node|server|host)(-(id|name|server))?)$',
    'trace(parent|state|response|-context)?$',
    'rate-?limit|quota|call-limit|limit-info|-usage$|-(remaining|used)$|used-weight|-diagnostic$|^ms-cv$|^source-age$|idempotency',
    '(time|timestamp|timing|runtime|duration|latency|elapsed|took|-ms|nonce)$',
  ].join('|'),
)

const isVolatile = (name: string, status: number): boolean =>
  // The id in a 202 names the work that was accepted, and is there for the app to follow.
  VOLATILE_HEADER.test(name) && !(status === 202 && /(operation|invocation|execution)-?id$/.test(name))

function lastingHeaders(status: number, headers: ResponseHeaders = {}): string[] {
  const lasting = (name: string, value: string): string => {
    if (name === 'set-cookie' && isBystanderCookie(value)) return value.split('=', 1).join('')
    if (name === 'set-cookie') return value.replace(/(;\s*(?:expires|max-age)=)(?!0\b|-|[^;]*1970)[^;]*/gi, '$1')
    return name.startsWith('content-security-policy') ? value.replace(/'nonce-[^']*'/g, '') : value
  }
  return headerPairs(headers)
    .filter(([name]) => !isVolatile(name, status))
    .map(([name, value]) => `${name}: ${lasting(name, value)}`)
    .sort()
}

/** A short hash of a body. A body file has the same hash in its name, so it need not be read. */
function contentOf(body: RecordedBody): string {
  if (body.kind === 'file') return basename(body.path).split('.').at(-2) ?? ''
  return digest(
    body.kind === 'bytes'
      ? body.bytes
      : `${body.open}${body.events.map(({ waitsFor = '', text }) => waitsFor + text).join('')}`,
    10,
  )
}

/** A hash of a response that ignores volatile headers and timing, so it is stable while the API does not change. */
export function essenceOf(response: RecordedResponse): string {
  const { status, statusText, body, failure, cutOff, recordedAt, coding, trailers, echoesOrigin } = response
  // An echoed origin changes with the app's port, and not with the API.
  const headers = echoesOrigin ? { ...response.headers, 'access-control-allow-origin': 'echoed' } : response.headers
  const ending = [failure?.code, cutOff, !recordedAt, lastingHeaders(status, trailers)]
  // A client that accepts compression accepts a plain body too, so only a coding that it did not ask for counts.
  const content = [contentOf(body), isUnaskedCoding(coding) && coding]
  return digest(JSON.stringify([status, statusText, lastingHeaders(status, headers), content, ending]), 32)
}

/**
 * Chooses between two responses of equal essence: the old one, unless it has a header that is now in `ignoreHeaders`.
 */
export function responseToKeep(
  old: RecordedResponse,
  received: RecordedResponse,
  ignoreHeaders: string[],
): RecordedResponse {
  if (ignoreHeaders.some((name) => name in old.headers && !(name in received.headers))) return received
  // The old body file may have been edited or removed since. The new body is sure to be right.
  return old.body.kind === 'file' ? { ...old, body: received.body } : old
}

/** Whether `received` is a stream that the app closed, and `old` is complete or got at least as far. */
export function isLesserStream({ body: received }: RecordedResponse, { status, body: old }: RecordedResponse): boolean {
  if (received.kind !== 'events' || !received.open || status >= 400 || status === 0) return false
  if (old.kind !== 'events' || !old.open) return true
  return received.events.every(({ text }, index) => text === old.events[index]?.text)
}

/** Whether a status reflects an outage, a rate limit or bad credentials, and not the API's data. 0 means no answer. */
export function isFailureStatus(status: number): boolean {
  return status === 0 || status === 401 || status === 403 || status === 429 || status >= 500
}

export const isFailure = ({ status, cutOff }: Pick<RecordedResponse, 'status' | 'cutOff'>): boolean =>
  isFailureStatus(status) || !!cutOff

export const isSuccess = (response: Pick<RecordedResponse, 'status' | 'cutOff'>): boolean =>
  response.status < 400 && !isFailure(response)

/** Whether the upstream may have turned the credentials down. OAuth says so with a 400. */
export const isRefusal = (status: number): boolean => [400, 401, 403, 407, 422].includes(status)
