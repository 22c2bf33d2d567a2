import { DIRECT_HEADER } from '@swetch/client/protocol'
import { compileFilter, Engine } from '@swetch/core/engine'
import type { Answer, EngineRequest } from '@swetch/core/exchange'
import type { Matcher, Settings } from '@swetch/core/options'
import type { PageFunctions } from './page-functions'

const SENT_BACK: Answer = {
  outcome: 'live',
  status: 200,
  statusText: 'OK',
  headers: { [DIRECT_HEADER]: '1', 'content-length': '0' },
  body: Buffer.alloc(0),
}

/** An engine whose stubs were declared in a page, and may need that page to say which requests they match. */
export class PageEngine extends Engine {
  /** The matchers that have been declared, each with the test for whether its stub is still there. */
  private matchers: { test: ReturnType<typeof compileFilter>; isStanding(): boolean }[] = []
  /** Keeps requests in their order of arrival while they wait for the page. */
  private queue: Promise<void> = Promise.resolve()

  constructor(
    settings: Settings,
    private readonly pageOrigin: string,
    private readonly functions: PageFunctions,
  ) {
    super(settings)
  }

  noteMatcher(matcher: Matcher, isStanding: () => boolean): void {
    this.matchers.push({ test: compileFilter(this, matcher), isStanding })
  }

  override async handle(request: EngineRequest): Promise<Answer> {
    this.queue = this.queue.then(() => this.functions.prepareFor(() => this.tryMatchers(request)))
    await this.queue

    const isPagesOwn = request.url.startsWith(`${this.pageOrigin}/`)
    return isPagesOwn && !this.isClaimed(request) ? SENT_BACK : super.handle(request)
  }

  private tryMatchers(request: EngineRequest): void {
    const call = { id: 0, startedAt: 0, started: 0, request, mode: this.modeOf(request), scope: request.scope }
    this.matchers = this.matchers.filter(({ isStanding }) => isStanding())
    for (const { test } of this.matchers) {
      try {
        test(call)
      } catch {
        // It throws again when its stub is asked, and the engine reports it then.
      }
    }
  }

  private isClaimed(request: EngineRequest): boolean {
    try {
      return this.stubs.claims(request, request.scope)
    } catch {
      return true
    }
  }
}
