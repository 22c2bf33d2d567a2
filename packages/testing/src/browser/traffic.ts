import { setMaxListeners } from 'node:events'
import type { PassThrough } from 'node:stream'
import { OUTCOME_HEADER, RUN_HEADER, SCOPE_HEADER, SHIM_HEADER } from '@swetch/client/protocol'
import { compileBypass } from '@swetch/client/url-pattern'
import { SwetchError } from '@swetch/core/base'
import { dispositionOf, filterHeaders, type RequestHeaders, splitMultipart } from '@swetch/core/content'
import { type Engine, liveAnswer } from '@swetch/core/engine'
import { type Answer, answerToError, decodedAnswer, type EngineRequest, steeringOf } from '@swetch/core/exchange'
import { isThisMachine, isToolSocket, mayPassUnrecorded } from '@swetch/core/upstream'
import { mergeSteering } from '@swetch/intercept'
import { applyShimNote, parseShimNote, SEND_IT_YOURSELF } from '@swetch/server'
import { answerPage } from '../session/page-cors'
import type { TestRun } from '../session/session'
import { answerForShim, isNamedServer, type ShimHop, shimHopOf } from './shim-hop'
import { wholeBody } from './whole-body'

/** A request that a browser holds until it is told what to do. */
export interface PageRequest {
  method: string
  url: string
  headers: RequestHeaders
  body?: Buffer
}

export type WholeAnswer = Omit<Answer, 'body'> & { body: Buffer }

/** To let it go to the network with these headers, to give it this answer, or to fail it. */
export type Decision = { headers: RequestHeaders } | { answer: WholeAnswer } | { failure: string }

/** Decides what becomes of the requests of one test's pages, whichever library drives the browser. */
export class PageTraffic {
  private readonly isBypassed: (url: string) => boolean | undefined
  private readonly leaving = new AbortController()
  private ownOrigin: string | undefined

  constructor(
    private readonly engine: Engine,
    private readonly testRun: TestRun,
    appUrl: string | undefined,
  ) {
    setMaxListeners(0, this.leaving.signal)
    this.isBypassed = compileBypass(engine.settings.bypass)
    this.ownOrigin = appUrl && new URL(appUrl).origin
  }

  /** Where the app's address was not given, it is that of the first page. */
  noteNavigation(url: string): void {
    if (/^https?:/.test(url)) this.ownOrigin ??= new URL(url).origin
  }

  /** Whether the request goes to the network. */
  leavesAlone(request: PageRequest): boolean {
    if (!/^https?:/.test(request.url)) return true
    const isOwn = new URL(request.url).origin === this.ownOrigin
    return this.isBypassed(request.url) ?? (isOwn && !this.isStubbed(request))
  }

  /** The app's own sockets, hot reload among them, go to the network. So does any once the test is over. */
  leavesSocketAlone(sent: PageRequest): boolean {
    const hop = shimHopOf(sent)
    if (hop && this.leavesHopAlone(hop)) return true

    const request = { ...sent, url: hop?.url ?? sent.url }
    const { url, headers } = request
    const isTool = isThisMachine(new URL(url).hostname) && isToolSocket(url, headers) && this.isBypassed(url) !== false
    return isTool || this.leaving.signal.aborted || this.leavesAlone(request)
  }

  /** Opens a WebSocket. `messages` are the page's. */
  converse(sent: PageRequest, messages: PassThrough): Promise<Answer> {
    const hop = shimHopOf(sent)
    // A hop has the cookies of the swetch server's host, which are none of the upstream's business.
    const request = hop
      ? { ...sent, url: hop.url, headers: filterHeaders(sent.headers, (name) => name !== 'cookie') }
      : sent
    this.leaving.signal.addEventListener('abort', () => messages.end())
    const headers = { ...request.headers, ...(this.ownOrigin && { origin: this.ownOrigin }) }
    const mayPass = mayPassUnrecorded(request.url, this.engine.settings.bypass)
    return this.engine.handle({ ...request, ...this.testRun, headers, conversation: { messages, mayPass } })
  }

  /** Ends the streams that are still being read, which saves them as far as they got. */
  stop(): void {
    this.leaving.abort()
  }

