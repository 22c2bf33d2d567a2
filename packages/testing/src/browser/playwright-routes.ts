import type { BrowserContext, Page, Request, Route } from '@playwright/test'
import { isRedirect, redirectedRequest } from '@swetch/client/redirects'
import { settlesWithin } from '@swetch/core/base'
import { filterHeaders, headerValue } from '@swetch/core/content'
import { browserFailure, type DevtoolsSession, interceptSession } from './devtools'
import { routeSocket } from './playwright-sockets'
import { interceptWorkers } from './shared-workers'
import type { Decision, PageRequest, PageTraffic, WholeAnswer } from './traffic'

const MOST_REDIRECTS = 20

/**
 * Routes the traffic of a Playwright context or page. Playwright shows a route no request that follows a redirect.
 * In Chromium a DevTools session catches those. Where there is none, swetch follows its own redirects itself.
 */
export class PlaywrightRoutes {
  private readonly sessions = new Map<Page, Promise<DevtoolsSession | undefined>>()
  private workers: Promise<DevtoolsSession | undefined> | undefined
  private readonly ready = new WeakSet<Page>()

  constructor(
    private readonly target: BrowserContext | Page,
    private readonly traffic: PageTraffic,
  ) {}

  async start(): Promise<void> {
    if ('pages' in this.target) this.target.on('page', (page) => void this.watchRedirects(page))
    await Promise.all(('pages' in this.target ? this.target.pages() : [this.target]).map(this.watchRedirects))
    await this.target.route('**/*', this.onRoute)
    const context = 'pages' in this.target ? this.target : this.target.context()
    context.once('close', () => void this.stopWatchingWorkers())
    // Playwright has this from 1.48 on.
    await this.target.routeWebSocket?.(/^/, (route) => routeSocket(route, context, this.traffic).catch(() => {}))
  }

  async stop(): Promise<void> {
    await this.stopWatchingWorkers()
    await this.target.unroute('**/*', this.onRoute)
    for (const session of this.sessions.values()) await (await session)?.detach()
  }

  /** Resolves once the page's redirects are seen, or it is known that they cannot be. */
  readonly watchRedirects = async (page: Page): Promise<void> => {
    if (!this.sessions.has(page)) this.sessions.set(page, this.openSession(page))
    await this.sessions.get(page)
  }

  private async stopWatchingWorkers(): Promise<void> {
    // The browser may have closed already.
    await (await this.workers)?.detach().catch(() => {})
  }

  private async openSession(page: Page): Promise<DevtoolsSession | undefined> {
    try {
      const session = (await page.context().newCDPSession(page)) as unknown as DevtoolsSession
      await interceptSession(session, this.traffic, (paused) => !!paused.redirectedRequestId)
      this.ready.add(page)
      const browser = page.context().browser()
      this.workers ??= browser ? interceptWorkers(browser, session, this.traffic).catch(() => undefined) : undefined
      await this.workers
      return session
    } catch {
      // It is not Chromium, or the page has closed.
      return undefined
    }
  }

  // A page may close, or give a request up, before its answer is ready.
  private readonly onRoute = (route: Route): Promise<void> => this.handle(route).catch(() => {})

  private async handle(route: Route): Promise<void> {
    const sent = route.request()
    const seesRedirects = this.seesRedirectsOf(sent)
    if (sent.isNavigationRequest()) {
      this.traffic.noteNavigation(sent.url())
      // A page may start a worker with its first script. A popup's session opens only once it has navigated.
      await settlesWithin(1000, Promise.all(this.sessions.values()))
    }

    const request: PageRequest = {
      method: sent.method(),
      url: sent.url(),
      headers: filterHeaders(await sent.allHeaders(), (name) => name !== 'host' && !name.startsWith(':')),
      body: sent.postDataBuffer() ?? undefined,
    }
    const first = await this.traffic.decide(request)
    const decision = seesRedirects ? first : await this.follow(request, first, sent.isNavigationRequest())

    if ('failure' in decision) return route.abort(browserFailure(decision.failure).toLowerCase())
    if ('headers' in decision) return route.fallback({ headers: decision.headers })

    const { status, headers, body } = decision.answer
    const joined = Object.entries(headers).map(([name, value]) => [
      name,
      [value].flat().join(name === 'set-cookie' ? '\n' : ', '),
    ])
    return route.fulfill({ status, headers: Object.fromEntries(joined), body })
  }

  /** A frame of another site is out of its page's session. A worker's request and a popup's first have no frame. */
  private seesRedirectsOf(request: Request): boolean {
    try {
      const frame = request.frame()
      return !frame.parentFrame() && this.ready.has(frame.page())
    } catch {
      return false
    }
  }

  /** Gives a decision that leads the browser nowhere that it would go unseen. */
  private async follow(request: PageRequest, decision: Decision, isNavigation: boolean, hops = 0): Promise<Decision> {
    if (!('answer' in decision)) return decision
    const { answer } = decision
    const location = headerValue(answer.headers, 'location')
    if (!isRedirect(answer.status, location)) return decision
    if (hops === MOST_REDIRECTS || !/^https?:$/.test(new URL(location, request.url).protocol))
      return { failure: 'SWETCH_BAD_REDIRECT' }

    const next = redirectedRequest(request, answer.status, location)
    const address = new URL(location, request.url).href
    if (isNavigation && next.method === 'GET') return { answer: pageLeadingTo(address, answer) }
    if (this.traffic.leavesAlone(next))
      return { answer: { ...answer, headers: { ...answer.headers, location: address } } }
    return this.follow(next, await this.traffic.decide(next), isNavigation, hops + 1)
  }
}

/** A navigation that a page starts is routed, and leaves the browser at the right address. */
function pageLeadingTo(address: string, redirect: WholeAnswer): WholeAnswer {
  const cookies = filterHeaders(redirect.headers, (name) => name === 'set-cookie')
  const body = Buffer.from(`<script>location.replace(${JSON.stringify(address).replaceAll('<', '\\u003c')})</script>`)
  return { ...redirect, status: 200, headers: { ...cookies, 'content-type': 'text/html' }, body }
}
