import { headerPairs } from '@swetch/core/content'
import { plainHeaders } from '@swetch/intercept'
import type { Decision, PageRequest, PageTraffic } from './traffic'

/** A session of Chromium's DevTools protocol, as Playwright and Puppeteer both give it. */
export interface DevtoolsSession {
  send(method: string, parameters?: object): Promise<unknown>
  on(event: string, listener: (event: never) => void): unknown
  detach(): Promise<void>
}

export interface PausedRequest {
  requestId: string
  frameId: string
  resourceType: string
  /** There when the request follows a redirect. */
  redirectedRequestId?: string
  request: { method: string; url: string; headers: object; postDataEntries?: { bytes?: string }[] }
}

/** Chromium's names for Node's. Playwright uses the same in lower case. */
const FAILURES: Record<string, string> = {
  ECONNREFUSED: 'ConnectionRefused',
  ECONNRESET: 'ConnectionReset',
  ENOTFOUND: 'NameNotResolved',
  ETIMEDOUT: 'TimedOut',
}

export const browserFailure = (code: string): string => FAILURES[code] ?? 'Failed'

/** Has `traffic` decide on the requests of a session for which `takes` is true. */
export async function interceptSession(
  session: DevtoolsSession,
  traffic: PageTraffic,
  takes: (paused: PausedRequest) => boolean | Promise<boolean>,
): Promise<void> {
  async function handle(paused: PausedRequest): Promise<void> {
    const { requestId } = paused
    if (!(await takes(paused))) return void (await session.send('Fetch.continueRequest', { requestId }))

    if (paused.resourceType === 'Document') traffic.noteNavigation(paused.request.url)
    const [command, parameters] = commandFor(await traffic.decide(requestOf(paused)))
    await session.send(command, { requestId, ...parameters })
  }

  // A page may close, or give a request up, before its answer is ready.
  session.on('Fetch.requestPaused', (paused: PausedRequest) => void handle(paused).catch(() => {}))
  await session.send('Fetch.enable')
}

function requestOf({ request: { method, url, headers, postDataEntries } }: PausedRequest): PageRequest {
  const pieces = postDataEntries?.map(({ bytes = '' }) => Buffer.from(bytes, 'base64'))
  return { method, url, headers: plainHeaders(headers), body: pieces?.length ? Buffer.concat(pieces) : undefined }
}

function commandFor(decision: Decision): [string, object] {
  const entriesOf = (headers: Parameters<typeof headerPairs>[0]): object[] =>
    headerPairs(headers).map(([name, value]) => ({ name, value }))

  if ('failure' in decision) return ['Fetch.failRequest', { errorReason: browserFailure(decision.failure) }]
  if ('headers' in decision) return ['Fetch.continueRequest', { headers: entriesOf(decision.headers) }]

  const { status, statusText, headers, body } = decision.answer
  const response = { responseCode: status, responsePhrase: statusText || 'Unknown', body: body.toString('base64') }
  return ['Fetch.fulfillRequest', { ...response, responseHeaders: entriesOf(headers) }]
}