  async decide(request: PageRequest): Promise<Decision> {
    const hop = shimHopOf(request)
    if (hop ? this.leavesHopAlone(hop) : this.leavesAlone(request)) return { headers: this.headersForNetwork(request) }

    const steering = mergeSteering(steeringOf(request.headers), this.testRun)
    const steered = { ...request, ...steering }
    const given =
      hop && !(await this.isRecordedOnlyAsHop(hop, steered))
        ? answerForShim(request, await this.answerHop(hop, steered).catch(answerToError))
        : (this.refuseWithheldFile(steered) ?? (await answerPage(this.engine, steered)))
    const answer = decodedAnswer(given, request.method)
    if (answer.failure) return { failure: answer.failure.code }

    const body = await wholeBody(answer, this.engine.settings.pace, this.leaving.signal).catch(() => undefined)
    if (!body) return { failure: 'ECONNRESET' }
    return { answer: { ...answer, headers: { ...answer.headers, [OUTCOME_HEADER]: answer.outcome }, body } }
  }

  /** Whether a shim's hop is to reach the server that it is meant for. */
  private leavesHopAlone({ server }: ShimHop): boolean {
    return isNamedServer(server) || this.isBypassed(`${server}/`) === true
  }

  /** A recording of format version 1 may hold the hop itself, under the address of the shim's server. */
  private async isRecordedOnlyAsHop({ url }: ShimHop, hop: EngineRequest): Promise<boolean> {
    const isRecorded = (request: EngineRequest): Promise<boolean | undefined> =>
      this.engine.library.find(request, hop.scope, 'near', () => true).catch(() => false)
    const asked = { ...hop, url }
    if (this.engine.modeOf(hop) !== 'replay' || !(await isRecorded(hop))) return false
    return !this.isStubbed(asked) && !(await isRecorded(asked))
  }

  /** Stands in for the shim's server, so that the test has the request that the app made. */
  private async answerHop({ url }: ShimHop, sent: EngineRequest): Promise<Answer> {
    const note = parseShimNote(sent.headers[SHIM_HEADER] as string)
    const request = { ...sent, url, headers: { ...sent.headers } }
    applyShimNote(request, note)

    if (!this.leavesAlone(request)) return this.refuseWithheldFile(request) ?? this.engine.handle(request)
    if (note.direct) return SEND_IT_YOURSELF
    const leftAlone = this.isBypassed(url) ? 'bypass' : 'own server'
    return liveAnswer(await this.engine.upstream.send({ ...request, leftAlone }))
  }

  /** Chromium leaves the bytes of a file on disk out of the body that it shows. The API must not get that. */
  private refuseWithheldFile(request: EngineRequest): Answer | undefined {
    const { headers, body, scope } = request
    const mode = this.engine.modeOf(request)
    const parts = mode !== 'replay' && body ? splitMultipart(headers['content-type'], body)?.parts : undefined
    if (!parts?.some((part) => dispositionOf(part, 'filename') && part.content.length === 0)) return undefined
    if (this.isStubbed(request)) return undefined

    const message =
      'An uploaded file has no content, as when the browser reads it from disk, so the request was not sent. Give the file as bytes, as in setInputFiles({ name, mimeType, buffer }), or stub the request.'
    const answer = answerToError(new SwetchError('SWETCH_FILE_WITHHELD', message, { status: 501 }))
    this.engine.journal.finish(this.engine.journal.start(request, mode, scope), answer)
    return answer
  }

  private isStubbed(request: PageRequest): boolean {
    try {
      return this.engine.stubs.claims(request, this.testRun.scope)
    } catch {
      // The engine meets the same faulty matcher, and fails the test with its name.
      return true
    }
  }

  /** The app's own servers are told the test's scope, for their own requests. Nobody else is. */
  private headersForNetwork({ url, headers }: PageRequest): RequestHeaders {
    const { origin, hostname } = new URL(url)
    if (origin !== this.ownOrigin && !isThisMachine(hostname))
      return filterHeaders(headers, (name) => name !== SCOPE_HEADER && name !== RUN_HEADER)
    return { ...steeringHeaders(this.testRun), ...headers }
  }
}

export function steeringHeaders({ scope, run }: TestRun): RequestHeaders {
  return { [SCOPE_HEADER]: encodeURIComponent(scope), [RUN_HEADER]: run }
}
