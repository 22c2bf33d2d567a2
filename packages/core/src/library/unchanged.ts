import { basename } from 'node:path'
import { isUnaskedCoding } from '../content/coded-body'
import { digest } from '../content/digest'
import { headerPairs, headerValue, type ResponseHeaders } from '../content/headers'
import type { RecordedBody, RecordedResponse } from '../content/messages'
import { isBystanderCookie } from '../secrets/names'

/** Response headers that differ from call to call while the API stays the same. Saved, but never a reason to save again. */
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

/** A body file is named for its content, whether or not it was small enough to load. */
function contentOf(body: RecordedBody): string {
  if (body.kind === 'file') return basename(body.path).split('.').at(-2) ?? ''
  return digest(
    body.kind === 'bytes'
      ? body.bytes
      : `${body.open}${body.events.map(({ waitsFor = '', text }) => waitsFor + text).join('')}`,
    10,
  )
}

/** The same for two answers of an unchanged API. */
export function essenceOf(response: RecordedResponse): string {
  const { status, statusText, headers, body, failure, cutOff, recordedAt, coding, trailers } = response
  const ending = [failure?.code, cutOff, !recordedAt, lastingHeaders(status, trailers)]
  // A client that offers a coding takes a body without it too, so only a coding that it did not offer is a change.
  const content = [contentOf(body), isUnaskedCoding(coding) && coding]
  return digest(JSON.stringify([status, statusText, lastingHeaders(status, headers), content, ending]), 32)
}

/** The words of `fresh`'s headers that `kept` lacks, and that an app might send back: ids, nonces and cursors. */
export function wordsLost(kept: RecordedResponse, fresh: RecordedResponse): string[] {
  return headerPairs(fresh.headers).flatMap(([name, value]) => {
    const keptWords = wordsIn(headerValue(kept.headers, name) ?? '')
    const mayBeFollowed = (word: string): boolean => word.length >= 8 || (/id$/.test(name) && word === value)
    return wordsIn(value).filter((word) => mayBeFollowed(word) && !keptWords.includes(word))
  })
}

export const wordsIn = (text: string): string[] => text.match(/[\w-]+/g) ?? []

/** An old response with the same essence as a fresh one, if it will do in that one's place. */
export function responseToKeep(
  old: RecordedResponse,
  fresh: RecordedResponse,
  ignoreHeaders: string[],
): RecordedResponse {
  if (ignoreHeaders.some((name) => name in old.headers && !(name in fresh.headers))) return fresh
  // The old body file may have been edited or removed since. The fresh body is sure to be right.
  return old.body.kind === 'file' ? { ...old, body: fresh.body } : old
}

/** Whether `fresh` is a stream that the app closed, and `old` is complete or got at least as far. */
export function isLesserStream({ body: fresh }: RecordedResponse, { status, body: old }: RecordedResponse): boolean {
  if (fresh.kind !== 'events' || !fresh.open || status >= 400 || status === 0) return false
  if (old.kind !== 'events' || !old.open) return true
  return fresh.events.every(({ text }, index) => text === old.events[index]?.text)
}

/** Whether an answer says more about this moment or this credential than about the API. 0 stands for no answer. */
export function isFailureStatus(status: number): boolean {
  return status === 0 || status === 401 || status === 403 || status === 429 || status >= 500
}

export const isFailure = ({ status, cutOff }: Pick<RecordedResponse, 'status' | 'cutOff'>): boolean =>
  isFailureStatus(status) || !!cutOff

export const isSuccess = (response: Pick<RecordedResponse, 'status' | 'cutOff'>): boolean =>
  response.status < 400 && !isFailure(response)

/** Whether the upstream may have turned the credentials down. OAuth says so with a 400. */
export const isRefusal = (status: number): boolean => [400, 401, 403, 407, 422].includes(status)
